import { FractalFftError, type Plan, type RunControls } from '@fractal-fft/core';
import { requireInteger } from '@fractal-fft/core/internal';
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
function depthMask({ system, depth, order, size }: Plan, levels: number): Uint8Array {
  const zero = Math.max(
    0,
    system.frequencyDigits.findIndex((digit) => digit.every((entry) => entry === 0)),
  );
  let [laterCount, laterZeros] = [1, 0];
  for (let level = levels; level < depth; level++)
    [laterCount, laterZeros] = [laterCount * system.digitCount, laterZeros * system.digitCount + zero];
  const count = size / laterCount;
  const mask = new Uint8Array(size);
  for (let early = 0; early < count; early++)
    mask[order === 'reverse' ? early * laterCount + laterZeros : laterZeros * count + early] = 1;
  return mask;
}

function radiusMask(plan: Plan, radius: number): Uint8Array {
  if (!(radius >= 0))
    throw new FractalFftError('INVALID_OPTION', `keepRadius is ${String(radius)}. Use a number of at least 0.`);
  const [frequencies, dimension] = [plan.frequencies(), plan.system.ambientDimension];
  const mask = new Uint8Array(plan.size);
  for (let index = 0; index < mask.length; index++) {
    let squared = 0;
    for (let axis = 0; axis < dimension; axis++) squared += frequencies[index * dimension + axis] ** 2;
    mask[index] = Number(Math.sqrt(squared) <= radius);
  }
  return mask;
}

function maskFor(plan: Plan, spectrum: Float64Array, rule: FilterRule): Uint8Array {
  if (['keepLargest', 'keepDepth', 'keepRadius', 'mask'].filter((name) => name in Object(rule)).length !== 1) {
    throw new FractalFftError(
      'INVALID_OPTION',
      'The rule is not clear. Give exactly one of keepLargest, keepDepth, keepRadius and mask.',
    );
  }
  if ('keepLargest' in rule) return largestMask(spectrum, requireInteger('keepLargest', rule.keepLargest, 0));
  if ('keepDepth' in rule) return depthMask(plan, requireInteger('keepDepth', rule.keepDepth, 0));
  if ('keepRadius' in rule) return radiusMask(plan, rule.keepRadius);
  if (rule.mask?.length !== plan.size) {
    throw new FractalFftError(
      'LENGTH_MISMATCH',
      `The mask has ${rule.mask?.length} entries. Give one for each of the ${plan.size} frequencies.`,
    );
  }
  const mask = new Uint8Array(plan.size);
  for (let index = 0; index < mask.length; index++) mask[index] = rule.mask[index] ? 1 : 0;
  return mask;
}

/** ‖approximation − exact‖ / ‖exact‖ in L2, or 0 if they are equal. */
export function relativeError(approximation: Float64Array, exact: Float64Array): number {
  if (approximation.length !== exact.length) {
    throw new FractalFftError(
      'LENGTH_MISMATCH',
      `The arrays have ${approximation.length} and ${exact.length} numbers. Give two of one length.`,
    );
  }
  const unit = largestPart(exact);
  let [difference, total] = [0, 0];
  for (let index = 0; index < exact.length; index++) {
    difference += ((approximation[index] - exact[index]) / unit) ** 2;
    total += (exact[index] / unit) ** 2;
  }
  return difference === 0 ? 0 : Math.sqrt(difference / total);
}

/** A copy of a spectrum, with zero for each coefficient that a rule does not keep. */
export function filterSpectrum(plan: Plan, spectrum: Float64Array, rule: FilterRule): FilteredSpectrum {
  if (spectrum?.length !== 2 * plan.size) {
    throw new FractalFftError(
      'LENGTH_MISMATCH',
      `The spectrum has ${spectrum?.length} numbers. Give ${plan.size} (re, im) pairs.`,
    );
  }
  const mask = maskFor(plan, spectrum, rule);
  const filtered = new Float64Array(spectrum);
  let kept = 0;
  for (let index = 0; index < mask.length; index++) {
    kept += mask[index];
    if (!mask[index]) filtered[2 * index] = filtered[2 * index + 1] = 0;
  }
  return { spectrum: filtered, mask, kept, share: kept / plan.size };
}

/**
 * Transforms a signal, sets to zero the coefficients that a rule does not keep, and transforms back.
 *
 * @example
 * const { signal, relativeError } = filterSignal(plan, noisy, { keepLargest: 10 });
 */
export function filterSignal(plan: Plan, signal: Float64Array, rule: FilterRule, controls: RunControls = {}): Filtered {
  const selected = filterSpectrum(plan, plan.forward(signal, partOf(controls, 0, 0.5)), rule);
  const filtered = plan.inverse(selected.spectrum, partOf(controls, 0.5, 1));
  return { ...selected, signal: filtered, relativeError: relativeError(filtered, signal) };
}
