import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { failure } from './support/expect.ts';
import { fixture, load } from './support/files.ts';

const REAL = [1.5, -2.25, 3, 1234.5];
const PAIRS = [1.5, 0.5, -2.25, 0, 3, -1, 1234.5, 2];
const clean = 're,im\n1.5,0.5\n-2.25,0\n3,-1\n1234.5,2\n';
const body = clean.slice(6);
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('a file as people save it reads like the clean one', () => {
  test.each(
    Object.entries({
      clean,
      'no final line end': clean.trim(),
      CRLF: clean.replaceAll('\n', '\r\n'),
      CR: clean.replaceAll('\n', '\r'),
      'a byte-order mark': `\ufeff${clean}`,
      'UTF-16': utf16(`\ufeff${clean}`),
      'UTF-16 big-endian': utf16(`\ufeff${clean}`).swap16(),
      'UTF-16 with no mark': utf16(clean),
      'Windows-1252': Buffer.from(`Mesures \xe0 20 \xb0C\n${clean}`, 'latin1'),
      tabs: clean.replaceAll(',', '\t'),
      bars: clean.replaceAll(',', ' | '),
      'aligned spaces': clean.replaceAll(',', '    ').replace(/^/gm, '  '),
      'semicolons and decimal commas': clean.replaceAll(',', ';').replaceAll('.', ','),
      'spaces and decimal commas': clean.replaceAll(',', ' ').replaceAll('.', ','),
      'quoted decimal commas': clean.replace(/[^,\n]+/g, (cell) => `"${cell.replace('.', ',')}"`),
      'thousands separators': clean.replace('1234.5', '"1,234.5"'),
      'a sep= line': `sep=;\n${clean.replaceAll(',', ';')}`,
      'other letter case and names': ` REAL , Imag \n${body}`,
      'titles and empty rows': `Run 7, 2024\n\n,\n${clean.replace('3,', '\n,\n3,')}\n\n`,
      'a row of units': `re,im\nV,-\n${body}`,
      'a footnote': `${clean}Source: our lab\n`,
      comments: `# made today\n${clean.replace('3,-1', '# halfway\n3,-1 # checked')}`,
      'a header in a comment': `# Two columns follow\n# re,im\n${body}`,
      'savetxt’s header': `# re im\n${body.replaceAll(',', ' ')}`,
      'a pandas index': ',re,im\n0,1.5,0.5\n1,-2.25,0\n2,3,-1\n3,1234.5,2\n',
      'R’s row names': '"re" "im"\n"1" 1.5 0.5\n"2" -2.25 0\n"3" 3 -1\n"4" 1234.5 2\n',
      'trailing separators': clean.replaceAll('\n', ',\n'),
      'a quoted note over two lines': clean.replace('im', 'im,note').replace('0.5', '0.5,"a, b\nc"'),
      'a typographic minus': clean.replaceAll('-', '−'),
    }),
  )('%s', async (_, contents) => {
    expect((await load(contents)).numbers).toEqual(PAIRS);
  });

  test.each(
    Object.entries({
      'no header': '1.5\n-2.25\n3\n1234.5\n',
      'one row': '1.5, -2.25, 3, 1234.5',
      'decimal commas under a header': 'Wert\n1,5\n-2,25\n3,0\n1234,5\n',
      'decimal commas with no header': '1,5\n-2,25\n3\n1234,5\n',
      'a pandas Series': ',0\n0,1.5\n1,-2.25\n2,3\n3,1234.5\n',
      'an index named i': 'i,value\n0,1.5\n1,-2.25\n2,3\n3,1234.5\n',
      'dates and labels':
        'day,site,level\n01.02.2024,a b,1.5\n02.02.2024,c,-2.25\n03.02.2024,c,3\n04.02.2024,d,1234.5\n',
      'a numbered column beside dates': 'date,0\n2020-01-01,1.5\n2020-01-02,-2.25\n2020-01-03,3\n2020-01-04,1234.5\n',
      'R’s row names after a subset': '"time" "value"\n"2" 0.1 1.5\n"5" 0.2 -2.25\n"7" 0.3 3\n"9" 0.4 1234.5\n',
      'a sentence above one row': '# value of the signal\n1.5 -2.25 3 1234.5\n',
      'Julia’s single precision': '1.5f0\n-2.25f0\n3.0f0\n1.2345f3\n',
      'Fortran exponents': '1.5D+00\n-2.25D+00\n3.0D+00\n1.2345D+03\n',
      'full-width digits': '１．５\n-2.25\n3\n1234.5\n',
    }),
  )('one column: %s', async (_, contents) => {
    expect((await load(contents)).real).toEqual(REAL);
  });

  test.each([
    '[{"re":1.5,"im":0.5},{"im":0,"re":-2.25},{"re":3,"im":-1},{"re":1234.5,"im":2}]',
    '{"rate":8000,"Real":[1.5,-2.25,3,1234.5],"Imag":[0.5,0,-1,2]}',
    '{"re":{"0":1.5,"1":-2.25,"2":3,"3":1234.5},"im":{"0":0.5,"1":0,"2":-1,"3":2}}',
    '{"columns":["re","im"],"index":[0,1,2,3],"data":[[1.5,0.5],[-2.25,0],[3,-1],[1234.5,2]]}',
    '{"data":["1.5+0.5j",-2.25,"(3-1j)","1234.5+2j"]}',
    '{"re":1.5,"im":0.5}\n{"re":-2.25,"im":0}\n{"re":3,"im":-1}\n{"re":1234.5,"im":2}\n',
    '[["re","im"],[1.5,0.5],[-2.25,0],[3,-1],[1234.5,2]]',
  ])('JSON %s', async (text) => {
    expect((await load(text, { name: 'data.json' })).numbers).toEqual(PAIRS);
    expect((await load(utf16(`\ufeff${text}`), { name: 'no extension' })).numbers).toEqual(PAIRS);
  });

  test('a workbook with notes, a title, dates and numbers as text', async () => {
    expect((await load(fixture('titled.xlsx'), { name: 'a.xlsx' })).numbers).toEqual([1.5, 0, -2.25, 0, 3, 0, 1, 2]);
  });

  test('Windows-1252 names keep their characters', async () => {
    expect((await load(Buffer.from('a;\x80\n1;2\n3;4\n', 'latin1'), { columns: ['€'] })).real).toEqual([2, 4]);
  });
});

test.each([
  ['1+2j', 1, 2],
  ['(1+2j)', 1, 2],
  [' (1+-2j)', 1, -2],
  ['1 + 2i', 1, 2],
  ['1 - 2im', 1, -2],
  ['-j', 0, -1],
  ['1e-3-2E+4i', 0.001, -20000],
  ['2.5e3j', 0, 2500],
  ['12j', 0, 12],
  ['3+i', 3, 1],
  ['1.0 + 2.0*I', 1, 2],
])('the cell %s is %d + %di', async (cell, re, im) => {
  expect((await load(`${cell}\n7\n`)).numbers).toEqual([re, im, 7, 0]);
  expect((await load(`x1 value\n0 7\n0.5  ${cell.replace('*', '')}\n`)).numbers).toEqual([7, 0, re, im]);
  expect((await load(`${cell},7\n`)).numbers).toEqual([re, im, 7, 0]);
});

// With --fit pad, a dropped row would otherwise go unnoticed.
test.each([
  ['re,im\n1,2\n3,\n', 'INVALID_VALUE', 'line 3, column "im": the cell is empty'],
  ['value\n1\n""\n3\n', 'INVALID_VALUE', 'line 3'],
  ['NaN\n1\n2\n', 'INVALID_VALUE', 'line 1'],
  ['1.2.3\n1\n2\n', 'INVALID_VALUE', 'line 1'],
  ['value\noops\n1\n2\n', 'INVALID_VALUE', 'line 2'],
  ['# note\n\nvalue\n1\n\n1e999\n', 'INVALID_VALUE', 'line 6'],
  ['value\n1\n#DIV/0!\n2\n', 'INVALID_VALUE', 'line 3'],
  ['value\n1\n0x10\n2\n', 'INVALID_VALUE', '"0x10"'],
  ['day,level\n2024-01-01,about 1\n2024-01-02,2\n2024-01-03,2\n', 'INVALID_VALUE', 'line 2'],
  ['site,level\nnorth,\nsouth,2\neast,2\n', 'INVALID_VALUE', 'line 2'],
  ['re,im\n1,2\n3\n', 'INVALID_VALUE', 'line 3'],
  ['re,im\n1,2\n3,4\n5\n6,7\n', 'MALFORMED_FILE', 'line 4'],
  ['re,im\n1,2\n3,4\n5,6\n7,8,9\n', 'MALFORMED_FILE', 'line 5'],
  ['re,im\n1,2\n"3,4\n5,6\n', 'MALFORMED_FILE', 'quotation mark'],
  ['year,value\n1,2\n2,3\nTotal,5\n', 'MALFORMED_FILE', 'summary'],
  ['value\n"1,234"\n"2,500"\n', 'AMBIGUOUS_NUMBER', '--decimal'],
  ['1,5\n2,25\n', 'AMBIGUOUS_LAYOUT', '--decimal comma'],
  ['time,gain\n0,5%\n1,7%\n', 'AMBIGUOUS_LAYOUT', '"time", "gain"'],
  ['re,value\n1,2\n3,4\n', 'AMBIGUOUS_LAYOUT', '--column'],
  ['amp\n1\n#SPILL!\n3\n', 'INVALID_VALUE', 'line 3'],
  ['t,amp\n0,\n1,\n2,\n', 'AMBIGUOUS_LAYOUT', '"t", "amp"'],
  ['t,amp\n0,(1.5)\n1,(2)\n2,(3)\n', 'AMBIGUOUS_LAYOUT', '"t", "amp"'],
  ['city,level\nRome,1\nOslo,3\nLas Vegas,\n', 'INVALID_VALUE', 'line 4'],
  ['re,im\n1,5,2,5\n3,5,4,5\n', 'MALFORMED_FILE', 'names 2 columns'],
  ['signal\n7 100\n2 200\n5 300\n', 'AMBIGUOUS_LAYOUT', '--column'],
  ['x,value\n0.000000,1\n0.300000,2\n0.500000,3\n1.000000,4\n', 'OFF_FRACTAL', 'line 5'],
  [
    `x,y\n${Array.from({ length: 100 }, (_, row) => `${row / 100},1`).join('\n')}`,
    'AMBIGUOUS_LAYOUT',
    'too few digits',
  ],
  ['x1\n0\n0.5\n', 'NO_VALUES', '"x1"'],
  ['re,im\n', 'EMPTY_FILE', 'no numbers'],
  ['', 'EMPTY_FILE', 'no values'],
  ['MATLAB 5.0\0\0\x01', 'UNKNOWN_FORMAT', 'writematrix'],
])('refuses %j', async (text, code, words) => {
  await expect(load(text, { fit: 'pad' })).rejects.toThrow(failure(code, 'data.csv', words));
});

test('flags settle what is ambiguous', async () => {
  expect((await load('value\n"1,234"\n"2,500"\n', { decimal: 'point' })).real).toEqual([1234, 2500]);
  expect((await load('1,5\n2,25\n', { decimal: 'comma' })).real).toEqual([1.5, 2.25]);
  expect((await load('1,5\n2,25\n', { columns: ['1', '0'] })).numbers).toEqual([5, 1, 25, 2]);
  expect((await load(',on\n0,True\n1,False\n')).real).toEqual([1, 0]);
  expect((await load('1:5\n2:25\n', { separator: ':', columns: ['1'] })).real).toEqual([5, 25]);
});

test('says what it skipped or assumed', async () => {
  expect((await load('value\n1\n\n2\n')).notes).toEqual([
    'Skipped empty rows or comments among the data, first at line 3.',
  ]);
  expect((await load('re,im\n1,1\n,\n3,3\n')).notes).toEqual([
    'Skipped empty rows or comments among the data, first at line 3.',
  ]);
  expect((await load('re,im\n,\n1,1\n3,3\n')).notes).toEqual(['The data begin at line 3.']);
  expect((await load('site,level\na,2\nb,1\n')).notes).toEqual(['Took the values from column "level".']);
  expect((await load('CH1\n1\n2\n')).notes).toEqual(['Took "CH1" at line 1 for the header.']);
});

test('line numbers stay true far into a long file', async () => {
  await expect(load(`value\n${'0.123456789012\n'.repeat(200_000)}\nbad\n`)).rejects.toThrow(
    failure('INVALID_VALUE', 'line 200003'),
  );
});

test.each([
  ['[1, NaN]', 'INVALID_VALUE', 'item 1'],
  ['[[1, 2], [3]]', 'MALFORMED_FILE', 'item 1'],
  ['[\n1,\n2', 'MALFORMED_FILE', 'line 3, the JSON ends too early'],
  ['{"a": [1, 2], "b": [1]}', 'AMBIGUOUS_MEMBER', '--member'],
])('refuses the JSON %j', async (text, code, words) => {
  await expect(load(text, { name: 'a.json' })).rejects.toThrow(failure(code, words));
});

test('a workbook names its sheets, its error cells and its limit', async () => {
  const [bytes, name] = [fixture('two-sheets.xlsx'), 'a.xlsx'];
  await expect(load(bytes, { name })).rejects.toThrow(failure('AMBIGUOUS_MEMBER', '"Run 1", "Run 2"'));
  await expect(load(bytes, { name, member: 'run 2' })).rejects.toThrow(failure('INVALID_VALUE', 'row 5', '#N/A'));
  await expect(load(fixture('far-cell.xlsx'), { name })).rejects.toThrow(failure('SIZE_LIMIT'));
});

test.each([
  ['<row r="5"', '<row r="1e9995"'],
  ['r="C8"', 'r="Cvalue8"'],
  ['r="C8"', 'r = "C99999999"'],
])('a workbook with %s changed to %s is refused before its rows are made', async (address, damaged) => {
  const parts = Object.entries(unzipSync(fixture('titled.xlsx')));
  const bytes = zipSync(
    Object.fromEntries(parts.map(([name, part]) => [name, strToU8(strFromU8(part).replace(address, damaged))])),
  );
  await expect(load(bytes, { name: 'a.xlsx' })).rejects.toThrow(/is not the address|up to its farthest/);
});
