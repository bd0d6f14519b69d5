/** Version 5 without compression, which every MATLAB, Octave and SciPy loads. Doubles hardly shrink. */
import { FractalFftError } from '@fractal-fft/core';
import type { Dataset, Numbers } from '@fractal-fft/io';
import { PHYSICAL_MEMBER, product } from '@fractal-fft/io/internal';
import { inColumnOrder } from '../numbers.ts';
import { MAT5_HEADER_BYTES } from '../signatures.ts';
import { CLASS, COMPLEX_FLAG, ELEMENT, padded, TAG_BYTES } from './codes.ts';

const LONGEST_NAME = 63;
const LARGEST_VARIABLE = 2 ** 31 - 1;
const DESCRIPTION_BYTES = 116;

interface Matrix {
  readonly name: string;
  readonly shape: readonly number[];
  readonly complex: boolean;
  /** The real (0) or imaginary (1) parts, first axis fastest, in pieces. */
  part(which: number): Float64Array[];
}

const bytesOf = (data: ArrayBufferView): Uint8Array => new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
const words = (...values: number[]): Uint8Array => bytesOf(Uint32Array.from(values));
const totalLength = (pieces: readonly Uint8Array[]): number => pieces.reduce((sum, { length }) => sum + length, 0);

function element(code: number, data: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(TAG_BYTES + padded(data.length));
  bytes.set(words(code, data.length));
  bytes.set(data, TAG_BYTES);
  return bytes;
}

/** A vector becomes a column, so that its rows are those of its coordinates. */
function asMatrix(name: string, { values, complex }: Numbers, shape: readonly number[]): Matrix {
  const width = complex ? 2 : 1;
  const part = (which: number): Float64Array[] => {
    const ordered = new Float64Array(values.length / width);
    inColumnOrder(shape, (stored, index) => (ordered[stored] = values[index * width + which]));
    return [ordered];
  };
  return { name, shape: shape.length < 2 ? [product(shape), 1] : shape, complex, part };
}

/** The nearest name that MATLAB accepts and that is not yet taken. */
function claimName(wanted: string, taken: Set<string>): string {
  const stem = wanted.replace(/\W/g, '_').replace(/^(?![a-z])/i, 'x');
  let name = stem.slice(0, LONGEST_NAME);
  for (let copy = 2; taken.has(name); copy++) name = `${stem.slice(0, LONGEST_NAME - `_${copy}`.length)}_${copy}`;
  taken.add(name);
  return name;
}

function matricesOf(dataset: Dataset): Matrix[] {
  if (dataset.kind === 'table') {
    const taken = new Set<string>();
    return dataset.columns.map((column, place) =>
      asMatrix(claimName(column.name || `arr_${place}`, taken), column, dataset.shape ?? [dataset.rowCount]),
    );
  }
  const values = asMatrix('values', dataset, dataset.shape);
  if (!dataset.coordinates) return [values];
  const axes = dataset.coordinates.columns();
  const { domain, name = domain, shape = [axes[0].values.length] } = dataset.coordinates;
  const part = (): Float64Array[] => axes.flatMap((axis) => asMatrix(domain, axis, shape).part(0));
  const mark = asMatrix(PHYSICAL_MEMBER, { values: Float64Array.of(1), complex: false }, []);
  return [
    values,
    { name, shape: [...shape, axes.length], complex: false, part },
    ...(dataset.coordinates.physical ? [mark] : []),
  ];
}

function* writeMatrix({ name, shape, complex, part }: Matrix): Iterable<Uint8Array> {
  const description = [
    element(ELEMENT.uint32, words(CLASS.double | (complex ? COMPLEX_FLAG : 0), 0)),
    element(ELEMENT.int32, words(...shape)),
    element(ELEMENT.int8, new TextEncoder().encode(name)),
  ];
  const [partCount, partBytes] = [complex ? 2 : 1, 8 * product(shape)];
  const length = totalLength(description) + partCount * (TAG_BYTES + partBytes);
  if (length > LARGEST_VARIABLE) {
    throw new FractalFftError(
      'SIZE_LIMIT',
      `The variable "${name}" takes ${length} bytes, but the limit of a MAT file is ${LARGEST_VARIABLE}. Write npy instead.`,
    );
  }
  yield* [words(ELEMENT.matrix, length), ...description];
  for (let which = 0; which < partCount; which++)
    yield* [words(ELEMENT.double, partBytes), ...part(which).map(bytesOf)];
}

export function* writeMat(dataset: Dataset): Iterable<Uint8Array> {
  const description = 'MATLAB 5.0 MAT-file, written by fractal-fft'.padEnd(DESCRIPTION_BYTES);
  yield new TextEncoder().encode(`${description.padEnd(MAT5_HEADER_BYTES - 4, '\0')}\x00\x01IM`);
  for (const matrix of matricesOf(dataset)) yield* writeMatrix(matrix);
}
