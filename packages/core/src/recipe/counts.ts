/** How many values each digit of an index takes as a transform goes on. */
import { product } from '../limits.ts';
import { range } from '../order.ts';
import type { StagedRecipe } from './recipe.ts';

/** By digit position. */
export type Counts = readonly number[];

/** Once so many stages are done, their digits are output digits, and the rest are still input digits. */
export function countsAfter({ stages }: StagedRecipe, done: number): Counts {
  return stages.map(({ inputCount, outputCount }, digit) => (digit < done ? outputCount : inputCount));
}

/** The number of combinations of some digits. */
export function sizeOf(counts: Counts, digits: readonly number[]): number {
  return digits.reduce((size, digit) => size * counts[digit], 1);
}

/** The most values that there are at any time. */
export function largestSize(recipe: StagedRecipe): number {
  return Math.max(...range(0, recipe.stages.length + 1).map((done) => product(countsAfter(recipe, done))));
}
