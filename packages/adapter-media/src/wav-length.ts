/** How long a sound is when its header does not say, because a program that writes to a pipe cannot go back to it. */
import { FractalFftError } from '@fractal-fft/core';
import { hasSignature } from '@fractal-fft/io/internal';

/** The size that RF64 and FFmpeg write when the true one is elsewhere or unknown. */
export const UNKNOWN_SIZE = 0xffffffff;
/** Other programs write a size within this of 2 GiB or 4 GiB. */
const PLACEHOLDER_MARGIN = 2 ** 17;
const LONGEST_TAGS = 4096;

export function isPlaceholder(size: number): boolean {
  return [2 ** 31, 2 ** 32].some((round) => Math.abs(size - round) <= PLACEHOLDER_MARGIN);
}

/** The bytes of sound from `start` on, without the tags or the padding that may follow them, and any doubt. */
export function streamedSize(
  view: DataView,
  start: number,
  frameBytes: number,
  stated: number,
): { size: number; note?: string } {
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  let end = bytes.length;
  for (let at = end - 8; at >= Math.max(start, end - LONGEST_TAGS); at--) {
    if (at + 8 <= end && at + 8 + view.getUint32(at + 4, true) === end && hasSignature(bytes, 'LIST', at)) end = at;
  }
  const size = end - start;
  // An odd number of bytes is padded with a zero.
  if (size === 0 || size % 2 === 1 || bytes[end - 1] !== 0 || (size - 1) % frameBytes !== 0) return { size };
  if (frameBytes > 1) return { size: size - 1 };
  // In 8-bit mono a zero is also the sample −1. FFmpeg does not pad, and a sound that never clips does not end on it.
  if (stated === UNKNOWN_SIZE) return { size };
  if (bytes.indexOf(0, start) === end - 1)
    return { size: size - 1, note: `Took the final zero, byte ${end - 1}, for padding and not for the sample −1.` };
  throw new FractalFftError(
    'AMBIGUOUS_LAYOUT',
    `It was written to a pipe, so its length is not stated, and byte ${end - 1} may be a sample or padding. Write it to a file, or with 16 bits.`,
  );
}
