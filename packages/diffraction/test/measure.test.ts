import { readFileSync } from 'node:fs';
import { createPlan, createSystem } from '@fractal-fft/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failure } from '../../../test/support/expect.ts';
import { systems } from '../../../test/support/reference.ts';
import { frequencyList, measure, pattern, radialIntensity } from '../src/index.ts';

const reference = JSON.parse(readFileSync(new URL('../../../test/fixtures/patterns.json', import.meta.url), 'utf8'));
const [cantor, carpet] = [systems['cantor-3'], systems['sierpinski-carpet']];
const level = (matrix, digits) => ({ matrix, digits, frequencyDigits: digits });
const list = {
  levels: [
    level(
      [
        [2, 1],
        [0, 1],
      ],
      [
        [0, 0],
        [1, 0],
      ],
    ),
    level(
      [
        [1, 0],
        [1, 3],
      ],
      [
        [0, 0],
        [0, 1],
        [-1, 2],
      ],
    ),
  ],
  basis: [
    [1, 0.5],
    [0, 0.75],
  ],
};
const steering = [
  [
    [1, 0],
    [0, 2],
  ],
  [1, [2, -1], 3],
];

function expectWithin(actual, expected, tolerance) {
  expect(actual.length).toBe(expected.length);
  expect(actual.reduce((most, value, index) => Math.max(most, Math.abs(value - expected[index])), 0)).toBeLessThan(
    tolerance,
  );
}

/** The mass at each point of a plan in the order obverse, where level 0 varies fastest. */
function masses(weights, depth) {
  let signal = [[1, 0]];
  for (let n = 0; n < depth; n++) {
    const own = weights[n % weights.length].map((weight) => [weight, 0].flat());
    const [a, b] = [0, 1].map((part) => own.reduce((sum, weight) => sum + weight[part], 0));
    const scaled = own.map(([re, im]) => [(re * a + im * b) / (a * a + b * b), (im * a - re * b) / (a * a + b * b)]);
    signal = scaled.flatMap(([re, im]) => signal.map(([x, y]) => [x * re - y * im, x * im + y * re]));
  }
  return signal;
}

test.each(reference.measures)(
  'gives the reference for $system at depth $depth',
  ({ system, depth, weights, at, values }) => {
    expectWithin(measure(systems[system], { at: at.flat() }, { depth, weights }), values, 1e-12);
  },
);

test('the Cantor measure does not decay along the powers of 3, and a dyadic one is exact at 2^1000', () => {
  for (const power of [0, 1, 20, 33])
    expect(Math.hypot(...measure(cantor, { at: [Number(3n ** BigInt(power))] }))).toBeCloseTo(0.371437, 6);
  const quarter = level(4, [0, 1]);
  expectWithin(measure(quarter, { at: [2 ** 1000] }), measure(quarter, { at: [1] }), 1e-14);
});

test('is the pattern of its masses, with complex weights for each level, in any view', () => {
  const range = fc.tuple(fc.double({ min: -1e16, max: 1e4, noNaN: true }), fc.integer({ min: -99, max: 99 }));
  const view = fc.constantFrom(undefined, { physical: true }, { physical: true, spacing: [0.1, 3] });
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 5 }), range, range, view, (depth, first, second, view) => {
      const window = { window: [first, second], size: [5, 3] };
      const plan = createPlan(list, { depth, order: 'obverse', engine: 'scalar' });
      const at = frequencyList(window, 2);
      const expected = pattern(plan, Float64Array.from(masses(steering, depth).flat()), { at }, { view });
      for (const frequencies of [window, { at }])
        expectWithin(measure(list, frequencies, { depth, view, weights: steering }), expected, 1e-13);
    }),
    { seed: 15, numRuns: 30 },
  );
});

test.each([
  ['cantor-3', [2500]],
  ['twin-dragon', [1030, 2]],
  ['menger-sponge', [3, 4, 5]],
])('a window of %s is its list', (name, size) => {
  const window = { window: [[-40, 70]], size };
  expectWithin(
    measure(systems[name], window),
    measure(systems[name], { at: frequencyList(window, size.length) }),
    1e-14,
  );
});

test('the limit of a list is the fixed point of its period, and is 1 at 0', () => {
  const [x, y] = [0.375, -0.25];
  // The period's matrix is [[2, 1], [2, 4]], whose smaller eigenvalue is only 1.27.
  const at = [2 * x + 2 * y, x + 4 * y];
  const [[a, b], [c, d]] = [measure(list, { at }, { depth: 2 }), measure(list, { at: [x, y] })];
  expectWithin(measure(list, { at }), [a * c - b * d, a * d + b * c], 1e-14);
  expectWithin(measure(list, { at: [0, 0] }), [1, 0], 1e-15);
});

test.each(reference.radial)('gives the reference radial intensity of $system', ({ system, depth, q, intensity }) => {
  const result = radialIntensity(systems[system], { from: q[0], to: q.at(-1), size: q.length, depth });
  expectWithin(result.q, q, 1e-13);
  expectWithin(
    result.intensity.map((value, index) => value / intensity[index]),
    q.map(() => 1),
    1e-3,
  );
});

/** Debye's formula: the mean of cos(k·x) over the directions in d dimensions, as a power series in |k||x|. */
function meanWave(dimension, angle) {
  let total = 0;
  for (let order = 1, term = 1; order < 80; term *= -(angle ** 2) / (2 * order * (2 * order + dimension - 2)), order++)
    total += term;
  return total;
}

test.each([1, 2, 3, 4, 5])('the radial intensity in %i dimensions is the sum over pairs of points', (dimension) => {
  const axes = Array.from({ length: dimension }, (_, axis) => axis);
  const system = createSystem(
    level(
      axes.map((row) => axes.map((column) => (row === column ? 9 : 0))),
      [axes.map(() => 0), axes.map((axis) => 4 - axis), axes.map((axis) => -axis - 1)],
    ),
  );
  const points = createPlan(system, { depth: 4, order: 'obverse', engine: 'scalar' }).points();
  for (const weights of [
    [1, 2, 4],
    [1, [0, 1], 2],
  ]) {
    const mass = masses([weights], 4);
    const { q, intensity } = radialIntensity(system, { from: 0.05, to: 1.5, size: 2, depth: 4, weights });
    q.forEach((radius, index) => {
      let expected = 0;
      for (const [i, [a, b]] of mass.entries()) {
        for (const [j, [c, d]] of mass.entries()) {
          const distance = Math.hypot(
            ...axes.map((axis) => points[i * dimension + axis] - points[j * dimension + axis]),
          );
          expected += (a * c + b * d) * meanWave(dimension, 2 * Math.PI * radius * distance);
        }
      }
      expect(intensity[index] / expected).toBeCloseTo(1, 9);
    });
  }
});

test.each([
  [cantor, { weights: [1] }, /has 1 entry.*2 digits/],
  [list, { weights: [1, 2] }, /level 1 has 3 digits/],
  [cantor, { weights: [0, 0] }, /sum to zero/],
  [systems.triadic, { weights: [0.1, 0.2, -0.3], depth: 2 }, /sum to zero/],
  [cantor, { weights: [1, -1 + 1e-9], depth: 99 }, /overflow/],
  [cantor, { weights: [1, NaN] }, /weights\[1\] is NaN/],
  [cantor, { weights: [1, [0, 1]] }, /complex.*Give a depth/],
  [cantor, { weights: [2, -1] }, /negative.*Give a depth/],
  [
    { levels: [level(2, [0, 1]), level(3, [0, 1])] },
    {
      weights: [
        [1, 2],
        [3, 4],
      ],
      depth: 2,
    },
    /could be/,
  ],
  [
    {
      levels: [
        level(
          [
            [2, 0],
            [0, 1],
          ],
          [
            [0, 0],
            [1, 1],
          ],
        ),
      ],
    },
    {},
    /do not contract/,
  ],
  [cantor, { view: { physical: true, spacing: [1] } }, /finest lattice/],
  [cantor, { depth: 129 }, /depth is 129/],
])('refuses a measure that is not defined (%#)', (system, options, message) => {
  expect(() => measure(system, { at: [1, 2] }, options)).toThrow(failure('INVALID_OPTION', message));
});

test('refuses radii and work past the limits', () => {
  expect(() => radialIntensity(carpet, { from: 0, to: 1, size: 2 })).toThrow(failure('INVALID_OPTION', /above 0/));
  expect(() => radialIntensity(carpet, { from: 1, to: 2, size: 1e6 })).toThrow(failure('SIZE_LIMIT', /radii/));
  expect(() => radialIntensity(carpet, { from: 1, to: 1e12, size: 2 })).toThrow(failure('SIZE_LIMIT', /phase factors/));
  expect(() => measure(carpet, { window: [[0, 1e300]], size: [4096] })).toThrow(failure('SIZE_LIMIT', /phase factors/));
});

test.each([
  (controls) => measure(carpet, { window: [[0, 9]], size: [20] }, controls),
  (controls) => measure(cantor, { at: new Float64Array(600) }, controls),
  (controls) => radialIntensity(carpet, { from: 1, to: 9, size: 5, ...controls }),
])('reports progress, and can be cancelled (%#)', (run) => {
  const seen = [];
  run({ onProgress: (fraction) => seen.push(fraction) });
  expect(seen.length).toBeGreaterThan(2);
  expect(seen).toEqual([0, ...seen.slice(1, -1).sort((a, b) => a - b), 1]);
  expect(() => run({ signal: { aborted: true } })).toThrow(failure('CANCELLED'));
});
