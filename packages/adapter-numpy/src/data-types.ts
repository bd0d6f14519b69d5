import { FractalFftError } from '@fractal-fft/core';
import { fromFloat16, quote } from '@fractal-fft/io/internal';

type Reader = (view: DataView, offset: number, littleEndian: boolean) => number;

export interface DataType {
  readonly complex: boolean;
  /** Bytes in one real number, which is half an element if complex. */
  readonly partBytes: number;
  readonly littleEndian: boolean;
  readonly read: Reader;
  readonly isDouble: boolean;
}

/** Two steps, because the power of two alone can leave the range of a double while the result does not. */
const scaled = (mantissa: number, exponent: number): number =>
  mantissa * 2 ** (exponent >> 1) * 2 ** (exponent - (exponent >> 1));

/** x86's 80-bit format, padded to 12 or 16 bytes. */
const extendedReader =
  (width: number): Reader =>
  (view, offset, littleEndian) => {
    const head = view.getUint16(offset + (littleEndian ? 8 : width - 10), littleEndian);
    const mantissa = Number(view.getBigUint64(offset + (littleEndian ? 0 : width - 8), littleEndian));
    return (head >> 15 ? -1 : 1) * (mantissa === 0 ? 0 : scaled(mantissa, (head & 0x7fff) - 16383 - 63));
  };

/** IEEE binary128, the long double of ARM and others. */
const readQuadruple: Reader = (view, offset, littleEndian) => {
  const high = view.getBigUint64(offset + (littleEndian ? 8 : 0), littleEndian);
  const low = view.getBigUint64(offset + (littleEndian ? 0 : 8), littleEndian);
  const exponent = Number(high >> 48n) & 0x7fff;
  const mantissa = Number(((BigInt.asUintN(48, high) | (1n << 48n)) << 64n) | low);
  return (high >> 63n ? -1 : 1) * (exponent === 0 ? 0 : scaled(mantissa, exponent - 16383 - 112));
};

const readers: Record<string, Reader | undefined> = {
  b1: (view, offset) => (view.getUint8(offset) ? 1 : 0),
  i1: (view, offset) => view.getInt8(offset),
  u1: (view, offset) => view.getUint8(offset),
  i2: (view, offset, little) => view.getInt16(offset, little),
  u2: (view, offset, little) => view.getUint16(offset, little),
  i4: (view, offset, little) => view.getInt32(offset, little),
  u4: (view, offset, little) => view.getUint32(offset, little),
  i8: (view, offset, little) => Number(view.getBigInt64(offset, little)),
  u8: (view, offset, little) => Number(view.getBigUint64(offset, little)),
  f2: (view, offset, little) => fromFloat16(view.getUint16(offset, little)),
  f4: (view, offset, little) => view.getFloat32(offset, little),
  f8: (view, offset, little) => view.getFloat64(offset, little),
  f12: extendedReader(12),
  f16: extendedReader(16),
};

/** What the other kinds of array hold, and how to get numbers from each. */
const refusedKinds: Record<string, readonly [holds: string, remedy: string] | undefined> = {
  O: ['Python objects', 'If each is one number, save array.astype(float) or array.astype(complex)'],
  U: ['text', 'If it spells numbers, save array.astype(float)'],
  S: ['text', 'If it spells numbers, save array.astype(float)'],
  a: ['text', 'If it spells numbers, save array.astype(float)'],
  M: ['dates', 'To count them in their own unit, save array.astype(float)'],
  m: ['time spans', 'To count them in their own unit, save array.astype(float)'],
  V: ['raw bytes', 'Save array.view(TYPE), with the type that they have'],
};

/** `descr` is a type string, such as `<c16`. */
export function numericType(descr: string): DataType | undefined {
  const [, order, kind = '', bytes] = /^([<>|=]?)(.)(\d*)/.exec(descr) ?? [];
  const complex = kind === 'c';
  const partBytes = Number(bytes) / (complex ? 2 : 1);
  const read = readers[`${complex ? 'f' : kind}${partBytes}`];
  return read && { complex, partBytes, read, littleEndian: order !== '>', isDouble: read === readers.f8 };
}

export function unsupportedType(descr: string): FractalFftError {
  const kind = descr.replace(/^[<>|=]/, '').charAt(0);
  const [holds, remedy] = refusedKinds[kind] ?? [`the type ${quote(descr)}`, 'Save an array of floats'];
  return new FractalFftError('UNSUPPORTED_TYPE', `It holds ${holds}, not plain numbers. ${remedy}.`);
}

/**
 * NumPy calls two different formats float128, and the file does not say which. In x86's, every normal number has its
 * leading bit stored and a moderate exponent; read that way, binary128 data soon break the rule.
 */
export function resolveLongDouble(
  type: DataType,
  view: DataView,
  count: number,
  offsetOf: (index: number) => number,
): DataType {
  if (type.partBytes !== 16) return type;
  const { littleEndian } = type;
  let sawNumber = false;
  for (let index = 0; index < count; index++) {
    const offset = offsetOf(index);
    const exponent = view.getUint16(offset + (littleEndian ? 8 : 6), littleEndian) & 0x7fff;
    const mantissa = view.getBigUint64(offset + (littleEndian ? 0 : 8), littleEndian);
    if (exponent === 0 && mantissa === 0n) continue;
    const plausible = mantissa >> 63n === 1n && (exponent === 0x7fff || Math.abs(exponent - 16383) < 1100);
    if (!plausible) return { ...type, read: readQuadruple };
    sawNumber = true;
  }
  if (sawNumber) return type;
  // Either all are zero with stray padding, or they are short binary128 numbers, whose exponents lie in that padding.
  for (let index = 0; index < count; index++) {
    const offset = offsetOf(index);
    const value = Math.abs(readQuadruple(view, offset, littleEndian));
    if (value !== 0 && !(value > 1e-300 && value < 1e300)) return type;
  }
  return { ...type, read: readQuadruple };
}
