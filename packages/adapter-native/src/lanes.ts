/** How columns are dealt out to vectors and lanes. */
import { FractalFftError } from '@fractal-fft/core';
import { range, sizeOf, VALUE_BYTES, type Counts } from '@fractal-fft/core/internal/planner';
import type { Split } from './split.ts';

export function checkLanes(lanes: number | undefined): void {
  if (lanes === undefined || [2, 4, 8].includes(lanes)) return;
  throw new FractalFftError('INVALID_OPTION', `lanes is ${String(lanes)}. Use 2, 4 or 8, or leave it out.`);
}

/** A vector of real parts, then one of imaginary parts. */
export const vectorBytes = (lanes: number): number => lanes * VALUE_BYTES;

/** The column of each lane. It is the order that unpacking two vectors of (re, im) pairs gives most cheaply. */
export function laneOrder(lanes: number): number[] {
  return range(0, lanes).map((lane) => (lane >> 1) + (lane & 1) * (lanes >> 1));
}

/** The column in every lane of the late half. The last vector steps back to stay in bounds, and so repeats some. */
export function lateColumns({ late: { vectors, columns }, lanes }: Split): number[] {
  return range(0, vectors).flatMap((vector) =>
    laneOrder(lanes).map((column) => Math.min(vector * lanes, columns - lanes) + column),
  );
}

/** The digits as one group, or as two of about equal size if a table over them all would have more than `most` entries. */
export function halved(digits: readonly number[], counts: Counts, most: number): (readonly number[])[] {
  const size = sizeOf(counts, digits);
  if (size <= most || digits.length < 2) return [digits];
  const half =
    range(1, digits.length).find((count) => sizeOf(counts, digits.slice(0, count)) ** 2 >= size) ?? digits.length - 1;
  return [digits.slice(0, half), digits.slice(half)];
}
