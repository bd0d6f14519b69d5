import { FractalFftError, requireInteger } from './errors.ts';
import { createPlan, type PlanOptions, type TransformOptions } from './plan.ts';
import type { Direction } from './recipe.ts';
import { inferDepth, requireSignal } from './signal.ts';
import type { SystemDefinition } from './system-input.ts';
import { createSystem } from './system.ts';

/** The options of a plan and of a run together. The depth comes from the input's length unless it is given. */
export type OneCallOptions = Partial<PlanOptions> & TransformOptions;

function run(
  direction: Direction,
  definition: SystemDefinition,
  input: Float64Array,
  options: OneCallOptions,
): Float64Array {
  const system = createSystem(definition);
  requireSignal('The input', input);
  const batch = requireInteger('batch', options.batch ?? 1, 1);
  if (input.length % (2 * batch) !== 0) {
    throw new FractalFftError(
      'LENGTH_MISMATCH',
      `The input has ${input.length} numbers, which is not ${batch === 1 ? 'a list' : `${batch} equal lists`} of (re, im) pairs. ` +
        'Convert real samples with fromReal(), and check batch.',
    );
  }
  const depth = options.depth ?? inferDepth(system, input.length / (2 * batch));
  return createPlan(system, { ...options, depth })[direction](input, options);
}

/**
 * The forward transform in one call. To transform many signals, keep a plan instead.
 *
 * @example
 * forward({ matrix: 2, digits: [0, 1], frequencyDigits: [0, 1] }, fromReal([1, 2])); // [3, 0, -1, 0]
 */
export function forward(system: SystemDefinition, signal: Float64Array, options: OneCallOptions = {}): Float64Array {
  return run('forward', system, signal, options);
}

/** The inverse transform in one call. */
export function inverse(system: SystemDefinition, spectrum: Float64Array, options: OneCallOptions = {}): Float64Array {
  return run('inverse', system, spectrum, options);
}

/** The conjugate transpose of the forward transform in one call. */
export function adjoint(system: SystemDefinition, spectrum: Float64Array, options: OneCallOptions = {}): Float64Array {
  return run('adjoint', system, spectrum, options);
}
