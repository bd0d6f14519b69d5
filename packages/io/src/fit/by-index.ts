import { limits } from '@fractal-fft/core';
import { advise, checkedSizes, msg, option, placeholder } from '@fractal-fft/core/internal';
import { requireWithin } from '../limits.ts';
import { depthFor, lengthProblem } from './depth.ts';
import { refusal, type Placed, type SystemRequest } from './request.ts';

export function allocateSignals(batch: number, size: number): Float64Array {
  requireWithin('values', batch * size, 'values once fitted');
  return new Float64Array(2 * batch * size);
}

/** Value i goes to point i. Each of the signals in `values` has `count` values. */
export function placeByIndex(request: SystemRequest, values: Float64Array, count: number): Placed {
  if (count > limits.points && request.fit !== 'crop') {
    throw refusal(
      request,
      'SIZE_LIMIT',
      msg`has ${count} values, but the limit is ${limits.points}. ${advise('Add', 'fit', 'crop')} and ${placeholder('depth', 'DEPTH')}.`,
    );
  }
  const problem = lengthProblem(request, count);
  if (problem && !request.fit) throw refusal(request, 'LENGTH_MISMATCH', msg`has ${count} values, but ${problem}`);
  const depth = depthFor(request, count, request.fit === 'pad' ? 'pad' : 'crop');
  const size = checkedSizes(request.system, depth)[request.domain];
  if (size === count) return { values, depth };
  const needed = size > count ? 'pad' : 'crop';
  if (needed !== request.fit) {
    throw refusal(
      request,
      'LENGTH_MISMATCH',
      msg`has ${count} values, but depth ${depth} has ${size}. Use ${option('fit', needed)}, or another depth.`,
    );
  }
  const batch = values.length / (2 * count);
  const fitted = allocateSignals(batch, size);
  for (let signal = 0; signal < batch; signal++) {
    fitted.set(values.subarray(2 * signal * count, 2 * (signal * count + Math.min(count, size))), 2 * signal * size);
  }
  request.notes.push(
    needed === 'pad'
      ? `Padded ${count} values with zeros to make ${size}.`
      : `Kept the first ${size} of ${count} values.`,
  );
  return { values: fitted, depth };
}
