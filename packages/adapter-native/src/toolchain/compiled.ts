/** Whether a plan's kernels are in the cache, found without printing them or loading anything. */
import { createPlan, type Direction, type PlanOptions, type StagedRecipe, type SystemLike } from '@fractal-fft/core';
import { allocate, stagedEngine } from '@fractal-fft/core/internal';
import { digestOf } from './cache.ts';
import { isRemembered } from './toolchain.ts';

export function labelOf({ stages, inputOrder, outputOrder, scale }: StagedRecipe): string {
  const tables = stages.flatMap(({ inputCount, butterfly, phases }) => [`${inputCount}`, butterfly, ...phases]);
  return digestOf(inputOrder, outputOrder, `${scale}`, ...tables);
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
  const labels: string[] = [];
  const engine = stagedEngine('listing', (recipe) => () => void labels.push(labelOf(recipe)));
  const plan = createPlan(system, { ...options, engine });
  // Nothing reads or writes these arrays, so they take no memory.
  const points = allocate(2 * plan.size);
  const frequencies = plan.frequencyCount === plan.size ? points : allocate(2 * plan.frequencyCount);
  for (const direction of directions) {
    const [input, out] = direction === 'forward' ? [points, frequencies] : [frequencies, points];
    plan[direction](input, { out });
  }
  return isRemembered(labels);
}
