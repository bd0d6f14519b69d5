/** The pattern at listed frequencies, summed over one digit at a time. */
import type { RunControls } from '@fractal-fft/core';
import { allocate, checkpoint } from '@fractal-fft/core/internal';
import { exactVector, placeRoots, type Places } from './phases.ts';

/** About how many products pass between two reports of progress, and how many an exact phase is worth. */
const PRODUCTS_PER_REPORT = 2 ** 20;
const PRODUCTS_PER_PHASE = 300;

/** The work of one frequency, in complex products. */
export function directCost(places: Places, size: number): number {
  return 1.5 * size + PRODUCTS_PER_PHASE * (1 + places.reduce((sum, place) => sum + place.length, 0));
}

/** Sums over the least significant digit of the first `length` numbers. The target may be the source. */
function contract(source: Float64Array, length: number, roots: Float64Array, target: Float64Array): number {
  let written = 0;
  for (let read = 0; read < length; written += 2) {
    let real = 0;
    let imaginary = 0;
    for (let root = 0; root < roots.length; root += 2, read += 2) {
      real += source[read] * roots[root] - source[read + 1] * roots[root + 1];
      imaginary += source[read] * roots[root + 1] + source[read + 1] * roots[root];
    }
    target[written] = real;
    target[written + 1] = imaginary;
  }
  return written;
}

export function directPattern(
  places: Places,
  signal: Float64Array,
  list: Float64Array,
  dimension: number,
  controls: RunControls,
): Float64Array {
  const count = list.length / dimension;
  const values = allocate(2 * count);
  const partial = allocate(signal.length / (places[0]?.length ?? 1));
  const perReport = Math.ceil(PRODUCTS_PER_REPORT / directCost(places, signal.length / 2));
  for (let index = 0; index < count; index++) {
    if (index % perReport === 0) checkpoint(controls, index / count);
    const frequency = exactVector(list.subarray(index * dimension, (index + 1) * dimension));
    let source = signal;
    let { length } = signal;
    for (const place of places) {
      length = contract(source, length, placeRoots(frequency, place), partial);
      source = partial;
    }
    values[2 * index] = source[0];
    values[2 * index + 1] = source[1];
  }
  return values;
}
