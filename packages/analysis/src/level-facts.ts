/** What several analyses need to know of a system's levels. */
import type { Level, System } from '@fractal-fft/core';
import { applyMatrix, exactInverse, modulo, sum, toIntegers } from '@fractal-fft/core/internal';

/** The shortest list that repeats to give the system's. Equal levels are one object. */
export function periodOf({ levels }: System): readonly Level[] {
  const repeatsAfter = (length: number): boolean =>
    levels.length % length === 0 && levels.every((level, index) => level === levels[index % length]);
  return levels.slice(0, 1 + levels.findIndex((_, last) => repeatsAfter(last + 1)));
}

/** The levels that a depth reaches, and how often it uses each. The depth may be past any plan's. */
export function usesAt({ levels }: System, depth: number): { level: Level; uses: number }[] {
  return levels.slice(0, depth).map((level, index) => ({ level, uses: Math.ceil((depth - index) / levels.length) }));
}

/** |det R|. */
export const volumeOf = ({ matrix }: Level): number => Number(exactInverse(toIntegers(matrix)).denominator);

/** d·Σ log count / Σ log |det R|, or NaN if the levels shrink no volume. */
export function countingExponent(levels: readonly Level[], count: 'digitCount' | 'frequencyDigitCount'): number {
  const logVolume = sum(levels.map((level) => Math.log(volumeOf(level))));
  return (levels[0].matrix.length * sum(levels.map((level) => Math.log(level[count])))) / (logVolume || NaN);
}

/** Whether no two digits are congruent modulo a matrix. */
export function areDistinctModulo(matrix: Level['matrix'], digits: Level['digits']): boolean {
  const { numerators, denominator } = exactInverse(toIntegers(matrix));
  const classes = toIntegers(digits).map((digit) =>
    applyMatrix(numerators, digit)
      .map((entry) => modulo(entry, denominator))
      .join(),
  );
  return new Set(classes).size === digits.length;
}
