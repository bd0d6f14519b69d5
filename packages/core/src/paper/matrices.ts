import { frequencyExpansion, numeratorsAt, pointExpansion } from '../geometry/coordinates.ts';
import { requireChoice, requireInteger } from '../errors.ts';
import { dot } from '../exact/integer-matrix.ts';
import { writeRoot, writeTurns } from '../exact/turns.ts';
import { checkedSizes } from '../system/levels.ts';
import { allocate, limits } from '../limits.ts';
import { bySignificance, orders, range, type Order } from '../order.ts';
import { createRecipe, type StagedRecipe } from '../recipe/recipe.ts';
import type { SystemLike } from '../system/system-input.ts';
import { createSystem } from '../system/system.ts';
import { twiddleTable } from '../recipe/twiddles.ts';

export const LARGEST_DENSE_SIDE = 4096;

/**
 * The matrix exp(−2πi t·s) from its definition, row by row, interleaved. The order `obverse` gives the paper's M_N
 * and `reverse` gives M̃_N. At most 4096 rows.
 *
 * @example
 * denseMatrix({ matrix: 2, digits: [0, 1], frequencyDigits: [0, 1] }, 1); // [1, 0, 1, 0, 1, 0, -1, 0]
 */
export function denseMatrix(definition: SystemLike, depth: number, order: Order = 'obverse'): Float64Array {
  const system = createSystem(definition);
  const { points: size, frequencies: rows } = checkedSizes(system, depth, LARGEST_DENSE_SIDE);
  const pointTerms = pointExpansion(system, depth, requireChoice('order', order, orders));
  const frequencyTerms = frequencyExpansion(system, depth, order);
  const points = range(0, size).map((index) => numeratorsAt(pointTerms, index));
  const matrix = allocate(2 * rows * size);
  for (let row = 0; row < rows; row++) {
    const frequency = numeratorsAt(frequencyTerms, row);
    points.forEach((point, column) => {
      const entry = 2 * (row * size + column);
      writeTurns(dot(frequency, point), pointTerms.denominator, matrix, entry);
      writeRoot(matrix[entry], matrix[entry + 1], matrix, entry);
    });
  }
  return matrix;
}

/** The permutation P, as the index that each index goes to when its N digits in base K are reversed. */
export function digitReversal(digitCount: number, depth: number): Uint32Array {
  digitCount = requireInteger('digitCount', digitCount, 2, limits.digits);
  const size = checkedSizes({ levels: [{ digitCount, frequencyDigitCount: digitCount }] }, depth).points;
  const reversed = new Uint32Array(size);
  for (let index = 1; index < size; index++) {
    const shifted = Math.floor(reversed[Math.floor(index / digitCount)] / digitCount);
    reversed[index] = shifted + ((index % digitCount) * size) / digitCount;
  }
  return reversed;
}

function recipeFor(definition: SystemLike, depth: number): StagedRecipe {
  const system = createSystem(definition);
  checkedSizes(system, requireInteger('depth', depth, 1));
  return createRecipe(system, depth, 'obverse', 'backward', 'forward');
}

/** The Kᴺ⁻¹ entries of D_{N,digit}, the diagonal in block column `digit` of M_N. */
export function obverseDiagonal(system: SystemLike, depth: number, digit: number): Float64Array {
  const recipe = recipeFor(system, depth);
  const { inputCount } = recipe.stages[depth - 1];
  requireInteger('digit', digit, 0, inputCount - 1);
  const table = twiddleTable(recipe, bySignificance('least', 0, depth - 1), [depth - 1]);
  return table.filter((_, index) => (index >> 1) % inputCount === digit);
}

/** The Kᴺ⁻¹ entries of D̃_{N,digit}, the diagonal in block row `digit` of M̃_N. */
export function reverseDiagonal(system: SystemLike, depth: number, digit: number): Float64Array {
  const recipe = recipeFor(system, depth);
  const { outputCount } = recipe.stages[0];
  requireInteger('digit', digit, 0, outputCount - 1);
  const table = twiddleTable(recipe, [0], bySignificance('most', 1, depth));
  const length = table.length / outputCount;
  return table.slice(digit * length, (digit + 1) * length);
}
