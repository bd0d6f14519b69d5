/** Structured arrays, which are tables: a row for each record and a column for each field. */
import { FractalFftError } from '@fractal-fft/core';
import type { Column, Table } from '@fractal-fft/io';
import { malformed, product, quote, requireWithin } from '@fractal-fft/io/internal';
import { numericType, resolveLongDouble, unsupportedType, type DataType } from './data-types.ts';

type Literal = string | number | Literal[];

interface Field {
  readonly name: string;
  readonly offset: number;
  /** The numeric type, or words for what the field holds instead. */
  readonly type: DataType | string;
}

export interface RecordType {
  readonly fields: readonly Field[];
  readonly recordBytes: number;
}

const DEEPEST_NESTING = 32;
const NOT_NUMBERS: Record<string, string | undefined> = {
  U: 'text',
  S: 'text',
  a: 'text',
  M: 'a date',
  m: 'a time span',
  V: 'raw bytes',
};

const invalid = (): FractalFftError => malformed('the header', 'the list of fields is not valid');

function unescaped(text: string): string {
  return text.replace(/\\(?:x([\da-f]{2})|u([\da-f]{4})|(.))/g, (_, byte?: string, unit?: string, other?: string) =>
    other ? other.replace(/[nrt]/, ' ') : String.fromCharCode(parseInt(byte ?? unit ?? '', 16)),
  );
}

/** The Python list at the start of the text, with tuples as lists, and the length of its text. */
export function parseList(text: string): [list: Literal[], length: number] {
  const token = /[\s,]*(?:([[(])|([\])])|(\d+)L?|u?'((?:[^'\\]|\\.){0,4096})'|u?"((?:[^"\\]|\\.){0,4096})")/y;
  const open: Literal[][] = [];
  for (let match; (match = token.exec(text)) && open.length < DEEPEST_NESTING;) {
    const [, opening, closing, digits, single, double] = match as (string | undefined)[];
    if (opening) {
      open.push([]);
      continue;
    }
    const value = closing ? (open.pop() ?? []) : digits ? Number(digits) : unescaped(single ?? double ?? '');
    if (open.length === 0 && Array.isArray(value)) return [value, token.lastIndex];
    open.at(-1)?.push(value);
  }
  throw invalid();
}

function scalarType(name: string, descr: string): RecordType {
  const type = numericType(descr);
  if (type) return { fields: [{ name: '', offset: 0, type }], recordBytes: type.partBytes * (type.complex ? 2 : 1) };
  const [, kind = '', length] = /^[<>|=]?(.)(\d{0,9})/.exec(descr) ?? [];
  if (kind === 'O') {
    throw new FractalFftError(
      'UNSUPPORTED_TYPE',
      `Its field ${quote(name)} holds Python objects, so the whole array is pickled. Save a numeric field alone, as array['NAME'], or save the table as CSV.`,
    );
  }
  const holds = NOT_NUMBERS[kind];
  if (!holds) throw unsupportedType(descr);
  const recordBytes = Number(length) * (kind === 'U' ? 4 : 1);
  const isPadding = recordBytes === 0 || (kind === 'V' && name === '');
  return { fields: isPadding ? [] : [{ name: '', offset: 0, type: holds }], recordBytes };
}

/** Lays out a header's list of fields. A nested field becomes `outer.inner`, and a vector `name.0`, `name.1`, …. */
export function recordType(list: readonly Literal[]): RecordType {
  const fields: Field[] = [];
  let recordBytes = 0;
  for (const entry of list) {
    if (!Array.isArray(entry)) throw invalid();
    const [label, descr, shape = []] = entry as (Literal | undefined)[];
    // A field with a title is labelled (title, name).
    const name = Array.isArray(label) ? label[1] : label;
    const count = product([shape].flat().map(Number));
    if (typeof name !== 'string' || descr === undefined || typeof descr === 'number' || !Number.isInteger(count))
      throw invalid();
    const inner = typeof descr === 'string' ? scalarType(name, descr) : recordType(descr);
    requireWithin('columns', fields.length + count * inner.fields.length, 'columns');
    for (let copy = 0; copy < count && inner.fields.length > 0; copy++) {
      for (const field of inner.fields) {
        const path = [name, count > 1 ? String(copy) : '', field.name].filter((part) => part !== '');
        const offset = recordBytes + copy * inner.recordBytes + field.offset;
        fields.push({ name: path.join('.'), offset, type: field.type });
      }
    }
    recordBytes += count * inner.recordBytes;
  }
  return { fields, recordBytes };
}

function readColumn({ name, offset, type }: Field, data: Uint8Array, rowCount: number, recordBytes: number): Column {
  if (typeof type === 'string') {
    const values = new Float64Array(rowCount).fill(NaN);
    return { name, values, complex: false, textual: true, fault: { row: 0, text: `(${type})` } };
  }
  const { complex, partBytes, littleEndian } = type;
  const parts = complex ? 2 : 1;
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const values = new Float64Array(rowCount * parts);
  const offsetOf = (index: number): number =>
    Math.floor(index / parts) * recordBytes + offset + (index % parts) * partBytes;
  const { read } = resolveLongDouble(type, view, values.length, offsetOf);
  for (let index = 0; index < values.length; index++) values[index] = read(view, offsetOf(index), littleEndian);
  return { name, values, complex };
}

export function readRecords({ fields, recordBytes }: RecordType, shape: readonly number[], data: Uint8Array): Table {
  if (shape.filter((length) => length > 1).length > 1) {
    throw new FractalFftError(
      'UNSUPPORTED_TYPE',
      `It holds records in the shape (${shape.join(', ')}), but a table is one list of them. Save one field, as array['NAME'], or all the rows, as array.ravel().`,
    );
  }
  const rowCount = fields.length > 0 ? product(shape) : 0;
  return {
    kind: 'table',
    rowCount,
    columns: fields.map((field) => readColumn(field, data, rowCount, recordBytes)),
    place: (row) => `record ${row} (counting from 0)`,
  };
}
