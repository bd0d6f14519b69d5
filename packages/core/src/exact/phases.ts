import type { DigitSystem } from '../system/system-input.ts';
import { applyMatrix, dot, exactInverse, toIntegers } from './integer-matrix.ts';
import { writeTurns } from './turns.ts';

/**
 * The phases φ[m][n][u][v] = cₘ[u]·Aₘ⋯Aₙ bₙ[v] mod 1 for m ≤ n < depth, as `tables[n][m]` of (coarse, fine) turns.
 * Reduced exactly: as a float, a deep phase has no fractional digits left.
 */
export function phaseTables(levels: readonly DigitSystem[], depth: number): Float64Array[][] {
  const inverses = levels.slice(0, depth).map(({ matrix }) => exactInverse(toIntegers(matrix)));
  const tables = new Array<Float64Array[]>(depth);
  for (let last = depth - 1; last >= 0; last--) {
    // The list repeats, and its tables with it.
    tables[last] = tables[last + levels.length]?.slice(levels.length) ?? [];
    let shrunkDigits = toIntegers(levels[last % levels.length].digits);
    let scale = 1n;
    for (let first = last; tables[last].length <= last; first--) {
      const { numerators, denominator } = inverses[first % levels.length];
      const frequencyDigits = toIntegers(levels[first % levels.length].frequencyDigits);
      shrunkDigits = shrunkDigits.map((digit) => applyMatrix(numerators, digit));
      scale *= denominator;
      const columns = shrunkDigits.length;
      const table = new Float64Array(2 * frequencyDigits.length * columns);
      frequencyDigits.forEach((frequency, u) => {
        shrunkDigits.forEach((point, v) => writeTurns(dot(frequency, point), scale, table, 2 * (u * columns + v)));
      });
      tables[last].unshift(table);
    }
  }
  return tables;
}
