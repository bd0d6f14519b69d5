import { FractalFftError } from '@fractal-fft/core';
import type { Dataset, ReadOptions, Table } from '@fractal-fft/io';
import {
  chooseMember,
  decodeStart,
  decodeText,
  invalidJson,
  isRoleName,
  malformed,
  product,
  quote,
  requireWithin,
} from '@fractal-fft/io/internal';
import { createColumnBuilder, type Cell } from './column-builder.ts';
import { checkOptions } from './options.ts';
import { createTableBuilder } from './table-builder.ts';

type Fields = Readonly<Record<string, unknown>>;

const MOST_AXES = 32;
const SAMPLED_ROWS = 200;
/** JavaScript sorts the keys that are whole numbers. With this in front of them, they keep the file's order. */
const KEY_MARK = '\u2063';
/** A key that is a whole number, another string, or a token that JSON.parse would refuse (Python's NaN) or round (a long integer). */
const STRING_OR_FRAGILE_TOKEN =
  /"(\d+)"(?=\s*:)|"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])(NaN|-?Infinity|-?\d{16,}(?![\d.eE]))/g;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const unmarked = (key: string): string => key.replace(KEY_MARK, '');

export function looksLikeJson(bytes: Uint8Array): boolean {
  return /^\s*(\{\s*"|\[\s*([[{"]|-?\d[\d.eE+-]*\s*[,\]]))/.test(decodeStart(bytes));
}

function parse(original: string): unknown {
  const text = original.replace(STRING_OR_FRAGILE_TOKEN, (whole: string, key?: string, token?: string) =>
    key ? `"${KEY_MARK}${key}"` : token ? `"${token}"` : whole,
  );
  try {
    return JSON.parse(text);
  } catch {
    try {
      // JSON Lines: one value on each line.
      const lines = text.split('\n').filter((line) => line.trim() !== '');
      return lines.map((line): unknown => JSON.parse(line));
    } catch {
      throw invalidJson(text, 'Mend it or save it again; if it is a plain table, end its name in .csv.');
    }
  }
}

function toCell(value: unknown): Cell {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  if (typeof value === 'string') return value.trim();
  if (value === undefined || value === null) return value === null ? 'null' : '';
  const [re, im] = isFields(value) ? [value.re ?? value.real, value.im ?? value.imag] : [];
  if (typeof re === 'number' && typeof im === 'number') return `${re}+${im}j`;
  return Array.isArray(value) ? '[…]' : '{…}';
}

function tableOf(
  names: readonly string[],
  rowCount: number,
  cellAt: (row: number, column: number) => unknown,
  options: ReadOptions,
): Table {
  requireWithin('columns', names.length, 'columns');
  requireWithin('values', names.length * rowCount, 'cells');
  const columns = names.map((name, column) => {
    const firstCells = Array.from({ length: Math.min(rowCount, SAMPLED_ROWS) }, (_, row) =>
      toCell(cellAt(row, column)),
    );
    const builder = createColumnBuilder(unmarked(name).trim(), options.decimal ?? 'point', firstCells);
    for (let row = 0; row < rowCount; row++) builder.add(toCell(cellAt(row, column)));
    return builder.finish();
  });
  return { kind: 'table', rowCount, columns, place: (row) => `item ${row} (counting from 0)` };
}

function readNested(items: readonly unknown[], options: ReadOptions): Dataset {
  const shape = [items.length];
  let level = items;
  while (Array.isArray(level[0]) && shape.length < MOST_AXES) {
    const { length } = level[0];
    const odd = level.findIndex((item) => !Array.isArray(item) || item.length !== length);
    if (odd >= 0)
      throw malformed(
        `item ${odd} (counting from 0)`,
        `a list does not have ${length} entries like the first`,
        'Make the lists equally long.',
      );
    shape.push(length);
    level = level.flat();
  }
  const [column] = tableOf(['value'], product(shape), (row) => level[row], options).columns;
  return { kind: 'array', shape, values: column.values, complex: column.complex };
}

function readList(items: readonly unknown[], options: ReadOptions): Dataset {
  const [first] = items;
  if (isFields(first)) {
    const names = new Set<string>();
    for (const item of items) for (const name of Object.keys(isFields(item) ? item : {})) names.add(name);
    const keys = [...names];
    return tableOf(keys, items.length, (row, column) => (items[row] as Fields | null)?.[keys[column]], options);
  }
  if (!Array.isArray(first))
    return { ...tableOf(['value'], items.length, (row) => items[row], options), isRowVector: true };
  if (options.header !== 'yes' && !first.some((cell) => typeof cell === 'string')) return readNested(items, options);
  const builder = createTableBuilder({
    decimal: options.decimal ?? 'point',
    rowWord: 'row',
    strictWidth: true,
    header: options.header,
  });
  items.forEach((item, index) => builder.add([item].flat().map(toCell), index + 1));
  return builder.finish();
}

const isComplex = (value: unknown): boolean =>
  isFields(value) && Object.keys(value).length === 2 && toCell(value) !== '{…}';
const isCell = (value: unknown): boolean => typeof value !== 'object' || value === null || isComplex(value);

/** How surely the keys are pandas' index of rows: 2 for dates, times and fractions, 1 for whole numbers, which name columns too. */
function indexRank(fields: Fields): number {
  const keys = Object.keys(fields).map(unmarked);
  if (
    keys.length === 0 ||
    !keys.every((key) => /^-?\d+(\.\d*)?(e[+-]?\d+)?$|^\d+[-/:.]\d|^\d{4}Q\d|^-?P\d+DT/i.test(key))
  )
    return 0;
  return keys.every((key) => /^\d{1,9}$/.test(key)) ? 1 : 2;
}

/** Some programs sort keys as text, which puts 10 before 2, so an index that is out of order is worth a word. */
function withOrderNote(dataset: Dataset, keys: readonly string[]): Dataset {
  const numbers = keys.map((key) => Number(unmarked(key)));
  const fall = numbers.findIndex((number, row) => number < numbers[row - 1]);
  if (fall < 0) return dataset;
  const note = `Kept the rows in the file's order, in which the key ${numbers[fall]} follows ${numbers[fall - 1]}.`;
  return { ...dataset, notes: [...(dataset.notes ?? []), note] };
}

/** pandas writes a table as an object of objects, with the columns outside or, for orient="index", the rows. */
function readKeyed(outer: Readonly<Record<string, Fields>>, options: ReadOptions): Dataset | undefined {
  const [names, parts] = [Object.keys(outer), Object.values(outer)];
  const innerNames = Object.keys(parts[0]);
  // Each test is positive if the rows are outside, and negative if the columns are. The first that tells decides.
  const verdict = [
    indexRank(outer) - indexRank(parts[0]),
    Number(innerNames.length === 1) - Number(names.length === 1),
    Number(innerNames.some(isRoleName)) - Number(names.some(isRoleName)),
  ].find((sign) => sign !== 0);
  if (verdict === undefined && indexRank(outer) === 0) return undefined;
  if (verdict !== undefined && verdict > 0) return withOrderNote(readList(parts, options), names);
  const rows = [...new Set(parts.flatMap((part) => Object.keys(part)))];
  const table = tableOf(names, rows.length, (row, column) => parts[column][rows[row]], options);
  const notes = verdict ? [] : ['Took the outer keys for the columns, as pandas writes them by default.'];
  return withOrderNote({ ...table, notes }, rows);
}

/** Whether a value is, or holds at some depth, a list at least this long. */
function holdsList(value: unknown, length: number, nesting = 0): boolean {
  if (Array.isArray(value)) return value.length >= length;
  return (
    isFields(value) &&
    nesting < MOST_AXES &&
    Object.values(value).some((entry) => holdsList(entry, length, nesting + 1))
  );
}

function readValue(value: unknown, options: ReadOptions, nesting = 0): Dataset {
  if (Array.isArray(value)) return readList(value, options);
  if (!isFields(value) || nesting > MOST_AXES) {
    throw new FractalFftError(
      'EMPTY_FILE',
      'It holds no list of numbers. Save a list, a list of records, or an object of columns.',
    );
  }
  // pandas' "split" layout.
  const { columns, data } = value;
  if (Array.isArray(columns) && Array.isArray(data)) {
    return tableOf(
      columns.map((name) => String(toCell(name))),
      data.length,
      (row, column) => (data[row] as unknown[] | null)?.[column],
      options,
    );
  }
  if (isFields(value.schema) && Array.isArray(data)) return readList(data, options);
  const keys = Object.keys(value);
  if (Array.isArray(data) && keys.join() === 'name,index,data' && options.member === undefined) {
    const name = typeof value.name === 'string' ? value.name : 'value';
    return tableOf([name], data.length, (row) => data[row], options);
  }
  const contents = Object.values(value);
  if (contents.length > 0 && options.member === undefined) {
    // A pandas Series is keyed by its index.
    const isSeries =
      indexRank(value) > 0 || (!keys.some(isRoleName) && contents.every((entry) => typeof entry !== 'string'));
    if (isSeries && contents.every(isCell)) return withOrderNote(readList(contents, options), keys);
    const isKeyed = contents.every((entry) => isFields(entry) && Object.values(entry).every(isCell));
    const keyed = isKeyed ? readKeyed(value as Readonly<Record<string, Fields>>, options) : undefined;
    if (keyed) return keyed;
    if (indexRank(value) > 0 && !contents.some(Array.isArray)) return readList(contents, options);
  }

  const entries = Object.entries(value).map(([name, entry]): [string, unknown] => [
    unmarked(name),
    isFields(entry) && indexRank(entry) > 0 ? Object.values(entry) : entry,
  ]);
  const lists = entries.filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  // A list that lies deeper may be the values, and those at the top only their axis.
  const rivals = entries.filter(
    ([, entry]) => lists.length > 0 && isFields(entry) && holdsList(entry, lists[0][1].length),
  );
  const areColumns =
    lists.length > 0 &&
    rivals.length === 0 &&
    lists.every(([, list]) => list.length === lists[0][1].length && isCell(list[0]));
  if (areColumns && options.member === undefined) {
    return tableOf(
      lists.map(([name]) => name),
      lists[0][1].length,
      (row, column) => lists[column][1][row],
      options,
    );
  }
  const members = new Map(
    lists.length > 0 && options.member === undefined
      ? [...lists, ...rivals]
      : entries.filter(([, entry]) => typeof entry === 'object' && entry !== null),
  );
  if (members.has('re') && members.has('im') && options.member === undefined) {
    throw malformed(
      `the keys ${quote('re')} and ${quote('im')}`,
      'the parts are not plain lists of one length',
      'Save each as one flat list, or save the array as npy.',
    );
  }
  const chosen = chooseMember([...members.keys()], options.member, 'lists');
  return readValue(members.get(chosen), { ...options, member: undefined }, nesting + 1);
}

export function readJson(bytes: Uint8Array, options: ReadOptions): Dataset {
  checkOptions(options);
  return readValue(parse(decodeText(bytes)), options);
}
