import { FractalFftError, requireInteger } from '../errors.ts';
import { depthFitting } from '../system/levels.ts';
import { readOptions } from '../options.ts';
import { cachedPlan } from './plan-cache.ts';
import type { PlanOptions, TransformOptions } from './plan.ts';
import type { Direction } from '../recipe/recipe.ts';
import { asSignal, inferDepth, requirePairs } from '../signal.ts';
import type { SystemLike } from '../system/system-input.ts';

/** The options of a plan and of a run together. The depth comes from the input's length unless it is given. */
export type OneCallOptions = Partial<PlanOptions> & TransformOptions;

function run(
  direction: Direction,
  system: SystemLike,
  given: ArrayLike<number>,
  givenOptions: OneCallOptions,
): Float64Array {
  const options = readOptions(givenOptions);
  const input = asSignal('The input', given);
  const count = requirePairs(input, requireInteger('batch', options.batch ?? 1, 1));
  const domain = direction === 'forward' ? 'points' : 'frequencies';
  const plan = cachedPlan(system, options, [count, domain], () => options.depth ?? inferDepth(system, count, domain));
  // NumPy takes such a list as real samples, and only the length could say otherwise.
  if (
    input !== given &&
    (options.depth ?? null) === null &&
    depthFitting(plan.system, 2 * count, domain) !== undefined
  ) {
    throw new FractalFftError(
      'INVALID_SIGNAL',
      `This Array fits the system both as ${2 * count} real samples and as ${count} (re, im) pairs. ` +
        `Convert real samples with fromReal(), or pass { depth: ${plan.depth} } for pairs.`,
    );
  }
  return plan[direction](input, options);
}

/**
 * The forward transform in one call. The last few small plans are kept for the next call.
 *
 * @example
 * forward({ matrix: 2, digits: [0, 1], frequencyDigits: [0, 1] }, fromReal([1, 2])); // [3, 0, -1, 0]
 */
export function forward(system: SystemLike, signal: ArrayLike<number>, options: OneCallOptions = {}): Float64Array {
  return run('forward', system, signal, options);
}

/** The inverse transform in one call. */
export function inverse(system: SystemLike, spectrum: ArrayLike<number>, options: OneCallOptions = {}): Float64Array {
  return run('inverse', system, spectrum, options);
}

/** The conjugate transpose of the forward transform in one call. */
export function adjoint(system: SystemLike, spectrum: ArrayLike<number>, options: OneCallOptions = {}): Float64Array {
  return run('adjoint', system, spectrum, options);
}
