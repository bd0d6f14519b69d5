import { fastLengths, gridOf, presets } from '@fractal-fft/ifs-catalog';
import { fitDataset, fitGrid } from '@fractal-fft/io';
import { readZip } from '@fractal-fft/io/internal';
import { expect, test } from 'vitest';
import { failure } from './support/expect.ts';
import { fixture, registry } from './support/files.ts';

const members = new Map(readZip(fixture('tiff.zip')).map((member) => [member.name, member]));
const file = (name) => Buffer.from(members.get(name).unpack());
const read = (name, options = {}) => registry.read(file(name), name, options);
const onGrid = (dataset, options) => fitGrid(dataset, { gridOf, fastLengths }, { physical: true, ...options });
const closeTo = (values) => [...values].map((value) => expect.closeTo(value, 10));

test.each(JSON.parse(file('cases.json')))('$name with $options', async ({ name, options, refusal, ...expected }) => {
  const fitting = read(name, options).then((dataset) => onGrid(dataset, options));
  if (refusal) return expect(fitting).rejects.toThrow(refusal);
  const { grid, values, spacing, unit } = await fitting;
  const array = { kind: 'array', shape: expected.shape, values: Float64Array.from(expected.values), complex: false };
  expect(grid).toEqual(expected.shape);
  expect([...values]).toEqual(closeTo(onGrid(array).values));
  expect({ spacing, unit }).toEqual({ spacing: expected.spacing, unit: expected.unit });
});

test('a batch keeps channels apart, and is refused where a transform would cross them', async () => {
  const dataset = await read('ImageJ hyperstack.tif');
  const options = { batch: true, fit: 'sample', physical: true };
  const { shape, unit } = fitDataset(dataset, presets.square, options);
  expect([shape.slice(0, -1), unit]).toEqual([[2, 3, 2], 'µm']);
  expect(() => fitDataset(dataset, gridOf([2, 2, 4]), options)).toThrow(failure('AMBIGUOUS_LAYOUT', 'channels'));
});

test('a chosen channel is sampled like any picture, and two are the real and imaginary parts', async () => {
  const dataset = await read('shaped CYX.tif');
  const fit = (...columns) => [...fitDataset(dataset, presets.square, { columns }).values];
  const [real, imaginary] = [fit('2'), fit('0')];
  expect(real[0]).toBe(dataset.values[16]);
  expect(fit('2', '0')).toEqual(real.map((value, at) => (at % 2 ? imaginary[at - 1] : value)));
});

test.each([
  ['ImageJ line.tif', '-5 + 0.25 x'],
  ['ImageJ palette.tif', 'ignored the palette'],
  ['map contig.tif', 'scale, 0.5, and offset, -3'],
  ['OME one file of two.tif', '3 of the 6 planes'],
])('%s says what was applied', async (name, words) => expect((await read(name)).notes.join()).toContain(words));
