import { power } from '../limits.ts';
import { bySignificance, type DigitOrder } from '../order.ts';
import type { Recipe } from '../recipe.ts';
import { createLayout, evenRunLength, offsetsOf, VALUE_BYTES, type Layout } from './layout.ts';
import type { Sweep } from './schedule.ts';

/** A copy between a caller's array and WebAssembly memory, as runs that are contiguous on both sides. It counts in doubles. */
export interface Transfer {
  readonly region: Layout['region'];
  readonly runLength: number;
  /** Where each task's block begins in the array. */
  readonly taskOffsets: Int32Array;
  readonly arrayOffsets: Int32Array;
  readonly memoryOffsets: Int32Array;
}

export function createTransfer(recipe: Recipe, order: DigitOrder, sweep: Sweep, memory: Layout): Transfer {
  const { digitCount, depth } = recipe;
  const allDigits = bySignificance(order, 0, depth);
  const array = createLayout('work', 0, allDigits, { digitCount, entryBytes: VALUE_BYTES, padded: false });
  const digits = allDigits.filter((digit) => sweep.blockDigits.includes(digit));
  const runDigits = digits[0] === allDigits[0] ? evenRunLength([array, memory], digits, digitCount) : 0;
  const inDoubles = (layout: Layout, over: readonly number[]): Int32Array =>
    offsetsOf(layout, over, digitCount).map((offset) => (layout.base + offset) / 8);
  return {
    region: memory.region,
    runLength: 2 * power(digitCount, runDigits),
    taskOffsets: inDoubles(array, sweep.taskDigits),
    arrayOffsets: inDoubles(array, digits.slice(runDigits)),
    memoryOffsets: inDoubles(memory, digits.slice(runDigits)),
  };
}

/**
 * Copies runs in a loop, two at a time so that their cache misses overlap. `| 0` keeps the indices in integer
 * registers. If the count is odd, the last run is its own partner.
 */
export function copyRuns(
  source: Float64Array,
  sourceBase: number,
  sourceOffsets: Int32Array,
  target: Float64Array,
  targetBase: number,
  targetOffsets: Int32Array,
  length: number,
): void {
  const unrolled = length & ~7;
  for (let run = 0; run < sourceOffsets.length; run += 2) {
    const partner = Math.min(run + 1, sourceOffsets.length - 1);
    let from = (sourceBase + sourceOffsets[run]) | 0;
    let to = (targetBase + targetOffsets[run]) | 0;
    let nextFrom = (sourceBase + sourceOffsets[partner]) | 0;
    let nextTo = (targetBase + targetOffsets[partner]) | 0;
    for (const end = (from + unrolled) | 0; from < end; from = (from + 8) | 0) {
      copyEight(source, from, target, to);
      copyEight(source, nextFrom, target, nextTo);
      to = (to + 8) | 0;
      nextFrom = (nextFrom + 8) | 0;
      nextTo = (nextTo + 8) | 0;
    }
    for (let index = 0; index < length - unrolled; index++) {
      target[to + index] = source[from + index];
      target[nextTo + index] = source[nextFrom + index];
    }
  }
}

function copyEight(source: Float64Array, from: number, target: Float64Array, to: number): void {
  target[to] = source[from];
  target[(to + 1) | 0] = source[(from + 1) | 0];
  target[(to + 2) | 0] = source[(from + 2) | 0];
  target[(to + 3) | 0] = source[(from + 3) | 0];
  target[(to + 4) | 0] = source[(from + 4) | 0];
  target[(to + 5) | 0] = source[(from + 5) | 0];
  target[(to + 6) | 0] = source[(from + 6) | 0];
  target[(to + 7) | 0] = source[(from + 7) | 0];
}
