/** Whether a plan's kernels are in the cache, found without printing them or loading anything. */
import { statSync } from 'node:fs';
import { createPlan, type Direction, type PlanOptions, type StagedRecipe, type SystemLike } from '@fractal-fft/core';
import { allocate, stagedEngine } from '@fractal-fft/core/internal';
import { digestOf } from './cache.ts';
import { isRemembered } from './toolchain.ts';

/** `lanes` is absent for the processor's own width. A new build of this package may print other kernels, so it counts too. */
export function labelOf({ stages, inputOrder, outputOrder, scale }: StagedRecipe, lanes?: number): string {
  const { size, mtimeMs } = statSync(new URL(import.meta.url));
  const tables = stages.flatMap(({ inputCount, outputCount, butterfly, phases }) => [
    `${inputCount}×${outputCount}`,
    butterfly,
    ...phases,
  ]);
  return digestOf(JSON.stringify([size, mtimeMs, lanes, inputOrder, outputOrder, `${scale}`]), ...tables);
}

/** The recipes that a plan would give its engine for these directions. */
export function recipesOf(
  system: SystemLike,
  options: Omit<PlanOptions, 'engine'>,
  directions: readonly Direction[],
): StagedRecipe[] {
  const recipes: StagedRecipe[] = [];
  const engine = stagedEngine('listing', (recipe) => () => void recipes.push(recipe));
  const plan = createPlan(system, { ...options, engine });
  // Nothing reads or writes these arrays, so they take no memory.
  const points = allocate(2 * plan.size);
  const frequencies = plan.frequencyCount === plan.size ? points : allocate(2 * plan.frequencyCount);
  for (const direction of directions) {
    const [input, out] = direction === 'forward' ? [points, frequencies] : [frequencies, points];
    plan[direction](input, { out });
  }
  return recipes;
}

/**
 * Whether the cache has these directions of a plan, at the processor's own width. It starts no compiler and does not
 * load koffi, so it can decide whether `createNativeEngine` is worth calling.
 *
 * @example
 * const engine = isCompiled(system, { depth: 22 }, ['forward']) ? await createNativeEngine() : 'auto';
 */
export function isCompiled(
  system: SystemLike,
  options: Omit<PlanOptions, 'engine'>,
  directions: readonly Direction[],
): boolean {
  return isRemembered(recipesOf(system, options, directions).map((recipe) => labelOf(recipe)));
}
