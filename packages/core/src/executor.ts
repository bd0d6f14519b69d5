import { FractalFftError } from './errors.ts';
import type { Multiply } from './linear/multiply.ts';
import type { StagedRecipe } from './recipe/recipe.ts';
import { toStaged, type Recipe } from './recipe/uniform-recipe.ts';
import type { Spreader } from './spreading/spreader.ts';

/** How a caller follows and stops long work. Both are consulted between its blocks, on the calling thread. */
export interface RunControls {
  /** Called with the share of the work that is done, rising to 1. */
  readonly onProgress?: (fraction: number) => void;
  /** An `AbortSignal`, or anything with `aborted`. Once that is true, the work throws `CANCELLED`. */
  readonly signal?: { readonly aborted: boolean };
}

/**
 * Applies a recipe to each signal in `input`. The plan has checked that the arrays hold the same number of
 * whole signals, and that they cover either the same memory or none in common.
 */
export type Executor = (input: Float64Array, output: Float64Array, controls: RunControls) => void;

/** The seam for engines. Pass one as a plan's `engine`; it is asked to prepare once for each direction that is used. */
export interface Engine {
  readonly name: string;
  /** For a system with one matrix, and as many frequencies as points. */
  prepare(recipe: Recipe): Executor;
  /** For every other system. An engine without this cannot run them. */
  prepareStages?(recipe: StagedRecipe): Executor;
  /** A zeroed array on which this engine runs best. The analyses that iterate take their vectors from it. It may be a view of a larger buffer, unless `isWhole` is set. */
  allocate?(length: number, isWhole?: boolean): Float64Array;
  /** A quicker version of the products that a length with a large prime factor needs. */
  readonly multiply?: Multiply;
  /** Memory of so many doubles for patterns, with code that spreads points in it. Without this, `auto`'s serves. */
  createSpreader?(length: number): Spreader;
}

/** For each `prepare` that only converts its recipe, the function that it passes the result to. */
const stagedFunctions = new WeakMap<Engine['prepare'], (recipe: StagedRecipe) => Executor>();

/** An engine that serves every system with one function. */
export function stagedEngine(
  name: string,
  prepareStages: (recipe: StagedRecipe) => Executor,
): Required<Pick<Engine, 'name' | 'prepare' | 'prepareStages'>> {
  const prepare = (recipe: Recipe): Executor => prepareStages(toStaged(recipe));
  stagedFunctions.set(prepare, prepareStages);
  return { name, prepareStages, prepare };
}

/** What to call in place of an engine's `prepare`. Undefined for a caller's own, even in a copy of one of our engines. */
export function stagedFunctionOf(engine: Engine): ((recipe: StagedRecipe) => Executor) | undefined {
  return stagedFunctions.get(engine.prepare);
}

/** Reports progress, then throws `CANCELLED` if the caller asked to stop while work remains. */
export function checkpoint(controls: RunControls, fraction: number): void {
  controls.onProgress?.(fraction);
  if (fraction < 1 && controls.signal?.aborted) {
    throw new FractalFftError(
      'CANCELLED',
      'The work was cancelled, so its output is incomplete. Run it again to finish.',
    );
  }
}

/** The controls for a part of some work, which runs from `start` to `end` of the whole. */
export function partOf({ onProgress, signal }: RunControls, start: number, end: number): RunControls {
  return {
    signal,
    onProgress: onProgress && ((fraction) => onProgress(fraction === 1 ? end : start + fraction * (end - start))),
  };
}
