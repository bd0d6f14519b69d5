import { power } from '../limits.ts';
import type { Recipe } from '../recipe.ts';
import type { Schedule } from './sweep.ts';

/**
 * Every output digit must meet every later input digit in one twiddle. If each pair met in the pass of its input
 * digit, the last table would be as large as the signal. But phases add over digits, so the output digits below
 * `outputsEnd` meet the input digits from `inputsStart` on ahead of time, in the pass that begins at `outputsEnd`.
 */
export interface Advance {
  readonly outputsEnd: number;
  readonly inputsStart: number;
}

/** The advance with the smallest tables. A signal that fits the cache is faster with none. */
export function chooseAdvance({ digitCount, depth }: Recipe, { sweeps }: Schedule): Advance {
  const none = { outputsEnd: 0, inputsStart: depth };
  if (sweeps.length === 1) return none;
  const starts = sweeps.flatMap(({ passes }) => passes.map(({ digits }) => digits[0]));
  let [best, fewest] = [none, Infinity];
  for (let pass = 1; pass < starts.length; pass++) {
    for (const inputsStart of starts.slice(pass + 1)) {
      // The largest tables: before the late digits, in the last pass, and in the pass that works ahead.
      const tableDepths = [inputsStart, depth - starts[pass], starts[pass + 1] + depth - inputsStart];
      const entries = tableDepths.reduce((total, tableDepth) => total + power(digitCount, tableDepth), 0);
      if (entries < fewest) [best, fewest] = [{ outputsEnd: starts[pass], inputsStart }, entries];
    }
  }
  return best;
}
