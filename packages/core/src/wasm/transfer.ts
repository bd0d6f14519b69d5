import { countsAfter, sizeOf } from '../recipe/counts.ts';
import { bySignificance } from '../order.ts';
import type { StagedRecipe } from '../recipe/recipe.ts';
import { createLayout, evenRunLength, offsetsOf, VALUE_BYTES, type Layout } from '../planner/layout.ts';
import type { Sweep } from '../planner/sweep.ts';

/** Where runs lie on one side of a copy: each begins at the sum of its own offset and that of its task. */
export interface Places {
  readonly tasks: Int32Array;
  readonly runs: Int32Array;
}

/** A copy between a caller's array and WebAssembly memory, as runs that are contiguous on both sides. It counts in doubles. */
export interface Transfer {
  readonly region: Layout['region'];
  readonly runLength: number;
  readonly array: Places;
  readonly memory: Places;
}

export function createTransfer(recipe: StagedRecipe, side: 'input' | 'output', sweep: Sweep, memory: Layout): Transfer {
  const depth = recipe.stages.length;
  const counts = countsAfter(recipe, side === 'input' ? 0 : depth);
  const allDigits = bySignificance(recipe[`${side}Order`], 0, depth);
  const array = createLayout('array', 0, allDigits, { counts, entryBytes: VALUE_BYTES });
  const digits = allDigits.filter((digit) => sweep.blockDigits.includes(digit));
  const runDigits = digits[0] === allDigits[0] ? evenRunLength([array, memory], digits, counts) : 0;
  const placesIn = (layout: Layout): Places => ({
    tasks: offsetsOf(layout, sweep.taskDigits, counts).map((offset) => (layout.base + offset) / 8),
    runs: offsetsOf(layout, digits.slice(runDigits), counts).map((offset) => offset / 8),
  });
  return {
    region: memory.region,
    runLength: 2 * sizeOf(counts, digits.slice(0, runDigits)),
    array: placesIn(array),
    memory: placesIn(memory),
  };
}

/** Copies runs of one length. Each lies at its offset from the base, on either side. */
export type CopyRuns = (
  source: Float64Array,
  sourceBase: number,
  sourceRuns: Int32Array,
  target: Float64Array,
  targetBase: number,
  targetRuns: Int32Array,
  length: number,
) => void;

export const copyByLoop: CopyRuns = (source, sourceBase, sourceRuns, target, targetBase, targetRuns, length) => {
  for (let run = 0; run < sourceRuns.length; run++) {
    const from = sourceBase + sourceRuns[run];
    const to = targetBase + targetRuns[run];
    for (let index = 0; index < length; index++) target[to + index] = source[from + index];
  }
};

export const copyByViews: CopyRuns = (source, sourceBase, sourceRuns, target, targetBase, targetRuns, length) => {
  const { buffer, byteOffset } = source;
  for (let run = 0; run < sourceRuns.length; run++) {
    // The constructor is about twice as fast as `subarray`.
    const view = new Float64Array(buffer, byteOffset + 8 * (sourceBase + sourceRuns[run]), length);
    target.set(view, targetBase + targetRuns[run]);
  }
};
