/** From real samples to an interleaved signal, and back. */
import { describe, FractalFftError } from './errors.ts';
import { allocate } from './limits.ts';
import { asSignal, copyNumbers, requirePairs } from './signal.ts';

/**
 * Interleaves real samples, and their imaginary parts if given, into a signal.
 *
 * @example
 * fromReal([1, 2]); // Float64Array [1, 0, 2, 0]
 */
export function fromReal(real: ArrayLike<number>, imaginary?: ArrayLike<number>): Float64Array<ArrayBuffer> {
  const parts = imaginary === undefined ? [real] : [real, imaginary];
  for (const part of parts) {
    if (typeof part !== 'object' || !Number.isInteger(part?.length)) {
      throw new FractalFftError('INVALID_SIGNAL', `The samples are ${describe(part)}. Give an array of numbers.`);
    }
    if (part.length !== real.length) {
      throw new FractalFftError(
        'LENGTH_MISMATCH',
        `There are ${real.length} real parts but ${part.length} imaginary parts. Give as many of each.`,
      );
    }
  }
  const signal = allocate(2 * real.length);
  parts.forEach((part, offset) => copyNumbers(part, signal, offset, 2));
  return signal;
}

function eachValue(given: ArrayLike<number>, part: (re: number, im: number) => number): Float64Array<ArrayBuffer> {
  const signal = asSignal('The signal', given);
  const parts = allocate(requirePairs(signal, 1));
  for (let index = 0; index < parts.length; index++) parts[index] = part(signal[2 * index], signal[2 * index + 1]);
  return parts;
}

/**
 * The real part of each value of an interleaved signal: the reverse of `fromReal`.
 *
 * @example
 * toReal(plan.inverse(spectrum));
 */
export function toReal(signal: ArrayLike<number>): Float64Array<ArrayBuffer> {
  return eachValue(signal, (re) => re);
}

/** The imaginary part of each value. */
export function toImaginary(signal: ArrayLike<number>): Float64Array<ArrayBuffer> {
  return eachValue(signal, (_, im) => im);
}

/** The magnitude of each value, as `numpy.abs`. */
export function toMagnitudes(signal: ArrayLike<number>): Float64Array<ArrayBuffer> {
  return eachValue(signal, Math.hypot);
}

/** The phase of each value in radians, from −π to π, as `numpy.angle`. */
export function toPhases(signal: ArrayLike<number>): Float64Array<ArrayBuffer> {
  return eachValue(signal, (re, im) => Math.atan2(im, re));
}
