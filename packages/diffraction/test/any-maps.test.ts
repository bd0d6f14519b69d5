import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { failure } from '../../../test/support/expect.ts';
import { createFractal, createPointSet, frequencyList, measure, radialIntensity } from '../src/index.ts';
import { directSum, drawn, errorOf, randomFrom, randomMaps } from './support.ts';

const { fractals } = JSON.parse(readFileSync(new URL('../../../test/fixtures/maps.json', import.meta.url), 'utf8'));
const named = Object.fromEntries(fractals.map(({ name, fractal }) => [name, fractal]));
const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
const phaseFactor = (turns) => [Math.cos(2 * Math.PI * turns), -Math.sin(2 * Math.PI * turns)];
const ofUnitInterval = (q) => phaseFactor(q / 2).map((part) => (part * Math.sin(Math.PI * q)) / (Math.PI * q));

test('the interval and the square, cut into unlike parts, have the transforms of their areas', () => {
  const line = { window: [[-900.3, 4000]], size: [3000] };
  expect(
    errorOf(measure(named['interval in two unequal parts'], line), [...frequencyList(line, 1)].flatMap(ofUnitInterval)),
  ).toBeLessThan(1e-10);
  const plane = { window: [[-70.1, 200]], size: [300, 9] };
  const list = frequencyList(plane, 2);
  const expected = Array.from({ length: 2700 }, (_, at) =>
    times(ofUnitInterval(list[2 * at]), ofUnitInterval(list[2 * at + 1])),
  ).flat();
  expect(errorOf(measure(named['square in turned and mirrored parts'], plane), expected)).toBeLessThan(1e-10);
});

test.each([
  ['barnsley-fern', named['barnsley-fern'], { window: [[-0.3, 0.4]], size: [200] }],
  ['random maps on a line', randomMaps(1, 5, randomFrom(1)), { window: [[-200, 300]], size: [40_000] }],
  ['random maps in the plane', randomMaps(2, 4, randomFrom(2)), { window: [[-3, 4]], size: [200] }],
  ['random maps in space', randomMaps(3, 3, randomFrom(3), 0.5), { window: [[-0.25, 0.3]], size: [30] }],
  [
    'a shear that stretches',
    {
      maps: [
        {
          linear: [
            [0.4, 1.5],
            [0, 0.4],
          ],
        },
        { scale: 0.3, shift: [1, 1] },
      ],
    },
    { window: [[-2, 3]], size: [99] },
  ],
])('a window of the limit of %s obeys the equation that defines it', (_, definition, wanted) => {
  const fractal = createFractal(definition);
  const [dimension, maps] = [fractal.ambientDimension, fractal.levels[0].maps()];
  const weights = fractal.weights ?? maps.map(() => 1);
  const [values, list] = [measure(fractal, wanted), frequencyList(wanted, dimension)];
  for (const index of [0, 77, values.length / 2 - 1]) {
    const q = [...list.slice(index * dimension, (index + 1) * dimension)];
    const dot = (entry) => q.reduce((sum, value, axis) => sum + value * entry(axis), 0);
    const terms = maps.map(({ linear, shift }) =>
      times(
        phaseFactor(dot((axis) => shift[axis])),
        measure(fractal, { at: q.map((_, column) => dot((axis) => linear[axis][column])) }),
      ),
    );
    const total = weights.reduce((sum, weight) => sum + weight);
    const expected = [0, 1].map((part) => terms.reduce((sum, term, k) => sum + (weights[k] / total) * term[part], 0));
    expect(errorOf(values.slice(2 * index, 2 * index + 2), expected)).toBeLessThan(1e-10);
  }
});

function massesOf(weights, depth) {
  const total = weights.reduce((sum, weight) => sum + weight);
  let masses = [1];
  for (let level = 0; level < depth; level++)
    masses = masses.flatMap((mass) => weights.map((weight) => (mass * weight) / total));
  return masses;
}

test.each([
  [3, { at: drawn(20, randomFrom(5)) }],
  [9, { window: [[-30, 40]], size: [64] }],
])('the measure at depth %i is the sum over its points, in a physical view and with other weights', (depth, wanted) => {
  const fractal = {
    ...randomMaps(2, 3, randomFrom(4)),
    basis: [
      [1, 0.5],
      [0, 0.8],
    ],
  };
  const [view, weights] = [{ physical: true, spacing: [0.3, 2] }, [3, -1, 1]];
  const points = createPointSet(fractal, { depth, view }).points();
  const expected = directSum(
    points,
    massesOf(weights, depth).flatMap((mass) => [mass, 0]),
    frequencyList(wanted, 2).slice(0, 8),
    2,
  );
  expect(errorOf(measure(fractal, wanted, { depth, view, weights }).slice(0, 8), expected)).toBeLessThan(1e-10);
});

test('maps that share a linear part may coincide, and start anywhere', () => {
  const fractal = { maps: [0, 0, 0.7].map((shift) => ({ scale: -0.3, shift })), start: 5 };
  const expected = directSum(
    createPointSet(fractal, { depth: 3 }).points(),
    massesOf([1, 1, 1], 3).flatMap((mass) => [mass, 0]),
    [2.7],
    1,
  );
  expect(errorOf(measure(fractal, { at: [2.7] }, { depth: 3 }), expected)).toBeLessThan(1e-14);
  expect(errorOf(measure(fractal, { at: [2.7] }), measure(fractal, { at: [2.7] }, { depth: 60 }))).toBeLessThan(1e-14);
});

test('a real matrix keeps exact phases at any frequency', () => {
  // The terms are (2/5)ⁿ, so at q = 5²² every phase is a whole number of turns.
  expect(errorOf(measure({ matrix: 2.5, digits: [0, 1] }, { at: [5 ** 22] }, { depth: 22 }), [1, 0])).toBe(0);
});

test("the radial curve of any maps is Debye's sum, and in the limit that of the same set as a system", () => {
  const fractal = randomMaps(3, 3, randomFrom(6));
  const [points, masses] = [
    createPointSet(fractal, { depth: 2 }).points(),
    massesOf(
      fractal.maps.map(({ weight }) => weight),
      2,
    ),
  ];
  const { q, intensity } = radialIntensity(fractal, { from: 0.1, to: 3, size: 3, depth: 2 });
  const gap = (m, n) => Math.hypot(...[0, 1, 2].map((axis) => points[3 * m + axis] - points[3 * n + axis]));
  const sinc = (angle) => (angle === 0 ? 1 : Math.sin(angle) / angle);
  const debye = (radius) =>
    masses
      .flatMap((left, m) => masses.map((right, n) => left * right * sinc(2 * Math.PI * radius * gap(m, n))))
      .reduce((sum, term) => sum + term);
  expect([...intensity]).toEqual([...q].map((radius) => expect.closeTo(debye(radius), 12)));

  const radii = { from: 0.1, to: 30, size: 9 };
  const square = radialIntensity({ mask: ['##', '##'] }, radii).intensity;
  expect([...radialIntensity(named['square in turned and mirrored parts'], radii).intensity]).toEqual(
    [...square].map((value) => expect.closeTo(value, 9)),
  );
});

test('maps that do not contract have points and a measure at a depth, but no limit', () => {
  for (const scale of [1, 0.5]) {
    const fractal = { maps: [{ scale: 1, shift: 1 }, { scale }] };
    expect(measure(fractal, { at: [0] }, { depth: 3 })[0]).toBeCloseTo(1, 14);
    expect(() => measure(fractal, { at: [1] })).toThrow(failure('INVALID_OPTION', 'do not contract', 'Give a depth'));
  }
});

test('work past the limit is refused', () => {
  const fern = named['barnsley-fern'];
  expect(() => measure(fern, { window: [[-1e4, 1e4]], size: [512] })).toThrow(failure('SIZE_LIMIT', 'lower'));
  expect(() => measure(fern, { at: [1, 1] }, { depth: 40 })).toThrow(failure('SIZE_LIMIT', 'smaller depth'));
  expect(() => radialIntensity(named['koch-curve'], { from: 1, to: 1e12, size: 2 })).toThrow(failure('SIZE_LIMIT'));
  expect(() => createPointSet(fern, { depth: 14 })).toThrow(failure('SIZE_LIMIT'));
});

test('a mask lists its cells from the bottom row up, and has the exact transform', () => {
  for (const mask of [
    ['#..', '.##'],
    [
      [1, 0, 0],
      [0, 1, 1],
    ],
  ]) {
    expect([...createPointSet({ mask }, { depth: 1 }).points()]).toEqual([1 / 3, 0, 2 / 3, 0, 0, 1 / 2]);
    expect(createFractal({ mask }).system.kind).toBe('tight-frame');
  }
});

test.each([
  [{ mask: [] }, 'mask'],
  [{ mask: ['..', '..'] }, 'mask'],
  [{ mask: ['##', '#'] }, 'row'],
  [{ maps: [{ scale: 0.5 }], weights: [1] }, '"weights", which would have no effect'],
  [{ matrix: 2.5, digits: [0, 1], start: 1 }, '"start"'],
  [{ maps: [] }, 'maps has length 0'],
  [
    {
      maps: [
        { scale: 0.5, shift: [0, 0] },
        { scale: 0.5, shift: [1] },
      ],
    },
    'maps[1].shift has length 1',
  ],
  [{ maps: [{ scale: NaN }] }, 'NaN'],
  [{ maps: [{ scale: 0.5, rotation: 3 }] }, '"rotation"'],
  [{ maps: [{ scale: 0.5, weight: 1 }, { scale: 0.5 }] }, 'every map a weight'],
  [{ matrix: 0.4, digits: [0, 1] }, 'write 2.5 for a ratio of 0.4'],
  [{ matrix: 2.5, digits: [0, [1, 1]] }, 'digits[1] has length 2'],
  [{ points: [[0, 1], [2]] }, 'Point 1'],
  [{ points: [0, NaN] }, 'Point 1 holds NaN'],
])('%j is refused', (definition, words) => {
  expect(() => createPointSet(definition, { depth: 1 })).toThrow(words);
});
