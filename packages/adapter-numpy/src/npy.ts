import { FractalFftError } from '@fractal-fft/core';
import type { Column, Dataset, FormatAdapter, NumericArray } from '@fractal-fft/io';
import { hasSignature, malformed, product, requireWithin, truncated } from '@fractal-fft/io/internal';
import { numericType, resolveLongDouble, unsupportedType, type DataType } from './data-types.ts';
import { parseList, readRecords, recordType, type RecordType } from './records.ts';

const SIGNATURE = '\x93NUMPY';
const HEADER_ALIGNMENT = 64;
const LONGEST_HEADER = 2 ** 24;
const MOST_AXES = 64;

interface Header {
  readonly type: DataType | RecordType;
  readonly shape: number[];
  readonly fortranOrder: boolean;
  readonly dataStart: number;
}

/** A header is Latin-1 before version 3, which is UTF-8. */
function decodeHeader(bytes: Uint8Array, version: number): string {
  const text = new TextDecoder().decode(bytes);
  const isAscii = text.length === bytes.length && !text.includes('\ufffd');
  return version === 3 || isAscii ? text : new TextDecoder('latin1').decode(bytes);
}

function readHeader(bytes: Uint8Array): Header {
  if (!hasSignature(bytes, SIGNATURE.slice(0, bytes.length))) {
    throw new FractalFftError(
      'WRONG_EXTENSION',
      'At byte 0, the npy signature is missing. If this is text, end its name in .csv; otherwise save it with numpy.save.',
    );
  }
  if (bytes.length < 12) throw truncated(bytes.length, 12);
  const version = bytes[6];
  if (version < 1 || version > 3) throw malformed('byte 6', `the npy version is ${version}, not 1, 2 or 3`);
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const [start, length] = version === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  if (length > LONGEST_HEADER)
    throw malformed('byte 8', `the header claims ${length} bytes, but the limit is ${LONGEST_HEADER}`);
  if (start + length > bytes.length) throw truncated(bytes.length, start + length);
  let text = decodeHeader(bytes.subarray(start, start + length), version);

  let type: Header['type'] | undefined;
  const fieldList = /['"]descr['"]\s*:\s*(?=\[)/.exec(text);
  if (fieldList) {
    const listStart = fieldList.index + fieldList[0].length;
    const [list, listLength] = parseList(text.slice(listStart));
    type = recordType(list);
    // A field's name may look like a key of the header.
    text = text.slice(0, listStart) + text.slice(listStart + listLength);
  }

  const field = (name: string, pattern: string): string => {
    const match = new RegExp(`['"]${name}['"]\\s*:\\s*${pattern}`).exec(text);
    if (match) return match[1];
    throw malformed(`byte ${start}`, `the header has no valid ${name}`);
  };
  if (!type) {
    const descr = field('descr', `['"]([^'"]*)['"]`);
    type = numericType(descr);
    if (!type) throw unsupportedType(descr);
  }
  const lengths = field('shape', '\\(([\\d\\sL,]*)\\)').replaceAll('L', '').split(',');
  const shape = lengths.filter((entry) => entry.trim() !== '').map(Number);
  if (shape.length > MOST_AXES || !shape.every(Number.isFinite))
    throw malformed(`byte ${start}`, 'the header has no valid shape');
  return { type, shape, fortranOrder: field('fortran_order', '(True|False)') === 'True', dataStart: start + length };
}

/** Maps an element's index in C order to its place in Fortran order. */
function fortranPlace(shape: readonly number[], index: number): number {
  let place = 0;
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    place = place * shape[axis] + (index % shape[axis]);
    index = Math.floor(index / shape[axis]);
  }
  return place;
}

export function readNpy(bytes: Uint8Array): Dataset {
  const { type, shape, fortranOrder, dataStart } = readHeader(bytes);
  const count = product(shape);
  const isTable = 'fields' in type;
  requireWithin('values', count * (isTable ? type.fields.length : 1), isTable ? 'cells' : 'elements');
  const dataBytes = count * (isTable ? type.recordBytes : type.partBytes * (type.complex ? 2 : 1));
  if (dataStart + dataBytes > bytes.length) throw truncated(bytes.length, dataStart + dataBytes);
  if (dataStart + dataBytes < bytes.length) {
    throw malformed(
      `byte ${dataStart + dataBytes}`,
      'more data follow the array',
      'Save one array to a file, or several with numpy.savez.',
    );
  }

  if (isTable) return readRecords(type, shape, bytes.subarray(dataStart));

  const { complex, partBytes, littleEndian } = type;
  const parts = complex ? 2 : 1;
  const reordered = fortranOrder && shape.length > 1;
  const offsetOf = (index: number): number => (reordered ? fortranPlace(shape, index) : index) * parts * partBytes;
  const array = {
    kind: 'array',
    shape,
    complex,
    place: (index: number) => `byte ${dataStart + offsetOf(index)}`,
  } as const;
  const start = bytes.byteOffset + dataStart;
  if (type.isDouble && littleEndian && !reordered) {
    // A view where alignment allows, which saves a copy of the whole signal.
    const values =
      start % 8 === 0
        ? new Float64Array(bytes.buffer, start, count * parts)
        : new Float64Array(bytes.buffer.slice(start, start + dataBytes));
    return { ...array, values };
  }
  const view = new DataView(bytes.buffer, start, dataBytes);
  const { read } = resolveLongDouble(type, view, count * parts, (index) => index * partBytes);
  const values = new Float64Array(count * parts);
  for (let index = 0; index < count; index++) {
    const offset = offsetOf(index);
    for (let part = 0; part < parts; part++)
      values[index * parts + part] = read(view, offset + part * partBytes, littleEndian);
  }
  return { ...array, values };
}

/** Real columns side by side, as an array of shape (rows, columns). */
export function columnsAsArray(columns: readonly Column[], box?: readonly number[]): NumericArray {
  if (columns.some(({ complex }) => complex)) {
    throw new FractalFftError(
      'UNSUPPORTED_TYPE',
      'A table with complex cells cannot be written as npy. Give its parts a column each.',
    );
  }
  const rowCount = columns[0].values.length;
  const values = new Float64Array(rowCount * columns.length);
  columns.forEach((column, place) =>
    column.values.forEach((value, row) => (values[row * columns.length + place] = value)),
  );
  return { kind: 'array', shape: [...(box ?? [rowCount]), columns.length], values, complex: false };
}

export function writeNpy(dataset: Dataset): Uint8Array[] {
  const { shape, values, complex } =
    dataset.kind === 'array' ? dataset : columnsAsArray(dataset.columns, dataset.shape);
  const dictionary = `{'descr': '${complex ? '<c16' : '<f8'}', 'fortran_order': False, 'shape': (${shape.join(', ')}${shape.length === 1 ? ',' : ''}), }`;
  const length = Math.ceil((dictionary.length + 11) / HEADER_ALIGNMENT) * HEADER_ALIGNMENT - 10;
  const header = `${SIGNATURE}${String.fromCharCode(1, 0, length & 255, length >> 8)}${dictionary.padEnd(length - 1)}\n`;
  return [
    Uint8Array.from(header, (character) => character.charCodeAt(0)),
    new Uint8Array(values.buffer, values.byteOffset, values.byteLength),
  ];
}

export const npyAdapter: FormatAdapter = {
  name: 'npy',
  extensions: ['.npy'],
  recognises: (bytes) => hasSignature(bytes, SIGNATURE),
  read: readNpy,
  write: writeNpy,
};
