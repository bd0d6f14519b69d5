import { readFileSync } from 'node:fs';
import { createPlan } from '@fractal-fft/core';
import { createRegistry, resultDataset } from '@fractal-fft/io';
import { expect, test } from 'vitest';
import { matlabAdapters } from '../dist/index.js';

const registry = createRegistry(matlabAdapters);
const write = (dataset) => Buffer.concat([...registry.writerFor('out.mat')(dataset)]);
const counting = (length) => new Float64Array(length).map((_, index) => index);
const corners = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
];
const square = {
  matrix: [
    [2, 0],
    [0, 2],
  ],
  digits: corners,
  frequencyDigits: corners,
};

test('after the description, the bytes are those that SciPy writes', () => {
  const written = write({ kind: 'array', shape: [2, 3, 4], values: counting(48), complex: true });
  expect(written.subarray(116)).toEqual(
    readFileSync(new URL('fixtures/scipy-values.mat', import.meta.url)).subarray(116),
  );
});

test.each([
  ['frequencies', [16]],
  ['points', [3, 16]],
  ['points', [2, 3, 16]],
])('a result on the %s with the shape %j reads back with its coordinates', async (domain, shape) => {
  const values = counting(shape.reduce((total, length) => total * length, 2));
  const result = resultDataset(createPlan(square, { depth: 2 }), domain, values, shape);
  const back = await registry.read(write(result), 'out.mat');
  const coordinates = (dataset) => dataset.coordinates.columns().map(({ name, values }) => [name, ...values]);
  expect(back).toMatchObject({ shape, values, complex: true, coordinates: { domain } });
  expect(coordinates(back)).toEqual(coordinates(result));
});

test('each column of a table gets a name of its own that MATLAB accepts', async () => {
  const columns = ['a b', 'a-b', '2θ', ''].map((name) => ({ name, values: counting(2), complex: false }));
  await expect(registry.read(write({ kind: 'table', rowCount: 2, columns }), 'out.mat')).rejects.toThrow(
    '"a_b", "a_b_2", "x2_", "arr_3"',
  );
});
