import { readFileSync } from 'node:fs';
import { createPlan } from '@fractal-fft/core';
import { describe, expect, test } from 'vitest';
import { startEngines } from '../../../test/support/engines.ts';
import { failure, innerProduct, norm, testSignal } from '../../../test/support/expect.ts';
import { systems } from '../../../test/support/reference.ts';
import { createPatternPlan, createPointSet, frequencyList, measure, pattern } from '../src/index.ts';
import { directSum, drawn, errorOf, randomFrom, randomMaps, routed } from './support.ts';

const fixture = (name) => JSON.parse(readFileSync(new URL(`../../../test/fixtures/${name}`, import.meta.url), 'utf8'));
const [{ fractals }, { patterns }] = ['maps.json', 'patterns.json'].map(fixture);
const engines = await startEngines();

function randomFrequencies(kind, dimension, random) {
  const [middle, reach] = [random() > 0 ? 0 : 1e6 * random(), (9 + 8 * random()) / dimension ** 2];
  const end = () => Array.from({ length: dimension }, () => middle + reach * random());
  if (kind === 'list') return { at: Array.from({ length: 40 }, end).flat() };
  if (kind === 'cut') return { cut: [end(), end()], size: 40 };
  return { window: end().map((low) => [low, low + reach]), size: [[41], [7, 6], [4, 3, 5]][dimension - 1] };
}

describe.each(Object.entries(engines))('on %s', (_, engine) => {
  test.each(fractals)('$name matches the reference by every method', (given) => {
    const pointSet = createPointSet(given.fractal, { depth: given.depth });
    const wanted = { at: given.at.flat() };
    expect([...pointSet.points()]).toEqual(given.points.flat().map((value) => expect.closeTo(value, 14)));
    expect(errorOf(pattern(pointSet, given.input, wanted, { engine }), given.pattern, given.input)).toBeLessThan(1e-13);
    const byGrid = routed('list', pointSet, wanted, { engine, tolerance: 1e-12 }).forward(
      Float64Array.from(given.input),
    );
    expect(errorOf(byGrid, given.pattern, given.input)).toBeLessThan(1e-12);
    expect(errorOf(measure(given.fractal, wanted, { depth: given.depth, engine }), given.measure)).toBeLessThan(1e-13);
    expect(errorOf(measure(given.fractal, wanted, { engine }), given.limit)).toBeLessThan(1e-10);
  });

  test.each(patterns)('a cut through the reference frequencies of $system ends on its values', (given) => {
    const pointSet = createPointSet(systems[given.system], { depth: given.depth });
    const values = routed('window', pointSet, { cut: given.at.slice(0, 2), size: 33 }, { engine }).forward(
      Float64Array.from(given.input),
    );
    expect(errorOf([...values.slice(0, 2), ...values.slice(-2)], given.values.slice(0, 4), given.input)).toBeLessThan(
      1e-10,
    );
    const listed = pattern(pointSet, given.input, { at: given.at.flat() }, { engine });
    expect(errorOf(listed, given.values, given.input)).toBeLessThan(1e-13);
  });

  const cases = [1, 2, 3].flatMap((dimension) => ['window', 'cut', 'list'].map((kind) => [kind, dimension]));
  test.each(cases)(
    'a %s of random maps in dimension %i matches the sum both ways, at every tolerance',
    (kind, dimension) => {
      const random = randomFrom(kind.length + 10 * dimension);
      for (const tolerance of [1e-2, 1e-4, 1e-7, 1e-10, 1e-12, 1e-13]) {
        const pointSet = createPointSet(randomMaps(dimension, 3, random), { depth: 3 });
        const wanted = randomFrequencies(kind, dimension, random);
        const [points, list] = [pointSet.points(), frequencyList(wanted, dimension)];
        const { forward, transpose } = routed(kind === 'list' ? 'list' : 'window', pointSet, wanted, {
          tolerance,
          engine,
        });
        // The errors of an impulse do not average out.
        for (const inputOf of [(length) => drawn(length, random), (length) => new Float64Array(length).fill(1, -1)]) {
          const [signal, values] = [inputOf(2 * pointSet.size), inputOf((2 * list.length) / dimension)];
          expect(errorOf(forward(signal), directSum(points, signal, list, dimension), signal)).toBeLessThan(tolerance);
          expect(errorOf(transpose(values), directSum(list, values, points, dimension), values)).toBeLessThan(
            tolerance,
          );
        }
      }
    },
  );

  test.each([
    ['window', { window: [[-300, 280]], size: [600, 500] }, {}],
    [
      'window',
      {
        cut: [
          [1e11, 0.1],
          [1e11 + 90, 7],
        ],
        size: 999,
      },
      {},
    ],
    ['list', { at: drawn(6000, randomFrom(1)).map((value) => 150 * value) }, { tolerance: 1e-8 }],
    ['direct', { at: [1, 2, 1e9, 4] }, {}],
  ])('a %s plan on many scattered points is accurate, and ⟨Fx, y⟩ = ⟨x, F*y⟩', (method, wanted, options) => {
    const random = randomFrom(2);
    const points = drawn(40_000, random);
    const plan = createPatternPlan(createPointSet({ points, dimension: 2 }), wanted, { ...options, engine });
    expect(plan.method).toBe(method);
    const [signal, values] = [drawn(2 * plan.size, random), drawn(2 * plan.frequencyCount, random)];
    const forward = plan.forward(signal);
    const gap = innerProduct(forward, values) - innerProduct(signal, plan.adjoint(values));
    expect(Math.abs(gap)).toBeLessThan(1e-13 * norm(forward) * norm(values));
    const expected = directSum(points, signal, frequencyList(wanted, 2).slice(-4), 2);
    expect(errorOf(forward.slice(-4), expected, signal)).toBeLessThan(plan.tolerance);
    const out = new Float64Array(forward.length).fill(NaN);
    expect(plan.forward(signal, { out })).toBe(out);
    expect(errorOf(out, forward)).toBe(0);
  });
});

test('a list too wide for one grid is cut into tiles', () => {
  const random = randomFrom(3);
  const [points, at] = [drawn(4000, random), drawn(8000, random).map((value) => 20 * value)];
  const { forward, transpose } = routed(
    'list',
    createPointSet({ points, dimension: 2 }),
    { at },
    { tolerance: 1e-6, mostCells: 2 ** 14 },
  );
  const [signal, values] = [drawn(4000, random), drawn(8000, random)];
  expect(errorOf(forward(signal).slice(0, 40), directSum(points, signal, at.slice(0, 40), 2), signal)).toBeLessThan(
    1e-6,
  );
  expect(errorOf(transpose(values).slice(0, 20), directSum(at, values, points.slice(0, 20), 2), values)).toBeLessThan(
    1e-6,
  );
});

test.each([1e-14, 1e-13])('a million equal values that crowd into a few cells keep a tolerance of %d', (tolerance) => {
  const pointSet = createPointSet(systems['cantor-3'], { depth: 20 });
  const signal = new Float64Array(2 * pointSet.size).fill(0.1);
  const wanted = { window: [[-0.5, 0.5]], size: [65] };
  const expected = measure(systems['cantor-3'], wanted, { depth: 20 }).map(
    (_, at, all) => 0.1 * pointSet.size * (at % 2 ? all[at] + all[at - 1] : all[at] - all[at + 1]),
  );
  const error =
    errorOf(pattern(pointSet, signal, wanted, { tolerance }), expected) / (Math.hypot(0.1, 0.1) * pointSet.size);
  expect(error).toBeLessThan(tolerance);
});

test("the adjoint of a plan's pattern at its own frequencies is the plan's adjoint", () => {
  const plan = createPlan(systems['gosper-island'], { depth: 2, norm: 'ortho' });
  const values = testSignal(plan.size);
  expect(
    errorOf(createPatternPlan(plan, { at: plan.frequencies() }).adjoint(values), plan.adjoint(values), values),
  ).toBeLessThan(1e-14);
});

test('rounded points are warned of when the frequencies are high, and exact ones never', () => {
  const warningsAt = (fractal, q) => {
    const [pointSet, warnings] = [createPointSet(fractal, { depth: 2 }), []];
    const options = { tolerance: 1e-10, onWarning: (warning) => warnings.push(warning) };
    const at = new Array(pointSet.dimension).fill(q);
    pattern(pointSet, testSignal(pointSet.size), { at }, options);
    measure(fractal, { at }, options);
    return warnings;
  };
  expect(warningsAt(fractals[0].fractal, 1e3)).toEqual([]);
  expect(warningsAt(fractals[0].fractal, 1e9)).toEqual(
    new Array(2).fill(expect.stringContaining('rounded to doubles')),
  );
  expect(warningsAt({ matrix: 2.5, digits: [0, 1.5] }, 1e15)).toEqual([]);
});

test('a long direct sum says which tolerance would avoid it', () => {
  const at = drawn(2e5, randomFrom(4)).map((value) => 20 * value);
  const plan = createPatternPlan(createPointSet(systems['gosper-island'], { depth: 7 }), { at }, { tolerance: 1e-14 });
  const told = [];
  plan.estimate({ onEstimate: (...given) => told.push(...given) });
  expect(plan.method).toBe('direct');
  expect(told[0]).toBeGreaterThan(60);
  expect(told[1]).toEqual({ tolerance: 1e-10, seconds: expect.toSatisfy((seconds) => seconds < 5) });
});

test.each([0, 1e-15, 0.1, NaN, '1e-6'])('the tolerance %j is refused', (tolerance) => {
  const run = () => createPatternPlan(createPointSet({ points: [0, 1] }), { at: [1] }, { tolerance });
  expect(run).toThrow(failure('INVALID_OPTION', '1e-14 to 1e-2'));
});

test('a very long window keeps a tight tolerance between the nodes of its corrections', () => {
  const wanted = { window: [[-(2 ** 17), 2 ** 17]], size: [2 ** 18 + 1] };
  const values = routed('window', createPointSet({ points: [0.123] }), wanted, { tolerance: 1e-13 }).forward(
    Float64Array.of(1, 0),
  );
  expect(
    errorOf(values.slice(0, 200), directSum([0.123], [1, 0], frequencyList(wanted, 1).slice(0, 100), 1)),
  ).toBeLessThan(1e-13);
});
