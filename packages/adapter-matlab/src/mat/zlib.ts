import { inflateZlib, malformed } from '@fractal-fft/io/internal';
import { Unzlib } from 'fflate';

/** Deflate expands at most about a thousandfold, so a small step keeps a look at the start small. */
const PEEK_STEP = 64;

/** Up to `most` bytes from the start of a zlib stream. */
export function unpackStart(packed: Uint8Array, most: number, place: string): Uint8Array {
  const start = new Uint8Array(most);
  let filled = 0;
  const inflater = new Unzlib((chunk) => {
    const wanted = chunk.subarray(0, most - filled);
    start.set(wanted, filled);
    filled += wanted.length;
  });
  try {
    const end = Math.min(packed.length, 4 * most);
    for (let at = 0; at < end && filled < most; at += PEEK_STEP)
      inflater.push(packed.subarray(at, at + PEEK_STEP), at + PEEK_STEP >= packed.length);
  } catch {
    throw malformed(place, 'the compressed data are damaged');
  }
  return start.subarray(0, filled);
}

export function unpack(packed: Uint8Array, size: number, place: string): Uint8Array {
  return inflateZlib(packed, size, place, 'the checksum is wrong, so the data are damaged');
}
