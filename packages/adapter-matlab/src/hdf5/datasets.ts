/** One HDF5 dataset as a variable: an array of real or complex numbers, a table of records, or a refusal. */
import { FractalFftError } from '@fractal-fft/core';
import type { Column, Numbers, Table } from '@fractal-fft/io';
import { product, quote, requireWithin, type ReadNumbers } from '@fractal-fft/io/internal';
import { decodeParts, type StoredPart } from '../numbers.ts';
import { TEXT, type Variable } from '../variables.ts';
import type { BitLayout } from './bit-layout.ts';
import { applyConventions } from './cf-values.ts';
import { numberTypeOf, TYPE_CLASS, type Hdf5File, type Metadata } from './file.ts';

/** Where a real number, or one part of a complex one, lies in each element. */
interface PartLayout extends Pick<StoredPart, 'type' | 'littleEndian'> {
  readonly offset: number;
  /** Its place among the fields of each record that it lies in, outermost first. */
  readonly field: readonly number[];
}

/** Deflate, shuffle, Fletcher's checksum, szip, n-bit and scale-offset. */
const READABLE_FILTERS = [1, 2, 3, 4, 5, 6];
const SAVE_NUMBERS = 'Save a numeric array, for example with array.astype(float).';

const OTHER_TYPES: Record<number, string | undefined> = {
  [TYPE_CLASS.string]: TEXT,
  [TYPE_CLASS.compound]: 'records that are nested or have several axes',
  2: 'dates',
  5: 'opaque bytes',
  7: 'references',
  9: 'lists of varying length',
  10: 'elements that are arrays themselves',
  11: "HDF5 2's own complex type",
};

function realLayout(metadata: Metadata, offset: number, field: readonly number[]): PartLayout | undefined {
  const type = numberTypeOf(metadata);
  return type && { type, littleEndian: metadata.littleEndian, offset, field };
}

/** h5py names the parts of a complex number `r` and `i`; MATLAB and Octave name them `real` and `imag`. */
function layoutOf(metadata: Metadata, offset: number = 0, outer: readonly number[] = []): PartLayout[] | undefined {
  const fields = metadata.compound_type?.members;
  if (fields && fields.length !== 2) return undefined;
  const parts = fields
    ? [/^(r|re|real)$/i, /^(i|im|imag)$/i].map((pattern) => {
        const place = fields.findIndex(({ name }) => pattern.test(name));
        return place < 0 ? undefined : realLayout(fields[place], offset + fields[place].offset, [...outer, place]);
      })
    : [realLayout(metadata, offset, outer)];
  return parts.every((part) => part !== undefined) ? parts : undefined;
}

function isAllBigEndian({ compound_type: record, littleEndian }: Metadata): boolean {
  return record?.members.filter(({ type }) => type !== TYPE_CLASS.string).every(isAllBigEndian) ?? !littleEndian;
}

/** Unpacks a dataset, and gives the function that picks numbers out of its elements. */
function unpackDataset(
  file: Hdf5File,
  path: string,
): (layout: readonly PartLayout[], shape: readonly number[]) => Numbers {
  const filter = file.filters(path).find(({ id }) => !READABLE_FILTERS.includes(id));
  if (filter) {
    throw new FractalFftError(
      'UNSUPPORTED_TYPE',
      `Its member ${quote(path)} is packed with the filter ${quote(filter.name || String(filter.id))}, which cannot be read. Save it with gzip compression, or with none.`,
    );
  }
  const metadata = file.metadata(path);
  const [stride, swapped] = [metadata.size, isAllBigEndian(metadata)];
  const [bytes, allBits] = [file.bytes(path), file.bitLayout(path)];
  return (layout, shape) => {
    const parts = layout.map(({ type, littleEndian, offset, field }): StoredPart => {
      const bits = field.reduce<BitLayout | undefined>((record, place) => record?.fields?.[place], allBits);
      if (bits?.oddFloat) {
        throw new FractalFftError(
          'UNSUPPORTED_TYPE',
          `Its member ${quote(path)} holds floats whose bits are not laid out as IEEE's, such as bfloat16. ${SAVE_NUMBERS}`,
        );
      }
      return { bytes: bytes.subarray(offset), type, stride, bits, littleEndian: littleEndian || swapped };
    });
    return { values: decodeParts(parts, shape), complex: parts.length === 2 };
  };
}

/** A list of records whose fields are numbers or text is a table. */
function asTable(
  file: Hdf5File,
  path: string,
  name: string,
  { compound_type: record, shape }: Metadata,
): Variable | undefined {
  const fields = record?.members.map((field, place) => ({ ...field, layout: layoutOf(field, field.offset, [place]) }));
  if (shape?.length !== 1 || !fields?.every(({ layout, type }) => layout ?? type === TYPE_CLASS.string))
    return undefined;
  const readTable = (): Table => {
    const [rowCount] = shape;
    requireWithin('columns', fields.length, 'columns');
    requireWithin('values', rowCount * fields.length, 'cells');
    const pick = unpackDataset(file, path);
    const columns = fields.map(({ name, layout }): Column => {
      if (layout) return { name, ...pick(layout, shape) };
      const fault = { row: 0, text: TEXT };
      return { name, values: new Float64Array(rowCount).fill(NaN), complex: false, textual: true, fault };
    });
    return { kind: 'table', rowCount, columns };
  };
  return { name, readTable };
}

/** The named numbers of a dataset that is a single record. */
export function readRecord(file: Hdf5File, path: string): Record<string, number | undefined> {
  const { compound_type: record, shape } = file.metadata(path);
  if (!record || shape?.length !== 0) return {};
  const pick = unpackDataset(file, path);
  return Object.fromEntries(
    record.members.map((field, place) => {
      const layout = layoutOf(field, field.offset, [place]);
      return [field.name, layout && pick(layout, []).values[0]];
    }),
  );
}

/** MATLAB and Octave store the first axis fastest, and so give HDF5 their axes in reverse. */
export function describeDataset(file: Hdf5File, path: string, name: string, fromMatlab: boolean): Variable {
  const metadata = file.metadata(path);
  if (metadata.virtual_sources)
    return { name, holds: 'a virtual view of other files', remedy: 'Copy its numbers into an ordinary dataset.' };
  const layout = layoutOf(metadata);
  if (!layout) {
    const holds = OTHER_TYPES[metadata.type] ?? `numbers of ${8 * metadata.size} bits`;
    return asTable(file, path, name, metadata) ?? { name, holds, remedy: SAVE_NUMBERS };
  }
  const stored = metadata.shape ?? [0];
  const shape = fromMatlab ? stored.toReversed() : stored;
  const read = (): ReadNumbers =>
    applyConventions(
      file,
      path,
      layout[0].type,
      unpackDataset(file, path)(layout, fromMatlab ? shape : [product(shape)]),
    );
  return { name, shape, fromMatlab, read };
}
