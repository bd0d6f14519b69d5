import { at, reciprocal, times, type Complex } from '../linear/complex.ts';
import { range } from '../order.ts';
import type { Recipe } from '../recipe.ts';
import { createGraph, type Graph, type Value } from './graph.ts';
import { applySharedSums, findSharedSums } from './shared-sums.ts';

/** Above this, straight-line code for M₁ takes longer to compile than it saves. */
const LARGEST_UNROLLED_BUTTERFLY = 24;
const MOST_FACTORS_TRIED = 4;

/** Adds the product of M₁ and some values to a graph. */
export type Unrolled = (graph: Graph, inputs: readonly Value[]) => Value[];

/** How kernels apply a recipe's butterfly. */
export interface Butterfly {
  /** Absent when the butterfly is left to a loop. */
  readonly unrolled?: Unrolled;
  /** The recipe's scale, and any factor taken out of the butterfly, for the first pass to apply. */
  readonly scale: Complex;
}

function nodeCount(unrolled: Unrolled, side: number): number {
  const graph = createGraph();
  const inputs = range(0, side).map((offset) => graph.insert({ kind: 'load', pointer: 0, offset }));
  unrolled(graph, inputs).forEach(graph.settle);
  return graph.nodes.length;
}

function bySharedSums(matrix: Float64Array): Unrolled {
  const sums = findSharedSums(matrix);
  return (graph, inputs) => applySharedSums(graph, sums, inputs);
}

/** For a matrix with no symmetry to find, this takes the fewest operations. */
function byEntries(matrix: Float64Array): Unrolled {
  return (graph, inputs) =>
    inputs.map((_, row) =>
      inputs.map((input, column) => graph.times(input, ...at(matrix, row * inputs.length + column))).reduce(graph.add),
    );
}

/** The first few distinct entries that are neither 0 nor of modulus 1. */
function factorsToTry(entries: readonly Complex[]): Complex[] {
  const factors: Complex[] = [];
  for (const [re, im] of entries) {
    const modulus = Math.hypot(re, im);
    const repeated = factors.some((known) => Math.hypot(known[0] - re, known[1] - im) < 1e-9);
    if (modulus > 1e-3 && Math.abs(modulus - 1) > 1e-9 && !repeated) factors.push([re, im]);
  }
  return factors.slice(0, MOST_FACTORS_TRIED);
}

/**
 * Picks the form with the fewest operations. A computed inverse is often one constant times roots of unity, and that
 * constant is then applied once, not at every stage.
 */
export function createButterfly({ butterfly, digitCount, depth, scale }: Recipe): Butterfly {
  if (digitCount > LARGEST_UNROLLED_BUTTERFLY) return { scale: [scale, 0] };
  const entries = range(0, digitCount * digitCount).map((index) => at(butterfly, index));
  const forms = [[1, 0] as const, ...factorsToTry(entries)].flatMap((factor) => {
    const matrix = Float64Array.from(entries.flatMap((entry) => times(entry, reciprocal(factor))));
    const total = range(0, depth).reduce<Complex>((product) => times(product, factor), [scale, 0]);
    return [bySharedSums(matrix), byEntries(matrix)].map((unrolled) => ({
      unrolled,
      scale: total,
      nodes: nodeCount(unrolled, digitCount),
    }));
  });
  return forms.reduce((best, form) => (form.nodes < best.nodes ? form : best));
}
