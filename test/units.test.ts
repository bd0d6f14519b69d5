import { coordinatesOf, createPlan, fromReal } from '@fractal-fft/core';
import { fastLengths, gridOf, presets } from '@fractal-fft/ifs-catalog';
import { coordinateTable, fitDataset, fitGrid, presentResult } from '@fractal-fft/io';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectClose, failure, testSignal } from './support/expect.ts';
import { load, registry, write } from './support/files.ts';

const physical = true;
const family = { gridOf, fastLengths };
const range = (count, at = (index) => index) => Array.from({ length: count }, (_, index) => at(index));
const table = (name, cells) => `${name},level\n${cells.map((cell, row) => `${cell},${(row * row) % 7}`).join('\n')}\n`;
const array = (shape, values, more = {}) => ({
  kind: 'array',
  shape,
  values: Float64Array.from(values),
  complex: false,
  ...more,
});
const real = (values) => [...values].filter((_, index) => index % 2 === 0);
const reread = (dataset, name) => registry.read(write(dataset, name), name);
function reversed(bytes) {
  const [header, ...rows] = String(bytes).trim().split('\n');
  return [header, ...rows.reverse()].join('\n');
}

describe('an axis column', () => {
  test.each([
    ['t (ms)', range(8, (row) => 5 + row / 4), 0.25, 'ms'],
    ['time_s', range(64, (row) => (row / 44100).toFixed(6)), 1 / 44100, 's'],
    ['time', range(64, (row) => (row / 30).toFixed(2)), 1 / 30, undefined],
    ['YEAR', range(8, (row) => 1700 + row), 1, 'year'],
    ['time （ms）', range(4), 1, 'ms'],
    ['x [mm]', range(8, (row) => 3 + row / 2), 0.5, 'mm'],
    ['date', range(8, (row) => `2024-0${row + 1}-01`), 1, 'month'],
    ['date', ['2024-01-31', '2024-02-29', '2024-03-31', '2024-04-30'], 1, 'month'],
    ['month', ['2023-11', '2023-12', '2024-01', '2024-02'], 1, 'month'],
    ['date', range(8, (row) => `${2001 + row}-07-01`), 1, 'year'],
    ['date', ['20240130', '20240131', '20240201', '20240202'], 1, 'day'],
    ['date', ['22.01.2024', '29.01.2024', '05.02.2024', '12.02.2024'], 7, 'day'],
    ['when', ['23:59:59.0', '23:59:59.5', '00:00:00.0', '00:00:00.5'], 0.5, 's'],
  ])('%s gives its spacing and unit (%#)', async (name, cells, step, unit) => {
    const fitted = await load(table(name, cells), { physical });
    expect([fitted.spacing, fitted.unit]).toEqual([[step], unit]);
    expect(fitted.real).toEqual(cells.map((_, row) => (row * row) % 7));
  });

  test.each([
    ['YEAR', [1700, 1701, 1702, 1704, 1705, 1706, 1707, 1708], 'line 5'],
    ['t', [0, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1], 'line 3'],
    ['x', [0, 1, 2, 4], 'line 5'],
    ['time', [0, 1, 1, 2], 'line 4'],
    ['time', [3, 2, 1, 0], 'falls'],
    ['date', ['2024-01-01', '2024-02-01', '2024-04-01', '2024-05-01'], 'line 4'],
    ['date', ['01/02/2024', '02/02/2024', '03/02/2024', '04/02/2024'], '2024-01-31'],
  ])('%s is refused where it is uneven (%#)', async (name, cells, place) => {
    const options = { physical, columns: ['level'] };
    await expect(load(table(name, cells), options)).rejects.toThrow(failure('UNEVEN_AXIS', place));
    expect((await load(table(name, cells), { ...options, spacing: [2] })).spacing).toEqual([2]);
  });

  test('any one missing row is named', () =>
    fc.assert(
      fc.asyncProperty(fc.integer({ min: 1, max: 62 }), fc.integer({ min: 1, max: 300 }), async (gone, rate) => {
        const cells = range(65, (row) => (row / rate).toFixed(3)).toSpliced(gone, 1);
        await expect(load(table('t', cells), { physical })).rejects.toThrow(
          failure('UNEVEN_AXIS', `line ${gone + 2}:`),
        );
      }),
      { seed: 1, numRuns: 60 },
    ));

  test('another unit of time converts the spacing', async () => {
    expect((await load(table('t (ms)', [0, 2, 4, 6]), { physical, unit: 's' })).spacing).toEqual([0.002]);
  });

  test('x and y give a spacing each', async () => {
    const text = `x,y,value\n${range(6, (row) => `${10 + (row % 3) / 2},${2 * Math.floor(row / 3)},${row}`).join('\n')}`;
    const fitted = fitGrid(await registry.read(Buffer.from(reversed(text)), 'a.csv'), family, { physical });
    expect([fitted.spacing, real(fitted.values)]).toEqual([[0.5, 2], range(6)]);
  });
});

describe('fitting', () => {
  const sound = array([1, 6], [1, 2, 3, 4, 5, 9], { medium: 'sound', spacing: [0.5], unit: 's' });
  test.each([
    ['pad', 0.5, [-3, -2, -1, 0, 1, 5, 0, 0]],
    ['crop', 0.5, [-1.5, -0.5, 0.5, 1.5]],
  ])('%s keeps the spacing, and removes the mean of the data that it keeps', (fit, step, values) => {
    const fitted = fitDataset(sound, presets.dyadic, { fit, removeMean: true });
    expect([fitted.spacing, fitted.rate, real(fitted.values)]).toEqual([[step], 2, values]);
  });

  test.each([false, true])('sampling keeps the duration (physical: %s)', (physical) => {
    expect(fitDataset(sound, presets.dyadic, { fit: 'sample', physical }).spacing).toEqual([3 / 8]);
    expect(fitDataset(sound, presets['cantor-4'], { fit: 'sample', depth: 2, physical }).spacing).toEqual([3 / 16]);
  });

  test('a padded grid keeps the spacing', () => {
    const fitted = fitGrid({ ...sound, ...array([1, 257], range(257)) }, family, { fit: 'pad', removeMean: true });
    expect([fitted.spacing, real(fitted.values)]).toEqual([[0.5], range(270, (at) => (at < 257 ? at - 128 : 0))]);
  });

  test('keepAspect takes the middle', () => {
    const fitted = fitDataset(array([2, 4], range(8), { medium: 'image' }), presets.square, { keepAspect: true });
    expect(real(fitted.values).sort()).toEqual([1, 2, 5, 6]);
  });

  test('a picture is sampled at the physical coordinates', () => {
    const ramp = array(
      [64, 64],
      range(4096, (pixel) => (pixel % 64) / 64),
      { medium: 'image' },
    );
    const { values } = fitDataset(ramp, presets['sierpinski-gasket'], { physical, depth: 3 });
    const plan = createPlan(presets['sierpinski-gasket'], { depth: 3 });
    expectClose(real(values), real(coordinatesOf(plan, 'points', { physical })), 1e-12);
  });
});

describe.each(['dyadic', 'cantor-4', 'sierpinski-gasket', 'sierpinski-carpet', 'gosper-island', 'twin-dragon'])(
  '%s',
  (name) => {
    const system = presets[name];
    const plan = createPlan(system, { depth: 3 });
    const values = testSignal(plan.size);
    const spacing = range(plan.system.ambientDimension, () => 0.125);
    const views = [{ centre: true }, { physical }, { physical, spacing }];

    test.each(['points', 'frequencies'])('%s read back from every view', async (domain) => {
      for (const view of views) {
        const result = presentResult(plan, domain, values, { view });
        const files = {
          'a.csv': reversed(write(result, 'a.csv')),
          'a.npz': write(result, 'a.npz'),
          'a.mat': write(result, 'a.mat'),
        };
        for (const [file, contents] of Object.entries(files)) {
          const fitted = await load(contents, { name: file, system, domain });
          expect(fitted.values).toEqual(values);
          if (view.spacing) expectClose(fitted.spacing, spacing, 1e-12);
        }
      }
    });
  },
);

test('a sorted physical spectrum with a row missing is refused, and columns that are only named so are not', async () => {
  const options = { domain: 'frequencies', fit: 'pad' };
  await expect(load('f1,re,im\n-2,1,0\n0,2,0\n1,3,0\n', options)).rejects.toThrow(failure('MISSING_POINT'));
  expect((await load('f1,re,im\n-2,1,0\n0,2,0\n1,3,0\n', { ...options, physical, spacing: [0.25] })).real).toEqual([
    2, 3, 1, 0,
  ]);
  expect((await load('f1,re,im\n700,1,0\n310,2,0\n', options)).real).toEqual([1, 2]);
});

describe('asGrid', () => {
  test('has NaN off the fractal, and the first coordinate last', () => {
    const plan = createPlan(
      {
        matrix: [
          [3, 0],
          [0, 2],
        ],
        digits: [
          [0, 0],
          [2, 0],
          [1, 1],
        ],
        frequencyDigits: [
          [0, 0],
          [1, 0],
          [2, 0],
        ],
      },
      { depth: 1 },
    );
    const { shape, values } = presentResult(plan, 'points', fromReal([1, 2, 3]), { asGrid: true });
    expect([shape, real(values)]).toEqual([
      [2, 3],
      [1, NaN, 2, NaN, 3, NaN],
    ]);
  });

  test('a centred spectrum is in the order of fftshift', () => {
    const plan = createPlan(presets.dyadic, { depth: 2 });
    const view = { physical, spacing: [0.5] };
    const result = presentResult(plan, 'frequencies', fromReal([5, 6, 7, 8]), { view, asGrid: true });
    expect(String(write(result, 'a.csv'))).toBe('f1,re,im\n-1,7,0\n-0.5,8,0\n0,5,0\n0.5,6,0\n');
  });

  test('too large a box is refused', () => {
    const plan = createPlan({ matrix: 1000, digits: [0, 1], frequencyDigits: [0, 500] }, { depth: 5 });
    expect(() => coordinateTable(plan, 'points', { asGrid: true })).toThrow(failure('SIZE_LIMIT'));
  });
});

describe('pictures and sound', () => {
  test.each([255, 65535])('a picture of %i levels comes out as it went in', async (levels) => {
    const picture = array(
      [4, 4],
      range(16, (pixel) => (pixel * 13) / levels),
      { medium: 'image' },
    );
    const { values, depth } = fitDataset(picture, presets.square);
    const result = presentResult(createPlan(presets.square, { depth }), 'points', values);
    expect((await reread(result, 'a.png')).values).toEqual(picture.values);
  });

  test.each([false, true])('a turned lattice is drawn upright (physical: %s)', async (physical) => {
    const system = presets['gosper-island'];
    const ramp = array(
      [64, 64],
      range(4096, (pixel) => 0.2 + Math.floor(pixel / 64) / 80),
      { medium: 'image' },
    );
    const { values } = fitDataset(ramp, system, { depth: 3, physical });
    const read = await reread(
      presentResult(createPlan(system, { depth: 3 }), 'points', values, { view: { physical } }),
      'a.png',
    );
    const [height, width] = read.shape;
    const errors = [...read.values].map(
      (grey, pixel) => grey && Math.abs(grey - 0.2 - (0.8 * Math.floor(pixel / width)) / height),
    );
    expect(Math.max(...errors)).toBeLessThan(0.06);
    expect(read.notes).toEqual(['Ignored the transparency.']);
  });

  test('a sound keeps its rate and channels through a physical table', async () => {
    const sound = array(
      [2, 6],
      range(12, (at) => (at - 5) / 16),
      { medium: 'sound', spacing: [1 / 44100], unit: 's' },
    );
    const through = (dataset, domain, name) => {
      const { system, values, batch, shape, grid, spacing, unit, rate } = fitGrid(dataset, family, {
        domain,
        batch: true,
      });
      const plan = createPlan(system, { depth: system.levels.length });
      const [other, run] = domain === 'points' ? ['frequencies', plan.forward] : ['points', plan.inverse];
      return reread(
        presentResult(plan, other, run(values, { batch }), { shape, grid, view: { physical, spacing }, unit, rate }),
        name,
      );
    };
    expect(await through(await through(sound, 'points', 'a.csv'), 'frequencies', 'a.wav')).toMatchObject(sound);
  });

  test('what is lost is said', () => {
    const notes = [];
    const result = presentResult(createPlan(presets.dyadic, { depth: 1 }), 'points', Float64Array.of(2, 0, 0, 0.5), {
      rate: 8000,
    });
    registry.writerFor('a.wav')(result, (note) => notes.push(note));
    expect(notes.join()).toMatch(/imaginary part, which reaches 0.5.*Clipped 1 of 2/);
  });

  test.each([
    ['a.wav', { domain: 'frequencies' }, 'spectrum'],
    ['a.wav', { domain: 'points', dimension: 1 }, 'none is known'],
    ['a.wav', { domain: 'points', dimension: 1, spacing: [1], unit: 'mm' }, 'no time'],
    ['a.png', { domain: 'points', dimension: 3 }, '3-dimensional'],
    ['a.png', { domain: 'points', dimension: 2, batch: 2 }, 'one picture'],
  ])('%s refuses %j before any work', (name, outline, cause) => {
    expect(() => registry.writerFor(name, outline)).toThrow(failure('UNWRITABLE_RESULT', cause));
  });
});
