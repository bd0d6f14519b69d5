/** Stored numbers of any type, byte order and axis order, as doubles in C order. */
import { fromFloat16, product } from '@fractal-fft/io/internal';

type Reader = (view: DataView, offset: number, littleEndian: boolean) => number;

/** Named as NumPy names them: the kind, then the bytes. */
const readers = {
  f2: (view, at, little) => fromFloat16(view.getUint16(at, little)),
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
  i1: (view, at) => view.getInt8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u1: (view, at) => view.getUint8(at),
  u2: (view, at, little) => view.getUint16(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
} satisfies Record<string, Reader>;

export type NumberType = keyof typeof readers;

export const isNumberType = (name: string): name is NumberType => Object.hasOwn(readers, name);

export const bytesIn = (type: NumberType): number => Number(type[1]);

/** The real or the imaginary parts of an array, starting at the first of `bytes`. */
export interface StoredPart {
  readonly bytes: Uint8Array;
  readonly type: NumberType;
  readonly littleEndian: boolean;
  /** Bytes from one number to the next, where other data lie between them. */
  readonly stride?: number;
  /** The bits that count, in an integer that does not use them all. */
  readonly bits?: { readonly offset: number; readonly precision: number };
}

function bitReader(type: NumberType, { offset, precision }: NonNullable<StoredPart['bits']>): Reader {
  const [size, keep] = [bytesIn(type), type.startsWith('i') ? 'asIntN' : 'asUintN'] as const;
  return (view, at, little) => {
    let word = 0n;
    for (let byte = 0; byte < size; byte++)
      word = (word << 8n) | BigInt(view.getUint8(at + (little ? size - 1 - byte : byte)));
    return Number(BigInt[keep](precision, word >> BigInt(offset)));
  };
}

/** Visits the elements as MATLAB stores them, first axis fastest, giving each one's index in C order too. */
export function inColumnOrder(shape: readonly number[], visit: (stored: number, index: number) => void): void {
  const lengths = shape.filter((length) => length !== 1);
  const steps = lengths.map((_, axis) => product(lengths.slice(axis + 1)));
  const position = lengths.map(() => 0);
  const count = product(lengths);
  for (let stored = 0, index = 0; stored < count; stored++) {
    visit(stored, index);
    for (let axis = 0; axis < lengths.length; axis++) {
      index += steps[axis];
      if (++position[axis] < lengths[axis]) break;
      position[axis] = 0;
      index -= steps[axis] * lengths[axis];
    }
  }
}

/** Interleaves one or two parts that are stored first axis fastest. For data in C order, give their count as the shape. */
export function decodeParts(parts: readonly StoredPart[], shape: readonly number[]): Float64Array {
  const width = parts.length;
  const values = new Float64Array(product(shape) * width);
  parts.forEach(({ bytes, type, littleEndian, bits, stride = bytesIn(type) }, part) => {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const read: Reader = bits && bits.precision < 8 * bytesIn(type) ? bitReader(type, bits) : readers[type];
    inColumnOrder(shape, (stored, index) => (values[index * width + part] = read(view, stored * stride, littleEndian)));
  });
  return values;
}
