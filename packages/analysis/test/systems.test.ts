import { createSystem } from '@fractal-fft/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failure } from '../../../test/support/expect.ts';
import { analysis, systems } from '../../../test/support/reference.ts';
import { checkSystem, suggestFrequencies } from '../src/index.ts';

const quarter = (digit) => ({ matrix: 4, digits: [0, 2], frequencyDigits: [0, digit] });
const upTo = (length) => Array.from({ length }, (_, index) => index);

test.each(analysis.completeness)(
  'finds the extreme cycles for $frequencyDigits in base $matrix',
  ({ cycles, ...system }) => {
    expect(checkSystem(system)).toMatchObject({ cycles, complete: cycles.length === 0 });
  },
);

test('for odd p under 1,400, the incomplete cases are the multiples of 3, 85, 341, 455 and 1285', () => {
  const odd = upTo(700).map((half) => 2 * half + 1);
  expect(odd.filter((p) => !checkSystem(quarter(p)).complete)).toEqual(
    odd.filter((p) => [3, 85, 341, 455, 1285].some((factor) => p % factor === 0)),
  );
});

test('handles fractions, a negative scale, moved digits and large digits', () => {
  expect(checkSystem({ matrix: 2, digits: [0, 3], frequencyDigits: [0, 1] }).cycles).toEqual([['1/3', '2/3'], ['1']]);
  // Every integer has one expansion in base −2, but with the digit 3 only the multiples of 3 do.
  expect(checkSystem({ matrix: -2, digits: [0, 1], frequencyDigits: [0, 1] }).complete).toBe(true);
  expect(checkSystem({ matrix: -2, digits: [0, 1], frequencyDigits: [0, 3] }).cycles).toEqual([['-2', '1'], ['-1']]);
  expect(checkSystem({ matrix: 4, digits: [1, 3], frequencyDigits: [1, 4] })).toMatchObject({
    cycles: [['1']],
    summary: { completeness: expect.stringContaining('{0, 3}') },
  });
  expect(checkSystem(quarter(3 * 1_000_000_007)).cycles).toContainEqual(['1000000007']);
  expect(checkSystem({ matrix: 2, digits: [0, 1], frequencyDigits: [0, 2 ** 50 + 1] }).complete).toBeNull();
});

test('does not decide completeness where the test does not hold, and counts the digits at risk', () => {
  expect(checkSystem(systems['twin-dragon'])).toMatchObject({
    complete: null,
    digitsLost: 0,
    summary: { completeness: expect.stringContaining('not decided') },
  });
  expect(checkSystem(systems['cantor-3'], { depth: 8 })).toMatchObject({
    complete: null,
    digitsLost: expect.closeTo(Math.log10(81), 12),
  });
  expect(checkSystem(systems.singular)).toMatchObject({ kind: 'singular', conditionNumber: null, digitsLost: null });
});

test.each(Object.keys(systems))('suggests for %s a choice at least as good as its own', (name) => {
  const own = createSystem(systems[name]);
  const { candidates, exhaustive } = suggestFrequencies({ matrix: own.matrix, digits: own.digits });
  const suggested = createSystem({ ...own, frequencyDigits: candidates[0].frequencyDigits });
  expect(exhaustive).toBe(true);
  expect(suggested).toMatchObject(candidates[0]);
  expect(suggested.conditionNumber).toBeLessThanOrEqual(own.conditionNumber * (1 + 1e-9));
  if (own.kind === 'hadamard') expect(suggested.kind).toBe('hadamard');
});

test('proves that the middle-third Cantor set has no Hadamard choice', () => {
  const result = suggestFrequencies({ matrix: 3, digits: [0, 2] });
  expect(result).toMatchObject({
    exhaustive: true,
    optimal: true,
    summary: expect.stringContaining('No Hadamard choice exists'),
  });
  expect(result.candidates[0]).toEqual({
    frequencyDigits: [[0], [1]],
    kind: 'invertible',
    conditionNumber: expect.closeTo(Math.sqrt(3), 12),
  });
});

test('finds the best choice that trying every one finds', () => {
  const fractals = fc
    .integer({ min: 4, max: 12 })
    .chain((base) => fc.tuple(fc.constant(base), fc.subarray(upTo(base), { minLength: 3, maxLength: 3 })));
  const property = fc.property(fractals, ([matrix, digits]) => {
    const pairs = upTo(matrix).flatMap((high) =>
      upTo(high)
        .slice(1)
        .map((low) => [0, low, high]),
    );
    const best = Math.min(
      ...pairs.map((frequencyDigits) => createSystem({ matrix, digits, frequencyDigits }).conditionNumber),
    );
    expect(suggestFrequencies({ matrix, digits }).candidates[0].conditionNumber).toBeCloseTo(best, 8);
  });
  fc.assert(property, { seed: 6, numRuns: 60 });
});

test('in a group too large to list, it still finds good choices but claims no proof', () => {
  expect(suggestFrequencies({ matrix: 1e9, digits: [0, 1] }).candidates[0]).toMatchObject({
    kind: 'hadamard',
    frequencyDigits: [[0], [5e8]],
  });
  expect(suggestFrequencies({ matrix: 1_000_003, digits: [0, 1] })).toMatchObject({
    exhaustive: false,
    optimal: false,
    summary: expect.stringContaining('may exist'),
  });
});

test('names congruent digits, and can be cancelled', () => {
  expect(() => suggestFrequencies({ matrix: 3, digits: [0, 1, 4] })).toThrow(
    failure('CONGRUENT_DIGITS', '[1] and [4]'),
  );
  expect(() => suggestFrequencies(systems['menger-sponge'], { signal: { aborted: true } })).toThrow(
    failure('CANCELLED'),
  );
});
