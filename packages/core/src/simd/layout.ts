/** Where values lie in memory, described by how far each digit of their index moves them. */

export const VALUE_BYTES = 16;
export const CACHE_LINE_BYTES = 64;

/** Addresses this far apart compete for one cache set. */
const CACHE_WAY_BYTES = 4096;
/** Padding ends a run, and copies of shorter runs than this are slower. */
const UNPADDED_RUN_BYTES = 32768;

export interface Layout {
  /** `slot` is the running task's own scratch space; `work` holds a whole signal; `table` is read-only. */
  readonly region: 'slot' | 'work' | 'table';
  /** Bytes from the start of the region. */
  readonly base: number;
  /** Bytes by digit position. A digit that is absent does not move the address. */
  readonly strides: ReadonlyMap<number, number>;
  readonly byteLength: number;
}

export function alignUp(bytes: number, alignment: number): number {
  return Math.ceil(bytes / alignment) * alignment;
}

/** Lays out entries by the given digits, least significant first. Padding keeps the legs of a butterfly in different cache sets. */
export function createLayout(
  region: Layout['region'],
  base: number,
  digits: readonly number[],
  shape: { readonly digitCount: number; readonly entryBytes: number; readonly padded: boolean },
): Layout {
  const strides = new Map<number, number>();
  let byteLength = shape.entryBytes;
  for (const digit of digits) {
    if (shape.padded && byteLength >= UNPADDED_RUN_BYTES && byteLength % CACHE_WAY_BYTES === 0)
      byteLength += CACHE_LINE_BYTES;
    strides.set(digit, byteLength);
    byteLength *= shape.digitCount;
  }
  return { region, base, strides, byteLength };
}

export function strideOf(layout: Layout, digit: number): number {
  return layout.strides.get(digit) ?? 0;
}

/** The byte offset of every combination of the digits, the first digit varying fastest. */
export function offsetsOf(layout: Layout, digits: readonly number[], digitCount: number): Int32Array {
  let offsets = new Int32Array(1);
  for (const digit of digits) {
    const stride = strideOf(layout, digit);
    const longer = new Int32Array(offsets.length * digitCount);
    for (let value = 0, index = 0; value < digitCount; value++) {
      for (let earlier = 0; earlier < offsets.length; earlier++) longer[index++] = offsets[earlier] + value * stride;
    }
    offsets = longer;
  }
  return offsets;
}

/** How many of the leading digits act as one counter with a constant stride, in every layout. */
export function evenRunLength(layouts: readonly Layout[], digits: readonly number[], digitCount: number): number {
  const continues = (index: number): boolean =>
    layouts.every((layout) => strideOf(layout, digits[index]) === digitCount * strideOf(layout, digits[index - 1]));
  let length = Math.min(1, digits.length);
  while (length < digits.length && continues(length)) length++;
  return length;
}
