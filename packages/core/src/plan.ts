import {
  fractionsAt,
  frequencyExpansion,
  numeratorsAt,
  pointExpansion,
  toFloats,
  type Expansion,
} from './coordinates.ts';
import { describe, FractalFftError, requireChoice, requireInteger } from './errors.ts';
import type { Fraction } from './exact/fraction.ts';
import type { Engine, Executor, RunControls } from './executor.ts';
import { allocate, checkedSize } from './limits.ts';
import { readOptions, requireUnchanged } from './options.ts';
import { orders, type Order } from './order.ts';
import { createRecipe, norms, type Direction, type Norm, type Recipe } from './recipe.ts';
import { scalarEngine } from './scalar.ts';
import { checkOutput, readInput } from './signal.ts';
import { simdEngine } from './simd/engine.ts';
import type { SystemDefinition } from './system-input.ts';
import { createSystem, type System } from './system.ts';

/** What `createPlan` takes besides the system. */
export interface PlanOptions {
  /** N. The plan transforms Kᴺ points. */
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
  /** Where the result goes. It may be the input. Default: a new array. */
  readonly out?: Float64Array;
  /** The number of signals, laid end to end. Default: 1. */
  readonly batch?: number;
}

/** A transform of one system at one depth. Signals are interleaved (re, im), `2 * size` long. Only a Float64Array is read without a copy. */
export interface Plan {
  readonly system: System;
  readonly depth: number;
  readonly order: Order;
  readonly norm: Norm;
  /** Kᴺ, the number of points and of frequencies. */
  readonly size: number;
  /** The name of the engine that runs. */
  readonly engine: string;
  /** cond(M₁)ᴺ, which bounds the factor by which `inverse` can magnify a relative error. */
  readonly conditionBound: number;
  /** y(t) = Σₛ exp(−2πi t·s) x(s), scaled by the norm. */
  forward(input: ArrayLike<number>, options?: TransformOptions): Float64Array;
  /** Undoes `forward`. Throws `SINGULAR_SYSTEM` if M₁ is singular. */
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

function resolveEngine(choice: NonNullable<PlanOptions['engine']>): Engine {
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
export function createPlan(definition: SystemDefinition, options: PlanOptions): Plan {
  const system = createSystem(definition);
  const size = checkedSize(system.digitCount, options?.depth);
  const { depth, order = 'natural', norm = 'backward', engine: choice = 'auto' } = options;
  requireChoice('order', order, orders);
  requireChoice('norm', norm, norms);
  let engine = resolveEngine(choice);

  function prepare(recipe: Recipe): Executor {
    try {
      return engine.prepare(recipe);
    } catch (error) {
      if (choice !== 'auto' || (error as FractalFftError).code !== 'ENGINE_UNAVAILABLE') throw error;
      engine = scalarEngine;
      return engine.prepare(recipe);
    }
  }

  function transformFor(direction: Direction): Plan['forward'] {
    const prepareDirection = (): Executor => prepare(createRecipe(system, depth, order, norm, direction));
    // Forward is prepared at once, which settles the engine. The others wait until they are used.
    let execute = direction === 'forward' ? prepareDirection() : undefined;
    return (given, givenOptions) => {
      const runOptions = readOptions<TransformOptions & Partial<PlanOptions>>(givenOptions);
      requireUnchanged('norm', runOptions.norm, norm);
      requireUnchanged('order', runOptions.order, order);
      const input = readInput(given, size, requireInteger('batch', runOptions.batch ?? 1, 1));
      execute ??= prepareDirection();
      const { out = null } = runOptions;
      const output = out === null ? allocate(input.length) : checkOutput(input, out);
      execute(input, output, runOptions);
      return output;
    };
  }

  let points: Expansion | undefined;
  let frequencies: Expansion | undefined;
  const pointTerms = (): Expansion => (points ??= pointExpansion(system, depth, order));
  const frequencyTerms = (): Expansion => (frequencies ??= frequencyExpansion(system, depth, order));
  const checkedIndex = (index: number): number => requireInteger('index', index, 0, size - 1);

  return Object.freeze<Plan>({
    system,
    depth,
    order,
    norm,
    size,
    conditionBound: system.conditionNumber ** depth,
    forward: transformFor('forward'),
    inverse: transformFor('inverse'),
    adjoint: transformFor('adjoint'),
    points: () => toFloats(pointTerms()),
    frequencies: () => toFloats(frequencyTerms()),
    exactPoint: (index) => fractionsAt(pointTerms(), checkedIndex(index)),
    exactFrequency: (index) => numeratorsAt(frequencyTerms(), checkedIndex(index)),
    // Read after forward is prepared. A getter would live in V8's old heap, and keep each dropped plan there too.
    engine: engine.name,
  });
}
