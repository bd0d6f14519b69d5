import { describe, FractalFftError, isList, requireInteger } from './errors.ts';
import { countsAround, depthFitting, type Domain } from './system/levels.ts';
import { allocate, limits } from './limits.ts';
import type { SystemLike } from './system/system-input.ts';
import { createSystem } from './system/system.ts';

/**
 * The depth at which a system has exactly `count` points, or frequencies: the length of its list of levels if that fits,
 * and otherwise the least. Throws, naming the nearest valid counts, if there is none.
 *
 * @example
 * inferDepth(presets['cantor-4'], 1024); // 10
 */
export function inferDepth(definition: SystemLike, count: number, domain: Domain = 'points'): number {
  const system = createSystem(definition);
  if (count > limits.points) {
    throw new FractalFftError(
      'SIZE_LIMIT',
      `The signal has ${count} values, but the limit is ${limits.points}. Use a shorter signal.`,
    );
  }
  const { below, above } = countsAround(system, requireInteger('count', count, 0), domain);
  const depth = depthFitting(system, Number(count), domain);
  if (depth !== undefined) return depth;
  const nearest = above === undefined ? `${below}` : `${below} or ${above}`;
  const needed =
    system.levels.length === 1 && above ? `a power of ${above / below}` : `the number of its ${domain} at some depth`;
  throw new FractalFftError(
    'LENGTH_MISMATCH',
    `The signal has ${count} complex values, but this system needs ${needed} (${nearest}). ` +
      'Pad or crop it to one of those lengths.',
  );
}

/** The tag also recognises arrays from another realm, such as a test sandbox or a frame. */
function isFloat64Array(value: unknown): value is Float64Array {
  return value instanceof Float64Array || Object.prototype.toString.call(value) === '[object Float64Array]';
}

export function copyNumbers(source: ArrayLike<unknown>, target: Float64Array, start: number, step: number): void {
  for (let index = 0; index < source.length; index++) {
    const value = source[index];
    if (typeof value !== 'number') {
      throw new FractalFftError('INVALID_SIGNAL', `Sample ${index} is ${describe(value)}. Give numbers only.`);
    }
    target[start + step * index] = value;
  }
}

/** Interleaved (re, im) pairs as a Float64Array. Any other array of numbers is copied. */
export function asSignal(name: string, value: ArrayLike<number>): Float64Array {
  if (isFloat64Array(value)) return value;
  if (!isList(value)) {
    throw new FractalFftError(
      'INVALID_SIGNAL',
      `${name} is ${describe(value)}. Give an array of interleaved (re, im) pairs, which fromReal() makes from real samples.`,
    );
  }
  const signal = allocate(value.length);
  copyNumbers(value, signal, 0, 1);
  return signal;
}

/** The number of values in each signal of a batch. */
export function requirePairs({ length }: Float64Array, batch: number): number {
  if (length % (2 * batch) === 0) return length / (2 * batch);
  throw new FractalFftError(
    'LENGTH_MISMATCH',
    `The input has ${length} numbers, which is not ${batch === 1 ? 'a list' : `${batch} equal lists`} of (re, im) pairs. ` +
      `Convert real samples with fromReal()${batch === 1 ? '' : ', and check batch'}.`,
  );
}

export function readInput(given: ArrayLike<number>, size: number, batch: number): Float64Array {
  const input = asSignal('The input', given);
  const expected = 2 * size * batch;
  if (input.length === expected) return input;
  let remedy = 'Pad or crop the input, or make a plan of another depth.';
  if (2 * input.length === expected) remedy = 'If these are real samples, convert them with fromReal().';
  else if (input.length > 0 && input.length % (2 * size) === 0) {
    remedy = `If these are signals laid end to end, pass { batch: ${input.length / (2 * size)} }.`;
  }
  const need = `${input.length} numbers, but the plan needs ${expected}: ${batch === 1 ? '' : `${batch} signals of `}${size} (re, im) pairs`;
  if (input === given) throw new FractalFftError('LENGTH_MISMATCH', `The input has ${need}. ${remedy}`);
  throw new FractalFftError('INVALID_SIGNAL', `The input is ${describe(given)} with ${need}. ${remedy}`);
}

export function checkOutput(input: Float64Array, out: Float64Array, length: number): void {
  if (out === input && length === input.length) return;
  if (!isFloat64Array(out)) {
    throw new FractalFftError('INVALID_SIGNAL', `out is ${describe(out)}. Give a Float64Array, or omit out.`);
  }
  const sameLength = length === input.length;
  if (out.length !== length) {
    throw new FractalFftError(
      'OUTPUT_LENGTH_MISMATCH',
      `out has ${out.length} numbers, but the result has ${length}. ` +
        `Pass an array ${sameLength ? 'as long as the input' : 'of that length'}, or omit out.`,
    );
  }
  const distance = out.byteOffset - input.byteOffset;
  const overlaps = distance === 0 ? !sameLength : distance < input.byteLength && -distance < out.byteLength;
  // `buffer` is slow enough to show in a small transform, so it is read last.
  if (overlaps && out.buffer === input.buffer) {
    throw new FractalFftError(
      'OUTPUT_OVERLAP',
      `out partly overlaps the input. Pass ${sameLength ? 'the input itself to work in place, or ' : ''}a separate array.`,
    );
  }
}
