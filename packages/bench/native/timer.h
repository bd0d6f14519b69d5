/* The part that the timers share with `startTimer` in src/processes.ts. */
#include <stdio.h>
#include <time.h>

static double milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return 1e3 * now.tv_sec + 1e-6 * now.tv_nsec;
}

/* Reads so many bytes of input from one file, runs once, writes the output to another, and prints the version. Then,
 * for each count on standard input, prints the milliseconds that so many runs take. Gives the exit status. */
static int serve(void (*run)(void), const char *from, void *input, const char *to, void *output, size_t bytes,
                 const char *version) {
  FILE *source = fopen(from, "rb"), *target = fopen(to, "wb");
  if (!source || !target || fread(input, 1, bytes, source) != bytes) return 1;
  run();
  if (fwrite(output, 1, bytes, target) != bytes || fclose(target)) return 1;
  puts(version);
  fflush(stdout);

  for (int repeats; scanf("%d", &repeats) == 1; fflush(stdout)) {
    double start = milliseconds();
    while (repeats-- > 0) run();
    printf("%f\n", milliseconds() - start);
  }
  return 0;
}
