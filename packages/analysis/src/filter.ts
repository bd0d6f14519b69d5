import { FractalFftError, type Plan, type RunControls } from '@fractal-fft/core';
import { asSignal, describe, isList, levelsAt, readOptions, requireInteger } from '@fractal-fft/core/internal';
import { requirePlan } from './arguments.ts';
import { partOf } from './controls.ts';
import { nthLargest } from './select.ts';

/** Which coefficients to keep. */
export type FilterRule =
  /** So many of the largest in magnitude. Ties go to the lower index. */
  | { readonly keepLargest: number }
  /** The frequencies of the first so many levels, which gives a partial sum of the mock Fourier series. */
  | { readonly keepDepth: number }
  /** The frequencies within this Euclidean distance of 0. */
  | { readonly keepRadius: number }
  /** Those whose entry is not zero or false, in the plan's order. */
  | { readonly mask: ArrayLike<number | boolean> };

/** A spectrum after a filter. */
export interface FilteredSpectrum {
  readonly spectrum: Float64Array;
  /** 1 for each coefficient that was kept. */
  readonly mask: Uint8Array;
  readonly kept: number;
  /** `kept` over the number of coefficients. */
  readonly share: number;
}

/** A signal after a filter. */
export interface Filtered extends FilteredSpectrum {
  readonly signal: Float64Array;
  /** The L2 norm of what the filter changed, over that of the signal. */
  readonly relativeError: number;
}

const RULES = ['keepLargest', 'keepDepth', 'keepRadius', 'mask'] as const;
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

function largestPart(values: Float64Array): number {
  let largest = 0;
  for (let index = 0; index < values.length; index++) largest = Math.max(largest, Math.abs(values[index]));
  return largest || 1;
}

function largestMask(spectrum: Float64Array, count: number): Uint8Array {
  const unit = largestPart(spectrum);
  const weights = new Float64Array(spectrum.length / 2);
  for (let index = 0; index < weights.length; index++)
    weights[index] = (spectrum[2 * index] / unit) ** 2 + (spectrum[2 * index + 1] / unit) ** 2;
  const mask = new Uint8Array(weights.length);
  if (count === 0 || count >= weights.length) return mask.fill(Math.sign(count));
  const threshold = nthLargest(weights, count);
  let left = count;
  for (let index = 0; index < mask.length; index++) left -= mask[index] = Number(weights[index] > threshold);
  for (let index = 0; left > 0 && index < mask.length; index++)
    if (weights[index] === threshold) left -= mask[index] = 1;
  return mask;
}

/** A frequency of the first M levels has the digit 0 at all later levels, or the first digit if none is 0. */
function depthMask({ system, depth, order, frequencyCount: size }: Plan, levels: number): Uint8Array {
  const later = levelsAt(system, depth).slice(levels);
  let [laterCount, laterZeros] = [1, 0];
  // From the most significant place to the least.
  for (const { frequencyDigits } of order === 'reverse' ? later : later.reverse()) {
    const zero = frequencyDigits.findIndex((digit) => digit.every((entry) => entry === 0));
    laterCount *= frequencyDigits.length;
    laterZeros = laterZeros * frequencyDigits.length + Math.max(0, zero);
  }
  const count = size / laterCount;
  const mask = new Uint8Array(size);
  for (let early = 0; early < count; early++)
    mask[order === 'reverse' ? early * laterCount + laterZeros : laterZeros * count + early] = 1;
  return mask;
}

function radiusMask(plan: Plan, radius: number | bigint): Uint8Array {
  if ((typeof radius !== 'number' && typeof radius !== 'bigint') || !(radius >= 0))
    throw new FractalFftError('INVALID_OPTION', `keepRadius is ${describe(radius)}. Use a number of at least 0.`);
  const [frequencies, dimension] = [plan.frequencies(), plan.system.ambientDimension];
  const mask = new Uint8Array(plan.frequencyCount);
  for (let index = 0; index < mask.length; index++) {
    let squared = 0;
    for (let axis = 0; axis < dimension; axis++) squared += frequencies[index * dimension + axis] ** 2;
    const distance =
      squared < Infinity
        ? Math.sqrt(squared)
        : Math.hypot(...frequencies.subarray(index * dimension, (index + 1) * dimension));
    mask[index] = Number(distance <= radius);
  }
  return mask;
}

function givenMask({ frequencyCount: size }: Plan, entries: ArrayLike<number | boolean>): Uint8Array {
  if (entries.length !== size) {
    throw new FractalFftError(
      'LENGTH_MISMATCH',
      `The mask ${isList(entries) ? `has ${entries.length} entries` : `is ${describe(entries)}`}. ` +
        `Give one entry for each of the ${size} frequencies.`,
    );
  }
  return new Uint8Array(size).map((_, index) => {
    const entry = entries[index];
    if (['number', 'boolean', 'bigint'].includes(typeof entry) && !Number.isNaN(entry)) return entry ? 1 : 0;
    // A hole, as in a new Array with a few entries set.
    if (entry === undefined || entry === null) return 0;
    throw new FractalFftError(
      'INVALID_OPTION',
      `mask[${index}] is ${describe(entry)}. Use 1 or true to keep a coefficient, and 0 or false to drop it.`,
    );
  });
}

function maskFor(plan: Plan, spectrum: Float64Array, rule: FilterRule): Uint8Array {
  const given = Object(rule) as Record<(typeof RULES)[number], never>;
  const [name, ...others] = RULES.filter((key) => given[key] !== undefined && given[key] !== null);
  if (!name || others.length > 0) {
    throw new FractalFftError(
      'INVALID_OPTION',
      'The rule is not clear. Give exactly one of keepLargest, keepDepth, keepRadius and mask, as in { keepLargest: 10 }.',
    );
  }
  if (name === 'keepLargest') return largestMask(spectrum, requireInteger(name, given[name], 0));
  if (name === 'keepDepth') return depthMask(plan, requireInteger(name, given[name], 0));
  return name === 'keepRadius' ? radiusMask(plan, given[name]) : givenMask(plan, given[name]);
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
  const unit = largestPart(wanted);
  let [difference, total] = [0, 0];
  for (let index = 0; index < exact.length; index++) {
    // Halved, so that the difference of two large numbers cannot overflow.
    difference += (2 * ((found[index] / 2 - wanted[index] / 2) / unit)) ** 2;
    total += (wanted[index] / unit) ** 2;
  }
  return difference === 0 ? 0 : Math.sqrt(difference / total);
}

/** A copy of a spectrum, with zero for each coefficient that a rule does not keep. */
export function filterSpectrum(plan: Plan, spectrum: ArrayLike<number>, rule: FilterRule): FilteredSpectrum {
  requirePlan(plan);
  return filterInPlace(plan, readPairs('spectrum', spectrum, plan.frequencyCount).slice(), rule);
}

function filterInPlace(plan: Plan, filtered: Float64Array, rule: FilterRule): FilteredSpectrum {
  const mask = maskFor(plan, filtered, rule);
  let kept = 0;
  for (let index = 0; index < mask.length; index++) {
    kept += mask[index];
    if (!mask[index]) filtered[2 * index] = filtered[2 * index + 1] = 0;
  }
  return { spectrum: filtered, mask, kept, share: kept / plan.frequencyCount };
}

/**
 * Transforms a signal, sets to zero the coefficients that a rule does not keep, and transforms back.
 *
 * @example
 * const { signal, relativeError } = filterSignal(plan, noisy, { keepLargest: 10 });
 */
export function filterSignal(
  plan: Plan,
  signal: ArrayLike<number>,
  rule: FilterRule,
  controls?: RunControls,
): Filtered {
  requirePlan(plan);
  const given = readOptions(controls);
  const values = readPairs('signal', signal, plan.size);
  const spectrum = requireFinite(plan.forward(values, partOf(given, 0, 0.5)), () => `The spectrum ${OVERFLOWS}`);
  const selected = filterInPlace(plan, spectrum, rule);
  const filtered = requireFinite(
    plan.inverse(spectrum, partOf(given, 0.5, 1)),
    () => `The filtered signal ${OVERFLOWS}`,
  );
  return { ...selected, signal: filtered, relativeError: relativeError(filtered, values) };
}
