/** Which coefficients a rule keeps: 1 for each, in the plan's order. */
import { FractalFftError, type Plan } from '@fractal-fft/core';
import { describe, isList, levelsAt } from '@fractal-fft/core/internal';
import { nthLargest } from './select.ts';
import { largestMagnitude } from '../vectors.ts';

export function largestMask(spectrum: Float64Array, count: number): Uint8Array {
  const mask = new Uint8Array(spectrum.length / 2);
  if (count === 0 || count >= mask.length) return mask.fill(Math.sign(count));
  const unit = largestMagnitude(spectrum) || 1;
  const weightAt = (index: number): number => (spectrum[2 * index] / unit) ** 2 + (spectrum[2 * index + 1] / unit) ** 2;
  const threshold = nthLargest({ length: mask.length, at: weightAt }, count);
  let left = count;
  for (let index = 0; index < mask.length; index++) left -= mask[index] = weightAt(index) > threshold ? 1 : 0;
  for (let index = 0; left > 0 && index < mask.length; index++)
    if (weightAt(index) === threshold) left -= mask[index] = 1;
  return mask;
}

/** A frequency of the first M levels has the digit 0 at all later levels, or the first digit if none is 0. */
export function depthMask({ system, depth, order, frequencyCount: size }: Plan, levels: number): Uint8Array {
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

export function givenMask({ frequencyCount: size }: Plan, entries: ArrayLike<number | boolean>): Uint8Array {
  if (entries.length !== size) {
    throw new FractalFftError(
      'LENGTH_MISMATCH',
      `The mask ${isList(entries) ? `has ${entries.length} entries` : `is ${describe(entries)}`}. ` +
        `Give one entry for each of the ${size} frequencies.`,
    );
  }
  const mask = new Uint8Array(size);
  for (let index = 0; index < size; index++) {
    // A hole, as in a new Array with a few entries set, drops its coefficient.
    const entry = entries[index] ?? 0;
    const isNumber = typeof entry === 'number' ? !Number.isNaN(entry) : typeof entry === 'bigint';
    if (!isNumber && typeof entry !== 'boolean') {
      throw new FractalFftError(
        'INVALID_OPTION',
        `mask[${index}] is ${describe(entry)}. Use 1 or true to keep a coefficient, and 0 or false to drop it.`,
      );
    }
    mask[index] = entry ? 1 : 0;
  }
  return mask;
}
