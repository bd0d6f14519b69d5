import { readFileSync } from 'node:fs';
import { coordinatesOf, createPlan } from '@fractal-fft/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryLevels, geometry, root } from '../../../test/support/definition.ts';
import { failure, testSignal } from '../../../test/support/expect.ts';
import { systems } from '../../../test/support/reference.ts';
import { frequencyList, pattern, pointBounds, readFrequencies } from '../src/index.ts';
import { placesOf } from '../src/pattern/phases.ts';
import { windowRoute } from '../src/pattern/window.ts';
import { flatRoute, lineRoute } from '../src/pattern/section.ts';

const reference = JSON.parse(readFileSync(new URL('../../../test/fixtures/patterns.json', import.meta.url), 'utf8'));
const planOf = (system, depth, options) => createPlan(system, { depth, engine: 'scalar', ...options });

/** The worst error of any value, as a share of ‖x‖₁. */
function errorOf(actual, expected, signal) {
  expect(actual.length).toBe(expected.length);
  let [worst, total] = [0, 0];
  for (let at = 0; at < signal.length; at += 2) total += Math.hypot(signal[at], signal[at + 1]);
  for (let at = 0; at < actual.length; at += 2)
    worst = Math.max(worst, Math.hypot(actual[at] - expected[at], actual[at + 1] - expected[at + 1]));
  return worst / total;
}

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
const gridded = (plan, signal, window, { view, mostCells } = {}) =>
  windowRoute(placesOf(plan, view), readFrequencies(window, plan.system.ambientDimension), mostCells).run(signal, {});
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
    expect(errorOf(gridded(plan, signal, window), expected, signal)).toBeLessThan(1e-10);
    expect(errorOf(listed(plan, signal, window), expected, signal)).toBeLessThan(1e-13);
  });
  fc.assert(property, { seed: 15, numRuns: 60 });
});

test.each([
  ['cantor-3', 0, [[-3, 3]], [9], {}],
  ['cantor-3', 16, [[-1e4, 9999.7]], [21], {}],
  ['cantor-3', 5, [[1e12 + 0.1, 1e12 + 77]], [101], {}],
  ['sierpinski-carpet', 3, [[-1e11, 1e11 + 0.3]], [12, 7], {}],
  ['sierpinski-carpet', 3, [[-40, 31]], [23, 17], { mostCells: 200 }],
  ['gosper-island', 3, [[-90, 70]], [20, 13], { view: { physical: true, spacing: [0.3, 0.7] } }],
  ['eiffel-tower', 3, [[-1e4, 1e4]], [7, 9, 11], { mostCells: 1000 }],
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
  const values = pattern(line, samples, { window: [[0, 1023]], size: [1024] });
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

test.each([{ window: [[-9, 9]], size: [200] }, { at: new Float64Array(400) }])('progress and cancelling', (wanted) => {
  const plan = planOf(systems['sierpinski-carpet'], 4);
  const input = testSignal(plan.size);
  const seen = [];
  pattern(plan, input, wanted, { onProgress: (fraction) => seen.push(fraction) });
  expect(seen).toEqual(seen.toSorted((left, right) => left - right));
  expect(seen.indexOf(1)).toBe(seen.length - 1);
  const signal = { aborted: false };
  const onProgress = (fraction) => (signal.aborted = fraction > 0);
  expect(() => pattern(plan, input, wanted, { signal, onProgress })).toThrow(failure('CANCELLED'));
});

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
  expect(errorOf(flatRoute(placesOf(plan), window).run(signal, {}), expected, signal)).toBeLessThan(1e-10);
  expect(errorOf(pattern(plan, signal, window), expected, signal)).toBeLessThan(1e-10);
});

test.each([
  ['gosper-island', [-30.1, 4.7], [0.37, -0.113]],
  ['menger-sponge', [2 ** 40, -3, 0], [0.375, 0.0625, 0]],
])('a list along a line on %s takes the grid, and one that strays does not', (name, start, step) => {
  const plan = planOf(systems[name], 2);
  const at = Float64Array.from({ length: 90 * start.length }, (_, place) => {
    const axis = place % start.length;
    return start[axis] + Math.floor(place / start.length) * step[axis];
  });
  const signal = testSignal(plan.size);
  const values = lineRoute(placesOf(plan), at, start.length).run(signal, {});
  expect(errorOf(values, byDefinition(systems[name], 2, 'natural', signal, at), signal)).toBeLessThan(1e-10);
  at[31] += 1e-9;
  expect(lineRoute(placesOf(plan), at, start.length)).toBeUndefined();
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
