import { FractalFftError } from '@fractal-fft/core';
import type { Dataset, ReadOptions, Table } from '@fractal-fft/io';
import {
  chooseMember,
  decodeStart,
  decodeText,
  lineAt,
  malformed,
  product,
  quote,
  requireWithin,
} from '@fractal-fft/io/internal';
import { createColumnBuilder, type Cell } from './column-builder.ts';
import { createTableBuilder } from './table-builder.ts';

type Fields = Readonly<Record<string, unknown>>;

const MOST_AXES = 32;
/** A string, or a token that JSON.parse would refuse (Python's NaN) or round (a long integer). */
const STRING_OR_FRAGILE_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])(NaN|-?Infinity|-?\d{16,}(?![\d.eE]))/g;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function looksLikeJson(bytes: Uint8Array): boolean {
  return /^\s*(\{\s*"|\[\s*([[{"]|-?\d[\d.eE+-]*\s*[,\]]))/.test(decodeStart(bytes));
}

function parse(original: string): unknown {
  const text = original.replace(STRING_OR_FRAGILE_TOKEN, (whole: string, token?: string) =>
    token ? `"${token}"` : whole,
  );
  try {
    return JSON.parse(text);
  } catch (error) {
    try {
      // JSON Lines: one value on each line.
      const lines = text.split('\n').filter((line) => line.trim() !== '');
      return lines.map((line): unknown => JSON.parse(line));
    } catch {
      const { message } = error as Error;
      const position = /position (\d+)/.exec(message)?.[1];
      const excerpt = /"(.*)"(?:\.\.\.)? is not valid JSON/s.exec(message)?.[1];
      const offset = position
        ? Number(position)
        : excerpt
          ? text.indexOf(excerpt) + (excerpt.length >> 1)
          : text.length;
      const cause = offset >= text.trimEnd().length ? 'the JSON ends too early' : 'the text is not valid JSON';
      throw malformed(
        `line ${lineAt(text, offset)}`,
        cause,
        'Mend it or save it again; if it is a plain table, end its name in .csv.',
      );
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
  const columns = names.flatMap((name, column) => {
    const builder = createColumnBuilder(name.trim(), options.decimal ?? 'point');
    for (let row = 0; row < rowCount; row++) builder.add(toCell(cellAt(row, column)));
    return builder.finish() ?? [];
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
  if (!Array.isArray(first)) return tableOf(['value'], items.length, (row) => items[row], options);
  if (!first.some((cell) => typeof cell === 'string')) return readNested(items, options);
  const builder = createTableBuilder({ decimal: options.decimal ?? 'point', rowWord: 'row', strictWidth: true });
  items.forEach((item, index) => builder.add([item].flat().map(toCell), index + 1));
  return builder.finish();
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
  // pandas writes a column, or a list of records, as an object keyed by row number.
  const isNumbered = (fields: unknown): fields is Fields =>
    isFields(fields) &&
    Object.keys(fields).length > 0 &&
    Object.keys(fields).every((key) => /^-?\d+(\.\d+)?$/.test(key));
  if (isNumbered(value) && !Object.values(value).some((entry) => Array.isArray(entry) || isNumbered(entry)))
    return readList(Object.values(value), options);

  const entries = Object.entries(value).map(([name, entry]): [string, unknown] => [
    name,
    isNumbered(entry) ? Object.values(entry) : entry,
  ]);
  const lists = entries.filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const areColumns =
    lists.length > 0 &&
    lists.every(([, list]) => list.length === lists[0][1].length && (typeof list[0] !== 'object' || list[0] === null));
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
      ? lists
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
  return readValue(parse(decodeText(bytes)), options);
}
