/** The short form of a recipe whose stages are all alike and square. */
import { range, type DigitOrder } from '../order.ts';
import type { Stage, StagedRecipe } from './recipe.ts';

/**
 * One direction of a transform with one matrix, and as many frequencies as points. It stands for the matrix
 *
 *     entry(j, k) = scale · Πₙ butterfly[jₙ][kₙ] · exp(−2πi Σ_{m<n} phases[n−m−1][jₘ][kₙ])
 *
 * in the terms of `StagedRecipe`.
 */
export interface Recipe {
  readonly digitCount: number;
  readonly depth: number;
  /** digitCount ** depth. */
  readonly size: number;
  /** A K×K complex matrix, row by row, interleaved. */
  readonly butterfly: Float64Array;
  /** K×K tables of phases in turns. Each is a pair to be added; the first parts of any phases add without rounding. */
  readonly phases: readonly Float64Array[];
  readonly inputOrder: DigitOrder;
  readonly outputOrder: DigitOrder;
  readonly scale: number;
}

/** `last` is the last stage, or at depth 0 the one that depth 1 would have. */
export function toUniform({ stages, inputSize, inputOrder, outputOrder, scale }: StagedRecipe, last: Stage): Recipe {
  const { inputCount: digitCount, butterfly } = last;
  const phases = last.phases.toReversed();
  return { digitCount, depth: stages.length, size: inputSize, butterfly, phases, scale, inputOrder, outputOrder };
}

export function toStaged(recipe: Recipe): StagedRecipe {
  const { digitCount, depth, size, butterfly, phases, inputOrder, outputOrder, scale } = recipe;
  const stages = range(0, depth).map((stage): Stage => ({
    inputCount: digitCount,
    outputCount: digitCount,
    butterfly,
    phases: phases.slice(0, stage).reverse(),
  }));
  return { stages, inputSize: size, outputSize: size, inputOrder, outputOrder, scale };
}
