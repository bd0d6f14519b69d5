/** Tables in which a row or a column could be taken for something else. */
import { expect, test } from 'vitest';
import { load } from './support/files.ts';

test.each(['#1.5', '%1.5', '!1.5', '#ERR', 'Overload (1)', ''])(
  'a first or last value %j is not dropped',
  async (bad) => {
    for (const text of [`U,time\n${bad},0\n5,1\n2,2\n7,3\n`, `U,time\n5,0\n2,1\n7,2\n${bad},3\n`])
      await expect(load(text, { fit: 'pad' })).rejects.toMatchObject({ code: 'INVALID_VALUE' });
  },
);

test('a title may stand over the numbered header of pandas', async () => {
  expect((await load('Results,run A\n,0\n0,5\n1,2\n2,7\n3,1\n')).real).toEqual([5, 2, 7, 1]);
});

test('a row that was put aside is skipped with a note', async () => {
  const { real, notes } = await load('time,U\n0,5\n1,2\n#2,7\n', { fit: 'pad' });
  expect(real).toEqual([5, 2]);
  expect(notes).toContain('Took line 4 for a comment.');
});

test.each([
  ['imaginaire,real\n1,2\n3,0\n', 'columns: ["real","imaginaire"]'],
  ['value,value_imag\n1,2\n3,0\n', 'columns: ["value","value_imag"]'],
  ['k,E\n1,Sqrt[2]\n2,Pi\n4,Pi\n8,Pi\n', 'Sqrt[2]'],
  ['x,t\n5,0\n2,1\n7,2\n1,3\n', '`columns`'],
])('%j is refused', async (text, words) => {
  await expect(load(text, { ignoreCoordinates: true })).rejects.toThrow(words);
});

test.each(['x,time', 'x,elapsed', 'x,date'])('in %s the axis may come last', async (header) => {
  expect((await load(`${header}\n5,0\n2,1\n7,2\n1,3\n`, { ignoreCoordinates: true })).real).toEqual([5, 2, 7, 1]);
});

test.each([
  ['2024-01-01 2024-01-02 2024-01-05 2024-01-06', true],
  ['10:00:09 10:00:08 10:00:02 10:00:01', true],
  ['2023-01-01 2023-02-01 2023-03-01 2023-04-01', false],
  ['20240130 20240131 20240201 20240202', false],
  ['20240130 20240131 20240205 20240206', true],
  ['10:00:00 10:00:00 10:00:01 10:00:01', false],
])('the times %s are uneven: %s', async (times, uneven) => {
  const { notes } = await load(`date,v\n${times.replaceAll(' ', ',1\n')},2\n`);
  expect(notes.some((note) => note.includes('unevenly'))).toBe(uneven);
});

test('a final zero that is taken for the padding of a piped 8-bit WAV gets a note', async () => {
  const header = '5249464624f0ff7f57415645666d74201000000001000100401f0000401f0000010008006461746100f0ff7f';
  const { real, notes } = await load(Buffer.from(`${header}c060a000`, 'hex'), { name: 'piped.wav', fit: 'pad' });
  expect(real).toEqual([0.5, -0.25, 0.25, 0]);
  expect(notes.join()).toContain('byte 47, for padding');
});
