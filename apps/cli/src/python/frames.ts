/**
 * The messages on the Python package's pipes. Each is four bytes of length, that much JSON, and then the bytes of its
 * arrays. In the JSON an array is `{"$f8": length}` or `{"$u1": length}`, and a number that is not finite `{"$number": text}`.
 */
import { readSync, writeSync } from 'node:fs';

const MOST_BYTES_AT_ONCE = 2 ** 30;

/** False if the pipe has closed. */
function transfer(
  move: typeof readSync | typeof writeSync,
  descriptor: number,
  { buffer, byteOffset, byteLength }: ArrayBufferView,
): boolean {
  for (let done = 0; done < byteLength;) {
    const part = new Uint8Array(buffer, byteOffset + done, Math.min(MOST_BYTES_AT_ONCE, byteLength - done));
    const moved = (move as typeof readSync)(descriptor, part, 0, part.length, null);
    if (moved === 0) return false;
    done += moved;
  }
  return true;
}

/** Undefined once Python has gone. */
export function readFrame(): unknown {
  const length = new Uint32Array(1);
  if (!transfer(readSync, 0, length)) return undefined;
  const text = Buffer.alloc(length[0]);
  if (!transfer(readSync, 0, text)) return undefined;
  const arrays: Float64Array[] = [];
  const message: unknown = JSON.parse(text.toString(), (_, value: { $f8?: number; $number?: string } | null) => {
    if (value?.$f8 !== undefined) return arrays[arrays.push(new Float64Array(value.$f8)) - 1];
    return value?.$number === undefined ? value : Number(value.$number);
  });
  return arrays.every((array) => transfer(readSync, 0, array)) ? message : undefined;
}

export function writeFrame(message: unknown): void {
  const arrays: ArrayBufferView[] = [];
  // A Buffer has turned itself into JSON before a replacer sees it, so the replacer looks at the holder.
  function replace(this: Record<string, unknown>, key: string, value: unknown): unknown {
    const own = this[key];
    if (!(own instanceof Float64Array || own instanceof Uint8Array)) return value;
    arrays.push(own);
    return { [own instanceof Float64Array ? '$f8' : '$u1']: own.length };
  }
  const text = Buffer.from(JSON.stringify(message, replace));
  for (const part of [Uint32Array.of(text.length), text, ...arrays]) transfer(writeSync, 1, part);
}
