import { coordinatesOf, createPlan } from '@fractal-fft/core';
import { presets } from '../../ifs-catalog/src/index.ts';
import { describe, expect, test } from 'vitest';
import {
  cutsMirrorImages,
  filterSignal,
  filterSpectrum,
  formulaSignal,
  noiseSignal,
  relativeError,
} from '../src/index.ts';

const planOf = (system, depth, options) =>
  createPlan(presets[system] ?? system, { depth, engine: 'scalar', ...options });
const dot = (left, right) => left.reduce((sum, entry, index) => sum + entry * right[index], 0);
const refusal = (code) => expect.objectContaining({ code });

/** Pivoted Gram–Schmidt on each kept exponential and on i times it, from exact phases. */
function denseProjection(plan, signal, mask) {
  const points = Array.from({ length: plan.size }, (_, index) => plan.exactPoint(index));
  let columns = [...mask.keys()]
    .filter((index) => mask[index])
    .flatMap((index) => {
      const t = plan.exactFrequency(index);
      const turns = points.map((s) =>
        s.reduce(
          (sum, { numerator, denominator }, axis) =>
            sum + Number((numerator * t[axis]) % denominator) / Number(denominator),
          0,
        ),
      );
      const angles = turns.map((turn) => 2 * Math.PI * turn);
      return [angles.flatMap((a) => [Math.cos(a), Math.sin(a)]), angles.flatMap((a) => [-Math.sin(a), Math.cos(a)])];
    });
  let rest = [...signal];
  for (;;) {
    const lengths = columns.map((column) => dot(column, column));
    const longest = Math.max(...lengths);
    if (longest < 1e-22) return signal.map((value, index) => value - rest[index]);
    const [pivot] = columns.splice(lengths.indexOf(longest), 1);
    const without = (vector) => {
      const share = dot(vector, pivot) / longest;
      return vector.map((entry, index) => entry - share * pivot[index]);
    };
    [rest, columns] = [without(rest), columns.map((column) => without(without(column)))];
  }
}

describe('a projection', () => {
  test.each([
    ['sierpinski-gasket', 4],
    ['sierpinski-carpet', 2],
    ['cantor-3', 6],
    ['cantor-4', 5],
    ['cantor-3-frame', 5],
    ['sierpinski-carpet-frame', 2],
    [{ matrix: 4, digits: [0, 2], frequencyDigits: [0, 2] }, 5],
    [{ matrix: 5, digits: [0, 1, 3], frequencyDigits: [0, 1] }, 4],
    [{ matrix: 11, digits: [0, 1], frequencyDigits: [0, 1] }, 6],
    [{ levels: [presets['cantor-3'], { matrix: 5, digits: [0, 1, 2], frequencyDigits: [0, 1, 2, 4] }] }, 4],
  ])('is the dense least-squares signal on %j, and improves as more is kept', (system, depth) => {
    const plan = planOf(system, depth, { norm: depth % 2 ? 'forward' : 'backward' });
    const signal = noiseSignal(plan, depth);
    let last = 1;
    for (const share of [0, 0.03, 0.1, 0.3, 0.6, 0.9, 1]) {
      const found = filterSignal(
        plan,
        signal,
        { keepLargest: Math.round(share * plan.frequencyCount) },
        { project: true },
      );
      expect(found.converged).toBe(true);
      expect(relativeError(found.signal, denseProjection(plan, signal, found.mask))).toBeLessThan(1e-6);
      expect(found.relativeError).toBeLessThan(last + 1e-9);
      last = found.relativeError;
    }
  });

  test('is the plain filter on a Hadamard system, with its two transforms', () => {
    const plan = planOf('cantor-4', 6);
    const calls = [];
    const counted = { ...plan };
    for (const name of ['forward', 'inverse', 'adjoint'])
      counted[name] = (...given) => (calls.push(name), plan[name](...given));
    const signal = noiseSignal(plan);
    expect(filterSignal(counted, signal, { keepLargest: 9 }, { project: true })).toMatchObject({
      ...filterSignal(plan, signal, { keepLargest: 9 }),
      converged: true,
      iterations: 0,
    });
    expect(calls).toEqual(['forward', 'inverse']);
  });

  const plan = planOf('sierpinski-gasket', 5);
  const signal = noiseSignal(plan);
  const run = (options, values = signal) =>
    filterSignal(plan, values, { keepLargest: 100 }, { project: true, ...options });

  test('reports progress and early estimates, and admits to stopping short', () => {
    const [shares, errors] = [[], []];
    const onStep = (step) => {
      expect(relativeError(step.estimate(), signal)).toBeCloseTo(step.relativeError, 12);
      errors.push(step.relativeError);
    };
    expect(run({ maxIterations: 5, onStep, onProgress: (share) => shares.push(share) })).toMatchObject({
      converged: false,
      iterations: 5,
    });
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
    expect(errors).toHaveLength(5);
    expect(errors).toEqual(errors.toSorted((a, b) => b - a));
  });

  test('can be cancelled between steps', () => {
    const controller = new AbortController();
    expect(() => run({ signal: controller.signal, onStep: () => controller.abort() })).toThrow(refusal('CANCELLED'));
  });

  test.each([0, 1e-200, 1e200])('takes a signal of size %d', (size) => {
    const { signal: found } = run(
      {},
      signal.map((value) => size * value),
    );
    expect(
      relativeError(
        found,
        run({}).signal.map((value) => size * value),
      ),
    ).toBeLessThan(1e-8);
  });
});

test('weights multiply the coefficients', () => {
  const plan = planOf('dyadic', 2);
  const signal = [1, 0, 2, 0, 3, 0, 4, 0];
  expect(filterSpectrum(plan, signal, { weights: [2, 0, -1, 0.5] })).toMatchObject({
    spectrum: Float64Array.of(2, 0, 0, 0, -3, 0, 2, 0),
    kept: 3,
  });
  const delay = formulaSignal(plan, 'exp(-2j*pi*t/4)', { domain: 'frequencies' });
  expect(relativeError(filterSignal(plan, signal, { weights: delay }).signal, [4, 0, 1, 0, 2, 0, 3, 0])).toBeLessThan(
    1e-14,
  );
  expect(() => filterSignal(plan, signal, { weights: [1] })).toThrow(refusal('LENGTH_MISMATCH'));
  expect(() => filterSignal(plan, signal, { weights: [1, 1, NaN, 1] })).toThrow(/weights\[2\]/);
  expect(() => filterSignal(plan, signal, { weights: delay }, { project: true })).toThrow(refusal('INVALID_OPTION'));
});

test('radii and formulas use the view', () => {
  const plan = planOf('dyadic', 6);
  const view = { physical: true, spacing: [1 / 7040] };
  const signal = formulaSignal(plan, 'cos(2*pi*440*x) + sin(2*pi*550*r)', { view });
  const tone = formulaSignal(plan, 'cos(2*pi*4*x)');
  expect(relativeError(filterSignal(plan, signal, { keepRadius: 440 }, { view }).signal, tone)).toBeLessThan(1e-13);
  expect(formulaSignal(plan, 'f', { domain: 'frequencies', view }).at(-2)).toBeCloseTo(-110, 10);

  const island = planOf('gosper-island', 3);
  for (const centred of [{ centre: true }, { physical: true }])
    expect(filterSpectrum(island, noiseSignal(island), { keepRadius: 2 }, { view: centred }).kept).toBe(13);
});

test('the Gosper island has six-fold symmetry in space', () => {
  for (const domain of ['points', 'frequencies']) {
    const flat = coordinatesOf(planOf('gosper-island', 3), domain, { physical: true });
    const all = Array.from({ length: 343 }, (_, index) => flat.subarray(2 * index, 2 * index + 2));
    const turned = all.map(([x, y]) => [x / 2 - y * Math.sqrt(0.75), x * Math.sqrt(0.75) + y / 2]);
    expect(turned.filter(([x, y]) => !all.some(([u, v]) => Math.hypot(x - u, y - v) < 1e-12))).toEqual([]);
  }
});

test.each(['sierpinski-gasket', 'sierpinski-3', 'eiffel-tower'])('the corners of %s are equally far apart', (name) => {
  const plan = planOf(name, 1);
  const [flat, d] = [coordinatesOf(plan, 'points', { physical: true }), plan.system.ambientDimension];
  for (let first = 0; first <= d; first++)
    for (let second = 0; second < first; second++) {
      const edge = flat.slice(d * first, d * first + d).map((entry, axis) => entry - flat[d * second + axis]);
      expect(Math.hypot(...edge)).toBeCloseTo(1 / plan.system.matrix[0][0], 14);
    }
});

test.each([
  ['dyadic', 5, 3, true],
  ['dyadic', 5, 0.5, false],
  ['dyadic', 5, 31, false],
  ['square', 4, 1, true],
  ['sierpinski-carpet', 2, 2, true],
  ['cantor-4', 5, 20, false],
  [{ matrix: 3, digits: [0, 1, 2], frequencyDigits: [0, 1, -1] }, 4, 7, false],
])('on %j at depth %i, whether the radius %d cuts mirror images is %s', (system, depth, radius, cuts) => {
  expect(cutsMirrorImages(planOf(system, depth), radius)).toBe(cuts);
});
