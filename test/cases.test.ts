/** Files as instruments and programs write them, each with the samples that must be read or the words of its refusal. */
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { fastLengths, gridOf, presets } from '@fractal-fft/ifs-catalog';
import { fitDataset, fitGrid } from '@fractal-fft/io';
import { expect, test } from 'vitest';
import { withFlags } from '../apps/cli/src/vocabulary.ts';
import { registry } from './support/files.ts';

const read = (name) => readFileSync(new URL(`fixtures/cases/${name}`, import.meta.url));
const text = { type: 'string' };
const flag = { type: 'boolean' };
const FLAGS = {
  system: { ...text, short: 's' },
  column: text,
  fit: text,
  member: text,
  physical: flag,
  'ignore-coordinates': flag,
};

async function fit(file, { system, column, member, 'ignore-coordinates': ignoreCoordinates, ...given }) {
  const dataset = await registry.read(read(file), file, { member });
  const options = { ...given, dataName: file, columns: column?.split(','), ignoreCoordinates };
  return system === 'grid'
    ? fitGrid(dataset, { gridOf, fastLengths }, options)
    : fitDataset(dataset, presets[system], options);
}

/** A grid's values are listed row by row, which is not the order of the points. */
function inPointOrder(values, given, { grid }) {
  const side = Math.sqrt(values.length);
  const array = { kind: 'array', shape: grid ?? [side, side], values: Float64Array.from(values), complex: false };
  if (grid) return [...fitGrid(array, { gridOf, fastLengths }).values];
  if (given.fit === 'sample') return [...fitDataset(array, presets[given.system], { fit: 'sample' }).values];
  return values.flatMap((value) => (Array.isArray(value) ? value : [value, 0]));
}

test.each(JSON.parse(read('cases.json')))('$file', async ({ file, flags, values, spacing, refusalNames }) => {
  const given = parseArgs({ args: flags, options: FLAGS }).values;
  const outcome = await fit(file, given).catch((error) => error);
  if (refusalNames && (outcome instanceof Error || !values)) {
    expect(outcome.name).toBe('FractalFftError');
    expect(withFlags(outcome.parts).replace(file, '')).toContain(refusalNames);
    return;
  }
  if (outcome instanceof Error) throw outcome;
  expect([...outcome.values]).toEqual(inPointOrder(values, given, outcome));
  if (spacing) expect(new Set(outcome.spacing)).toEqual(new Set([spacing]));
});
