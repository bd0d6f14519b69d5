/** Tables of positions, as people save them. */
import { tableAdapters } from '@fractal-fft/adapter-table';
import { createPointSet } from '@fractal-fft/diffraction';
import { createRegistry, fitPoints } from '@fractal-fft/io';
import { expect, test } from 'vitest';
import { refusalOf } from './support/expect.ts';

const registry = createRegistry(tableAdapters);
async function fitted(rows, options) {
  const text = rows.replaceAll(' / ', '\n');
  return fitPoints(await registry.read(new TextEncoder().encode(text), 'array.csv'), options);
}
const realParts = ({ values }) => [...values].filter((_, at) => at % 2 === 0);

test.each(['', 'index', 'ID', 'Unnamed: 0', 'element', 'Antenna no.'])(
  'row numbers with gaps, under the name %j, are not the feed',
  async (name) => {
    expect(realParts(await fitted(`${name},x,y / 1,0,0 / 2,3,1 / 5,1,2`))).toEqual([1, 1, 1]);
    const fed = await fitted(`${name},x,y,feed / 1,0,0,7 / 2,3,1,8 / 5,1,2,6`);
    expect([realParts(fed), fed.notes]).toEqual([
      [7, 8, 6],
      expect.arrayContaining([expect.stringContaining('"feed"')]),
    ]);
  },
);

test.each([
  ['phase_deg', 'phases'],
  ['gain (dB)', 'decibels'],
  ['height (m)', 'a third coordinate'],
])('the column %s is taken for amplitudes only when asked for', async (name, meaning) => {
  const rows = `x,y,${name} / 0,0,4 / 3,1,5 / 1,2,4`;
  expect(await refusalOf(fitted(rows))).toMatch(new RegExp(`may hold ${meaning}.*--column`));
  expect(realParts(await fitted(rows, { columns: [name] }))).toEqual([4, 5, 4]);
});

test('an empty column of amplitudes is refused, but one of remarks is not', async () => {
  const rows = (name) => `x,y,${name} / 0,0, / 3,1, / 1,2,`;
  expect(await refusalOf(fitted(rows('amplitude')))).toContain('no column of values');
  expect(realParts(await fitted(rows('remarks')))).toEqual([1, 1, 1]);
});

test('a row of units counts as units in the header do', async () => {
  expect((await fitted('x,y / mm,[mm] / 0,0 / 3,1 / 1,2')).unit).toBe('mm');
  expect(await refusalOf(fitted('x,y / mm,cm / 0,0 / 3,1 / 1,2'))).toContain('mm and cm');
});

test.each([
  ['cm', 'mm', 10],
  ['um', 'm', 1e-6],
  ['in', 'mm', 25.4],
  ['Å', 'nm', 0.1],
  ['ms', 's', 1e-3],
])('positions in %s are converted to %s', async (own, unit, ratio) => {
  expect(await fitted(`x (${own}) / 0 / 3 / 1`, { physical: true, unit })).toMatchObject({ spacing: [ratio], unit });
});

test('a list stays exact unless a spacing scales it', () => {
  const errorAt = (step) =>
    createPointSet({ points: [0, 3] }, { view: { physical: true, spacing: [step] } }).roundingError;
  expect([errorAt(1), errorAt(0.1) > 0]).toEqual([0, true]);
});
