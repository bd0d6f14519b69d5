/** What is worked out a block at a time must not depend on where the blocks fall. */
import { coordinatesOf, createPlan } from '@fractal-fft/core';
import { coordinateReader } from '@fractal-fft/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failure } from '../../../test/support/expect.ts';
import { filterMask, filterSpectrum, formulaSignal, noiseSignal, toneReader } from '../src/index.ts';

const digits = [
  [0, 0],
  [1, 0],
  [0, 1],
];
const matrix = [
  [2, 1],
  [0, 2],
];
// 729 points are no whole number of blocks.
const plan = createPlan({ matrix, digits, frequencyDigits: digits }, { depth: 6 });
const points = plan.points();
const stretches = fc.tuple(fc.nat(728), fc.nat(728)).map((ends) => [Math.min(...ends), Math.max(...ends) + 1]);

test('a formula has its value at every point', () => {
  const signal = formulaSignal(plan, 'sin(x) * exp(y) - cos(2*3*y) / 4 + (0.2 < x <= y) + abs(x + i*y) * (1 + 2j)');
  for (let index = 0; index < plan.size; index++) {
    const [x, y] = points.subarray(2 * index);
    const real = Math.sin(x) * Math.exp(y) - Math.cos(6 * y) / 4 + Number(0.2 < x && x <= y) + Math.hypot(x, y);
    expect([...signal.subarray(2 * index, 2 * index + 2)]).toEqual([real, 2 * Math.hypot(x, y)]);
  }
});

test('any stretch of a tone is exp(2πi t·s)', () => {
  const read = toneReader(plan, [5, -3]);
  const property = fc.property(stretches, ([first, end]) => {
    const pairs = new Float64Array(2 * (end - first));
    read(first, pairs);
    const errors = Array.from({ length: end - first }, (_, place) => {
      const angle = 2 * Math.PI * ((5 * points[2 * (first + place)] - 3 * points[2 * (first + place) + 1]) % 1);
      return Math.hypot(pairs[2 * place] - Math.cos(angle), pairs[2 * place + 1] - Math.sin(angle));
    });
    expect(Math.max(...errors)).toBeLessThan(2e-15);
  });
  fc.assert(property, { seed: 3, numRuns: 30 });
});

test('a stretch that is not within the tone is refused', () => {
  const read = toneReader(plan, [5, -3]);
  for (const first of [-1, 0.5, NaN, 730])
    expect(() => read(first, new Float64Array(2))).toThrow(failure('INVALID_OPTION'));
  for (const length of [1, 4]) expect(() => read(728, new Float64Array(length))).toThrow(failure('LENGTH_MISMATCH'));
});

test.each([
  ['points', {}],
  ['frequencies', { physical: true, spacing: [0.5, 3] }],
])('any stretch of the %s is that of the whole list', (domain, view) => {
  const [reader, whole] = [coordinateReader(plan, domain, view), coordinatesOf(plan, domain, view)];
  const property = fc.property(stretches, ([first, end]) => {
    const block = new Float64Array(2 * (end - first));
    reader.read(first, block);
    expect(block).toEqual(whole.slice(2 * first, 2 * end));
  });
  fc.assert(property, { seed: 4, numRuns: 30 });
});

test.each([{ keepLargest: 9 }, { keepDepth: 2 }, { keepRadius: 20 }, { weights: points.slice(0, 729) }])(
  'filterMask gives the mask of filterSpectrum, and leaves the spectrum alone (%#)',
  (rule) => {
    const spectrum = noiseSignal(plan, 1);
    expect(filterMask(plan, spectrum, rule)).toEqual(filterSpectrum(plan, spectrum, rule).mask);
    expect(spectrum).toEqual(noiseSignal(plan, 1));
  },
);
