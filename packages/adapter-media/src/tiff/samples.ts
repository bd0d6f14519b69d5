/** From the unpacked bytes of one row to its samples. */
import { FractalFftError } from '@fractal-fft/core';
import { fromFloat16 } from '@fractal-fft/io/internal';
import type { Directory } from './directory.ts';

const [UNSIGNED, SIGNED, FLOAT, UNSPECIFIED] = [1, 2, 3, 4];
const [NO_PREDICTOR, DIFFERENCES, FLOAT_DIFFERENCES] = [1, 2, 3];

export interface SampleType {
  readonly bits: number;
  readonly kind: 'unsigned' | 'signed' | 'float';
}

export function unsupported(what: string): FractalFftError {
  return new FractalFftError(
    'UNSUPPORTED_TYPE',
    `It holds ${what}. Save it as a grey or RGB image of 8, 16 or 32 bits, or as npy.`,
  );
}

export function sampleType(directory: Directory, channels: number): SampleType {
  const [bits, format] = [directory.get('bitsPerSample', 1), directory.get('sampleFormat', UNSIGNED)];
  for (let channel = 1; channel < channels; channel++) {
    const [ownBits, ownFormat] = [
      directory.get('bitsPerSample', bits, channel),
      directory.get('sampleFormat', format, channel),
    ];
    if (ownBits !== bits || ownFormat !== format) throw unsupported('channels of different types');
  }
  if (format === FLOAT && [16, 32, 64].includes(bits)) return { bits, kind: 'float' };
  if (format === SIGNED && [8, 16, 32].includes(bits)) return { bits, kind: 'signed' };
  if ((format === UNSIGNED || format === UNSPECIFIED) && ((bits >= 1 && bits <= 16) || bits === 32))
    return { bits, kind: 'unsigned' };
  throw unsupported(`${bits}-bit samples of format ${format}`);
}

/** Reads a sample's bits as a float or an unsigned integer. */
function rawReader({ bits, kind }: SampleType, littleEndian: boolean): (row: DataView, index: number) => number {
  if (kind === 'float' && bits === 64) return (row, index) => row.getFloat64(8 * index, littleEndian);
  if (kind === 'float' && bits === 32) return (row, index) => row.getFloat32(4 * index, littleEndian);
  if (kind === 'float') return (row, index) => fromFloat16(row.getUint16(2 * index, littleEndian));
  if (bits === 32) return (row, index) => row.getUint32(4 * index, littleEndian);
  if (bits === 16) return (row, index) => row.getUint16(2 * index, littleEndian);
  if (bits === 8) return (row, index) => row.getUint8(index);
  return (row, index) => {
    let value = 0;
    for (let bit = index * bits; bit < (index + 1) * bits; bit++)
      value = 2 * value + ((row.getUint8(bit >>> 3) >> (7 - (bit & 7))) & 1);
    return value;
  };
}

/** Adds to each sample the one to its left, as integers of any width, which is also how floats are treated. */
function sumAlong(row: Uint8Array, width: number, stride: number, littleEndian: boolean): void {
  for (let start = stride * width; start < row.length; start += width) {
    for (let byte = 0, carry = 0; byte < width; byte++) {
      const at = start + (littleEndian ? byte : width - 1 - byte);
      carry = (carry >> 8) + row[at] + row[at - stride * width];
      row[at] = carry;
    }
  }
}

/** The floating-point predictor stores the first byte of every sample, then the second, and so on. */
function regroup(row: Uint8Array, width: number): Uint8Array {
  const count = row.length / width;
  return row.map((_, at) => row[(at % width) * count + Math.floor(at / width)]);
}

/** `stride` is the number of channels that lie side by side. A row with a predictor is changed in place. */
export function rowReader(
  type: SampleType,
  predictor: number,
  stride: number,
  littleEndian: boolean,
): (row: Uint8Array, samples: Float64Array) => void {
  const width = type.bits / 8;
  const isKnown = predictor === DIFFERENCES || predictor === FLOAT_DIFFERENCES;
  if (predictor !== NO_PREDICTOR && !(isKnown && Number.isInteger(width)))
    throw unsupported(`${type.bits}-bit samples with predictor ${predictor}`);
  const read = rawReader(type, littleEndian && predictor !== FLOAT_DIFFERENCES);
  const firstNegative = type.kind === 'signed' ? 2 ** (type.bits - 1) : NaN;
  return (row, samples) => {
    if (predictor === DIFFERENCES) sumAlong(row, width, stride, littleEndian);
    if (predictor === FLOAT_DIFFERENCES) {
      sumAlong(row, 1, stride, littleEndian);
      row = regroup(row, width);
    }
    const view = new DataView(row.buffer, row.byteOffset, row.length);
    for (let index = 0; index < samples.length; index++) {
      const value = read(view, index);
      samples[index] = value >= firstNegative ? value - 2 * firstNegative : value;
    }
  };
}
