/** Frequencies t and t + Pᵀm are one function on the points, so either names the same row of a spectrum. */
import type { Plan } from '@fractal-fft/core';
import { exactInverse, latticeMatrix, modulo } from '@fractal-fft/core/internal';
import type { Column } from '../../dataset.ts';

export interface AliasFinder {
  isAlias(row: number, index: number): boolean;
  /** The plan's frequencies that a row is an alias of. */
  find(row: number): readonly number[];
}

export function aliasFinder(plan: Plan, targets: Float64Array, coordinates: readonly Column[]): AliasFinder {
  const { numerators, denominator } = exactInverse(latticeMatrix(plan));
  const dimension = coordinates.length;
  /** P⁻ᵀt modulo 1, which aliases share. */
  const classOf = (frequency: readonly bigint[]): string =>
    frequency
      .map((_, axis) =>
        modulo(
          frequency.reduce((sum, entry, at) => sum + entry * numerators[at][axis], 0n),
          denominator,
        ),
      )
      .join();
  function targetClass(index: number): string {
    const floats = [...targets.subarray(index * dimension, (index + 1) * dimension)];
    return classOf(floats.every(Number.isSafeInteger) ? floats.map(BigInt) : plan.exactFrequency(index));
  }
  function rowClass(row: number): string {
    const cells = coordinates.map(({ values, exactText }) =>
      Number.isSafeInteger(values[row]) ? values[row] : exactText?.(row),
    );
    return cells.every((cell) => cell !== undefined) ? classOf(cells.map(BigInt)) : '';
  }
  let classes: Map<string, number[]> | undefined;
  function listClasses(): Map<string, number[]> {
    const found = new Map<string, number[]>();
    for (let index = 0; index < plan.frequencyCount; index++) {
      const key = targetClass(index);
      if (!found.get(key)?.push(index)) found.set(key, [index]);
    }
    return found;
  }
  return {
    isAlias: (row, index) => rowClass(row) === targetClass(index),
    find: (row) => (classes ??= listClasses()).get(rowClass(row)) ?? [],
  };
}
