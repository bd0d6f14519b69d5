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
    shifts: [
      { subtracted: 1, cycles: [['1']] },
      { subtracted: 4, cycles: [['-1']] },
    ],
    summary: { completeness: expect.stringContaining('{0, 3}') },
  });
  expect(checkSystem(quarter(3 * 1_000_000_007)).cycles).toContainEqual(['1000000007']);
  expect(checkSystem({ matrix: 2, digits: [0, 1], frequencyDigits: [0, 2 ** 50 + 1] }).complete).toBeNull();
});

test('does not decide completeness where the test does not hold, and counts the digits at risk', () => {
  expect(checkSystem(systems['cantor-dust'])).toMatchObject({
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

test.each([[[2, 1, 3]], [[1, 2, 3]]])(
  'without 0, the frequency digits %j have a verdict for each shift only',
  (frequencyDigits) => {
    // Balanced ternary reaches every integer, and the other two reach one half of them.
    expect(checkSystem({ matrix: 3, digits: [0, 1, 2], frequencyDigits })).toMatchObject({
      complete: null,
      cycles: [],
      shifts: [false, true, false].map((complete, place) => ({ subtracted: place + 1, complete })),
      summary: {
        completeness: expect.stringMatching(
          /not nested.* complete as \{-1, 0, 1\}, and not complete as \{0, 1, 2\} or/,
        ),
      },
    });
  },
);

const column = upTo(4).map((height) => [0, height]);
const pair = [
  [0, 0],
  [1, 0],
];

test.each([
  [
    [
      [2, 0],
      [0, 4],
    ],
    column,
    'not a similarity',
  ],
  [
    [
      [2, 1],
      [0, 2],
    ],
    pair,
    'not a similarity',
  ],
  [
    [
      [2 ** 52, 1],
      [0, 2 ** 52],
    ],
    pair,
    'not a similarity',
  ],
  [
    [
      [2, 0],
      [0, 2],
    ],
    column,
    'pieces overlap',
  ],
  [3, [0, 1, 3], 'pieces overlap'],
])('claims no dimension for the matrix %j with digits %j', (matrix, digits, reason) => {
  expect(checkSystem({ matrix, digits, frequencyDigits: digits })).toMatchObject({
    dimension: NaN,
    summary: { dimension: expect.stringContaining(reason) },
  });
});

test('a similarity in any basis has its dimension', () => {
  expect(checkSystem(systems['gosper-island']).dimension).toBeCloseTo(2, 12);
  expect(
    checkSystem({
      matrix: [
        [0, 2],
        [1, 0],
      ],
      digits: pair,
      frequencyDigits: pair,
    }).dimension,
  ).toBeCloseTo(2, 12);
  expect(checkSystem({ matrix: 4, digits: [0, 1, 8, 9], frequencyDigits: upTo(4) }).dimension).toBeCloseTo(1, 12);
});

test('pieces overlap just when listing the points finds a repeat', () => {
  const property = fc.property(
    fc.constantFrom(3, 4, -3),
    fc.subarray(upTo(10), { minLength: 2, maxLength: 3 }),
    (matrix, digits) => {
      let points = [0];
      for (let level = 0; level < 7; level++)
        points = points.flatMap((point) => digits.map((digit) => matrix * point + digit));
      const { dimension } = checkSystem({ matrix, digits, frequencyDigits: upTo(digits.length) });
      expect(Number.isNaN(dimension)).toBe(new Set(points).size < points.length);
    },
  );
  fc.assert(property, { seed: 11, numRuns: 100 });
});

test('a Vandermonde matrix is singular only to double precision', () => {
  const { kind } = checkSystem({ matrix: 100, digits: upTo(15), frequencyDigits: upTo(15) }).summary;
  expect(kind).toContain('singular to double precision');
  expect(kind).not.toContain('linearly dependent');
});

const square = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
];

test.each([
  [
    [
      [256, 0],
      [0, 256],
    ],
    square,
  ],
  [
    [
      [600, -400],
      [400, 600],
    ],
    square,
  ],
  [
    [
      [3000, 0],
      [0, 3000],
    ],
    upTo(9).map((index) => [5 * (index % 3), 2 * Math.floor(index / 3)]),
  ],
  [
    [
      [64, 0, 0],
      [0, 64, 0],
      [0, 0, 64],
    ],
    upTo(8).map((index) => [index & 1, (index >> 1) & 1, index >> 2]),
  ],
])('finds Hadamard digits off the axes for the large matrix %j', (matrix, digits) => {
  const [{ frequencyDigits }] = suggestFrequencies({ matrix, digits }).candidates;
  expect(createSystem({ matrix, digits, frequencyDigits }).kind).toBe('hadamard');
});

test('suggests {0, 128}² for 256·I', () => {
  const { candidates } = suggestFrequencies({
    matrix: [
      [256, 0],
      [0, 256],
    ],
    digits: square,
  });
  expect(candidates.map(({ frequencyDigits }) => frequencyDigits)).toContainEqual(
    square.map((digit) => digit.map((entry) => 128 * entry)),
  );
});

test('suggests for 16 dimensions with entries near 2^53', () => {
  const matrix = upTo(16).map((row) =>
    upTo(16).map((place) => (row === place ? 2 ** 53 - 2 - 2 * row : 2 * ((row * place ** 2) % 97))),
  );
  const digits = [0, 1].map((first) => upTo(16).fill(0).with(0, first));
  const [{ frequencyDigits }] = suggestFrequencies({ matrix, digits }).candidates;
  expect(createSystem({ matrix, digits, frequencyDigits }).kind).toBe('hadamard');
});
