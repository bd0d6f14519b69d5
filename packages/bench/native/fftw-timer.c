/* Usage: fftw-timer SIZE INPUT OUTPUT
 * Plans a complex transform with FFTW_MEASURE, writes its result for INPUT to OUTPUT, and prints the planning time.
 * Then, for each count on standard input, prints the milliseconds that so many transforms take. */
#include <fftw3.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return 1e3 * now.tv_sec + 1e-6 * now.tv_nsec;
}

int main(int argumentCount, char **arguments) {
  if (argumentCount != 4) return 2;
  size_t size = strtoul(arguments[1], NULL, 10);
  fftw_complex *input = fftw_alloc_complex(size), *output = fftw_alloc_complex(size);
  double start = milliseconds();
  fftw_plan plan = fftw_plan_dft_1d(size, input, output, FFTW_FORWARD, FFTW_MEASURE);
  double planning = milliseconds() - start;

  FILE *source = fopen(arguments[2], "rb"), *target = fopen(arguments[3], "wb");
  if (!source || !target || fread(input, sizeof *input, size, source) != size) return 1;
  fftw_execute(plan);
  if (fwrite(output, sizeof *output, size, target) != size || fclose(target)) return 1;
  printf("%f\n", planning);
  fflush(stdout);

  for (int repeats; scanf("%d", &repeats) == 1; fflush(stdout)) {
    start = milliseconds();
    while (repeats-- > 0) fftw_execute(plan);
    printf("%f\n", milliseconds() - start);
  }
  return 0;
}
