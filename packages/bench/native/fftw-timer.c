/* Usage: fftw-timer INPUT OUTPUT WISDOM plain|transposed BATCH LENGTH...
 * Times a batch of complex transforms of that shape, with the output's axes reversed if transposed. It plans with
 * FFTW_MEASURE, and keeps what it learns in the file WISDOM. */
#include "timer.h"
#include <fftw3.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_LENGTH = 6 };

static fftw_plan plan;
static void run(void) { fftw_execute(plan); }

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
  fftw_iodim batch = {atoi(arguments[5]), size, size};
  size *= batch.n;

  fftw_complex *input = fftw_alloc_complex(size), *output = fftw_alloc_complex(size);
  fftw_import_wisdom_from_filename(arguments[3]);
  plan = fftw_plan_guru_dft(rank, axes, batch.n > 1, &batch, input, output, FFTW_FORWARD, FFTW_MEASURE);
  fftw_export_wisdom_to_filename(arguments[3]);
  return plan ? serve(run, arguments[1], input, arguments[2], output, size * sizeof *input, fftw_version) : 1;
}
