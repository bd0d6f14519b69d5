import type { DigitSystem } from '../system-input.ts';
import { applyMatrix, dot, exactInverse, toIntegers } from './integer-matrix.ts';
import { writeTurns } from './turns.ts';

/**
 * The phases φ[p][u][v] = c[u]·Aᵖ b[v] mod 1 for p = 1 … levels, as K×K tables of (coarse, fine) turns.
 * Reduced exactly: as a float, a deep phase has no fractional digits left.
 */
export function phaseTables(system: DigitSystem, levels: number): Float64Array[] {
  const { numerators, denominator } = exactInverse(toIntegers(system.matrix));
  const frequencyDigits = toIntegers(system.frequencyDigits);
  const digitCount = frequencyDigits.length;
  let shrunkDigits = toIntegers(system.digits);
  let scale = 1n;
  return Array.from({ length: levels }, () => {
    shrunkDigits = shrunkDigits.map((digit) => applyMatrix(numerators, digit));
    scale *= denominator;
    const table = new Float64Array(2 * digitCount * digitCount);
    frequencyDigits.forEach((frequency, u) => {
      shrunkDigits.forEach((point, v) => writeTurns(dot(frequency, point), scale, table, 2 * (u * digitCount + v)));
    });
    return table;
  });
}
