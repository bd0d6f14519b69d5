/** A guess may never change which numbers are transformed. */
import { presets } from '@fractal-fft/ifs-catalog';
import { readZip } from '@fractal-fft/io/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failure } from './support/expect.ts';
import { fixture, load, registry } from './support/files.ts';

const VALUES = [1.5, -2.25, 3.5, 0.75];
const PAIRS = [1.5, 1, -2.25, 0, 3.5, -1, 0.75, 2];
const saved = new Map(readZip(fixture('tables.zip')).map(({ name, unpack }) => [name, unpack()]));
const loadSaved = (name, options) => load(saved.get(name), { name, ...options });
/** A line for each sample, from its real part, its row and its imaginary part. */
const lines = (line) => VALUES.map((value, row) => `${line(value, row, PAIRS[2 * row + 1])}\n`).join('');
const timed = lines((value, row) => `${row / 1000},${value}`);

test.each([...saved.keys()].filter((name) => name.startsWith('pandas/')))('%s', async (name) => {
  // An index that neither rises nor falls is a column like any other.
  const columns = name.endsWith('shuffled-iso-table.json') ? ['level'] : undefined;
  expect((await loadSaved(name, { columns })).real).toEqual(VALUES);
});

test.each([
  ['a time axis', `Time (s),Voltage (V)\n${timed}`],
  ['a signal named x', `time,x\n${timed}`],
  ['a signal named x1', `t,x1\n${timed}`, { ignoreCoordinates: true }],
  ['a signal named frequency', `time,frequency\n${timed}`],
  ['an oscilloscope’s settings', `Model,MSO54\nRecord Length,4\nSample Interval,0.001\n\nTIME,CH1\n${timed}`],
  ['settings that touch the header', `Rate,1000\nGain,2\nTime,CH1\n${timed}`],
  ['names over units', `Time,Channel A\n(ms),(V)\n\n${timed}`, { columns: ['Channel A'] }],
  ['numbered channels over units', `x-axis,1\nsecond,Volt\n${timed}`],
  [
    'settings beside the data',
    lines((value, row) => `${['Record Length,4', 'Source,CH1'][row] ?? ','},,${row},${value},`),
    { columns: ['4'] },
  ],
  [
    'LabVIEW',
    `LabVIEW Measurement\t\nWriter_Version\t2\nSeparator\tTab\n***End_of_Header***\t\n\t\nChannels\t1\t\nSamples\t4\t\nX0\t0.0E+0\t\nDelta_X\t0.001\t\n***End_of_Header***\t\t\nX_Value\tVoltage\tComment\n${lines((value) => `\t${value}`)}`,
  ],
  ['! comments', `! made today\n!level\n${lines((value) => `${value} ! checked`)}`],
  ['a comment mark in a quoted cell', `level,note\n${lines((value) => `${value},"a\n# b"`)}`],
  ['Mathematica’s precision', '1.5`20.\n-225.`16*^-2\n3.5`\n7.5*^-1\n'],
  ['a numbered header', `0\n${lines((value) => value)}`, { header: 'yes' }],
  ['a year for a name', `name,2020\n${lines((value, row) => `${'abcd'[row]},${value}`)}`, { header: 'yes' }],
  ['a name that looks like a value', `Supply 3.3V\n${lines((value) => value)}`, { header: 'yes' }],
  ['a header that needed no flag', `Run 7\ntime,level\n${timed}`, { header: 'yes' }],
  ['a short title over one column', `Export\ndepth\n${lines((value) => value)}`, { header: 'yes' }],
  ['a short title over a usual name', `My data\nlevel\n${lines((value) => value)}`],
  ['a counter', `n,x\n${lines((value, row) => `${row},${value}`)}`],
  ['an unknown unit', `time,value\ntick,blip\n${timed}`, { header: 'yes' }],
  ['a word for the first time', timed.replace('0,', 'start,'), { header: 'no', columns: ['1'] }],
  ['a name with a space', `a,b,a b\n${lines((value) => `9,8,${value}`)}`, { columns: ['a b'] }],
])('real values: %s', async (_, text, options?) => {
  expect((await load(text, options)).real).toEqual(VALUES);
});

test.each([
  ['pairs in a row', lines((re, _, im) => `(${re},${im})`).replaceAll('\n', ' ')],
  ['pairs between commas', `t,z\n${lines((re, row, im) => `${row},(${re},${im})`)}`],
  ['Fortran’s padded pairs', lines((re, _, im) => `  ( ${re} , ${im} )`)],
  ['LTspice', `Freq.\tV(out)\n${lines((re, row, im) => `1e${row}\t${re},${im}`)}`],
  ['Mathematica', lines((re, _, im) => `${re * 100}.*^-2 + ${im}.*I`)],
  ['Mathematica’s full form', `wavelength,E\n${lines((re, row, im) => `${400 + row ** 2},"Complex[${re}, ${im}]"`)}`],
  ['Touchstone', `! one port\n# GHz S RI R 50\n${lines((re, row, im) => `${row + 1} ${re} ${im}`)}`],
  ['positions from PowerShell', lines((re, _, im) => `${re},${im}`), { columns: ['0 1'] }],
  ['names from PowerShell', `Re(V),Im(V)\n${lines((re, _, im) => `${re},${im}`)}`, { columns: ['Re(V) Im(V)'] }],
])('complex values: %s', async (_, text, options?) => {
  expect((await load(text, options)).numbers).toEqual(PAIRS);
});

test.each([
  ['Freq.\tV(out)\n1\t(-1dB,5°)\n10\t(-2dB,9°)\n', { batch: true }, 'INVALID_VALUE', 'V(out)'],
  ['load,gain\n3,1.5 ± 0.1\n1,2.5 ± 0.1\n', {}, 'AMBIGUOUS_LAYOUT', '"1.5 ± 0.1"'],
  ['time,state\n0,on\n1,off\n5,on\n', {}, 'AMBIGUOUS_LAYOUT', '"state"'],
  ['state,time\non,0\noff,1\n', {}, 'AMBIGUOUS_LAYOUT', '--column'],
  ['real,quadrature\n1,2\n3,4\n', {}, 'AMBIGUOUS_LAYOUT', '--column A,B'],
  ['step,x\n0,2\n1,1\n', { ignoreCoordinates: true }, 'AMBIGUOUS_LAYOUT', '--column "x"'],
  ['# GHz S MA R 50\n1 0.5 90\n2 0.25 45\n', {}, 'AMBIGUOUS_LAYOUT', 'in place of magnitudes and angles'],
  [`Rate,1000\n${timed}`, { columns: ['1'] }, 'INVALID_VALUE', '--header yes'],
  ['about 1.5\n1\n2\n', {}, 'INVALID_VALUE', '--header yes'],
  ['12 volts\n1\n2\n', {}, 'INVALID_VALUE', '--header yes'],
  ['Signal from probe\noops\n1\n2\n', {}, 'INVALID_VALUE', '"oops"'],
  ['site,level\n\nnorth,oops\nsouth,2\neast,3\n', {}, 'INVALID_VALUE', '"oops"'],
  ['X_Value\tV\tComment\n\t\n\t2.5\n\t3.5\n', {}, 'INVALID_VALUE', 'line 2 is empty'],
  ['0,5\n1,oops\n2,3\n', {}, 'AMBIGUOUS_LAYOUT', 'Choose with --column 1'],
  ['oops\n1\n2\n', { header: 'no' }, 'INVALID_VALUE', 'line 1'],
  ['# value\noops\n1\n2\n', {}, 'INVALID_VALUE', 'line 2'],
  ['value\n1\n\n2\n3\n', {}, 'INVALID_VALUE', 'line 3 is empty'],
  ['a;value\nb;1,5\nc;(2,5)\nd;3\n', {}, 'INVALID_VALUE', '"(2,5)"'],
  [`time,level\n${timed}Max,3.5\n`, {}, 'MALFORMED_FILE', 'summary'],
  ['time,V(in)\n0,1\n1,2\n', { columns: ['V(out)'] }, 'UNKNOWN_COLUMN', '"V(in)"'],
  ['1\n2\n', { header: true }, 'INVALID_OPTION', 'yes or no'],
  ['{"t":[0,1],"data":{"v":[5,6]}}', { name: 'a.json' }, 'AMBIGUOUS_MEMBER', '"t", "data"'],
])('refuses %j with %j', async (text, options, code, words) => {
  await expect(load(text, { fit: 'pad', ...options })).rejects.toThrow(failure(code, words));
});

test('cropping by coordinate never thins out a time series', async () => {
  const text = `x,y\n${Array.from({ length: 1000 }, (_, row) => `${row / 1000},${row}`).join('\n')}`;
  await expect(load(text, { fit: 'crop' })).rejects.toThrow(failure('AMBIGUOUS_LAYOUT', '--ignore-coordinates'));
  expect((await load(text, { fit: 'crop', ignoreCoordinates: true })).real).toEqual([...Array(512).keys()]);
});

test.each(['a,b', 'a,a', 'a,"b, c"', 'a,$b', `a,${'b'.repeat(50)}`])(
  'the advice for the header %s can be followed',
  async (header) => {
    const text = `${header}\n${lines((value) => `7,${value}`)}`;
    const { message } = await load(text).catch((error) => error);
    const [, advised] = /Choose with `columns: \["(\w+)"\]`,/.exec(message);
    expect((await load(text, { columns: [advised] })).real).toEqual(VALUES);
  },
);

test('a batch leaves out the time axis', async () => {
  expect(await load('time,a,b\n0,1,2\n1,3,4\n', { batch: true })).toMatchObject({
    real: [1, 3, 2, 4],
    notes: expect.arrayContaining(['Left out column "time".']),
  });
});

test('notes are true', async () => {
  const notes = async (text, options?) => (await load(text, options)).notes.join(' ');
  expect(await notes('re,im\n1,1\n3,3\n,\n')).toContain(
    'Skipped empty rows or comments among the data, first at line 4',
  );
  expect(await notes('value,"a\nb"\n1,"c\nd"\n3,e\n')).not.toMatch(/Skipped|begin/);
  expect(await notes('{"v":{"10":1,"2":5}}', { name: 'a.json' })).toContain('the key 2 follows 10');
  expect(await notes(`time,level\n${timed}`)).not.toContain('unevenly');
  expect(await notes(`time,level\n${timed.replace('0.003', '0.009')}`)).toContain('"time" is unevenly spaced');
  expect(await notes(timed.replace('0.003', '0.009'), { columns: ['1'] })).toContain('Column 0 is unevenly spaced');
});

test('a workbook’s positions count from column A, and its faults are named', async () => {
  expect((await loadSaved('pandas/timed-at-C3.xlsx', { columns: ['3'] })).real).toEqual(VALUES);
  await expect(loadSaved('total-at-B.xlsx', { columns: ['level'], fit: 'pad' })).rejects.toThrow(
    failure('MALFORMED_FILE', 'summary'),
  );
  for (const name of ['formulas.xlsx', 'first-formula.xlsx'])
    await expect(loadSaved(name, { fit: 'pad' })).rejects.toThrow(/row 2.*formula with no stored value/);
});

describe('Octave’s text files', () => {
  const read = (member) => registry.read(saved.get('octave-all.txt'), 'a.txt', { member });

  test.each([
    ['s', [4], VALUES],
    ['row', [4], VALUES],
    ['z', [4], PAIRS],
    ['trial.s', [4], VALUES],
    ['c{2}', [4], VALUES],
    ['r', [4], [0, 0.1, 0.2, 0.3]],
    ['m', [2, 2], [1, 2, 3, 4]],
    ['n', [2, 2], [1, 2, 3, 4]],
    ['cube', [2, 2, 2], [1, 5, 3, 7, 2, 6, 4, 8]],
  ])('the variable %s', async (member, shape, values) => {
    expect(await read(member)).toMatchObject({ shape, values: Float64Array.from(values) });
  });

  test('one array needs no name, and what cannot be read is named', async () => {
    expect((await loadSaved('octave-one.txt', { system: presets.dyadic })).real).toEqual(VALUES);
    await expect(read('sp')).rejects.toThrow(failure('UNKNOWN_FORMAT', 'sparse'));
    const cut = Buffer.from(saved.get('octave-one.txt')).toString().replace(' 0.75', '');
    await expect(load(cut, { fit: 'pad' })).rejects.toThrow(failure('MALFORMED_FILE', '3 values'));
  });
});

test('one damaged or emptied value is never left out, and never makes another column the values', async () => {
  const NEIGHBOURS = {
    time: (row) => row / 8,
    freq: (row) => 2 ** (row / 16),
    '': (row) => row,
    day: (row) => new Date(Date.UTC(2024, 0, 1 + row)).toJSON().slice(0, 10),
    site: (row) =>
      ['north', 'Las Vegas', 'St. John of the Hill', 'x', 'Mon 10:00'][row % 5] + 'abcdefg'.slice(0, row % 7),
  };
  const DAMAGE = [
    '',
    'NaN',
    'oops',
    'x',
    'V',
    'about 1.5',
    '1.2.3',
    '1.5 mV',
    '<0.1',
    '#DIV/0!',
    '#####',
    '-',
    '(1.5,2)',
    'sensor was off.',
    'Err:502',
    '1e999',
  ];
  const tables = fc.record({
    values: fc.oneof(
      ...[6, 6, 230].map((most) =>
        fc.array(
          fc.integer({ min: -999, max: 999 }).map((n) => n / 4),
          { minLength: most - 3, maxLength: most },
        ),
      ),
    ),
    name: fc.constantFrom('value', 'level', 'CH1', 'Voltage (V)'),
    before: fc.subarray(Object.keys(NEIGHBOURS), { maxLength: 2 }).filter((names) => names.indexOf('') < 1),
    after: fc.subarray(['day', 'site'], { maxLength: 1 }),
    form: fc.constantFrom(',', ';', '\t', 'records', 'columns'),
    title: fc.constantFrom('', '# made today\n', 'Readings of the day\n\n'),
    where: fc.oneof(fc.constantFrom(0, -1), fc.nat()),
    damage: fc.constantFrom(...DAMAGE),
  });
  const property = fc.asyncProperty(tables, async ({ values, name, before, after, form, title, where, damage }) => {
    const names = [...before, name, ...after.map((other) => `${other} again`)];
    const rows = values.map((value, row) => [
      ...before.map((other) => NEIGHBOURS[other](row)),
      value,
      ...after.map((other) => NEIGHBOURS[other](row)),
    ]);
    const read = () => {
      const json = {
        records: rows.map((cells) => Object.fromEntries(cells.map((cell, column) => [names[column], cell]))),
        columns: Object.fromEntries(names.map((key, column) => [key, { ...rows.map((cells) => cells[column]) }])),
      }[form];
      if (json) return load(JSON.stringify(json), { name: 'a.json', fit: 'pad' });
      return load(`${title}${[names, ...rows].map((cells) => cells.join(form)).join('\n')}\n`, { fit: 'pad' });
    };
    expect((await read()).real.slice(0, values.length)).toEqual(values);
    // Emptied, the last line of a single column is only a blank line at the end of the file, so it is written as pandas would.
    const row = where < 0 ? rows.length - 1 : where % rows.length;
    rows[row][before.length] = damage === '' && names.length === 1 && row === rows.length - 1 ? '""' : damage;
    await expect(read()).rejects.toMatchObject({ name: 'FractalFftError' });
  });
  await fc.assert(property, { seed: 11, numRuns: Number(process.env.MUTATIONS ?? 600) });
}, 120_000);
