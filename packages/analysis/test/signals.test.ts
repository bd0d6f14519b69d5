import { createPlan } from '@fractal-fft/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byDefinition } from '../../../test/support/definition.ts';
import { expectClose, failure, norm, testSignal } from '../../../test/support/expect.ts';
import { systems } from '../../../test/support/reference.ts';
import {
  filterSignal,
  formulaSignal,
  impulseSignal,
  noiseSignal,
  rescaledFrequencies,
  toneSignal,
} from '../src/index.ts';
import { nthLargest } from '../src/filter/select.ts';

const line = createPlan(systems.dyadic, { depth: 2 });

test.each([
  ['cos(2*pi*x)', (x) => [Math.cos(2 * Math.PI * x), 0]],
  ['np.exp(2j*np.pi*x1)', (x) => [Math.cos(2 * Math.PI * x), Math.sin(2 * Math.PI * x)]],
  ['-x**2', (x) => [-x * x, 0]],
  ['(-x)^2 + 2^3^2 - 2^-1', (x) => [x * x + 511.5, 0]],
  ['0 < x < 0.6', (x) => [Number(x > 0 && x < 0.6), 0]],
  ['(x - 0.6) % 1', (x) => [(x + 0.4) % 1, 0]],
  ['1%0.1', () => [0.09999999999999995, 0]],
  ['1e17%3', () => [1, 0]],
  ['-1e17%3 + 10*(7%-2) + 100*(6%-2)', () => [-8, 0]],
  ['0 < x <= 0.5 > x', (x) => [Number(x === 0.25), 0]],
  ['(0 < x) < 0.6', (x) => [Number(x === 0), 0]],
  ['1/(x + i)', (x) => [x / (x * x + 1), -1 / (x * x + 1)]],
  ['max(abs(3 + 4i), x) * arctan (1)', () => [1.25 * Math.PI, 0]],
])('the formula %s reads as in Python', (formula, expected) => {
  expectClose(formulaSignal(line, formula), [0, 0.25, 0.5, 0.75].flatMap(expected));
});

test('nested chains of comparisons cost no more than their length', () => {
  let formula = 'x';
  for (let level = 0; level < 100; level++) formula = `0<(${formula})<2`;
  expect([...formulaSignal(line, formula)]).toEqual([0, 0, 1, 0, 1, 0, 1, 0]);
});

test.each([1, 1e-200, 1e200, 0])('hypot and powers keep their digits at the scale %d', (scale) => {
  const plan = createPlan(systems['gosper-island'], { depth: 2 });
  const points = plan.points();
  const [lengths, powers] = [`hypot(${scale}*x, ${scale}*y)`, 'x^2 + y^3'].map((text) => formulaSignal(plan, text));
  for (let at = 0; at < points.length; at += 2) {
    const length = Math.hypot(scale * points[at], scale * points[at + 1]);
    expect(Math.abs(lengths[at] - length)).toBeLessThanOrEqual(Number.EPSILON * length);
    expect(powers[at]).toBe(points[at] ** 2 + points[at + 1] ** 3);
  }
});

test('formulas see every axis, of points or of frequencies', () => {
  const plan = createPlan(systems['eiffel-tower'], { depth: 1 });
  expect([...formulaSignal(plan, '2*x + 4*x2 + 6i*z')]).toEqual([0, 0, 1, 0, 2, 0, 0, 3]);
  expect([...formulaSignal(line, 't', { domain: 'frequencies' })]).toEqual([0, 0, 1, 0, 2, 0, 3, 0]);
});

test.each([
  ['y', 'unknown name y'],
  ['2x', '* for every product'],
  ['x(2)', 'unknown function x'],
  ['(x)(2)', 'formula'],
  ['sin(x', 'brackets'],
  ['', 'plain expression'],
  ['1/x', 'at (0)'],
  ['floor(i)', 'complex'],
  ['0 < i < 1', 'complex'],
  ['min(1)', '1 arguments'],
  ['constructor("return 1")()', 'formula'],
  ['x.constructor', 'plain expression'],
  ['__proto__', 'unknown name'],
  ['('.repeat(3000), '2000 characters'],
])('refuses the formula %s', (formula, words) => {
  expect(() => formulaSignal(line, formula)).toThrow(failure('INVALID_FORMULA', words));
});

test('any string of formula pieces gives values or our error', () => {
  const pieces = fc.array(
    fc.constantFrom(...'x 1 2.5 i pi sin max ( ) ( ) + - * ^ , < . [ ] " ? : ! e $'.split(' '), ' '),
    { maxLength: 10 },
  );
  const property = fc.property(pieces, (parts) => {
    try {
      return formulaSignal(line, parts.join('')).every(Number.isFinite);
    } catch (error) {
      return error.code === 'INVALID_FORMULA';
    }
  });
  fc.assert(property, { seed: 7, numRuns: 3000 });
});

test.each([
  ['cantor-4', 20],
  ['frequencies-past-2^53', 12],
  ['gosper-island', 3],
  ['no-zero-digit', 9],
])('a tone on %s at depth %i has one coefficient', (name, depth) => {
  const plan = createPlan(systems[name], { depth, norm: 'forward' });
  const index = plan.size - 3;
  expectClose(plan.forward(toneSignal(plan, plan.exactFrequency(index))), impulseSignal(plan, index), 2e-15);
});

test('noise is seeded, real and standard', () => {
  const plan = createPlan(systems.dyadic, { depth: 16, norm: 'ortho' });
  const noise = noiseSignal(plan, 1);
  expect(noise).toEqual(noiseSignal(plan, 1));
  expect(noise[0]).not.toBe(noiseSignal(plan, 2)[0]);
  expect(norm(noise) / 256).toBeCloseTo(1, 1);
  expect(plan.forward(noise).reduce((most, value) => Math.max(most, Math.abs(value)))).toBeLessThan(4);
});

test('keeping the largest recovers tones, and reports the error and the share', () => {
  const plan = createPlan(systems['cantor-4'], { depth: 6 });
  const [strong, weak] = [toneSignal(plan, [21]), toneSignal(plan, [260])];
  const result = filterSignal(
    plan,
    strong.map((value, index) => 4 * value + 3 * weak[index]),
    { keepLargest: 1 },
  );
  expectClose(
    result.signal,
    strong.map((value) => 4 * value),
  );
  expect(result).toMatchObject({ kept: 1, share: 1 / 64, relativeError: expect.closeTo(0.6, 14) });
  expect([...filterSignal(line, impulseSignal(line), { keepLargest: 3 }).mask]).toEqual([1, 1, 1, 0]);
  expect([0, 9].map((keepLargest) => filterSignal(line, testSignal(4), { keepLargest }).kept)).toEqual([0, 4]);
});

test.each(['natural', 'obverse', 'reverse'])('levels and radius keep the right frequencies in %s order', (order) => {
  const system = { matrix: [[4]], digits: [[0], [2]], frequencyDigits: [[1], [0]] };
  const plan = createPlan(system, { depth: 4, order });
  const keptBy = (rule) => [
    ...plan
      .frequencies()
      .filter((_, index) => filterSignal(plan, testSignal(16), rule).mask[index])
      .sort(),
  ];
  expect(keptBy({ keepDepth: 2 })).toEqual([0, 1, 4, 5]);
  expect(keptBy({ keepRadius: 16 })).toEqual([0, 1, 4, 5, 16]);
});

test('any mask works, on a system that is not Hadamard too', () => {
  const plan = createPlan(systems['cantor-3'], { depth: 3 });
  const mask = [true, false, false, true, true, false, true, false];
  const expected = byDefinition(plan.system, 3, testSignal(8)).map((value, index) => value * mask[index >> 1]);
  expectClose(byDefinition(plan.system, 3, filterSignal(plan, testSignal(8), { mask }).signal), expected);
  expect(() => filterSignal(plan, testSignal(8), { mask: [1] })).toThrow(failure('LENGTH_MISMATCH', '8 frequencies'));
  expect(() => filterSignal(plan, testSignal(8), { keepDepth: 1, keepRadius: 1 })).toThrow(
    failure('INVALID_OPTION', 'exactly one'),
  );
});

test.each(['natural', 'obverse', 'reverse'])(
  'Bᴺ takes the rescaled frequencies back to the frequencies in %s order',
  (order) => {
    const plan = createPlan(systems.shear, { depth: 3, order });
    let vectors = rescaledFrequencies(plan);
    for (let level = 0; level < 3; level++)
      vectors = vectors.map((value, at, all) => (at % 2 ? 2 * value : 4 * value + all[at + 1]));
    expect(vectors).toEqual(plan.frequencies());
  },
);

test('the nth largest is what sorting gives, with or without ties', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 70_000 }),
    fc.constantFrom(2, 17, 1_000_003),
    (rank, modulus) => {
      const values = Float64Array.from({ length: 70_000 }, (_, index) => (index * index) % modulus);
      expect(nthLargest(values, rank)).toBe(values.toSorted().at(-rank));
    },
  );
  fc.assert(property, { seed: 9, numRuns: 40 });
});
