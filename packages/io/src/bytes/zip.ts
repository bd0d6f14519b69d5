import { FractalFftError } from '@fractal-fft/core';
import { Inflate } from 'fflate';
import { requireWithin } from '../limits.ts';
import { malformed, quote } from '../messages.ts';
import { hasSignature } from './signature.ts';

/** A member of a zip archive, which is unpacked only when asked for. */
export interface ZipMember {
  readonly name: string;
  readonly size: number;
  unpack(): Uint8Array;
}

/** Deflate expands at most about a thousandfold, so a step of this size cannot overshoot by much. */
const INFLATE_STEP = 16_384;
const LARGEST_EXPANSION = 1032;
const ZIP64_MARK = 0xffffffff;
const ZIP64_EXTRA = 1;

let crcTable: Int32Array | undefined;

/** The CRC-32 that zip and PNG use. */
export function crc32(bytes: Uint8Array): number {
  const table = (crcTable ??= Int32Array.from({ length: 256 }, (_, entry) => {
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  }));
  let crc = -1;
  for (let index = 0; index < bytes.length; index++) crc = table[(crc ^ bytes[index]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Inflates raw deflate data to exactly `size` bytes. It stops as soon as the data prove longer than their header said. */
export function inflateExactly(packed: Uint8Array, size: number, place: string): Uint8Array {
  const damaged = (): FractalFftError =>
    malformed(place, `the compressed data do not unpack to the ${size} bytes promised`);
  if (size > LARGEST_EXPANSION * packed.length) throw damaged();
  const unpacked = new Uint8Array(size);
  let filled = 0;
  try {
    const inflater = new Inflate((chunk) => {
      unpacked.set(chunk, filled);
      filled += chunk.length;
    });
    for (let start = 0; start < packed.length; start += INFLATE_STEP) {
      inflater.push(packed.subarray(start, start + INFLATE_STEP), start + INFLATE_STEP >= packed.length);
    }
  } catch {
    throw damaged();
  }
  if (filled !== size) throw damaged();
  return unpacked;
}

function readDirectory(bytes: Uint8Array, end: number): ZipMember[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [short, long] = [
    (at: number): number => view.getUint16(at, true),
    (at: number): number => view.getUint32(at, true),
  ];
  const huge = (at: number): number => Number(view.getBigUint64(at, true));
  const members: ZipMember[] = [];
  let entry = long(end + 16) === ZIP64_MARK ? huge(huge(end - 12) + 48) : long(end + 16);
  while (long(entry) === 0x02014b50) {
    const extras = entry + 46 + short(entry + 28);
    // Some Windows programs part the folders with backslashes.
    const name = new TextDecoder().decode(bytes.subarray(entry + 46, extras)).replaceAll('\\', '/');
    const [method, checksum] = [short(entry + 10), long(entry + 16)];
    const extrasEnd = extras + short(entry + 30);
    let extra = extras;
    while (extra < extrasEnd && short(extra) !== ZIP64_EXTRA) extra += 4 + short(extra + 2);
    // A field too large for 32 bits holds a mark, and its value is the next in the Zip64 extra field.
    let zip64Count = 0;
    const [size, packedSize, header] = [24, 20, 42].map((field) => {
      if (long(entry + field) !== ZIP64_MARK) return long(entry + field);
      const at = extra + 4 + 8 * zip64Count;
      zip64Count++;
      return huge(at);
    });
    const start = header + 30 + short(header + 26) + short(header + 28);
    const place = `byte ${start} (member ${quote(name)})`;
    const unpack = (): Uint8Array => {
      requireWithin('unpackedBytes', size, 'bytes when unpacked');
      if (method !== 0 && method !== 8) throw malformed(place, `compression method ${method} is not supported`);
      const packed = bytes.subarray(start, start + packedSize);
      const unpacked = method === 0 ? packed : inflateExactly(packed, size, place);
      if (crc32(unpacked) === checksum) return unpacked;
      throw malformed(place, 'the checksum is wrong, so the data are damaged or encrypted');
    };
    members.push({ name, size, unpack });
    entry = extrasEnd + short(entry + 32);
  }
  if (members.length !== short(end + 10) && short(end + 10) !== 0xffff) throw new RangeError('Members are missing.');
  return members;
}

/** Lists a zip archive. fflate's own reader checks neither checksums nor sizes, so damage would pass as wrong numbers. */
export function readZip(bytes: Uint8Array): ZipMember[] {
  if (!hasSignature(bytes, 'PK')) {
    throw new FractalFftError(
      'WRONG_EXTENSION',
      'At byte 0, the zip signature that this format starts with is missing. Check its extension, and remove any password.',
    );
  }
  const earliest = Math.max(0, bytes.length - 22 - 0xffff);
  let end = bytes.length - 22;
  while (end >= earliest && !hasSignature(bytes, 'PK\x05\x06', end)) end--;
  if (end < earliest) {
    throw new FractalFftError(
      'TRUNCATED_FILE',
      `It ends at byte ${bytes.length}, before its list of members. The file was cut short; save or copy it again.`,
    );
  }
  try {
    return readDirectory(bytes, end);
  } catch (error) {
    if (error instanceof RangeError) throw malformed(`byte ${end}`, 'the list of members is damaged');
    throw error;
  }
}

/** Whether the bytes are a sound zip archive with a member whose name matches. */
export function zipHolds(bytes: Uint8Array, pattern: RegExp): boolean {
  try {
    return readZip(bytes).some((member) => pattern.test(member.name));
  } catch {
    return false;
  }
}
