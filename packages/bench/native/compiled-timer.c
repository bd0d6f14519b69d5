/* Usage: compiled-timer INPUT OUTPUT BATCH
 * Times a batch of forward transforms by the plan.c that it is linked with. */
#include "plan.h"
#include "timer.h"
#include <stdlib.h>

static double *input, *output;
static void *work;
static size_t batch;

static void run(void) {
  for (size_t at = 0; at < 2 * PLAN_POINTS * batch; at += 2 * PLAN_POINTS) plan_forward(input + at, output + at, work);
}

int main(int argumentCount, char **arguments) {
  if (argumentCount != 4) return 2;
  batch = atoi(arguments[3]);
  size_t bytes = 16 * PLAN_POINTS * batch;
  /* Aligned as FFTW's arrays are. */
  input = aligned_alloc(64, bytes), output = aligned_alloc(64, bytes), work = malloc(PLAN_WORK_BYTES);
  return serve(run, arguments[1], input, arguments[2], output, bytes, __VERSION__);
}
