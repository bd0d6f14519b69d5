import { presets } from '@fractal-fft/ifs-catalog';
import { expect, test } from 'vitest';
import { equivalentCommand } from '../src/renderer/model/command-line.ts';
import { example, NO_FILTER, revise } from '../src/renderer/model/document.ts';
import { examples } from '../src/renderer/model/examples.ts';
import { spacingField } from '../src/renderer/model/import/spacing.ts';
import { systemOf } from '../src/renderer/model/system/choice.ts';
import { createApi } from '../src/renderer/worker/api.ts';
import { readProject, writeProject } from '../src/renderer/worker/project/archive.ts';
import { sound } from './samples.ts';

const compute = (document, api = createApi()) => api.compute(document, () => {});
const rowsOf = (bytes) =>
  new TextDecoder()
    .decode(bytes)
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));
const fileSource = (name, contents) => ({
  kind: 'file',
  file: { id: crypto.randomUUID(), name, contents: new Blob([contents]) },
  settings: {},
});
const chord = examples.chordExample.document;

test.each(Object.entries(examples))('%s reopens as it was saved', async (_, { document, view }) => {
  expect(readProject(await writeProject({ document, view }), 'a.ffft')).toEqual({ document, view });
});

test('the chord has its three notes in hertz, and a command with no file', async () => {
  const summary = await compute(chord);
  expect(summary.strongest.slice(0, 3).map(({ frequency, magnitude }) => [frequency, magnitude])).toEqual([
    ['440', expect.closeTo(0.15, 12)],
    ['660', expect.closeTo(0.125, 12)],
    ['554', expect.closeTo(0.1, 12)],
  ]);
  expect(equivalentCommand(chord, summary.depth, summary).text).toContain(
    '--physical --spacing 0.0001220703125 --unit s',
  );
});

test('denoising comes over five times nearer to the ripples than the noisy signal is', async () => {
  const api = createApi();
  await compute(examples.denoisingExample.document, api);
  const ripples = (x, y) => Math.cos(30 * Math.hypot(x, y)) * Math.exp(-6 * (x * x + y * y));
  const [before, after] = ['signal', 'reconstruction'].map((part) =>
    Math.hypot(...rowsOf(api.exportData(part, '.csv')).map(([x, y, re]) => re - ripples(x, y))),
  );
  expect(after).toBeLessThan(before / 5);
});

test('the error of the mock series falls with each level', async () => {
  const errors = [];
  for (let amount = 1; amount <= 8; amount++)
    errors.push(
      (await compute({ ...examples.seriesExample.document, filter: { kind: 'levels', amount } })).relativeError,
    );
  expect(errors).toEqual(errors.toSorted((first, second) => second - first));
  expect(errors[6]).toBeLessThan(errors[0] / 20);
});

test('an example’s filter and spacing do not fall on other data', () => {
  const source = fileSource('a.wav', sound(64));
  expect(revise(examples.seriesExample.document, { source }).filter).toBe(NO_FILTER);
  expect(revise(chord, { source })).toMatchObject({ spacing: undefined, unit: undefined });
});

test('a spacing and its unit stay when the dimension changes', () => {
  const line = { ...example, system: systemOf(presets['cantor-3']), spacing: [2], unit: 'mm' };
  expect(revise(line, { system: example.system })).toMatchObject({ spacing: [2], unit: 'mm' });
  expect(revise({ ...example, spacing: [2, 3] }, { system: line.system }).spacing).toEqual([2]);
});

test('a typed spacing serves a file that has none, and overrides one that has', async () => {
  const wave = Array.from({ length: 8 }, (_, sample) => Math.cos((Math.PI * sample) / 2));
  for (const text of [wave.join('\n'), `t (s),value\n${wave.map((value, row) => `${row},${value}`).join('\n')}`]) {
    const { strongest, unit } = await compute({
      ...chord,
      depth: null,
      source: fileSource('a.csv', text),
      spacing: [0.5],
      unit: 'mm',
    });
    expect([strongest[0].period, unit]).toEqual([2, 'mm']);
  }
});

test('the spacing’s field keeps a rate as typed, and names what it takes', () => {
  const { parse, print } = spacingField(2);
  expect(['1/44100', '0.01, 2', '0.5'].map((text) => print(parse(text)))).toEqual(['1/44100', '0.01, 2', '0.5']);
  for (const text of ['0', '-1', '1,2,3', '1 mm', '1/0']) expect(() => parse(text)).toThrow('Give a positive step');
});
