import { expect } from 'vitest';
import { withFlags } from '../../apps/cli/src/vocabulary.ts';

/** The real part of the inner product. */
export function innerProduct(left, right) {
  let sum = 0;
  for (let index = 0; index < left.length; index++) sum += left[index] * right[index];
  return sum;
}

export const norm = (values) => Math.sqrt(innerProduct(values, values));

/** Relative L2 error. */
export function expectClose(actual, expected, tolerance = 1e-14) {
  expect(actual.length).toBe(expected.length);
  const difference = Float64Array.from(actual);
  for (let index = 0; index < expected.length; index++) difference[index] -= expected[index];
  expect(norm(difference)).toBeLessThanOrEqual(tolerance * norm(expected));
}

export const failure = (code, ...patterns) =>
  expect.toSatisfy(
    (error) => {
      const message = withFlags(error.parts ?? error.message);
      const mentions = (pattern) => (typeof pattern === 'string' ? message.includes(pattern) : pattern.test(message));
      return error.code === code && patterns.every(mentions);
    },
    `is ${code}, and in the command line's words mentions ${patterns.join(' and ')}`,
  );

/** The words in which the command line would report a promise's rejection. */
export const refusalOf = (promise) =>
  promise.then(
    () => expect.unreachable('It was not refused.'),
    (error) => withFlags(error.parts ?? error.message),
  );

/** Small whole numbers with no symmetry, interleaved. */
export const testSignal = (size) =>
  Float64Array.from({ length: 2 * size }, (_, index) => {
    const k = index >> 1;
    return index % 2 === 0 ? ((k * k) % 1009) - 504 : ((k * 31) % 997) - 498;
  });
