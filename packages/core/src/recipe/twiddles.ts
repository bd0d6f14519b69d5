import { rootsOf } from '../exact/turns.ts';
import { allocate } from '../limits.ts';
import type { StagedRecipe } from './recipe.ts';

/** Every sum of a row of `lower` and a row of `upper`, with the first varying faster. */
function rowSums(lower: Float64Array, upper: Float64Array, width: number): Float64Array {
  const sums = allocate((lower.length * upper.length) / width);
  for (let high = 0, to = 0; high < upper.length; high += width) {
    for (let low = 0; low < lower.length; low += width) {
      for (let index = 0; index < width; index++) sums[to++] = lower[low + index] + upper[high + index];
    }
  }
  return sums;
}

/** For each value of an output digit, its phase against every combination of the input digits. */
function phaseRows(
  { stages }: StagedRecipe,
  output: number,
  inputDigits: readonly number[],
  width: number,
): Float64Array {
  const rows = allocate(stages[output].outputCount * width);
  for (let value = 0; value < stages[output].outputCount; value++) {
    const row = inputDigits.reduce<Float64Array>((sums, input) => {
      const { phases, inputCount } = stages[input];
      return rowSums(sums, phases[output].subarray(2 * value * inputCount, 2 * (value + 1) * inputCount), 2);
    }, new Float64Array(2));
    rows.set(row, value * width);
  }
  return rows;
}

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
  const width = inputDigits.reduce((length, digit) => length * recipe.stages[digit].inputCount, 2);
  const turns = outputDigits.reduce<Float64Array>(
    (sums, output) => rowSums(sums, phaseRows(recipe, output, inputDigits, width), width),
    allocate(width),
  );
  return rootsOf(turns, turns);
}
