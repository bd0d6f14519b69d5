/* Usage: fftw-timer INPUT OUTPUT WISDOM plain|transposed LENGTH...
 * Plans a complex transform of that shape with FFTW_MEASURE, keeping what it learns in the file WISDOM. Writes its
 * result for INPUT to OUTPUT, with the axes reversed if transposed, and prints FFTW's version.
 * Then, for each count on standard input, prints the milliseconds that so many transforms take. */
#include <fftw3.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { FIRST_LENGTH = 5 };

static double milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return 1e3 * now.tv_sec + 1e-6 * now.tv_nsec;
}

int main(int argumentCount, char **arguments) {
  if (argumentCount <= FIRST_LENGTH) return 2;
  int rank = argumentCount - FIRST_LENGTH, transposed = strcmp(arguments[4], "transposed") == 0;
  fftw_iodim axes[rank];
  size_t size = 1;
  for (int axis = rank - 1; axis >= 0; size *= axes[axis--].n) {
    axes[axis].n = atoi(arguments[FIRST_LENGTH + axis]);
    axes[axis].is = axes[axis].os = size;
  }
  for (int axis = 0, stride = 1; transposed && axis < rank; stride *= axes[axis++].n) axes[axis].os = stride;

  fftw_complex *input = fftw_alloc_complex(size), *output = fftw_alloc_complex(size);
  fftw_import_wisdom_from_filename(arguments[3]);
  fftw_plan plan = fftw_plan_guru_dft(rank, axes, 0, NULL, input, output, FFTW_FORWARD, FFTW_MEASURE);
  fftw_export_wisdom_to_filename(arguments[3]);

  FILE *source = fopen(arguments[1], "rb"), *target = fopen(arguments[2], "wb");
  if (!plan || !source || !target || fread(input, sizeof *input, size, source) != size) return 1;
  fftw_execute(plan);
  if (fwrite(output, sizeof *output, size, target) != size || fclose(target)) return 1;
  puts(fftw_version);
  fflush(stdout);

  for (int repeats; scanf("%d", &repeats) == 1; fflush(stdout)) {
    double start = milliseconds();
    while (repeats-- > 0) fftw_execute(plan);
    printf("%f\n", milliseconds() - start);
  }
  return 0;
}
