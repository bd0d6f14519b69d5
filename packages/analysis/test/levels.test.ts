import { createPlan, createSystem } from '@fractal-fft/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryLevels, geometry, root } from '../../../test/support/definition.ts';
import { expectClose, failure, testSignal } from '../../../test/support/expect.ts';
import { levels as reference, systems } from '../../../test/support/reference.ts';
import * as analysis from '../src/index.ts';

const { checkSystem, countOperations, filterSignal, filterSpectrum, operatorNorm, suggestFrequencies, uncertainty } =
  analysis;
const upTo = (length) => Array.from({ length }, (_, index) => index);
const level = (matrix, digits, frequencyDigits = digits) => ({ matrix, digits, frequencyDigits });
const list = (...levels) => ({ levels });
const dot = (left, right) => left.reduce((sum, entry, index) => sum + entry * right[index], left[0] - left[0]);
const cantorFrame = level(3, [0, 2], [0, 1, -1]);
const moran = list(level(4, [0, 2], [0, 1]), level(6, [0, 2, 4], [0, 1, 2]));
const orders = fc.constantFrom('natural', 'obverse', 'reverse');
const smallLevels = (counts) => arbitraryLevels({ lengths: [1, 3], counts: fc.constantFrom(...counts) });
const anyCounts = [
  [1, 1],
  [1, 2],
  [2, 1],
  [2, 2],
  [2, 3],
  [3, 2],
  [3, 3],
];
const depths = fc.integer({ min: 0, max: 3 });

/** Of the matrix by its definition, largest first: Jacobi rotations on the columns of its real form. */
function singularValues(system, depth) {
  const { points, frequencies, denominator } = geometry(system, depth);
  const columns = points.flatMap((point) => {
    const entries = frequencies.map((frequency) => root(dot(frequency, point), denominator));
    return [entries.flat(), entries.flatMap(([re, im]) => [-im, re])];
  });
  for (let sweep = 0; sweep < 12; sweep++) {
    for (const [index, first] of columns.entries()) {
      for (const second of columns.slice(index + 1)) {
        const angle = Math.atan2(2 * dot(first, second), dot(first, first) - dot(second, second)) / 2;
        const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
        first.forEach((entry, row) => {
          first[row] = cosine * entry + sine * second[row];
          second[row] = cosine * second[row] - sine * entry;
        });
      }
    }
  }
  return columns.map((column) => Math.hypot(...column)).sort((first, second) => second - first);
}

test.each([
  [
    'square',
    [
      [1, 1],
      [2, 2],
      [3, 3],
    ],
  ],
  [
    'tall',
    [
      [1, 2],
      [2, 2],
      [2, 3],
      [3, 4],
    ],
  ],
  ['mixed', anyCounts],
])('the norm and condition number of %s levels are those of a dense SVD', (_, counts) => {
  let measured = 0;
  const property = fc.property(smallLevels(counts), depths, (system, depth) => {
    const values = singularValues(system, depth);
    const { norm, conditionNumber, conditionDigits, converged } = operatorNorm(system, { depth });
    expect(norm / values[0]).toBeCloseTo(1, 9);
    expect(conditionNumber === null).toBe(createPlan(system, { depth }).kind === 'singular');
    if (conditionNumber === null) return;
    expect(converged).toBe(true);
    expect(Math.abs((conditionNumber * values.at(-1)) / values[0] - 1)).toBeLessThan(10 ** (1 - conditionDigits));
    measured += Number(conditionNumber > 1.01);
  });
  fc.assert(property, { seed: 12, numRuns: 40 });
  expect(measured).toBeGreaterThan(0);
});

test('a tall system has the condition number 1 if it is a tight frame, and a lower bound if rounding hides it', () => {
  expect(operatorNorm(cantorFrame, { depth: 6 })).toMatchObject({
    norm: expect.closeTo(27, 10),
    conditionNumber: expect.closeTo(1, 10),
    converged: true,
  });
  const { converged, conditionNumber, conditionBound } = operatorNorm(level(1e4, [0, 1], [0, 1, 2]), { depth: 4 });
  expect(converged).toBe(false);
  expect(conditionNumber).toBeLessThan(conditionBound);
});

test.each(reference.uncertainty)(
  'the uncertainty norms of $system are LAPACK’s, within the bounds',
  ({ system, r }) => {
    const { levels, lowerBound, upperBound } = uncertainty({ system, depth: r.length });
    const { matrix } = createSystem(system);
    const volume = matrix.reduce((total, row, axis) => total * row[axis], 1);
    r.forEach((expected, index) => {
      const { r: found, beta } = levels[index];
      expect(Math.abs(found / expected - 1)).toBeLessThan(1e-9);
      expect(beta).toBeCloseTo((-matrix.length * Math.log(expected)) / ((index + 1) * Math.log(volume)), 9);
      expect(Math.min(beta - lowerBound, upperBound - beta)).toBeGreaterThan(-1e-12);
    });
  },
);

test('uncertainty takes two alphabets, and states bounds only where they hold', () => {
  const pair = { base: 5, alphabet: [0, 1, 3], frequencyAlphabet: [0, 2], depth: 4 };
  expect(uncertainty(pair).levels[3].r).toBeCloseTo(reference.uncertainty[0].r[3], 9);
  expect(() => uncertainty({ ...pair, frequencyAlphabet: [5] })).toThrow(
    failure('INVALID_OPTION', 'frequency alphabet'),
  );
  expect(() => uncertainty({ ...pair, system: moran })).toThrow(failure('INVALID_OPTION', 'not both'));
  // Every entry of this matrix is 1.
  expect(uncertainty({ system: level(2, [0, 2]), depth: 1 })).toMatchObject({
    lowerBound: -0.5,
    levels: [{ r: expect.closeTo(Math.SQRT2, 12) }],
  });
  const { levels } = uncertainty({ system: moran, depth: 4 });
  expect(levels.map(({ isBound }) => isBound)).toEqual([false, true, false, true]);
  expect(levels[2].r).toBeCloseTo(Math.sqrt(12 / 96), 12);
  expect(uncertainty({ system: list(level(1, [0])), depth: 1 })).toMatchObject({
    upperBound: NaN,
    levels: [{ r: expect.closeTo(1, 12), beta: NaN, isBound: false }],
  });
});

test('tones and rescaled frequencies follow their definitions', () => {
  const property = fc.property(smallLevels(anyCounts), depths, orders, (system, depth, order) => {
    const plan = createPlan(system, { depth, order });
    const { points, frequencies, denominator } = geometry(system, depth, order);
    const tone = points[0].map((_, axis) => BigInt(7 + axis));
    expectClose(
      analysis.toneSignal(plan, tone),
      points.flatMap((point) => root(-dot(tone, point), denominator)),
    );
    const rescaled = [...analysis.rescaledFrequencies(plan)];
    let grown = frequencies.map(() => rescaled.splice(0, tone.length));
    for (const index of upTo(depth).reverse()) {
      const { matrix } = system.levels[index % system.levels.length];
      grown = grown.map((vector) =>
        vector.map((_, axis) =>
          dot(
            matrix.map((row) => row[axis]),
            vector,
          ),
        ),
      );
    }
    frequencies.flat().forEach((entry, index) => expect(grown.flat()[index]).toBeCloseTo(Number(entry), 6));
  });
  fc.assert(property, { seed: 13, numRuns: 60 });
});

test.each(['natural', 'obverse', 'reverse'])(
  'keepDepth keeps the frequencies of the first levels in %s order',
  (order) => {
    const system = list(level(3, [0, 2], [1, 0, -1]), level(1, [0]), level(4, [0, 1], [1, 2, 3, 0]), level(2, [0, 1]));
    const plan = createPlan(system, { depth: 5, order });
    for (const keepDepth of upTo(6)) {
      const { mask, share } = filterSpectrum(plan, testSignal(72), { keepDepth });
      const expected = geometry(system, keepDepth).frequencies.flat().map(Number);
      expect([...plan.frequencies().filter((_, index) => mask[index])].sort()).toEqual(expected.sort());
      expect(share).toBe(expected.length / 72);
    }
  },
);

test('masks and spectra have a value for each frequency', () => {
  const plan = createPlan(cantorFrame, { depth: 2 });
  const domain = 'frequencies';
  expect(filterSignal(plan, testSignal(4), { keepRadius: 3 }).kept).toBe(7);
  expect(filterSignal(plan, testSignal(4), { mask: upTo(9).fill(1) }).relativeError).toBeLessThan(1e-14);
  expect(() => filterSignal(plan, testSignal(4), { mask: upTo(4) })).toThrow(
    failure('LENGTH_MISMATCH', '9 frequencies'),
  );
  expect(analysis.noiseSignal(plan, 1, { domain })).toHaveLength(18);
  expect(analysis.impulseSignal(plan, 8, { domain }).indexOf(1)).toBe(16);
  expectClose(
    analysis.formulaSignal(plan, 't', { domain }),
    [0, 1, -1, 3, 4, 2, -3, -2, -4].flatMap((t) => [t, 0]),
  );
});

test('levels with the digit 0 on both sides stay within the operation bound', () => {
  // Six values at 3 operations each, and then nine at 4.
  expect(countOperations(cantorFrame, { depth: 2 }).paperBound).toBe(54);
  const moved = (digits) => digits.map((digit) => digit.map((entry, axis) => entry - digits[0][axis]));
  const property = fc.property(arbitraryLevels(), fc.integer({ min: 1, max: 5 }), ({ levels }, depth) => {
    const system = list(
      ...levels.map((given) => level(given.matrix, moved(given.digits), moved(given.frequencyDigits))),
    );
    const { complexOperations, paperBound } = countOperations(system, { depth });
    expect(complexOperations).toBeLessThanOrEqual(paperBound);
  });
  fc.assert(property, { seed: 14, numRuns: 80 });
});

test('check names a tight frame, and judges each level', () => {
  expect(checkSystem(cantorFrame)).toMatchObject({
    kind: 'tight-frame',
    digitsLost: 0,
    complete: null,
    summary: { kind: expect.stringContaining('tight frame') },
  });
  const mixed = list(level(2, [0, 1]), systems['cantor-3'], level(3, [0, 1], [0]));
  expect(checkSystem(mixed)).toMatchObject({
    depth: 3,
    digitsLost: null,
    levels: [{ kind: 'hadamard' }, { kind: 'invertible' }, { kind: 'singular', conditionNumber: null }],
    summary: { kind: expect.stringContaining('level 2') },
  });
  expect(checkSystem(mixed, { depth: 2 }).digitsLost).toBeCloseTo(Math.log10(3) / 2, 12);
});

test('a list has the dimension and the cycles of the system that its period makes', () => {
  const { dimension, complete, cycles } = checkSystem(level(24, [0, 2, 4, 12, 14, 16], [0, 4, 8, 1, 5, 9]));
  expect(checkSystem(moran)).toMatchObject({ dimension: expect.closeTo(dimension, 12), complete, cycles });
  expect(checkSystem(list(level(2, [0, 1]), level(3, upTo(3))))).toMatchObject({ complete: false, cycles: [['1']] });
  expect(checkSystem(list(level(2, [0])))).toMatchObject({ dimension: 0, complete: null });
  expect(checkSystem(list(level(1, [0, 1]))).summary.dimension).toContain('does not expand');
  // Neither level overlaps by itself, but 1/2 + 0/10 = 0/2 + 5/10.
  expect(checkSystem(list(level(2, [0, 1]), level(5, [0, 5]))).summary.dimension).toContain('pieces overlap');
  const strip = (width, height) =>
    level(
      [
        [width, 0],
        [0, height],
      ],
      upTo(width * height).map((index) => [index % width, Math.floor(index / width)]),
    );
  expect(checkSystem(list(strip(3, 1), strip(1, 3))).dimension).toBeCloseTo(2, 12);
  expect(checkSystem(list(strip(3, 1), strip(1, 2))).dimension).toBeNaN();
});

test('suggest offers a tight frame only where there is no Hadamard choice', () => {
  expect(suggestFrequencies({ matrix: 3, digits: [0, 2] }).tightFrame).toEqual({
    frequencyDigits: [[0], [1], [-1]],
    kind: 'tight-frame',
    conditionNumber: 1,
  });
  expect(suggestFrequencies({ matrix: 1000, digits: [0, 1, 3] }).tightFrame.frequencyDigits.flat()).toEqual([
    0, 250, -250, 500,
  ]);
  expect(suggestFrequencies({ matrix: 4, digits: [0, 2] }).tightFrame).toBeNull();
  expect(suggestFrequencies({ matrix: 257, digits: [0, 1] }).tightFrame).toBeNull();
});

test('suggest works level by level', () => {
  const fractal = list({ matrix: 4, digits: [0, 2] }, { matrix: 1, digits: [0] }, { matrix: 3, digits: [0, 2] });
  const { levels, summary } = suggestFrequencies(fractal);
  const chosen = levels.map(({ candidates, tightFrame }, index) => ({
    ...fractal.levels[index],
    frequencyDigits: (tightFrame ?? candidates[0]).frequencyDigits,
  }));
  expect(createSystem(list(...chosen)).levels.map(({ kind }) => kind)).toEqual(['hadamard', 'hadamard', 'tight-frame']);
  expect(summary).toContain('exists for level 2');
  expect(suggestFrequencies(createSystem(moran)).levels).toHaveLength(2);
  expect(() => suggestFrequencies(list(fractal.levels[0], { matrix: 3, digits: [0, 3] }))).toThrow(
    failure('CONGRUENT_DIGITS', 'level 1'),
  );
});
