import { FractalFftError, type Plan, type View } from '@fractal-fft/core';
import { asSignal, checkpoint, describe, partOf, readOptions, requireInteger } from '@fractal-fft/core/internal';
import { requirePlan } from '../arguments.ts';
import { depthMask, givenMask, largestMask } from './masks.ts';
import { DEFAULT_ITERATIONS, project, type ProjectionControls, type ProjectionConvergence } from './projection.ts';
import { radiusMask } from './radius.ts';
import { largestMagnitude } from '../vectors.ts';

/** Which coefficients to keep. */
export type FilterRule =
  /** So many of the largest in magnitude. Ties go to the lower index. */
  | { readonly keepLargest: number }
  /** The frequencies of the first so many levels, which gives a partial sum of the mock Fourier series. */
  | { readonly keepDepth: number }
  /** The frequencies within this Euclidean distance of 0. Centred ones are measured after the system's basis. */
  | { readonly keepRadius: number }
  /** Those whose entry is not zero or false, in the plan's order. */
  | { readonly mask: ArrayLike<number | boolean> }
  /** A factor for each coefficient, in the plan's order: all real, or all (re, im) pairs. Those not zero count as kept. */
  | { readonly weights: ArrayLike<number> };

/** What `filterSignal` takes besides the rule. */
export interface FilterOptions extends ProjectionControls {
  /** The coordinates in which `keepRadius` measures. */
  readonly view?: View;
  /** Give the nearest signal that the kept exponentials span. Only on a Hadamard system does zeroing the rest do that. */
  readonly project?: boolean;
}

/** A spectrum after a filter. */
export interface FilteredSpectrum {
  readonly spectrum: Float64Array;
  /** 1 for each coefficient that was kept. */
  readonly mask: Uint8Array;
  readonly kept: number;
  /** `kept` over the number of coefficients. */
  readonly share: number;
}

/** A signal after a filter. A projection also says how far it got; its `spectrum` is still the kept part of the input's. */
export interface Filtered extends FilteredSpectrum, Partial<ProjectionConvergence> {
  readonly signal: Float64Array;
  /** The L2 norm of what the filter changed, over that of the signal. */
  readonly relativeError: number;
}

const RULES = ['keepLargest', 'keepDepth', 'keepRadius', 'mask', 'weights'] as const;
const AT_ONCE: ProjectionConvergence = { converged: true, residual: 0, iterations: 0 };
const OVERFLOWS = 'overflows the range of a double. Scale the signal down.';

/** NaN compares as neither large nor small, so a filter would drop it and leave plausible zeros. */
function requireFinite(values: Float64Array, problem: (index: number) => string): Float64Array {
  for (let index = 0; index < values.length; index++)
    if (!Number.isFinite(values[index])) throw new FractalFftError('INVALID_SIGNAL', problem(index));
  return values;
}

function readPairs(name: string, given: ArrayLike<number>, size: number): Float64Array {
  const values = asSignal(`The ${name}`, given);
  if (values.length !== 2 * size) {
    throw new FractalFftError(
      'LENGTH_MISMATCH',
      `The ${name} has ${values.length} numbers. Give ${size} (re, im) pairs` +
        `${values.length === size ? ', which fromReal() makes from real samples' : ''}.`,
    );
  }
  return requireFinite(
    values,
    (index) => `Value ${index >> 1} of the ${name} is ${values[index]}. Give finite numbers.`,
  );
}

function readRule(rule: FilterRule): { name: (typeof RULES)[number]; value: never } {
  const given = Object(rule) as Record<(typeof RULES)[number], never>;
  const [name, ...others] = RULES.filter((key) => given[key] !== undefined && given[key] !== null);
  // Beside another rule, weights are some note of the caller's own.
  if (name && others.every((other) => other === 'weights')) return { name, value: given[name] };
  throw new FractalFftError(
    'INVALID_OPTION',
    'The rule is not clear. Give exactly one of keepLargest, keepDepth, keepRadius, mask and weights, as in { keepLargest: 10 }.',
  );
}

/** Multiplies a spectrum by real or complex weights, and marks those that are not zero. */
function applyWeights(spectrum: Float64Array, given: ArrayLike<number>): Uint8Array {
  const weights = asSignal('The list of weights', given);
  const mask = new Uint8Array(spectrum.length / 2);
  if (weights.length !== mask.length && weights.length !== spectrum.length) {
    throw new FractalFftError(
      'LENGTH_MISMATCH',
      `There are ${weights.length} weights. Give a number, or a (re, im) pair, for each of the ${mask.length} frequencies.`,
    );
  }
  requireFinite(weights, (index) => `weights[${index}] is ${weights[index]}. Give finite numbers.`);
  const isReal = weights.length === mask.length;
  for (let index = 0; index < mask.length; index++) {
    const re = weights[isReal ? index : 2 * index];
    const im = isReal ? 0 : weights[2 * index + 1];
    const real = spectrum[2 * index];
    spectrum[2 * index] = re * real - im * spectrum[2 * index + 1];
    spectrum[2 * index + 1] = re * spectrum[2 * index + 1] + im * real;
    mask[index] = Number(re !== 0 || im !== 0);
  }
  requireFinite(spectrum, () => `The weighted spectrum ${OVERFLOWS}`);
  return mask;
}

function maskFor(plan: Plan, spectrum: Float64Array, rule: FilterRule, view?: View): Uint8Array {
  const { name, value } = readRule(rule);
  if (name === 'keepLargest') return largestMask(spectrum, requireInteger(name, value, 0));
  if (name === 'keepDepth') return depthMask(plan, requireInteger(name, value, 0));
  if (name === 'weights') return applyWeights(spectrum, value);
  return name === 'keepRadius' ? radiusMask(plan, value, view) : givenMask(plan, value);
}

/** ‖approximation − exact‖ / ‖exact‖ in L2, or 0 if they are equal. */
export function relativeError(approximation: ArrayLike<number>, exact: ArrayLike<number>): number {
  const [found, wanted] = [asSignal('The approximation', approximation), asSignal('The exact signal', exact)];
  if (found.length !== wanted.length) {
    throw new FractalFftError(
      'LENGTH_MISMATCH',
      `The arrays have ${approximation.length} and ${exact.length} numbers. Give two of one length.`,
    );
  }
  const plain = squaredLengths(found, wanted, 1);
  // Most squares lie well within the range of a double, which spares the search for a unit.
  const isSafe = plain.every((sum) => sum > 1e-200 && sum < 1e200);
  const [difference, total] = isSafe ? plain : squaredLengths(found, wanted, largestMagnitude(wanted) || 1);
  return difference === 0 ? 0 : Math.sqrt(difference / total);
}

/** Those of the difference and of the second array, in a unit. */
function squaredLengths(found: Float64Array, wanted: Float64Array, unit: number): [number, number] {
  let difference = 0;
  let total = 0;
  for (let index = 0; index < wanted.length; index++) {
    // Halved, so that the difference of two large numbers cannot overflow.
    const gap = unit === 1 ? found[index] - wanted[index] : 2 * ((found[index] / 2 - wanted[index] / 2) / unit);
    const part = unit === 1 ? wanted[index] : wanted[index] / unit;
    difference += gap * gap;
    total += part * part;
  }
  return [difference, total];
}

/** A copy of a spectrum, with zero for each coefficient that a rule does not keep. */
export function filterSpectrum(
  plan: Plan,
  spectrum: ArrayLike<number>,
  rule: FilterRule,
  options?: Pick<FilterOptions, 'view'>,
): FilteredSpectrum {
  requirePlan(plan);
  return filterInPlace(plan, readPairs('spectrum', spectrum, plan.frequencyCount).slice(), rule, options?.view);
}

/** 1 for each coefficient that a rule keeps: the `mask` of `filterSpectrum`, without its copy of the spectrum. */
export function filterMask(
  plan: Plan,
  spectrum: ArrayLike<number>,
  rule: FilterRule,
  options?: Pick<FilterOptions, 'view'>,
): Uint8Array {
  requirePlan(plan);
  const values = readPairs('spectrum', spectrum, plan.frequencyCount);
  // Only weights change the spectrum that they are given.
  return maskFor(plan, readRule(rule).name === 'weights' ? values.slice() : values, rule, options?.view);
}

function filterInPlace(plan: Plan, filtered: Float64Array, rule: FilterRule, view?: View): FilteredSpectrum {
  const mask = maskFor(plan, filtered, rule, view);
  let kept = 0;
  for (let index = 0; index < mask.length; index++) {
    kept += mask[index];
    if (!mask[index]) filtered[2 * index] = filtered[2 * index + 1] = 0;
  }
  return { spectrum: filtered, mask, kept, share: kept / plan.frequencyCount };
}

function readProjection(options: FilterOptions, rule: FilterRule): { readonly maxIterations: number } | undefined {
  const refuse = (message: string): never => {
    throw new FractalFftError('INVALID_OPTION', message);
  };
  if (typeof (options.project ?? false) !== 'boolean')
    refuse(`project is ${describe(options.project)}. Use true or false.`);
  if (!options.project) return undefined;
  if (readRule(rule).name === 'weights')
    refuse('A projection keeps or drops each exponential, so it takes no weights. Give a mask, or leave out project.');
  if (options.onStep && typeof options.onStep !== 'function')
    refuse(`onStep is ${describe(options.onStep)}. Give a function.`);
  return { maxIterations: requireInteger('maxIterations', options.maxIterations ?? DEFAULT_ITERATIONS, 1) };
}

/**
 * Transforms a signal, sets to zero the coefficients that a rule does not keep, and transforms back. With
 * `project`, finds the nearest signal that the kept exponentials span.
 *
 * @example
 * const { signal, relativeError } = filterSignal(plan, noisy, { keepLargest: 10 });
 */
export function filterSignal(
  plan: Plan,
  signal: ArrayLike<number>,
  rule: FilterRule,
  options?: FilterOptions,
): Filtered {
  requirePlan(plan);
  const given = readOptions(options);
  const values = readPairs('signal', signal, plan.size);
  const projection = readProjection(given, rule);
  const iterates = projection && plan.kind !== 'hadamard';
  const split = iterates ? 0.02 : 0.5;
  const spectrum = requireFinite(plan.forward(values, partOf(given, 0, split)), () => `The spectrum ${OVERFLOWS}`);
  const selected = filterInPlace(plan, spectrum, rule, given.view);
  const rest = partOf(given, split, 1);
  let found: Pick<Filtered, 'signal' | keyof ProjectionConvergence>;
  if (!iterates) found = { signal: plan.inverse(spectrum, rest), ...(projection && AT_ONCE) };
  else if (selected.share < 1 || plan.kind === 'singular')
    found = project(plan, values, selected, { ...rest, ...projection, onStep: given.onStep });
  else {
    // All the exponentials span every signal.
    checkpoint(rest, 1);
    found = { signal: values.slice(), ...AT_ONCE };
  }
  requireFinite(found.signal, () => `The filtered signal ${OVERFLOWS}`);
  return { ...selected, ...found, relativeError: relativeError(found.signal, values) };
}
