/** Where values lie in memory, described by how far each digit of their index moves them. */
import { sizeOf, type Counts } from '../recipe/counts.ts';

export const VALUE_BYTES = 16;
export const CACHE_LINE_BYTES = 64;

/** Addresses this far apart compete for one cache set. */
const CACHE_WAY_BYTES = 4096;
/** Padding ends a run, and copies of shorter runs than this are slower. */
export const SHORTEST_PADDED_RUN = 32768;

export interface Layout {
  /** `slot` is the running task's own scratch space; `work` holds a whole signal; `table` is read-only; `array` is the caller's. */
  readonly region: 'slot' | 'work' | 'table' | 'array';
  /** Bytes from the start of the region. */
  readonly base: number;
  /** Bytes by digit position. A digit that is absent does not move the address. */
  readonly strides: ReadonlyMap<number, number>;
  readonly byteLength: number;
}

export function alignUp(bytes: number, alignment: number): number {
  return Math.ceil(bytes / alignment) * alignment;
}

/** Lays out entries by the given digits, least significant first. Padding runs of `paddedFrom` bytes or more
 * keeps the legs of a butterfly in different cache sets. */
export function createLayout(
  region: Layout['region'],
  base: number,
  digits: readonly number[],
  shape: { readonly counts: Counts; readonly entryBytes: number; readonly paddedFrom?: number },
): Layout {
  const strides = new Map<number, number>();
  let byteLength = shape.entryBytes;
  for (const digit of digits) {
    if (byteLength >= (shape.paddedFrom ?? Infinity) && byteLength % CACHE_WAY_BYTES === 0)
      byteLength += CACHE_LINE_BYTES;
    strides.set(digit, byteLength);
    byteLength *= shape.counts[digit];
  }
  return { region, base, strides, byteLength };
}

/** The first cache line after so many signals in a layout. */
export function endOf({ base, byteLength }: Layout, signals: number): number {
  return alignUp(base + signals * byteLength, CACHE_LINE_BYTES);
}

/** Places layouts by turns in two buffers from `start` on, so that each can be written while the one before is read. */
export function alternating(layouts: readonly Layout[], start: number, signals: number): Layout[] {
  const second = start + Math.max(0, ...layouts.map((layout, turn) => (turn % 2 === 0 ? endOf(layout, signals) : 0)));
  return layouts.map((layout, turn) => ({ ...layout, base: turn % 2 === 0 ? start : second }));
}

export function strideOf(layout: Layout, digit: number): number {
  return layout.strides.get(digit) ?? 0;
}

/** The byte offset of every combination of the digits, the first digit varying fastest. */
export function offsetsOf(layout: Layout, digits: readonly number[], counts: Counts): Int32Array {
  const offsets = new Int32Array(sizeOf(counts, digits));
  let filled = 1;
  for (const digit of digits) {
    const stride = strideOf(layout, digit);
    for (let index = filled; index < filled * counts[digit]; index++) offsets[index] = offsets[index - filled] + stride;
    filled *= counts[digit];
  }
  return offsets;
}

/** How many of the leading digits act as one counter with a constant stride, in every layout. */
export function evenRunLength(layouts: readonly Layout[], digits: readonly number[], counts: Counts): number {
  const continues = (index: number): boolean =>
    layouts.every(
      (layout) => strideOf(layout, digits[index]) === counts[digits[index - 1]] * strideOf(layout, digits[index - 1]),
    );
  let length = Math.min(1, digits.length);
  while (length < digits.length && continues(length)) length++;
  return length;
}
