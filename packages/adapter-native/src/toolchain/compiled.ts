/** Whether a plan's kernels are in the cache, found without printing them or loading anything. */
import { statSync } from 'node:fs';
import type { Direction, PlanOptions, StagedRecipe, SystemLike } from '@fractal-fft/core';
import { recipesOf } from '@fractal-fft/core/internal';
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
