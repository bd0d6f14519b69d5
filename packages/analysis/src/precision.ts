import type { Plan } from '@fractal-fft/core';
import { sum } from '@fractal-fft/core/internal';
import { usesAt } from './level-facts.ts';

/** Rounding the entries of a level's matrix moves its smallest singular value by a share of its condition number · ε. */
const levelError = (conditionNumber: number): number => (conditionNumber * Number.EPSILON) / 2;

/** The relative error that rounding may put into the condition number of M_N. Each level adds its own. */
export function conditionError({ system, depth }: Plan): number {
  return sum(usesAt(system, depth).map(({ level, uses }) => uses * levelError(level.conditionNumber)));
}

/** How many significant digits of one level's condition number are known, from 1 (its order of magnitude) to `most`. */
export function knownDigits(conditionNumber: number, most: number): number {
  return Math.max(1, digitsLeft(levelError(conditionNumber), most));
}

/** The significant digits that a relative error leaves, up to `most`. */
export function digitsLeft(error: number, most: number): number {
  return Math.max(0, Math.min(most, Math.floor(-Math.log10(error))));
}

/** A figure cut to so many significant digits. With none, the first still gives its order of magnitude. */
export function roundTo(value: number, digits: number): number {
  return Number(value.toPrecision(Math.max(1, digits)));
}
