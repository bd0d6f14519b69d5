import { readFileSync } from 'node:fs';
import { coordinatesOf, createPlan } from '@fractal-fft/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryLevels, geometry, root } from '../../../test/support/definition.ts';
import { failure, testSignal } from '../../../test/support/expect.ts';
import { systems } from '../../../test/support/reference.ts';
import { createPointSet, frequencyList, measure, pattern, pointBounds, readFrequencies } from '../src/index.ts';
import { errorOf, routed } from './support.ts';

const reference = JSON.parse(readFileSync(new URL('../../../test/fixtures/patterns.json', import.meta.url), 'utf8'));
const planOf = (system, depth, options) => createPlan(system, { depth, engine: 'scalar', ...options });

function byDefinition(system, depth, order, signal, list) {
  const { points, denominator } = geometry(system, depth, order);
  const dimension = points[0].length;
  const values = [];
  for (let start = 0; start < list.length; start += dimension) {
    const q = Array.from(list.subarray(start, start + dimension), (value) => BigInt(Math.round(value * 2 ** 120)));
    let [real, imaginary] = [0, 0];
    points.forEach((point, k) => {
      const phase = point.reduce((sum, entry, axis) => sum + entry * q[axis], 0n);
      const [re, im] = denominator < 0n ? root(-phase, -denominator << 120n) : root(phase, denominator << 120n);
      real += re * signal[2 * k] - im * signal[2 * k + 1];
      imaginary += re * signal[2 * k + 1] + im * signal[2 * k];
    });
    values.push(real, imaginary);
  }
  return values;
}

/** By the grid, even where the direct sum would be cheaper. */
const gridded = ({ system, depth, order }, signal, wanted, { view, mostCells } = {}) =>
  routed('window', createPointSet(system, { depth, order, view }), wanted, { mostCells }).forward(signal);
const listed = (plan, signal, window, view) =>
  pattern(plan, signal, { at: frequencyList(window, plan.system.ambientDimension) }, { view });

test.each(reference.patterns)('listed frequencies match the reference on $system', (given) => {
  const values = pattern(planOf(systems[given.system], given.depth), given.input, { at: given.at.flat() });
  expect(errorOf(values, given.values, given.input)).toBeLessThan(1e-13);
});

test('windows match the definition on random levels, in every order', () => {
  const end = fc.integer({ min: -1e7, max: 1e7 }).map((value) => value / 1000);
  const triple = (item) => fc.tuple(item, item, item);
  const cases = fc.tuple(
    arbitraryLevels({ lengths: [1, 3] }),
    fc.constantFrom('natural', 'obverse', 'reverse'),
    triple(fc.tuple(end, end)),
    triple(fc.integer({ min: 1, max: 6 })),
  );
  const property = fc.property(cases, ([system, order, ranges, sizes]) => {
    const plan = planOf(system, system.levels.length, { order });
    const dimension = plan.system.ambientDimension;
    const window = { window: ranges.slice(0, dimension), size: sizes.slice(0, dimension) };
    const signal = testSignal(plan.size);
    const expected = byDefinition(system, plan.depth, order, signal, frequencyList(window, dimension));
    const windowed = window.size.some((count) => count > 1) ? gridded : pattern;
    expect(errorOf(windowed(plan, signal, window), expected, signal)).toBeLessThan(1e-10);
    expect(errorOf(listed(plan, signal, window), expected, signal)).toBeLessThan(1e-13);
  });
  fc.assert(property, { seed: 15, numRuns: 60 });
});

test.each([
  ['cantor-3', 0, [[-3, 3]], [9], {}],
  ['cantor-3', 16, [[-1e4, 9999.7]], [21], {}],
  ['cantor-3', 5, [[1e12 + 0.1, 1e12 + 77]], [101], {}],
  ['sierpinski-carpet', 3, [[-1e11, 1e11 + 0.3]], [12, 7], {}],
  ['sierpinski-carpet', 3, [[-40, 31]], [23, 17], { mostCells: 600 }],
  ['gosper-island', 3, [[-90, 70]], [20, 13], { view: { physical: true, spacing: [0.3, 0.7] } }],
  ['eiffel-tower', 3, [[-1e4, 1e4]], [7, 9, 11], { mostCells: 12_000 }],
])('the grid matches the sum on %s at depth %i over %j', (name, depth, ranges, size, options) => {
  const plan = planOf(systems[name], depth);
  const window = { window: ranges, size };
  // The errors of an impulse do not average out.
  const impulse = new Float64Array(2 * plan.size).fill(1, -1);
  for (const signal of [impulse, testSignal(plan.size)]) {
    const expected = listed(plan, signal, window, options.view);
    expect(errorOf(gridded(plan, signal, window, options), expected, signal)).toBeLessThan(1e-10);
  }
});

test.each([1e17, 1e300])('a window too uneven for a grid, at %d, is summed at its own doubles', (far) => {
  const plan = planOf(systems['cantor-3'], 4);
  const [signal, window] = [testSignal(16), { window: [[far, 1.37 * far]], size: [400] }];
  expect(pattern(plan, signal, window)).toEqual(listed(plan, signal, window));
});

test.each(['backward', 'ortho', 'forward'])("at a system's own frequencies it is the transform, under %s", (norm) => {
  const plan = planOf(systems['gosper-island'], 2, { norm });
  const signal = testSignal(plan.size);
  const spectrum = plan.forward(signal);
  expect(errorOf(pattern(plan, signal, { at: plan.frequencies() }), spectrum, signal)).toBeLessThan(1e-14);
  for (const view of [{ physical: true }, { physical: true, spacing: [0.5, 3] }]) {
    const at = coordinatesOf(plan, 'frequencies', view);
    expect(errorOf(pattern(plan, signal, { at }, { view }), spectrum, signal)).toBeLessThan(1e-13);
  }
  const line = planOf(systems.dyadic, 10, { norm });
  const samples = testSignal(1024);
  const values = pattern(line, samples, { window: [[0, 1023]], size: [1024] }, { tolerance: 1e-12 });
  expect(errorOf(values, line.forward(samples), samples)).toBeLessThan(1e-12);
});

test("a window holds linspace's doubles, first coordinate fastest", () => {
  const window = [
    [0, 1],
    [5, 6],
  ];
  expect([...frequencyList({ window, size: [3, 2] }, 2)]).toEqual([0, 5, 0.5, 5, 1, 5, 0, 6, 0.5, 6, 1, 6]);
  expect(frequencyList({ window: [[0, 1]], size: [11] }, 1)[3]).toBe(0.30000000000000004);
  expect([...frequencyList({ window: [[2, 9]], size: [1] }, 1)]).toEqual([2]);
});

const cutOf = (from, to, size) => ({ cut: [from, to], size });

test.each([{ window: [[-9, 9]], size: [200] }, cutOf([1e9, 0.1], [1e9 + 9, 4], 900), { at: new Float64Array(400) }])(
  'progress and cancelling',
  (wanted) => {
    const plan = planOf(systems['sierpinski-carpet'], 4);
    const input = testSignal(plan.size);
    const seen = [];
    pattern(plan, input, wanted, { onProgress: (fraction) => seen.push(fraction) });
    expect(seen).toEqual(seen.toSorted((left, right) => left - right));
    expect(seen.indexOf(1)).toBe(seen.length - 1);
    const signal = { aborted: false };
    const onProgress = (fraction) => (signal.aborted = fraction > 0);
    expect(() => pattern(plan, input, wanted, { signal, onProgress })).toThrow(failure('CANCELLED'));
  },
);

test('bad frequencies and signals are refused', () => {
  const plan = planOf(systems['sierpinski-carpet'], 1);
  const run = (wanted) => () => pattern(plan, testSignal(8), wanted);
  const range = [0, 1];
  expect(run({ window: [range, range, range], size: [4] })).toThrow(failure('INVALID_OPTION', '3 axes', 'has 2'));
  expect(run({ window: [[0, Infinity]], size: [4] })).toThrow(failure('INVALID_OPTION', 'finite'));
  expect(run({ window: [range], size: [0] })).toThrow(failure('INVALID_OPTION', 'size is 0'));
  expect(run({ window: [range], size: [1e6] })).toThrow(failure('SIZE_LIMIT', '16777216'));
  expect(run({ at: [1, 2, 3] })).toThrow(failure('INVALID_OPTION', '3 numbers'));
  expect(run({ at: [1, NaN] })).toThrow(failure('INVALID_OPTION', 'NaN'));
  expect(run({})).toThrow(failure('INVALID_OPTION', '{ at }'));
  expect(() => readFrequencies({ window: [range], size: [2] }, 4)).toThrow(failure('INVALID_OPTION', 'at most 3'));
  expect(() => pattern(plan, new Float64Array(8), { at: [0, 0] })).toThrow(failure('LENGTH_MISMATCH', 'fromReal'));
});

test.each([
  ['eiffel-tower', 3, [1, 9, 8]],
  ['tao-5d', 2, [7, 1, 1, 6, 1]],
  ['tao-5d', 2, [1, 1, 30, 1, 1]],
])('a window of %s at depth %i with the sizes %j matches the definition', (name, depth, size) => {
  const plan = planOf(systems[name], depth);
  const window = { window: size.map((_, axis) => [axis - 7.3, 11.9 + axis]), size };
  const signal = testSignal(plan.size);
  const expected = byDefinition(systems[name], depth, 'natural', signal, frequencyList(window, size.length));
  expect(errorOf(gridded(plan, signal, window), expected, signal)).toBeLessThan(1e-10);
  expect(errorOf(pattern(plan, signal, window), expected, signal)).toBeLessThan(1e-10);
});

test('a list keeps its accuracy when it is evenly spaced along a line', () => {
  const plan = planOf(systems['sierpinski-carpet'], 2);
  const at = Float64Array.from({ length: 2 * 801 }, (_, place) => (place >> 1) * [0.375, 0.0625][place % 2]);
  const impulse = new Float64Array(2 * plan.size).fill(1, -1);
  const expected = byDefinition(systems['sierpinski-carpet'], 2, 'natural', impulse, at);
  expect(errorOf(pattern(plan, impulse, { at }), expected, impulse)).toBeLessThan(1e-13);
});

test('cuts match the definition on random levels, in every order and at any distance', () => {
  const entry = fc.integer({ min: -1e7, max: 1e7 }).map((value) => value / 1e7);
  const end = fc.tuple(entry, entry, entry);
  const cases = fc.tuple(
    arbitraryLevels({ lengths: [1, 3] }),
    fc.constantFrom('natural', 'obverse', 'reverse'),
    fc.tuple(end, end),
    fc.constantFrom(1, 1e4, 1e8, 1e11),
    fc.integer({ min: 2, max: 12 }),
  );
  const property = fc.property(cases, ([system, order, ends, scale, size]) => {
    const plan = planOf(system, system.levels.length, { order });
    const dimension = plan.system.ambientDimension;
    const cut = { cut: ends.map((given) => given.slice(0, dimension).map((value) => scale * value)), size };
    const signal = testSignal(plan.size);
    const expected = byDefinition(system, plan.depth, order, signal, frequencyList(cut, dimension));
    expect(errorOf(gridded(plan, signal, cut), expected, signal)).toBeLessThan(1e-10);
    expect(errorOf(pattern(plan, signal, cut), expected, signal)).toBeLessThan(1e-10);
  });
  fc.assert(property, { seed: 16, numRuns: 60 });
});

test.each([
  ['cantor-3', 0, [-3], [3]],
  ['cantor-3', 6, [1e15], [-0.3]],
  ['gosper-island', 2, [-30.1, 4.7], [2.9, -5.3]],
  ['gosper-island', 2, [1, 2], [1, 2]],
  ['sierpinski-carpet', 2, [1e12 + 0.1, -3e11], [1e12 + 77, -3e11 + 9.1]],
  ['sierpinski-carpet', 2, [-7e14, 0.3], [4e14, 6e14]],
  ['menger-sponge', 1, [-3e7, 0.1, 5], [1e8, 0.1, -2e8]],
  ['tao-5d', 2, [1, 2, 3, 4, 5], [-1e9, 2e9, 3e9, -4e9, 5e9]],
])('a cut of %s at depth %i from %j to %j matches the definition by the grid', (name, depth, from, to) => {
  const [plan, cut] = [planOf(systems[name], depth), cutOf(from, to, 60)];
  for (const signal of [new Float64Array(2 * plan.size).fill(1, -1), testSignal(plan.size)]) {
    const expected = byDefinition(systems[name], depth, 'natural', signal, frequencyList(cut, from.length));
    expect(errorOf(gridded(plan, signal, cut), expected, signal)).toBeLessThan(1e-10);
  }
});

test.each([1e17, 1e300])('a cut too uneven for a grid, at %d, is summed at its own doubles', (far) => {
  const plan = planOf(systems['sierpinski-carpet'], 2);
  const [signal, cut] = [testSignal(64), cutOf([far, 0], [1.37 * far, 4], 400)];
  expect(pattern(plan, signal, cut)).toEqual(listed(plan, signal, cut));
});

test('a cut in a physical view is the list of its rows, for a signal and for the measure', () => {
  const system = systems['gosper-island'];
  const [plan, view] = [planOf(system, 3, { norm: 'ortho' }), { physical: true, spacing: [0.3, 0.7] }];
  const [signal, cut] = [testSignal(plan.size), cutOf([-1e6, 0.1], [9, 4e5], 900)];
  expect(errorOf(pattern(plan, signal, cut, { view }), listed(plan, signal, cut, view), signal)).toBeLessThan(1e-10);
  expect(measure(system, cut)).toEqual(measure(system, { at: frequencyList(cut, 2) }));
});

test("a cut holds the rows of NumPy's linspace, which rounds otherwise if an axis stands still", () => {
  const row = (index, from, to, size = 11) =>
    [...frequencyList(cutOf(from, to, size), from.length)].splice(index * from.length, from.length);
  expect(row(3, [0.1, -3], [1, 7.3])).toEqual([0.37, 0.08999999999999986]);
  expect(row(10, [0.1, -3], [1, 7.3])).toEqual([1, 7.3]);
  expect(row(3, [0], [1])).toEqual([0.30000000000000004]);
  expect(row(3, [0, 2], [1, 2])).toEqual([0.3, 2]);
  expect(row(7, [0, 2, -0.7], [1, 2, 3.3])).toEqual([0.7, 2, 2.0999999999999996]);
  expect(row(0, [2, 5], [9, 5], 1)).toEqual([2, 5]);
});

test.each([
  [cutOf([0], [9, 4], 5), 'INVALID_OPTION', '1 number, but the system has 2 axes'],
  [cutOf(0, 9, 5), 'INVALID_OPTION', '[[0, 0], [9, 9]]'],
  [{ cut: [0, 0, 9, 4], size: 5 }, 'INVALID_OPTION', 'two ends'],
  [cutOf([0, NaN], [9, 4], 5), 'INVALID_OPTION', 'NaN'],
  [cutOf([-1e308, 0], [1e308, 4], 5), 'INVALID_OPTION', 'shorter'],
  [cutOf([0, 0], [9, 4], [5, 5]), 'INVALID_OPTION', 'one number'],
  [cutOf([0, 0], [9, 4], 0), 'INVALID_OPTION', 'size is 0'],
  [cutOf([0, 0], [9, 4]), 'INVALID_OPTION', 'size is'],
  [cutOf([0, 0], [9, 4], 1e12), 'SIZE_LIMIT', '16777216'],
  [{ ...cutOf([0, 0], [9, 4], 5), window: [[0, 1]] }, 'INVALID_OPTION', 'Give one of'],
])('bad cut %# is refused', (cut, code, words) => {
  expect(() => readFrequencies(cut, 2)).toThrow(failure(code, words));
});

test('the bounds are those of the listed points', () => {
  const plan = planOf(systems['twin-dragon'], 7);
  const view = { physical: true, spacing: [0.3, 0.7] };
  const points = coordinatesOf(plan, 'points', view);
  const along = (axis) => points.filter((_, at) => at % 2 === axis);
  expect(pointBounds(plan, view)).toEqual(
    [0, 1].map((axis) => [Math.min, Math.max].map((pick) => expect.closeTo(pick(...along(axis)), 12))),
  );
});

test('pointBounds refuses what is no plan', () => {
  const { system } = planOf(systems['sierpinski-carpet'], 1);
  for (const plan of [undefined, system, ...[undefined, -1, 1.5, 129].map((depth) => ({ system, depth }))])
    expect(() => pointBounds(plan)).toThrow(failure('INVALID_OPTION'));
});
