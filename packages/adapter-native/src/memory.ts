/** The engine's own memory: aligned for vectors, and shared by plans of similar size. */
import { allocate } from '@fractal-fft/core/internal';
import { alignUp } from '@fractal-fft/core/internal/planner';
import type { Toolchain } from './toolchain/toolchain.ts';

const PAGE_BYTES = 4096;
const HUGE_PAGE_BYTES = 2 ** 21;

/** Calls pass the address, which is far quicker than the array. It holds only while `bytes` is kept. */
export interface Memory {
  readonly bytes: Uint8Array;
  readonly address: bigint;
}

/** Untouched pages cost nothing, so the room that aligning takes is free. */
export function allocateAligned(toolchain: Toolchain, byteLength: number): Memory {
  const isHuge = byteLength >= HUGE_PAGE_BYTES / 8;
  const alignment = isHuge ? HUGE_PAGE_BYTES : PAGE_BYTES;
  const length = alignUp(byteLength, alignment);
  const padded = allocate((length + alignment) / 8);
  const start = Number(BigInt.asUintN(Math.log2(alignment), -toolchain.addressOf(padded)));
  const bytes = new Uint8Array(padded.buffer, start, length);
  if (isHuge) toolchain.adviseHugePages(bytes);
  return { bytes, address: toolchain.addressOf(padded) + BigInt(start) };
}

/** An ordinary array, on huge pages as far as whole ones fit in it. */
export function allocateWhole(toolchain: Toolchain, length: number): Float64Array {
  const values = allocate(length);
  if (values.byteLength < 2 * HUGE_PAGE_BYTES) return values;
  const start = Number(BigInt.asUintN(Math.log2(PAGE_BYTES), -toolchain.addressOf(values)));
  toolchain.adviseHugePages(new Uint8Array(values.buffer, start));
  return values;
}

/** Holds nothing from one run to the next. */
export interface Scratch {
  readonly memory: Memory;
  /** Set during a run, whose progress callback may start another. */
  busy: boolean;
}

const pool = new Map<number, WeakRef<Scratch>>();

/** A plan's three directions would otherwise hold three copies of a signal. A scratch goes with the last plan that has it. */
export function pooledScratch(toolchain: Toolchain, byteLength: number): Scratch {
  const step = 2 ** Math.floor(Math.log2(byteLength) - 2);
  const size = alignUp(byteLength, step);
  let scratch = pool.get(size)?.deref();
  if (!scratch) pool.set(size, new WeakRef((scratch = { memory: allocateAligned(toolchain, size), busy: false })));
  return scratch;
}

/** A subclass can say what it likes about its length, but the built-in getter cannot. */
export const byteLengthOf: (this: Float64Array) => number = Object.getOwnPropertyDescriptor(
  Object.getPrototypeOf(Float64Array.prototype),
  'byteLength',
)?.get as (this: Float64Array) => number;
