/**
 * Which bits of a stored number count. h5wasm neither reports nor converts this, so it is read from the datatype
 * message in the dataset's header (HDF5 File Format Specification, IV.A).
 */
import { hasSignature } from '@fractal-fft/io/internal';
import { hdf5Start } from '../signatures.ts';

export interface BitLayout {
  readonly offset: number;
  readonly precision: number;
  /** True for a float that is not IEEE's of its size, such as bfloat16. */
  readonly oddFloat?: boolean;
  readonly fields?: readonly BitLayout[];
}

const MESSAGE = { datatype: 3, continuation: 16 } as const;
const CLASS = { integer: 0, float: 1, bitField: 4, compound: 6, enumeration: 8, varyingLength: 9 } as const;
const HEADER_FLAG = { sizeWidth: 3, creationOrder: 4, attributeLimits: 16, times: 32 } as const;
const SHARED_FLAG = 2;
const MOST_BLOCKS = 4096;
const IEEE_EXPONENT_BITS: Record<number, number | undefined> = { 2: 5, 4: 8, 8: 11 };
const WHOLE: BitLayout = { offset: 0, precision: Infinity };

function numberAt(bytes: Uint8Array, at: number, length: number): number {
  if (at + length > bytes.length) throw new RangeError('The header ends too soon.');
  return bytes.subarray(at, at + length).reduceRight((total, byte) => 256 * total + byte, 0);
}

/** The layout of the type at `start`, and where its description ends. */
function parseType(bytes: Uint8Array, start: number): [BitLayout, number] {
  const read = (offset: number, length: number): number => numberAt(bytes, start + offset, length);
  const [typeClass, version, count, size] = [read(0, 1) & 15, read(0, 1) >> 4, read(1, 2), read(4, 4)];
  const pastName = (at: number): number => {
    const length = bytes.subarray(at).indexOf(0) + 1;
    return at + (version < 3 ? 8 * Math.ceil(length / 8) : length);
  };
  let at = start + 8;
  if (typeClass === CLASS.integer || typeClass === CLASS.bitField)
    return [{ offset: read(8, 2), precision: read(10, 2) }, at + 4];
  if (typeClass === CLASS.float) {
    const [bits, exponent] = [8 * size, IEEE_EXPONENT_BITS[size] ?? NaN];
    const mantissa = bits - 1 - exponent;
    // The leading 1 and VAX order, the sign, the bits in use, the exponent, the mantissa and the bias.
    const stated = [read(1, 1) & 0x70, read(2, 1), read(8, 2), read(10, 2), ...bytes.subarray(at + 4, at + 8)];
    const ieee = [0x20, bits - 1, 0, bits, mantissa, exponent, 0, mantissa, 2 ** (exponent - 1) - 1];
    return [{ ...WHOLE, oddFloat: String([...stated, read(16, 4)]) !== String(ieee) }, at + 12];
  }
  if (typeClass === CLASS.compound) {
    const offsetBytes = version < 3 ? [0, 32, 4][version] : Math.floor(Math.log2(size) / 8) + 1;
    const fields = Array.from({ length: count }, () => {
      const [field, end] = parseType(bytes, pastName(at) + offsetBytes);
      at = end;
      return field;
    });
    return [{ ...WHOLE, fields }, at];
  }
  if (typeClass !== CLASS.enumeration && typeClass !== CLASS.varyingLength) return [WHOLE, at];
  // An enumeration, or text of varying length, has a base type.
  const [base, end] = parseType(bytes, at);
  if (typeClass === CLASS.varyingLength) return [WHOLE, end];
  at = end;
  for (let name = 0; name < count; name++) at = pastName(at);
  return [base, at + count * size];
}

/** `address` is that of the dataset's header. Throws if the header is damaged. */
export function bitLayoutAt(file: Uint8Array, address: Iterable<number>): BitLayout {
  const bytes = file.subarray(hdf5Start(file));
  const [addressBytes, lengthBytes] = bytes.subarray(bytes[8] < 2 ? 13 : 9);

  function datatypeMessage(header: number): [message: Uint8Array, isShared: boolean] {
    const isNew = hasSignature(bytes, 'OHDR', header);
    const flags = bytes[header + 5];
    const optionalBytes = (flags & HEADER_FLAG.times ? 16 : 0) + (flags & HEADER_FLAG.attributeLimits ? 4 : 0);
    const sizeAt = header + (isNew ? 6 + optionalBytes : 8);
    const sizeBytes = isNew ? 1 << (flags & HEADER_FLAG.sizeWidth) : 4;
    const [typeBytes, prefix, frame] = isNew ? [1, flags & HEADER_FLAG.creationOrder ? 6 : 4, 4] : [2, 8, 0];
    const blocks = [
      bytes.subarray(isNew ? sizeAt + sizeBytes : header + 16).subarray(0, numberAt(bytes, sizeAt, sizeBytes)),
    ];
    for (const block of blocks) {
      for (let at = 0; at + prefix <= block.length;) {
        const [type, length] = [numberAt(block, at, typeBytes), numberAt(block, at + typeBytes, 2)];
        const message = block.subarray(at + prefix, at + prefix + length);
        if (type === MESSAGE.datatype) return [message, (block[at + typeBytes + 2] & SHARED_FLAG) !== 0];
        if (type === MESSAGE.continuation && blocks.length < MOST_BLOCKS) {
          const next = numberAt(message, 0, addressBytes);
          blocks.push(bytes.subarray(next + frame, next + numberAt(message, addressBytes, lengthBytes) - frame));
        }
        at += prefix + length;
      }
    }
    throw new RangeError('The header has no datatype.');
  }

  const [message, isShared] = datatypeMessage(numberAt(Uint8Array.from(address), 0, Math.min(8, addressBytes)));
  if (!isShared) return parseType(message, 0)[0];
  const [version, place] = message;
  // A type in the heap of shared messages is out of reach, and is taken to be an ordinary one.
  if (version === 3 && place === 1) return WHOLE;
  return parseType(datatypeMessage(numberAt(message, version === 1 ? 8 + lengthBytes : 2, addressBytes))[0], 0)[0];
}
