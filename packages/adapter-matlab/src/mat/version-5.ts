/** Versions 5 to 7: a header, then one element for each variable, which is a matrix or a compressed matrix. */
import type { Numbers } from '@fractal-fft/io';
import { malformed, product, requireWithin, truncated } from '@fractal-fft/io/internal';
import { bytesIn, decodeParts, type NumberType, type StoredPart } from '../numbers.ts';
import { MAT5_HEADER_BYTES } from '../signatures.ts';
import { emptyVariable, type Variable } from '../variables.ts';
import { DEEPEST_FIELD, unreadable } from './classes.ts';
import { CLASS, COMPLEX_FLAG, ELEMENT, padded, TAG_BYTES } from './codes.ts';
import { unpack, unpackStart } from './zlib.ts';

/** Room for the flags, axes and name that a matrix starts with. */
const LONGEST_DESCRIPTION = 1024;
const MOST_AXES = 64;

/** MATLAB stores an array in the smallest type that holds it, whatever its class. */
const STORED_TYPES: Record<number, NumberType | undefined> = {
  1: 'i1',
  2: 'u1',
  3: 'i2',
  4: 'u2',
  5: 'i4',
  6: 'u4',
  7: 'f4',
  9: 'f8',
  12: 'i8',
  13: 'u8',
};

const OTHER_CLASSES: Record<number, string | undefined> = {
  1: 'cell',
  2: 'struct array',
  3: 'object',
  4: 'char',
  5: 'sparse',
  16: 'function_handle',
};

interface Cursor {
  readonly bytes: Uint8Array;
  readonly littleEndian: boolean;
  readonly place: string;
  offset: number;
}

function wordAt({ bytes, littleEndian, place }: Omit<Cursor, 'offset'>, offset: number): number {
  if (offset + 4 > bytes.length) throw malformed(place, 'a variable ends too soon');
  return new DataView(bytes.buffer, bytes.byteOffset + offset, 4).getUint32(0, littleEndian);
}

/** An element of up to four bytes may have its length and its data packed into its tag. */
function nextElement(cursor: Cursor): { readonly code: number; readonly bytes: Uint8Array } {
  const { offset } = cursor;
  const first = wordAt(cursor, offset);
  const isSmall = first >>> 16 !== 0;
  const [start, length] = isSmall ? [offset + 4, first >>> 16] : [offset + TAG_BYTES, wordAt(cursor, offset + 4)];
  if (start + length > cursor.bytes.length || (isSmall && length > 4))
    throw malformed(cursor.place, 'a part of a variable is longer than the variable');
  cursor.offset = offset + TAG_BYTES + (isSmall ? 0 : padded(length));
  return { code: first & 0xffff, bytes: cursor.bytes.subarray(start, start + length) };
}

const nextText = (cursor: Cursor): string => new TextDecoder().decode(nextElement(cursor).bytes);

function nextShape(cursor: Cursor): number[] {
  const { bytes } = nextElement(cursor);
  const axes = bytes.length / 4;
  if (Number.isInteger(axes) && axes >= 1 && axes <= MOST_AXES) {
    const shape = Array.from({ length: axes }, (_, axis) => wordAt({ ...cursor, bytes }, 4 * axis) | 0);
    if (shape.every((length) => length >= 0)) return shape;
  }
  throw malformed(cursor.place, 'a variable has no valid size');
}

function nextPart(cursor: Cursor, count: number): StoredPart {
  const { code, bytes } = nextElement(cursor);
  const type = STORED_TYPES[code];
  if (type && bytes.length === count * bytesIn(type)) return { bytes, type, littleEndian: cursor.littleEndian };
  throw malformed(cursor.place, `a variable does not hold the ${count} numbers that its size promises`);
}

/** `cursor` is past the name of a struct with one element. The names of its fields follow, then a matrix for each. */
function listFields(cursor: Cursor, struct: string): Variable[] {
  const width = wordAt({ ...cursor, bytes: nextElement(cursor).bytes }, 0);
  const names = nextElement(cursor).bytes;
  if (names.length > 0 && names.length % width !== 0)
    throw malformed(cursor.place, "a struct's field names are damaged");
  const decoder = new TextDecoder();
  const fields: Variable[] = [];
  for (let at = 0; at < names.length; at += width) {
    const name = `${struct}/${decoder.decode(names.subarray(at, at + width)).split('\0')[0]}`;
    const start = cursor.offset;
    const isEmpty = nextElement(cursor).bytes.length === 0;
    const bytes = cursor.bytes.subarray(start, cursor.offset);
    fields.push(isEmpty ? emptyVariable(name) : describeMatrix({ ...cursor, bytes }, () => bytes, name));
  }
  return fields;
}

/** `cursor` is at the tag of a matrix, and need hold only its start. `whole` gives all of it, knowing its length. */
function describeMatrix(cursor: Cursor, whole: (length: number) => Uint8Array, field?: string): Variable {
  const { place } = cursor;
  if (wordAt(cursor, 0) !== ELEMENT.matrix) throw malformed(place, 'there is no variable where one should start');
  const length = TAG_BYTES + wordAt(cursor, 4);
  cursor.offset = TAG_BYTES;
  const flags = wordAt({ ...cursor, bytes: nextElement(cursor).bytes }, 0);
  const [classCode, complex] = [flags & 0xff, (flags & COMPLEX_FLAG) !== 0];
  if (classCode === CLASS.opaque) {
    const [name, , className] = [nextText(cursor), nextText(cursor), nextText(cursor)];
    return unreadable(field ?? name, className === 'string' ? 'char' : className);
  }
  const shape = nextShape(cursor);
  const ownName = nextText(cursor);
  const name = field ?? ownName;
  if (classCode === CLASS.struct && product(shape) === 1) {
    const fields = (): Variable[] => {
      requireWithin('unpackedBytes', length, 'bytes when unpacked');
      return name.split('/').length > DEEPEST_FIELD ? [] : listFields({ ...cursor, bytes: whole(length) }, name);
    };
    return { ...unreadable(name, 'struct'), fields };
  }
  if (classCode < CLASS.double || classCode > CLASS.uint64)
    return unreadable(name, OTHER_CLASSES[classCode] ?? String(classCode));

  const read = (): Numbers => {
    const [count, partCount] = [product(shape), complex ? 2 : 1];
    const tooLong = (): Error => malformed(place, 'a variable is longer than its size allows');
    requireWithin('unpackedBytes', length, 'bytes when unpacked');
    if (length > cursor.offset + partCount * (TAG_BYTES + 8 * count)) throw tooLong();
    const data = { ...cursor, bytes: whole(length) };
    const parts = Array.from({ length: partCount }, () => nextPart(data, count));
    if (data.offset < length) throw tooLong();
    return { values: decodeParts(parts, shape), complex };
  };
  return { name, shape, fromMatlab: true, read };
}

export function listVersion5(bytes: Uint8Array): Variable[] {
  const littleEndian = bytes[MAT5_HEADER_BYTES - 2] === 'I'.charCodeAt(0);
  const variables: Variable[] = [];
  for (let offset = MAT5_HEADER_BYTES; offset < bytes.length;) {
    if (offset + TAG_BYTES > bytes.length) throw truncated(bytes.length, offset + TAG_BYTES);
    const place = `byte ${offset}`;
    const file = { bytes, littleEndian, place, offset: 0 };
    const end = offset + TAG_BYTES + wordAt(file, offset + 4);
    if (end > bytes.length) throw truncated(bytes.length, end);
    const element = bytes.subarray(offset, end);
    const packed = wordAt(file, offset) === ELEMENT.compressed ? element.subarray(TAG_BYTES) : undefined;
    const variable = describeMatrix(
      { ...file, bytes: packed ? unpackStart(packed, LONGEST_DESCRIPTION, place) : element },
      (length) => (packed ? unpack(packed, length, place) : element),
    );
    // MATLAB keeps the insides of its objects in a last variable without a name.
    if (variable.name !== '') variables.push(variable);
    offset = end;
  }
  return variables;
}
