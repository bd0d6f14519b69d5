import { malformed } from '../messages.ts';
import { inflateExactly } from './zip.ts';

const ADLER_MODULUS = 65_521;
/** The most bytes that can be summed before the sums leave 31 bits. */
const ADLER_RUN = 3800;

/** The checksum that ends a zlib stream. */
function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let index = 0; index < bytes.length;) {
    for (const end = Math.min(bytes.length, index + ADLER_RUN); index < end; index++) {
      low += bytes[index];
      high += low;
    }
    low %= ADLER_MODULUS;
    high %= ADLER_MODULUS;
  }
  return high * 2 ** 16 + low;
}

/** The whole of a zlib stream. fflate does not check the checksum, so damage would pass as wrong numbers. */
export function inflateZlib(packed: Uint8Array, size: number, place: string, problem: string): Uint8Array {
  const unpacked = inflateExactly(packed.subarray(2, -4), size, place);
  const checksum = new DataView(packed.buffer, packed.byteOffset, packed.length).getUint32(packed.length - 4);
  if (adler32(unpacked) === checksum) return unpacked;
  throw malformed(place, problem);
}
