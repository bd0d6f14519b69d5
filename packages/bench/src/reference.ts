import { createSystem, type System, type SystemLike } from '@fractal-fft/core';
import { applyMatrix, dot, exactInverse, levelsAt, toIntegers } from '@fractal-fft/core/internal';
import { addProduct, rootOfUnity } from './double-double.ts';

export { randomSignal, relativeError } from './numbers.ts';

/** exp(−2πi cₘ[u]·Aₘ⋯Aₙbₙ[v]) for the last level n and m = 0 … n, as tables [u][v]. */
function rootTables(levels: System['levels']): Float64Array[] {
  let digits = toIntegers(levels[levels.length - 1].digits);
  let scale = 1n;
  const tables: Float64Array[] = [];
  for (const level of levels.toReversed()) {
    const { numerators, denominator } = exactInverse(toIntegers(level.matrix));
    digits = digits.map((digit) => applyMatrix(numerators, digit));
    scale *= denominator;
    const roots = toIntegers(level.frequencyDigits).flatMap((frequency) =>
      digits.flatMap((digit) => rootOfUnity(dot(frequency, digit), scale)),
    );
    tables.unshift(Float64Array.from(roots));
  }
  return tables;
}

/** The product of one row from each table, for every choice of rows. The first table's row varies fastest. */
function rowProducts(tables: readonly Float64Array[], width: number): Float64Array {
  let products = new Float64Array(4 * width).map((_, index) => Number(index % 4 === 0));
  for (const table of tables) {
    const [shorter, known] = [products, products.length / 4];
    products = new Float64Array((known * table.length) / width);
    for (let entry = 0; entry < products.length / 4; entry++)
      addProduct(products, entry, shorter, entry % known, table, Math.floor(entry / known) * width + (entry % width));
  }
  return products;
}

/**
 * The forward transform in natural order to about 30 digits, as the sum of `high` and `low`. It follows the paper's
 * recurrence level by level, and shares no floating-point code with the engines.
 */
export function referenceForward(
  system: SystemLike,
  depth: number,
  input: Float64Array,
): { high: Float64Array; low: Float64Array } {
  const levels = levelsAt(createSystem(system), depth);
  let data = new Float64Array(2 * input.length).map((_, index) => (index % 2 === 0 ? input[index / 2] : 0));
  let [done, pending] = [1, input.length / 2];

  for (const [stage, { digitCount, frequencyDigitCount }] of levels.entries()) {
    const roots = rootTables(levels.slice(0, stage + 1));
    const twiddles = rowProducts(roots.slice(0, stage), digitCount);
    const legs = new Float64Array(4 * digitCount);
    pending /= digitCount;
    const next = new Float64Array(4 * frequencyDigitCount * done * pending);
    for (let row = 0; row < done; row++) {
      for (let rest = 0; rest < pending; rest++) {
        legs.fill(0);
        for (let leg = 0; leg < digitCount; leg++)
          addProduct(legs, leg, twiddles, row * digitCount + leg, data, (row * digitCount + leg) * pending + rest);
        for (let result = 0; result < frequencyDigitCount; result++) {
          for (let leg = 0; leg < digitCount; leg++)
            addProduct(
              next,
              (result * done + row) * pending + rest,
              roots[stage],
              result * digitCount + leg,
              legs,
              leg,
            );
        }
      }
    }
    data = next;
    done *= frequencyDigitCount;
  }
  const part = (offset: number): Float64Array => new Float64Array(2 * done).map((_, index) => data[2 * index + offset]);
  return { high: part(0), low: part(1) };
}
