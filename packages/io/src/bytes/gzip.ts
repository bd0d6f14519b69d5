import type { FractalFftError } from '@fractal-fft/core';
import { Gunzip } from 'fflate';
import { fileLimits, requireWithin } from '../limits.ts';
import { malformed } from '../messages.ts';
import { crc32 } from './zip.ts';

/** Deflate expands at most about a thousandfold, so a step of this size cannot overshoot by much. */
const STEP = 16_384;
const FIRST_STEP = 1024;
const HEAD_BYTES = 65_536;
/** The checksum and the size that end each member. */
const TRAILER_BYTES = 8;

type Limit = 'textBytes' | 'unpackedBytes';

/** Where a member ends, in the file and in its contents. Files joined with `cat`, and bgzip's, have several. */
type MemberEnd = readonly [packed: number, unpacked: number];

interface Pass {
  readonly size: number;
  /** The bytes of the file that were read. */
  readonly consumed: number;
  /** Of every member but the last. */
  readonly ends: readonly MemberEnd[];
}

/** Unpacks until there are more than `enough` bytes. It keeps what fits in `target` and only counts the rest. */
function unpackInto(bytes: Uint8Array, target: Uint8Array, enough: number, step: number = STEP): Pass {
  const ends: MemberEnd[] = [];
  let [size, consumed] = [0, 0];
  const stream = new Gunzip((chunk) => {
    if (size < target.length) target.set(chunk.subarray(0, target.length - size), size);
    size += chunk.length;
  });
  stream.onmember = (offset) => ends.push([offset, size]);
  try {
    while (consumed < bytes.length && size <= enough) {
      consumed += step;
      stream.push(bytes.subarray(consumed - step, consumed));
    }
  } catch {
    // The trailers tell damage from the zeros that pad a file to a whole block.
  }
  return { size, consumed: Math.min(consumed, bytes.length), ends };
}

/** Checks each member against its trailer: first the sizes, and the checksums if the contents are given. */
function verify(bytes: Uint8Array, { size, ends }: Pass, contents?: Uint8Array): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const matches = (end: number, from: number, to: number): boolean =>
    end >= TRAILER_BYTES &&
    end <= bytes.length &&
    view.getUint32(end - 4, true) === to - from &&
    (!contents || view.getUint32(end - TRAILER_BYTES, true) === crc32(contents.subarray(from, to)));
  const damaged = (end: number): FractalFftError =>
    malformed(`byte ${end}`, 'the gzip data do not match their size and checksum, so the file is damaged or cut short');
  let from = 0;
  for (const [end, to] of ends) {
    if (!matches(end, from, to)) throw damaged(end);
    from = to;
  }
  // The last trailer ends somewhere in the final run of zeros. An empty member is nine zeros after its first byte.
  const zeros = bytes.findLastIndex((byte) => byte !== 0) + 1;
  for (let end = zeros; end <= zeros + TRAILER_BYTES + 1; end++) if (matches(end, from, size)) return;
  throw damaged(bytes.length);
}

/**
 * The contents of a gzip file. `limitFor` sees how they begin, and names the limit that holds for them or throws.
 * Nothing past that limit is allocated, whatever size the file claims.
 */
export async function gunzip(bytes: Uint8Array, limitFor: (head: Uint8Array) => Promise<Limit>): Promise<Uint8Array> {
  let contents = new Uint8Array(HEAD_BYTES);
  let pass = unpackInto(bytes, contents, HEAD_BYTES, FIRST_STEP);
  if (pass.size > HEAD_BYTES) {
    const limit = await limitFor(contents);
    // The stated size saves a pass. It is noise in a file that was cut short, so it must suit the start's expansion.
    const stated = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
    const expected = stated <= (2 * bytes.length * pass.size) / pass.consumed ? stated : 0;
    requireWithin(limit, expected, 'bytes when unpacked');
    contents = new Uint8Array(expected);
    pass = unpackInto(bytes, contents, fileLimits[limit]);
    requireWithin(limit, pass.size, 'bytes or more when unpacked');
    if (pass.size > expected) {
      verify(bytes, pass);
      contents = new Uint8Array(pass.size);
      unpackInto(bytes, contents, Infinity);
    }
  }
  verify(bytes, pass, contents);
  return contents.subarray(0, pass.size);
}
