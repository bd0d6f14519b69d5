import { countsAfter, sizeOf } from '../recipe/counts.ts';
import { range } from '../order.ts';
import type { StagedRecipe } from '../recipe/recipe.ts';
import type { PassDigits } from './sweep.ts';

/**
 * Every output digit must meet every later input digit in one twiddle. If each pair met in the pass of its input
 * digit, the last table would be as large as the signal. But phases add over digits, so the output digits below
 * `outputsEnd` meet the input digits from `inputsStart` on in an earlier pass, the one that begins at `outputsEnd`.
 * Those twiddles are hoisted, as a compiler hoists work out of an inner loop.
 */
export interface Hoisting {
  readonly outputsEnd: number;
  readonly inputsStart: number;
}

/** The hoisting with the smallest tables. A signal that fits the cache is faster with none. */
export function chooseHoisting(recipe: StagedRecipe, passDigits: PassDigits, isLarge: boolean): Hoisting {
  const depth = recipe.stages.length;
  const none = { outputsEnd: 0, inputsStart: depth };
  if (!isLarge) return none;
  const [inputs, outputs] = [0, depth].map((done) => {
    const counts = countsAfter(recipe, done);
    return (start: number, end: number): number => sizeOf(counts, range(start, end));
  });
  const starts = passDigits.map(([start]) => start);
  let [best, fewest] = [none, Infinity];
  for (let pass = 1; pass < starts.length; pass++) {
    for (const inputsStart of starts.slice(pass + 1)) {
      // The largest tables: before the late digits, in the last pass, and in the pass that takes the hoisted twiddles.
      const entries =
        outputs(0, inputsStart) +
        outputs(starts[pass], depth) +
        outputs(0, starts[pass + 1]) * inputs(inputsStart, depth);
      if (entries < fewest) [best, fewest] = [{ outputsEnd: starts[pass], inputsStart }, entries];
    }
  }
  return best;
}
