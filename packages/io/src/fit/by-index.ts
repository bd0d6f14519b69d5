import { createPlan, limits, type Plan } from '@fractal-fft/core';
import { countAt, deepestWithin } from '@fractal-fft/core/internal';
import { requireWithin } from '../limits.ts';
import { refusal, type FitRequest, type Placed } from './request.ts';

/** A plan that is only asked for its size and coordinates. The scalar engine prepares nothing until it runs. */
export function geometry({ system, order }: FitRequest, depth: number): Plan {
  return createPlan(system, { depth, order, engine: 'scalar' });
}

/** The depths with the most points up to `count`, and the fewest from `count`. */
export function depthsAround(base: number, count: number): { below: number; above: number; sizeBelow: number } {
  const system = { levels: [{ digitCount: base, frequencyDigitCount: base }] };
  const below = deepestWithin(system, count);
  const sizeBelow = countAt(system, below);
  return { below, above: sizeBelow >= count ? below : below + 1, sizeBelow };
}

/** The end of a sentence that begins with how many values there are, or undefined if that many fit. */
export function lengthProblem(request: FitRequest, count: number): string | undefined {
  const { system, systemName, depth, domain } = request;
  const remedy = `\nAdd ${domain === 'points' ? '--fit crop, --fit pad or --fit sample' : '--fit crop or --fit pad'}.`;
  if (depth !== undefined) {
    const { size } = geometry(request, depth);
    return size === count ? undefined : `${systemName} has ${size} ${domain} at depth ${depth}.${remedy}`;
  }
  const { sizeBelow } = depthsAround(system.digitCount, count);
  if (sizeBelow === count) return undefined;
  return `${systemName} needs a power of ${system.digitCount} (${sizeBelow} or ${sizeBelow * system.digitCount}).${remedy}`;
}

export function allocateSignals(batch: number, size: number): Float64Array {
  requireWithin('values', batch * size, 'values once fitted');
  return new Float64Array(2 * batch * size);
}

/** Value i goes to point i. Each of the signals in `values` has `count` values. */
export function placeByIndex(request: FitRequest, values: Float64Array, count: number): Placed {
  const { below, above } = depthsAround(request.system.digitCount, count);
  if (count > limits.points && request.fit !== 'crop') {
    throw refusal(
      request,
      'SIZE_LIMIT',
      `has ${count} values, but the limit is ${limits.points}. Add --fit crop and a --depth.`,
    );
  }
  const problem = lengthProblem(request, count);
  if (problem && !request.fit) throw refusal(request, 'LENGTH_MISMATCH', `has ${count} values, but ${problem}`);
  const { depth, size } = geometry(request, request.depth ?? (request.fit === 'pad' ? above : below));
  if (size === count) return { values, depth };
  const needed = size > count ? 'pad' : 'crop';
  if (needed !== request.fit) {
    throw refusal(
      request,
      'LENGTH_MISMATCH',
      `has ${count} values, but depth ${depth} has ${size}. Use --fit ${needed}, or another depth.`,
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
