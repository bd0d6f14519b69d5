import { FractalFftError } from '@fractal-fft/core';
import { advise, ifOffered, msg, option } from '@fractal-fft/core/internal';
import type { Dataset, ReadOptions } from '@fractal-fft/io';
import { chooseMember, malformed, quote, readZip, requireWithin } from '@fractal-fft/io/internal';
import { strFromU8, strToU8, zipSync } from 'fflate';
import { isNumeric } from './cell-kinds.ts';
import type { Cell } from './column-builder.ts';
import { filledWidth } from './header.ts';
import { isNumber, parseNumber, UNCALCULATED, type DecimalMark } from './numbers.ts';
import { checkOptions } from './options.ts';
import { createTableBuilder } from './table-builder.ts';

/** The reader fills the whole rectangle up to the farthest cell, so that is what counts against the limit. */
function checkExtent(sheet: string): void {
  let [rows, columns] = [0, 0];
  for (const [, address] of sheet.matchAll(/<[^<>]*?[\s:"']r\s*=\s*["']?([^"'<>]*)/g)) {
    // The reader makes a number of anything, such as 1e9992.
    const [, letters, digits] = /^([A-Z]*)(\d+)$/.exec(address) ?? [];
    if (digits === undefined) throw malformed('a sheet', `${quote(address)} is not the address of a row or cell`);
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0),
    );
  }
  requireWithin('values', rows * Math.max(8, columns), 'cells up to its farthest one');
}

const CELL = /<((?:\w+:)?)c(\s[^<>]*?)?(?:\/>|>([^<]*(?:<(?!\/?(?:\w+:)?c[\s/>])[^<]*)*)<\/\1c>)/g;
const EMPTY_ROW = /<((?:\w+:)?)row\s[^<>]*?(?:\/>|>\s*<\/\1row>)/g;
const FORMULA = /<(?:\w+:)?f[\s/>]/;
const storedValue = (contents: string): string | undefined => /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]+)/.exec(contents)?.[1];

/** XlsxWriter, and so pandas, stores 0 for every formula and asks the spreadsheet to calculate them on opening. */
function hasOnlyPlaceholders(sheet: string): boolean {
  for (const [, , , contents = ''] of sheet.matchAll(CELL)) {
    if (FORMULA.test(contents) && (storedValue(contents) ?? '0') !== '0') return false;
  }
  return true;
}

/**
 * The reader would turn #N/A and an uncalculated formula into empty cells, and refuse a time of day, so these become
 * text. Cells that are only formatted go, since they would count towards the sheet's extent.
 */
function plainSheet(sheet: string, calculatesOnLoad: boolean): string {
  const zerosAreStale = calculatesOnLoad && FORMULA.test(sheet) && hasOnlyPlaceholders(sheet);
  return sheet
    .replace(CELL, (cell: string, prefix: string, attributes: string = '', contents: string = '') => {
      const address = /\sr=["']\w+["']/.exec(attributes)?.[0] ?? '';
      const isEmpty = storedValue(contents) === undefined && !/<(?:\w+:)?is[\s>]/.test(contents);
      // A formula whose type is text may really give the empty string.
      const lacksResult = isEmpty && !/\st=["']str["']/.test(attributes);
      if (FORMULA.test(contents) && (zerosAreStale || lacksResult))
        return `<${prefix}c${address} t="str"><${prefix}v>${UNCALCULATED}</${prefix}v></${prefix}c>`;
      return isEmpty && address ? '' : cell.replace(/^([^>]*\s)t=["'][de]["']/, '$1t="str"');
    })
    .replace(EMPTY_ROW, (row) => (/\sr=/.test(row) ? '' : row))
    .replace(/<(\w+:)?dimension [^>]*\/>/, '');
}

/** The reader fails on a tab that holds no cells, such as a chart. */
function withoutOtherTabs(workbook: string, relationships: string): string {
  const attribute = (tag: string, name: string): string | undefined =>
    new RegExp(`[\\s:]${name}=["']([^"']*)`).exec(tag)?.[1];
  const tags = relationships.match(/<(?:\w+:)?Relationship\s[^<>]*>/g) ?? [];
  const others = new Set(
    tags.filter((tag) => !attribute(tag, 'Type')?.endsWith('/worksheet')).map((tag) => attribute(tag, 'Id')),
  );
  return workbook.replace(/<((?:\w+:)?)sheet\s[^<>]*?(?:\/>|>\s*<\/\1sheet>)/g, (tag) =>
    others.has(attribute(tag, 'id')) ? '' : tag,
  );
}

/** Unpacks within our limits and checksums, and hands the reader a plain copy of the parts that it needs. */
function checkedCopy(bytes: Uint8Array): ArrayBuffer {
  const members = readZip(bytes).filter(({ name }) => /^xl\/.*\.(xml|rels)$/.test(name));
  requireWithin(
    'textBytes',
    members.reduce((sum, { size }) => sum + size, 0),
    'bytes when unpacked',
  );
  const textOf = (path: string): string =>
    strFromU8(members.find(({ name }) => name === path)?.unpack() ?? new Uint8Array());
  const workbook = textOf('xl/workbook.xml');
  const files = members.map(({ name, unpack }): [string, Uint8Array] => {
    if (name === 'xl/workbook.xml')
      return [name, strToU8(withoutOtherTabs(workbook, textOf('xl/_rels/workbook.xml.rels')))];
    if (!name.includes('worksheets/')) return [name, unpack()];
    const sheet = plainSheet(strFromU8(unpack()), /\sfullCalcOnLoad=["'](1|true)/.test(workbook));
    checkExtent(sheet);
    return [name, strToU8(sheet)];
  });
  return zipSync(Object.fromEntries(files), { level: 0 }).buffer as ArrayBuffer;
}

function toCell(value: unknown): Cell {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  return value instanceof Date ? String(value.toJSON()) : String(value ?? '').trim();
}

const isComment = (cells: readonly Cell[]): boolean =>
  /^#(\s|$)/.test(String(cells[0])) && filledWidth({ cells }) === 1;

/** Numbers that were stored as text carry their author's decimal mark. */
function decimalMarkOf(rows: readonly (readonly Cell[])[]): DecimalMark {
  let doubtful: string | undefined;
  for (const [index, cells] of rows.entries()) {
    for (const cell of cells) {
      if (typeof cell === 'number' || !/[.,]/.test(cell) || !isNumber(cell)) continue;
      if (parseNumber(cell, 'point') === undefined) return 'comma';
      if (parseNumber(cell, 'comma') === undefined) return 'point';
      if (cell.includes(',')) doubtful ??= `At row ${index + 1}, the text ${quote(cell)}`;
    }
  }
  if (!doubtful) return 'point';
  throw new FractalFftError(
    'AMBIGUOUS_NUMBER',
    msg`${doubtful} could hold a decimal mark or a thousands separator.${ifOffered(msg` ${advise('Add', 'decimal', 'point')} or ${option('decimal', 'comma')}.`)}`,
  );
}

export async function readXlsx(bytes: Uint8Array, options: ReadOptions): Promise<Dataset> {
  checkOptions(options);
  const copy = checkedCopy(bytes);
  const { default: readWorkbook } = await import('read-excel-file/universal');
  const workbook = await readWorkbook(copy).catch((error: unknown) => {
    throw malformed(
      'its workbook part',
      `the spreadsheet cannot be read (${quote(String((error as Error).message))})`,
      'Open it and save it again as xlsx or CSV.',
    );
  });
  const lost = workbook.find(({ data }) => !Array.isArray(data));
  if (lost) throw malformed(`the sheet ${quote(String(lost.sheet))}`, 'the part that holds its cells is missing');
  const sheets = new Map(workbook.map(({ sheet, data }) => [sheet, data.map((row) => Array.from(row, toCell))]));
  const withNumbers = [...sheets].filter(([, rows]) =>
    rows.some((cells) => cells.some((cell) => isNumeric(cell) || cell === UNCALCULATED)),
  );
  const rows =
    sheets.get(
      chooseMember(
        withNumbers.map(([name]) => name),
        options.member,
        'sheets',
      ),
    ) ?? [];

  const builder = createTableBuilder({
    decimal: options.decimal ?? decimalMarkOf(rows),
    rowWord: 'row',
    strictWidth: false,
    header: options.header,
    width: rows.reduce((widest, cells) => Math.max(widest, filledWidth({ cells })), 0),
    isComment: (row) => isComment(rows[row - 1]),
  });
  rows.forEach((cells, index) => {
    if (!isComment(cells) && cells.some((cell) => cell !== '')) builder.add(cells, index + 1);
  });
  return builder.finish();
}
