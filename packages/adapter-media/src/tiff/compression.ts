/** TIFF's lossless compressions. Each fills a buffer of the size that the page's tags promise, and no more. */
import { FractalFftError } from '@fractal-fft/core';
import { inflateZlib, malformed } from '@fractal-fft/io/internal';

export interface Compression {
  /** The most that one byte can unpack to. */
  readonly expansion: number;
  /** Whether the page's predictor applies. */
  readonly predicts?: boolean;
  readonly unpack: (packed: Uint8Array, size: number, place: string) => Uint8Array;
}

const [CLEAR, END, FIRST_FREE, CODES] = [256, 257, 258, 4096];

const damaged = (place: string, size: number): FractalFftError =>
  malformed(place, `the pixels do not unpack to the ${size} bytes promised`);

function copy(packed: Uint8Array, size: number, place: string): Uint8Array {
  if (packed.length < size) throw damaged(place, size);
  return packed.subarray(0, size);
}

function unpackBits(packed: Uint8Array, size: number, place: string): Uint8Array {
  const unpacked = new Uint8Array(size);
  for (let at = 0, filled = 0; filled < size;) {
    const header = packed[at++];
    if (header === 128) continue;
    const length = Math.min(header < 128 ? header + 1 : 257 - header, size - filled);
    const end = at + (header < 128 ? length : 1);
    if (end > packed.length) throw damaged(place, size);
    if (header < 128) unpacked.set(packed.subarray(at, end), filled);
    else unpacked.fill(packed[at], filled, filled + length);
    filled += length;
    at = end;
  }
  return unpacked;
}

/** Each new code is the last string and the first byte of the next, so it is a stretch of the output so far. */
function unpackLzw(packed: Uint8Array, size: number, place: string): Uint8Array {
  const unpacked = new Uint8Array(size);
  const starts = new Uint32Array(Math.min(CODES, packed.length + 2));
  let [free, bit, filled] = [FIRST_FREE - 1, 0, 0];
  // Before TIFF 6, codes began with their low bits and widened one code later. The first, CLEAR, shows which.
  const isOldStyle = packed[0] === 0 && (packed[1] & 1) === 1;
  while (filled < size) {
    const width = Math.min(12, 32 - Math.clz32(isOldStyle ? free : free + 1));
    if (bit + width > 8 * packed.length) throw damaged(place, size);
    const at = Math.floor(bit / 8);
    const window = isOldStyle
      ? (packed[at] | (packed[at + 1] << 8) | (packed[at + 2] << 16)) >> (bit % 8)
      : ((packed[at] << 16) | (packed[at + 1] << 8) | packed[at + 2]) >> (24 - width - (bit % 8));
    const code = window & ((1 << width) - 1);
    bit += width;
    if (code === CLEAR) {
      free = FIRST_FREE - 1;
      continue;
    }
    if (code === END || code > free) throw damaged(place, size);
    if (free < CODES) starts[++free - FIRST_FREE] = filled;
    if (code < CLEAR) unpacked[filled++] = code;
    else {
      const last = starts[code - FIRST_FREE + 1];
      for (let from = starts[code - FIRST_FREE]; from <= last && filled < size;) unpacked[filled++] = unpacked[from++];
    }
  }
  return unpacked;
}

function unpackZlib(packed: Uint8Array, size: number, place: string): Uint8Array {
  return inflateZlib(packed, size, place, 'a checksum is wrong, so the image is damaged');
}

const DEFLATE: Compression = { expansion: 1032, predicts: true, unpack: unpackZlib };

const COMPRESSIONS: Record<number, Compression | undefined> = {
  1: { expansion: 1, unpack: copy },
  5: { expansion: CODES, predicts: true, unpack: unpackLzw },
  8: DEFLATE,
  32773: { expansion: 64, unpack: unpackBits },
  32946: DEFLATE,
};

const REFUSED: Record<number, string | undefined> = {
  2: 'CCITT fax coding',
  3: 'CCITT Group 3 fax coding',
  4: 'CCITT Group 4 fax coding',
  6: 'the obsolete form of JPEG',
  34712: 'JPEG 2000',
  34887: 'LERC',
  34925: 'LZMA',
  50000: 'Zstandard',
  50001: 'WebP',
};

export function compressionFor(method: number): Compression {
  const compression = COMPRESSIONS[method];
  if (compression) return compression;
  throw new FractalFftError(
    'UNSUPPORTED_TYPE',
    `It is compressed with ${REFUSED[method] ?? `method ${method}`}. Save it with LZW, Deflate or no compression, or as PNG.`,
  );
}
