import type { System } from '@fractal-fft/core';

/**
 * The relative error that rounding may put into the condition number of M_N. Rounding the entries of M₁ moves its
 * smallest singular value by a share of cond(M₁)·ε, and each level repeats that.
 */
export function conditionError({ conditionNumber }: System, depth: number): number {
  return (depth * conditionNumber * Number.EPSILON) / 2;
}

/** The significant digits that a relative error leaves, up to `most`. */
export function digitsLeft(error: number, most: number): number {
  return Math.max(0, Math.min(most, Math.floor(-Math.log10(error))));
}

/** A figure cut to so many significant digits. With none, the first still gives its order of magnitude. */
export function roundTo(value: number, digits: number): number {
  return Number(value.toPrecision(Math.max(1, digits)));
}
