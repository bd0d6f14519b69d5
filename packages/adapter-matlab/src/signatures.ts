import { hasSignature } from '@fractal-fft/io/internal';

const HDF5_SIGNATURE = '\x89HDF\r\n\x1a\n';
const SMALLEST_USER_BLOCK = 512;

export const MAT4_HEADER_BYTES = 20;
export const MAT5_HEADER_BYTES = 128;

/** The signature may follow a block of the writer's own, whose length is a power of two. MAT 7.3 has one. */
export function hdf5Start(bytes: Uint8Array): number | undefined {
  for (let offset = 0; offset < bytes.length; offset = Math.max(SMALLEST_USER_BLOCK, 2 * offset)) {
    if (hasSignature(bytes, HDF5_SIGNATURE, offset)) return offset;
  }
  return undefined;
}

export const isHdf5 = (bytes: Uint8Array): boolean => hdf5Start(bytes) !== undefined;

export const isHdf4 = (bytes: Uint8Array): boolean => hasSignature(bytes, '\x0e\x03\x13\x01');

export const isClassicNetcdf = (bytes: Uint8Array): boolean =>
  ['CDF\x01', 'CDF\x02', 'CDF\x05'].some((mark) => hasSignature(bytes, mark));

/** Versions 5, 6 and 7 share one layout. */
export function isMat5(bytes: Uint8Array): boolean {
  return ['\x00\x01IM', '\x01\x00MI'].some((mark) => hasSignature(bytes, mark, MAT5_HEADER_BYTES - 4));
}

export interface Mat4Header {
  readonly littleEndian: boolean;
  readonly precision: number;
  readonly matrixKind: number;
  readonly shape: readonly number[];
  readonly complex: boolean;
  readonly nameBytes: number;
}

/** Version 4 has no signature, only a header for each variable. Its first number packs three codes as decimal digits. */
export function mat4Header(bytes: Uint8Array, offset: number): Mat4Header | undefined {
  if (offset + MAT4_HEADER_BYTES > bytes.length) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset + offset, MAT4_HEADER_BYTES);
  const littleEndian = view.getUint32(0, true) < 1000;
  const [codes, rows, columns, imaginary, nameBytes] = [0, 4, 8, 12, 16].map((at) => view.getInt32(at, littleEndian));
  const digits = (littleEndian ? /^0*([0-5]?)([0-2])$/ : /^10([0-5])([0-2])$/).exec(String(codes));
  if (!digits || rows < 0 || columns < 0 || imaginary >>> 1 !== 0 || nameBytes < 2 || nameBytes > 4096)
    return undefined;
  const [precision, matrixKind] = digits.slice(1).map(Number);
  return { littleEndian, precision, matrixKind, shape: [rows, columns], complex: imaginary === 1, nameBytes };
}
