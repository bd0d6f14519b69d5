import { countsAfter, sizeOf } from './counts.ts';
import { writeRoot } from './exact/turns.ts';
import { allocate } from './limits.ts';
import type { StagedRecipe } from './recipe.ts';

/**
 * The twiddles between some output digits and some later input digits, as a complex table [output][input].
 * Each list holds digit positions, least significant first. Every entry comes from one exact phase sum, so no error
 * builds up along the table.
 */
export function twiddleTable(
  recipe: StagedRecipe,
  outputDigits: readonly number[],
  inputDigits: readonly number[],
): Float64Array {
  const { stages } = recipe;
  const rows = sizeOf(countsAfter(recipe, stages.length), outputDigits);
  const columns = sizeOf(countsAfter(recipe, 0), inputDigits);
  const table = allocate(2 * rows * columns);
  for (let column = 0; column < columns; column++) {
    let filled = 1;
    for (const outputDigit of outputDigits) {
      const { outputCount } = stages[outputDigit];
      // Value 0 goes last, because it overwrites the sums that the others start from.
      for (let value = outputCount - 1; value >= 0; value--) {
        let [coarse, fine, rest] = [0, 0, column];
        for (const inputDigit of inputDigits) {
          const { inputCount, phases } = stages[inputDigit];
          const entry = 2 * (value * inputCount + (rest % inputCount));
          coarse += phases[outputDigit][entry];
          fine += phases[outputDigit][entry + 1];
          rest = Math.floor(rest / inputCount);
        }
        for (let row = 0; row < filled; row++) {
          const from = 2 * (row * columns + column);
          const to = from + 2 * value * filled * columns;
          table[to] = table[from] + coarse;
          table[to + 1] = table[from + 1] + fine;
        }
      }
      filled *= outputCount;
    }
  }
  for (let index = 0; index < table.length; index += 2) writeRoot(table[index], table[index + 1], table, index);
  return table;
}
