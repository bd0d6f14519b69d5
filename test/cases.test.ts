/** Files as instruments and programs write them, each with the samples that must be read or the words of its refusal. */
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { presets } from '@fractal-fft/ifs-catalog';
import { fitDataset } from '@fractal-fft/io';
import { expect, test } from 'vitest';
import { load } from './support/files.ts';

const read = (name) => readFileSync(new URL(`fixtures/cases/${name}`, import.meta.url));
const text = { type: 'string' };
const FLAGS = { system: { ...text, short: 's' }, column: text, fit: text, 'ignore-coordinates': { type: 'boolean' } };

test.each(JSON.parse(read('cases.json')))('$file', async ({ file, flags, values, refusalNames }) => {
  const given = parseArgs({ args: flags, options: FLAGS }).values;
  const system = presets[given.system];
  const options = { system, fit: given.fit, columns: given.column?.split(',') };
  const outcome = await load(read(file), {
    ...options,
    name: file,
    ignoreCoordinates: given['ignore-coordinates'],
  }).catch((error) => error);
  if (refusalNames && (outcome instanceof Error || !values)) {
    expect(outcome.name).toBe('FractalFftError');
    expect(outcome.message.replace(file, '')).toContain(refusalNames);
    return;
  }
  if (outcome instanceof Error) throw outcome;
  // A grid's values are listed row by row, which is not the order of the points.
  const side = Math.sqrt(values.length);
  const grid = { kind: 'array', shape: [side, side], values: Float64Array.from(values), complex: false };
  const expected =
    given.fit === 'sample'
      ? [...fitDataset(grid, system, { fit: 'sample' }).values]
      : values.flatMap((value) => (Array.isArray(value) ? value : [value, 0]));
  expect(outcome.numbers).toEqual(expected);
});
