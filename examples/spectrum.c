/* ffft compile -s cantor-4 -n 10 -o cantor.c && cc -O2 -march=native -I. examples/spectrum.c cantor.c -o spectrum */
#include "cantor.h"
#include <stdio.h>
#include <stdlib.h>

int main(void) {
  static double signal[2 * CANTOR_POINTS], spectrum[2 * CANTOR_FREQUENCIES];
  void *work = malloc(CANTOR_WORK_BYTES);
  if (!work) return 1;
  for (int point = 0; point < CANTOR_POINTS; point++) signal[2 * point] = 1;
  cantor_forward(signal, spectrum, work);
  printf("%g at frequency 0\n", spectrum[0]);
  free(work);
  return 0;
}
