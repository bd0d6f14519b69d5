import {
  fractionsAt,
  frequencyExpansion,
  numeratorsAt,
  pointExpansion,
  toFloats,
  type Expansion,
} from '../geometry/coordinates.ts';
import { describe, FractalFftError, requireChoice, requireInteger } from '../errors.ts';
import type { Fraction } from '../exact/fraction.ts';
import { stagedFunctionOf, type Engine, type Executor, type RunControls } from '../executor.ts';
import { axisGroups, createGridTransform } from '../grid/by-axis.ts';
import { isLong } from '../grid/levels.ts';
import { checkedSizes, levelsAt } from '../system/levels.ts';
import { allocate, product } from '../limits.ts';
import { kindOfAll, type SystemKind } from '../linear/conditioning.ts';
import { readOptions, requireUnchanged } from '../options.ts';
import { orders, type Order } from '../order.ts';
import {
  createRecipe,
  normDivisor,
  norms,
  requireInverse,
  type Direction,
  type Norm,
  type StagedRecipe,
} from '../recipe/recipe.ts';
import { scalarEngine } from '../scalar.ts';
import { checkOutput, readInput } from '../signal.ts';
import type { LevelsDefinition, SystemLike } from '../system/system-input.ts';
import { createSystem, isListed, type System } from '../system/system.ts';
import { toUniform } from '../recipe/uniform-recipe.ts';
import { simdEngine } from '../wasm/engine.ts';

/** What `createPlan` takes besides the system. */
export interface PlanOptions {
  /** N, the number of levels. With one matrix, the plan transforms Kᴺ points. */
  readonly depth: number;
  /** Default: `natural`. */
  readonly order?: Order;
  /** Default: `backward`. */
  readonly norm?: Norm;
  /** Default: `auto`, which is `simd` where WebAssembly and its memory can be had, and `scalar` elsewhere. */
  readonly engine?: 'auto' | 'scalar' | 'simd' | Engine;
}

/** What one run of a plan takes besides the input. */
export interface TransformOptions extends RunControls {
  /** Where the result goes. It may be the input, if that has its length. Default: a new array. */
  readonly out?: Float64Array;
  /** The number of signals, laid end to end. Default: 1. */
  readonly batch?: number;
}

/** A transform of one system at one depth. Signals are interleaved (re, im), `2 * size` long, and spectra
 * `2 * frequencyCount`. Only a Float64Array is read without a copy. */
export interface Plan {
  readonly system: System;
  readonly depth: number;
  readonly order: Order;
  readonly norm: Norm;
  /** The number of points. */
  readonly size: number;
  readonly frequencyCount: number;
  /** That of the worst level in use. */
  readonly kind: SystemKind;
  /** The name of the engine that runs. */
  readonly engine: string;
  /** The product of the levels' condition numbers, which bounds the factor by which `inverse` can magnify a relative error. */
  readonly conditionBound: number;
  /** y(t) = Σₛ exp(−2πi t·s) x(s), scaled by the norm. */
  forward(input: ArrayLike<number>, options?: TransformOptions): Float64Array;
  /** Undoes `forward`. With more frequencies than points, it is a left inverse. Throws `SINGULAR_SYSTEM` if a level is singular. */
  inverse(input: ArrayLike<number>, options?: TransformOptions): Float64Array;
  /** The conjugate transpose of `forward`. */
  adjoint(input: ArrayLike<number>, options?: TransformOptions): Float64Array;
  /** A new array of every point's d coordinates, point by point. */
  points(): Float64Array;
  /** A new array of every frequency's d coordinates. Past 2⁵³ they are rounded; `exactFrequency` is not. */
  frequencies(): Float64Array;
  exactPoint(index: number): Fraction[];
  exactFrequency(index: number): bigint[];
}

export function resolveEngine(choice: NonNullable<PlanOptions['engine']>): Engine {
  if (typeof choice === 'string') {
    return requireChoice('engine', choice, ['auto', 'scalar', 'simd']) === 'scalar' ? scalarEngine : simdEngine;
  }
  if (typeof choice?.prepare === 'function') return choice;
  throw new FractalFftError(
    'INVALID_OPTION',
    `engine is ${describe(choice)}. Use 'auto', 'scalar', 'simd' or an object with name and prepare.`,
  );
}

/**
 * Prepares the transforms of a system at one depth. Making a plan costs more than running it, so keep it.
 *
 * @example
 * const plan = createPlan({ matrix: 4, digits: [0, 2], frequencyDigits: [0, 1] }, { depth: 10 });
 * const spectrum = plan.forward(fromReal(samples));
 */
export function createPlan(definition: SystemLike, options: PlanOptions): Plan;
/** A list of levels needs no depth: it has its own. */
export function createPlan(definition: LevelsDefinition, options?: Partial<PlanOptions>): Plan;
export function createPlan(definition: SystemLike, options?: Partial<PlanOptions>): Plan {
  const system = createSystem(definition);
  const settings = readOptions<Partial<PlanOptions> & RunControls>(options);
  const { order = 'natural', norm = 'backward', engine: choice = 'auto' } = settings;
  const ownDepth = isListed(system) ? system.levels.length : undefined;
  const depth = requireInteger('depth', (settings.depth ?? ownDepth) as number, 0);
  const { points: size, frequencies: frequencyCount } = checkedSizes(system, depth);
  requireChoice('order', order, orders);
  requireChoice('norm', norm, norms);
  const levels = levelsAt(system, Math.max(depth, 1));
  const isUniform = levels.every(
    (level) =>
      level === levels[0] && level.digitCount === level.frequencyDigitCount && level.digitCount > 1 && !isLong(level),
  );
  let engine = resolveEngine(choice);

  let gridTransform: ReturnType<typeof createGridTransform> | undefined;

  function prepareByAxis(direction: Direction): Executor {
    gridTransform ??= createGridTransform(axisGroups(system, depth, order), order, engine, (group) =>
      createPlan(group.system, { order: group.order, engine }),
    );
    const divisor = normDivisor(norm, size);
    return gridTransform(direction === 'forward' ? 1 : -1, direction === 'inverse' ? divisor / size : 1 / divisor);
  }

  function prepareOnEngine(direction: Direction): Executor {
    if (levels.slice(0, depth).some(isLong)) return prepareByAxis(direction);
    const recipeAt = (stages: number): StagedRecipe => createRecipe(system, stages, order, norm, direction);
    if (isUniform) {
      const recipe = recipeAt(depth);
      const prepareStaged = stagedFunctionOf(engine);
      if (prepareStaged) return prepareStaged(recipe);
      return engine.prepare(toUniform(recipe, recipe.stages.at(-1) ?? recipeAt(1).stages[0]));
    }
    if (engine.prepareStages) return engine.prepareStages(recipeAt(depth));
    throw new FractalFftError(
      'ENGINE_UNAVAILABLE',
      `The engine ${describe(engine.name)} cannot run a system whose levels or counts differ, since it has no prepareStages. ` +
        "Use the engine 'auto'.",
    );
  }

  function prepare(direction: Direction): Executor {
    try {
      return prepareOnEngine(direction);
    } catch (error) {
      if (choice !== 'auto' || (error as FractalFftError).code !== 'ENGINE_UNAVAILABLE') throw error;
      [engine, gridTransform] = [scalarEngine, undefined];
      return prepareOnEngine(direction);
    }
  }

  function transformFor(direction: Direction): Plan['forward'] {
    const [inputSize, outputSize] = direction === 'forward' ? [size, frequencyCount] : [frequencyCount, size];
    // Forward is prepared at once, which settles the engine. The others wait until they are used.
    let execute = direction === 'forward' ? prepare(direction) : undefined;
    return (given, givenOptions) => {
      const runOptions = readOptions<TransformOptions & Partial<PlanOptions>>(givenOptions);
      requireUnchanged('norm', runOptions.norm, norm);
      requireUnchanged('order', runOptions.order, order);
      if (direction === 'inverse' && !execute) requireInverse(system, depth);
      const batch = requireInteger('batch', runOptions.batch ?? 1, 1);
      const input = readInput(given, inputSize, batch);
      const { out = null } = runOptions;
      if (out !== null) checkOutput(input, out, 2 * outputSize * batch);
      execute ??= prepare(direction);
      const output = out ?? allocate(2 * outputSize * batch);
      execute(input, output, runOptions);
      return output;
    };
  }

  let points: Expansion | undefined;
  let frequencies: Expansion | undefined;
  const pointTerms = (): Expansion => (points ??= pointExpansion(system, depth, order));
  const frequencyTerms = (): Expansion => (frequencies ??= frequencyExpansion(system, depth, order));
  const checkedIndex = (index: number, count: number): number => requireInteger('index', index, 0, count - 1);

  return Object.freeze<Plan>({
    system,
    depth,
    order,
    norm,
    size,
    frequencyCount,
    kind: kindOfAll(levels),
    conditionBound: product(levels.slice(0, depth).map((level) => level.conditionNumber)),
    forward: transformFor('forward'),
    inverse: transformFor('inverse'),
    adjoint: transformFor('adjoint'),
    points: () => toFloats(pointTerms()),
    frequencies: () => toFloats(frequencyTerms()),
    exactPoint: (index) => fractionsAt(pointTerms(), checkedIndex(index, size)),
    exactFrequency: (index) => numeratorsAt(frequencyTerms(), checkedIndex(index, frequencyCount)),
    // Read after forward is prepared. A getter would live in V8's old heap, and keep each dropped plan there too.
    engine: engine.name,
  });
}

/** The recipes that a plan would give its engine for these directions. */
export function recipesOf(
  definition: SystemLike,
  options: Omit<PlanOptions, 'engine'>,
  directions: readonly Direction[],
): StagedRecipe[] {
  const { system, depth, order, norm } = createPlan(definition, { ...options, engine: 'scalar' });
  if (!levelsAt(system, depth).some(isLong))
    return directions.map((direction) => createRecipe(system, depth, order, norm, direction));
  return axisGroups(system, depth, order).flatMap((group) =>
    recipesOf(
      group.system,
      { depth: group.system.levels.length, order: group.order },
      directions.map((direction) => (group.isLong || direction === 'forward' ? 'forward' : 'adjoint')),
    ),
  );
}
