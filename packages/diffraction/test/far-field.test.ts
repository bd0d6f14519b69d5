import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { failure, innerProduct } from '../../../test/support/expect.ts';
import { systems } from '../../../test/support/reference.ts';
import { presets } from '@fractal-fft/ifs-catalog';
import {
  beam,
  createFarFieldPlan,
  createPointSet,
  farField,
  frequencyList,
  measure,
  radialIntensity,
  radialPattern,
} from '../src/index.ts';
import { directSum, drawn, errorOf, randomFrom } from './support.ts';

const reference = JSON.parse(readFileSync(new URL('../../../test/fixtures/far-field.json', import.meta.url), 'utf8'));
const spaced = (name, depth, step) =>
  createPointSet(presets[name], { depth, view: { physical: true, spacing: [step] } });
const real = (values) => Float64Array.from(values.flatMap((value) => [value, 0]));
const even = ({ size }) => real(new Array(size).fill(1));
const line = (count, step) => createPointSet({ points: Array.from({ length: count }, (_, at) => at * step) });
const magnitudes = (values) =>
  Array.from({ length: values.length / 2 }, (_, at) => Math.hypot(values[2 * at], values[2 * at + 1]));
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const sinc = (t) => (t === 0 ? 1 : Math.sin(Math.PI * t) / (Math.PI * t));
const DEGREE = Math.PI / 180;

test.each(reference.beams)('the beam of $system, $spacingInWavelengths apart and steered to $steer', (given) => {
  const array = spaced(given.system, given.depth, 3 * given.spacingInWavelengths);
  const figures = beam(array, even(array), { wavelength: 3, steer: given.steer });
  for (const name of ['theta', 'directivityDb', 'beamwidth', 'sideLobeDb'])
    expect(figures[name], name).toBeCloseTo(given[name], 3);
  expect(figures.phi).toBeCloseTo(given.steer[1], 3);
});

test.each(reference.radial)("the powder average is Debye's sum (%#)", ({ fractal, depth, input, q, intensity }) => {
  const curve = radialPattern(createPointSet(fractal, { depth }), input, { from: q[0], to: q.at(-1), size: q.length });
  expect([...curve.intensity].map((value, at) => value / intensity[at])).toEqual(
    near(
      q.map(() => 1),
      9,
    ),
  );
});

test('touching elements make a slit and a square, for a signal and for the measure', () => {
  const window = { window: [[-23.1, 40]], size: [30] };
  const element = { shape: 'square', size: 1 / 8 };
  const [slit, square] = ['dyadic', 'square'].map((name) => createPointSet(systems[name], { depth: 3 }));
  const q = [...frequencyList(window, 1)];
  expect(magnitudes(farField(slit, even(slit), window, { element }))).toEqual(
    near(
      q.map((value) => 8 * Math.abs(sinc(value))),
      8,
    ),
  );
  const expected = q.flatMap((down) => q.map((across) => Math.abs(sinc(across) * sinc(down))));
  expect(magnitudes(farField(square, even(square), window, { element })).map((value) => value / 64)).toEqual(
    near(expected, 9),
  );
  expect(magnitudes(measure(systems.square, window, { depth: 3, element }))).toEqual(near(expected, 13));
  const radii = { from: 0.2, to: 20, size: 5 };
  const whole = [...radialIntensity(systems.square, radii).intensity];
  expect([...radialIntensity(systems.square, { ...radii, depth: 3, element }).intensity]).toEqual(near(whole, 9));
  expect(
    [...radialPattern(square, even(square), { ...radii, element }).intensity].map((value) => value / 64 ** 2),
  ).toEqual(near(whole, 9));
});

// The values of 2J₁(t)/t are SciPy's.
test.each([
  [1e-9, 1.0000000000000002],
  [0.7, 0.9399878329715969],
  [3.8317059702075125, -4.872945360183921e-17],
  [12.0, -0.03724118408177127],
  [19.99, 0.006522519073753504],
  [20.01, 0.006843196927415753],
  [300.5, -0.000292086741276726],
])('one round hole gives the Airy pattern at t = %d', (t, expected) => {
  const [diameter, wavelength, screen] = [0.2, 632.8e-6, 1000];
  const radius = (t * wavelength * screen) / (Math.PI * diameter);
  const at = [0.6 * radius, 0.8 * radius];
  const [value] = farField(
    createPointSet({ points: [[0, 0]] }),
    [1, 0],
    { screen, at },
    { wavelength, element: { shape: 'disc', size: diameter } },
  );
  expect(value).toBeCloseTo(expected, 14);
});

test.each([1e-5, 0.49, 0.51, 9])('a ball has the mean of its slices at t = %d', (t) => {
  const [value] = farField(
    createPointSet({ points: [[0, 0, 0]] }),
    [1, 0],
    { at: [0, t / Math.PI, 0] },
    { element: { shape: 'ball', size: 1 } },
  );
  const heights = Array.from({ length: 1e5 }, (_, at) => (at + 0.5) / 1e5);
  expect(value).toBeCloseTo(
    heights.reduce((sum, z) => sum + 1.5e-5 * (1 - z * z) * Math.cos(t * z), 0),
    8,
  );
});

test("two pinholes give Young's fringes, λZ/d apart", () => {
  const [gap, wavelength, screen] = [0.25, 5e-4, 2000];
  const wanted = { window: [[-9, 9]], size: [73] };
  const expected = [...frequencyList(wanted, 1)].map((position) => 2 * Math.abs(Math.cos((Math.PI * position) / 4)));
  expect(magnitudes(farField(line(2, gap), [1, 0, 1, 0], { ...wanted, screen }, { wavelength }))).toEqual(
    near(expected, 9),
  );
});

test('a screen that is too near is warned of', () => {
  const warnings = [];
  for (const screen of [1999, 2001])
    farField(
      line(2, 2),
      [1, 0, 1, 0],
      { at: [0], screen },
      { wavelength: 5e-4, onWarning: (text) => warnings.push(text) },
    );
  expect(warnings).toEqual([expect.stringContaining('focus of a lens')]);
});

test('angles and steering follow the definition in space, and the plan has an adjoint', () => {
  const random = randomFrom(1);
  const [points, feed, wavelength] = [drawn(60, random), drawn(40, random), 0.3];
  const toward = (theta, phi) => [Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)];
  const offsets = [-90, -30, 30, 90].flatMap((theta) =>
    toward(theta * DEGREE, 70 * DEGREE).map(
      (part, axis) => (part - toward(20 * DEGREE, -40 * DEGREE)[axis]) / wavelength,
    ),
  );
  const make = (element) =>
    createFarFieldPlan(
      createPointSet({ points, dimension: 3 }),
      { angles: [-90, 90], size: 4, azimuth: 70 },
      { wavelength, steer: [20, -40], element },
    );
  expect(errorOf(make().forward(feed), directSum(points, feed, offsets, 3), feed)).toBeLessThan(1e-13);
  const [plan, values] = [make({ shape: 'cube', size: 0.1 }), drawn(8, random)];
  expect(innerProduct(plan.forward(feed), values)).toBeCloseTo(innerProduct(feed, plan.adjoint(values)), 12);
});

test.each([
  [9, 20],
  [41, 35],
  [301, 80],
])('a Dolph–Chebyshev taper of %i elements has side lobes of −%i dB', (count, level) => {
  const stretch = Math.cosh(Math.acosh(10 ** (level / 20)) / (count - 1));
  const chebyshev = (x) =>
    Math.abs(x) > 1 ? Math.cosh((count - 1) * Math.acosh(Math.abs(x))) : Math.cos((count - 1) * Math.acos(x));
  const indices = Array.from({ length: count }, (_, at) => at);
  const taper = indices.map((n) =>
    indices.reduce(
      (sum, k) =>
        sum +
        chebyshev(stretch * Math.cos((Math.PI * k) / count)) *
          Math.cos((2 * Math.PI * k * (n - (count - 1) / 2)) / count),
      0,
    ),
  );
  expect(beam(line(count, 0.5), real(taper), { wavelength: 1 })).toMatchObject({
    theta: 0,
    sideLobeDb: expect.closeTo(-level, 3),
  });
});

test('a grating lobe reaches the horizon when d/λ = 1/(1 + sin θ), and its skirt counts before that', () => {
  const atSpacing = (step) => beam(line(16, step), even({ size: 16 }), { wavelength: 1, steer: 30 });
  expect(atSpacing(2 / 3)).toMatchObject({
    theta: 30,
    sideLobeDb: expect.closeTo(0, 5),
    sideLobeTheta: expect.closeTo(-90, 2),
  });
  const turns = 0.65 * 1.5;
  const skirt = expect.closeTo(
    20 * Math.log10(Math.abs(Math.sin(16 * Math.PI * turns) / (16 * Math.sin(Math.PI * turns)))),
    4,
  );
  expect(atSpacing(0.65)).toMatchObject({ sideLobeDb: skirt, sideLobeTheta: -90 });
  const square = spaced('square', 4, 0.65);
  expect(beam(square, even(square), { wavelength: 1, steer: [30, 90] })).toMatchObject({
    sideLobeDb: skirt,
    sideLobeTheta: expect.closeTo(90, 2),
    sideLobePhi: expect.closeTo(-90, 2),
  });
});

test.each([1, 2, 3])(
  'a random array has the directivity of its pairs, and no direction beats its lobes (%i)',
  (seed) => {
    const random = randomFrom(seed);
    const [points, feed] = [drawn(60, random).map((value) => 3 * value), drawn(60, random)];
    const array = createPointSet({ points, dimension: 2 });
    const figures = beam(array, feed, { wavelength: 1 });
    const powerAt = (theta, phi) =>
      magnitudes(
        directSum(
          points,
          feed,
          [Math.cos, Math.sin].map((wave) => Math.sin(theta * DEGREE) * wave(phi * DEGREE)),
          2,
        ),
      )[0] ** 2;
    let mean = 0;
    for (let m = 0; m < 60; m += 2)
      for (let n = 0; n < 60; n += 2)
        mean +=
          (feed[m] * feed[n] + feed[m + 1] * feed[n + 1]) *
          sinc(2 * Math.hypot(points[m] - points[n], points[m + 1] - points[n + 1]));
    const peak = powerAt(figures.theta, figures.phi);
    expect(figures.directivityDb).toBeCloseTo(10 * Math.log10(peak / mean), 4);
    expect(figures.sideLobeDb).toBeCloseTo(
      10 * Math.log10(powerAt(figures.sideLobeTheta, figures.sideLobePhi) / peak),
      4,
    );
    const window = { window: [[-1, 1]], size: [401] };
    const [list, powers] = [
      frequencyList(window, 2),
      magnitudes(farField(array, feed, window)).map((value) => value ** 2),
    ];
    const isPeak = (power, at) =>
      Math.hypot(list[2 * at], list[2 * at + 1]) < 1 &&
      [1, 400, 401, 402].every((step) => power > powers[at + step] && power > powers[at - step]);
    const [first, second] = powers.filter(isPeak).sort((a, b) => b - a);
    expect(first).toBeLessThanOrEqual(peak);
    expect(10 * Math.log10(second / peak)).toBeLessThanOrEqual(figures.sideLobeDb + 1e-6);
  },
);

test('figures that do not exist are null, and a line in the plane has the figures of a line', () => {
  const lone = beam(createPointSet({ points: [[2, 3]] }), [1, 0], { wavelength: 1 });
  expect(lone).toMatchObject({
    theta: 0,
    directivityDb: expect.closeTo(0, 5),
    beamwidth: null,
    sideLobeDb: null,
    sideLobeTheta: null,
  });
  expect(beam(line(5, 0.5), real([1, 4, 6, 4, 1]), { wavelength: 1 }).sideLobeDb).toBe(null);
  const row = createPointSet({ points: Array.from({ length: 16 }, (_, at) => [at / 2, 0]) });
  const { theta, directivityDb, beamwidth, sideLobeDb } = beam(row, even(row), { wavelength: 1 });
  expect([theta, directivityDb, beamwidth, sideLobeDb]).toEqual(near([0, 12.0412, 6.3587, -13.1468], 3));
});

test('the beam is the steered lobe, and otherwise of equal ones the nearest to broadside', () => {
  const array = spaced('square', 1, 27);
  const ramp = Float64Array.from(
    [...array.points()].flatMap((x, at) =>
      at % 2 ? [] : [Math.cos(0.02 * Math.PI * x), Math.sin(0.02 * Math.PI * x)],
    ),
  );
  expect(beam(array, ramp, { wavelength: 1 })).toMatchObject({
    theta: expect.closeTo(Math.asin(0.01) / DEGREE, 4),
    sideLobeDb: expect.closeTo(0, 4),
  });
  const small = spaced('square', 2, 0.4);
  expect(beam(small, even(small), { wavelength: 1, steer: -25 })).toMatchObject({ theta: -25, phi: 0 });
  expect(beam(small, even(small), { wavelength: 1, steer: [90, 200] })).toMatchObject({
    theta: expect.closeTo(90, 4),
    phi: 200,
  });
});

test.each([
  [() => beam(line(2, 1), [1, 0, 1, 0], { wavelength: 0 }), 'INVALID_OPTION', 'above 0'],
  [() => beam(line(2, 1), [0, 0, 0, 0], { wavelength: 1 }), 'INVALID_SIGNAL', '0 at every element'],
  [() => beam(line(2, 0), [1, 0, -1, 0], { wavelength: 1 }), 'INVALID_SIGNAL', 'cancel'],
  [() => beam(line(2, 1), [1, 0, 1, 0], { wavelength: 1e-9 }), 'SIZE_LIMIT', 'wavelengths wide'],
  [() => beam(line(2, 1), [1, 0, 1, 0], { wavelength: 1, steer: [1, 2, 3] }), 'INVALID_OPTION', 'θ and φ'],
  [() => beam(createPointSet({ points: [[0, 0, 0]] }), [1, 0], { wavelength: 1 }), 'INVALID_OPTION', '3-dimensional'],
  [() => farField(line(1, 1), [1, 0], { angles: [0, 1], size: 2 }), 'INVALID_OPTION', 'needs a wavelength'],
  [() => farField(line(1, 1), [1, 0], { at: [0] }, { element: { shape: 'star', size: 1 } }), 'INVALID_OPTION', 'disc'],
  [
    () => radialPattern(spaced('square', 1, 1), new Float64Array(8), { from: 1, to: 1e12, size: 2 }),
    'SIZE_LIMIT',
    'directions',
  ],
])('bad input %# is refused', (run, code, words) => expect(run).toThrow(failure(code, words)));
