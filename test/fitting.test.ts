import { createPlan } from '@fractal-fft/core';
import { presets } from '@fractal-fft/ifs-catalog';
import { fitDataset, resultDataset } from '@fractal-fft/io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectClose, failure, testSignal } from './support/expect.ts';
import { load, registry, write } from './support/files.ts';
import { systems } from './support/reference.ts';

const array = (shape, values) => ({ kind: 'array', shape, values: Float64Array.from(values), complex: false });
const realParts = ({ values }) => [...values].filter((_, index) => index % 2 === 0);

function shuffleRows(text, seed) {
  const [header, ...rows] = text.trim().split('\n');
  const [shuffled] = fc.sample(fc.shuffledSubarray(rows, { minLength: rows.length }), { seed, numRuns: 1 });
  return [header, ...shuffled].join('\n');
}

test('pad and crop say what they did, and nothing is fitted unasked', async () => {
  const text = '1\n2\n3\n';
  await expect(load(text, { systemName: 'dyadic' })).rejects.toThrow(
    'data.csv has 3 values, but dyadic needs a power of 2 (2 or 4).\nAdd `fit: "crop"`, `fit: "pad"` or `fit: "sample"`.',
  );
  expect(await load(text, { fit: 'pad' })).toMatchObject({
    real: [1, 2, 3, 0],
    notes: [expect.stringMatching(/^Padded 3 values/)],
  });
  expect(await load(text, { fit: 'crop' })).toMatchObject({ real: [1, 2], notes: ['Kept the first 2 of 3 values.'] });
  await expect(load(text, { fit: 'pad', depth: 1 })).rejects.toThrow(failure('LENGTH_MISMATCH', '--fit crop'));
  await expect(load(text, { fit: 'pad', depth: 40 })).rejects.toThrow(failure('SIZE_LIMIT'));
});

test('a batch runs along the last axis and keeps its shape', () => {
  const dataset = array([2, 1, 3], [1, 2, 3, 4, 5, 6]);
  expect(() => fitDataset(dataset, presets.triadic)).toThrow(failure('AMBIGUOUS_LAYOUT', '(2, 1, 3)', '--batch'));
  const padded = fitDataset(dataset, presets.dyadic, { batch: true, fit: 'pad' });
  expect(padded).toMatchObject({ shape: [2, 1, 4], batch: 2, depth: 2 });
  expect(realParts(padded)).toEqual([1, 2, 3, 0, 4, 5, 6, 0]);
  expect(fitDataset(array([4, 1], [1, 2, 3, 4]), presets.dyadic).shape).toEqual([4]);
});

test('a table’s batch is its named columns, or its rows if it has no names', async () => {
  expect((await load('a,b\n1,2\n3,4\n', { batch: true })).real).toEqual([1, 3, 2, 4]);
  expect((await load('x,a,b\n0.5,1,2\n0,3,4\n', { batch: true })).real).toEqual([3, 1, 4, 2]);
  expect((await load('1,2\n3,4\n', { batch: true })).real).toEqual([1, 2, 3, 4]);
});

test('sampling interpolates a grid over the unit cube, the column being x1', () => {
  const plane = array(
    [9, 27],
    Array.from({ length: 243 }, (_, index) => (index % 27) / 27 + (10 * Math.floor(index / 27)) / 9),
  );
  const fitted = fitDataset(plane, presets['sierpinski-gasket'], { fit: 'sample', depth: 3 });
  const points = createPlan(presets['sierpinski-gasket'], { depth: 3 }).points();
  expectClose(
    realParts(fitted),
    Array.from({ length: 27 }, (_, index) => points[2 * index] + 10 * points[2 * index + 1]),
  );
});

test('sampling spans the attractor’s bounding box when the points leave the unit cube', () => {
  // Balanced ternary fills [−1/2, 1/2], and its points at depth 1 are 0, 1/3 and −1/3.
  const fitted = fitDataset(
    array([6], [0, 1, 2, 3, 4, 5]),
    { matrix: 3, digits: [0, 1, -1], frequencyDigits: [0, 1, 2] },
    { fit: 'sample', depth: 1 },
  );
  expect(realParts(fitted)).toEqual([3, 5, 1]);
  expect(fitted.notes[0]).toContain('[-0.5, 0.5]');
});

test.each([
  ['four decimals', (x) => x.toFixed(4)],
  ['four digits', (x) => x.toPrecision(4)],
  ['single precision', Math.fround],
])('rows in any order are matched by coordinates printed to %s', async (_, print) => {
  for (const [name, depth, header] of [
    ['cantor-3', 6, 'X'],
    ['gosper-island', 3, 'x,y'],
    ['tao-5d', 3, 'x1,x2,x3,x4,x5'],
  ]) {
    const plan = createPlan(presets[name], { depth, order: 'obverse' });
    const [points, dimension] = [plan.points(), plan.system.ambientDimension];
    const rows = Array.from({ length: plan.size }, (_, index) =>
      [...[...points.subarray(index * dimension, (index + 1) * dimension)].map(print), index].join(),
    );
    const { real } = await load(shuffleRows([`${header},level`, ...rows].join('\n'), 1), {
      system: presets[name],
      order: 'obverse',
    });
    expect(real).toEqual(rows.map((_, index) => index));
  }
});

const onCantor = (xs, options) =>
  load(`x1,value\n${xs.map((x, row) => `${x},${row + 1}`).join('\n')}`, { system: presets['cantor-4'], ...options });

test('a row that is off the fractal, repeated or missing is named', async () => {
  expect((await onCantor(['5/8', '1/2', '1/8', '0'])).real).toEqual([4, 3, 2, 1]);
  await expect(onCantor([0, 0.125, 0.3, 0.625])).rejects.toThrow(failure('OFF_FRACTAL', 'line 4', '(0.3)'));
  await expect(onCantor([0.6, 0.125, 0.5, 0.625])).rejects.toThrow(failure('OFF_FRACTAL', 'line 2'));
  await expect(onCantor([0, 0.125, 0.5, 0.625, 0.125])).rejects.toThrow(failure('REPEATED_POINT', 'line 6', 'line 3'));
  await expect(onCantor([0, 0.125, 0.625])).rejects.toThrow(failure('MISSING_POINT', '(0.5)', '--fit pad'));
  expect((await onCantor([0, 0.125, 0.625], { fit: 'pad' })).real).toEqual([1, 2, 0, 3]);
  expect((await onCantor([0, 0.125, 0.3, 0.5, 0.625], { fit: 'crop' })).real).toEqual([1, 2, 4, 5]);
  expect((await onCantor([9, 8, 7, 6], { ignoreCoordinates: true })).real).toEqual([1, 2, 3, 4]);
});

test('coordinates of the wrong side or dimension are refused', async () => {
  await expect(load('t1,re,im\n0,1,0\n1,1,0\n')).rejects.toThrow(failure('WRONG_DOMAIN', 'inverse'));
  await expect(load('x1,x2,value\n0,0,1\n0.5,0,1\n')).rejects.toThrow(failure('COORDINATE_MISMATCH'));
});

test.each([
  ['cantor-4', 6],
  ['twin-dragon', 7],
  ['frequencies-past-2^53', 9],
])('a batch of spectra on %s reads back in any row order', async (name, depth) => {
  const plan = createPlan(systems[name], { depth });
  const values = testSignal(2 * plan.size);
  const text = shuffleRows(write(resultDataset(plan, 'frequencies', values, [2, plan.size]), 'a.csv').toString(), 2);
  expect((await load(text, { system: systems[name], domain: 'frequencies', batch: true })).values).toEqual(values);
  await expect(load(text, { system: systems[name], domain: 'frequencies' })).rejects.toThrow(
    failure('AMBIGUOUS_LAYOUT', '--batch'),
  );
});

test.each(registry.writable.filter((extension) => !/wav|png/.test(extension)))(
  'whatever is written as %s reads back bit for bit',
  async (extension) => {
    const cases = fc.tuple(
      fc.constantFrom(...Object.values(systems)),
      fc.constantFrom('points', 'frequencies'),
      fc.integer({ min: 0, max: 2 }),
    );
    const numbers = fc.array(
      fc.oneof(
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        fc.constantFrom(-0, 1.234, 1e21, 123456789012345680),
      ),
      { minLength: 1 },
    );
    const property = fc.asyncProperty(cases, numbers, async ([system, domain, depth], pool) => {
      const plan = createPlan(system, { depth, engine: 'scalar' });
      const values = Float64Array.from({ length: 2 * plan.size }, (_, index) => pool[index % pool.length]);
      const name = `a${extension}`;
      expect((await load(write(resultDataset(plan, domain, values), name), { name, system, domain })).values).toEqual(
        values,
      );
    });
    await fc.assert(property, { seed: 4, numRuns: 60 });
  },
);

test('an npz file is matched by its coordinates', async () => {
  const [reverse, natural] = ['reverse', 'natural'].map((order) =>
    createPlan(presets['cantor-4'], { depth: 3, order }),
  );
  const bytes = write(resultDataset(reverse, 'frequencies', reverse.forward(testSignal(8))), 'a.npz');
  const read = (options) =>
    load(bytes, { name: 'a.npz', system: presets['cantor-4'], domain: 'frequencies', ...options });
  expectClose((await read()).values, natural.forward(testSignal(8)));
  await expect(read({ system: presets.dyadic })).rejects.toThrow(failure('OFF_FRACTAL'));
  await expect(read({ domain: 'points' })).rejects.toThrow(failure('WRONG_DOMAIN'));
});

test('a column name stays text in a spreadsheet', () => {
  const table = {
    kind: 'table',
    rowCount: 1,
    columns: [{ name: '=SUM(A1,"x")', values: Float64Array.of(1), complex: false }],
  };
  expect(write(table, 'a.csv').toString()).toBe('"\'=SUM(A1,""x"")"\n1\n');
});

test('sampling spans the attractor of a list of levels, or its points if it does not contract', () => {
  const ramp = array([4], [0, 1, 2, 3]);
  const level = (matrix, last) => ({ matrix, digits: [0, last], frequencyDigits: [0, 1] });
  // The attractor ends at (4/2 + 3/6) / (1 − 1/6) = 3, and the points are 0, 0.5, 2 and 2.5.
  const contracting = fitDataset(ramp, { levels: [level(2, 4), level(3, 3)] }, { fit: 'sample' });
  expectClose(realParts(contracting), [0, 2 / 3, 8 / 3, 3]);
  const rigid = fitDataset(ramp, { levels: [level(1, 3), level(1, 1)] }, { fit: 'sample' });
  expectClose(realParts(rigid), [0, 1, 3, 3]);
});
