import { describe, FractalFftError, requireInteger } from './errors.ts';
import { allocate, deepestWithin, limits, power } from './limits.ts';
import type { SystemDefinition } from './system-input.ts';
import { createSystem } from './system.ts';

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
  parts.forEach((part, offset) => {
    for (let index = 0; index < part.length; index++) {
      const value = part[index];
      if (typeof value !== 'number') {
        throw new FractalFftError('INVALID_SIGNAL', `Sample ${index} is ${describe(value)}. Give numbers only.`);
      }
      signal[2 * index + offset] = value;
    }
  });
  return signal;
}

/**
 * The depth at which a system has exactly `count` points. Throws, naming the nearest valid counts, if there is none.
 *
 * @example
 * inferDepth(presets['cantor-4'], 1024); // 10
 */
export function inferDepth(system: SystemDefinition, count: number): number {
  const { digitCount } = createSystem(system);
  if (count > limits.points) {
    throw new FractalFftError(
      'SIZE_LIMIT',
      `The signal has ${count} values, but the limit is ${limits.points}. Use a shorter signal.`,
    );
  }
  const depth = deepestWithin(digitCount, requireInteger('count', count, 0));
  const below = power(digitCount, depth);
  if (below === count) return depth;
  throw new FractalFftError(
    'LENGTH_MISMATCH',
    `The signal has ${count} complex values, but this system needs a power of ${digitCount} ` +
      `(${below} or ${below * digitCount}). Pad or crop it to one of those lengths.`,
  );
}

export function requireSignal(name: string, value: Float64Array): void {
  // The tag also recognises arrays from another realm, such as a test sandbox or a frame.
  if (value instanceof Float64Array || Object.prototype.toString.call(value) === '[object Float64Array]') return;
  throw new FractalFftError(
    'INVALID_SIGNAL',
    `${name} is ${describe(value)}, not a Float64Array of interleaved (re, im) pairs. Convert real samples with fromReal().`,
  );
}

export function checkInput(input: Float64Array, size: number, batch: number): void {
  requireSignal('The input', input);
  const expected = 2 * size * batch;
  if (input.length === expected) return;
  let remedy = 'Pad or crop the input, or make a plan of another depth.';
  if (2 * input.length === expected) remedy = 'If these are real samples, convert them with fromReal().';
  else if (input.length > 0 && input.length % (2 * size) === 0) {
    remedy = `If these are signals laid end to end, pass { batch: ${input.length / (2 * size)} }.`;
  }
  throw new FractalFftError(
    'LENGTH_MISMATCH',
    `The input has ${input.length} numbers, but the plan needs ${expected}: ` +
      `${batch === 1 ? '' : `${batch} signals of `}${size} (re, im) pairs. ${remedy}`,
  );
}

export function checkOutput(input: Float64Array, out: Float64Array): Float64Array {
  if (out === input) return out;
  requireSignal('out', out);
  if (out.length !== input.length) {
    throw new FractalFftError(
      'OUTPUT_LENGTH_MISMATCH',
      `out has ${out.length} numbers, but the result has ${input.length}. Pass an array as long as the input, or omit out.`,
    );
  }
  const distance = Math.abs(out.byteOffset - input.byteOffset);
  // `buffer` is slow enough to show in a small transform, so it is read last.
  if (distance > 0 && distance < input.byteLength && out.buffer === input.buffer) {
    throw new FractalFftError(
      'OUTPUT_OVERLAP',
      'out partly overlaps the input. Pass the input itself to work in place, or a separate array.',
    );
  }
  return out;
}
