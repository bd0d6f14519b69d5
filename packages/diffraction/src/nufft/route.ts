import type { RunControls } from '@fractal-fft/core';
import type { Machinery } from './machinery.ts';

/** Overwrites `output` with a matrix times `input`. The two share no memory. */
export type Apply = (input: Float64Array, output: Float64Array, controls: RunControls) => void;

/** The matrix exp(−2πi q·s), and its transpose. The adjoint is that between two conjugations, so no method needs its own. */
export interface Operator {
  readonly forward: Apply;
  readonly transpose: Apply;
}

/** A way to compute a pattern. Making it is cheap, so that several can be compared before one is prepared. */
export interface Route {
  readonly method: 'direct' | 'window' | 'list';
  /** About the nanoseconds of one run on the SIMD engine. */
  readonly cost: number;
  prepare(machinery: Machinery): Operator;
}

export function cheapest<Option extends { readonly cost: number }>(
  options: readonly (Option | undefined)[],
): Option | undefined {
  return options.reduce((best, option) => (option && (!best || option.cost < best.cost) ? option : best), undefined);
}

/** A single part is prepared once. Many would hold too much memory together, so each is prepared as it runs. */
export function keptIfFew<Part>(count: number, prepare: (index: number) => Part): (index: number) => Part {
  const kept: Part[] = [];
  return count <= 4 ? (index) => (kept[index] ??= prepare(index)) : prepare;
}
