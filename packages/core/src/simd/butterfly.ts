import { at, reciprocal, times, type Complex } from '../linear/complex.ts';
import { sideOf } from '../linear/complex-matrix.ts';
import { range } from '../order.ts';
import type { Recipe } from '../recipe.ts';
import { createGraph } from './graph.ts';
import { applySharedSums, findSharedSums, type SharedSums } from './shared-sums.ts';

/** Above this, straight-line code for M₁ takes longer to compile than it saves. */
const LARGEST_UNROLLED_BUTTERFLY = 24;
const MOST_FACTORS_TRIED = 4;

/** How kernels apply a recipe's butterfly. */
export interface Butterfly {
  /** Absent when the butterfly is left to a loop. */
  readonly sums?: SharedSums;
  /** The recipe's scale, and any factor taken out of the butterfly, for the first pass to apply. */
  readonly scale: Complex;
}

function nodeCount(sums: SharedSums): number {
  const graph = createGraph();
  const inputs = sums.rows.map((_, offset) => graph.insert({ kind: 'load', pointer: 0, offset }));
  applySharedSums(graph, sums, inputs).forEach(graph.settle);
  return graph.nodes.length;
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

/** A computed inverse is often one constant times roots of unity. That constant is then applied once, not at every stage. */
export function createButterfly({ butterfly, depth, scale }: Recipe): Butterfly {
  if (sideOf(butterfly) > LARGEST_UNROLLED_BUTTERFLY) return { scale: [scale, 0] };
  const entries = range(0, butterfly.length / 2).map((index) => at(butterfly, index));
  let best: Required<Butterfly> = { sums: findSharedSums(butterfly), scale: [scale, 0] };
  for (const factor of factorsToTry(entries)) {
    const divided = entries.flatMap((entry) => times(entry, reciprocal(factor)));
    const sums = findSharedSums(Float64Array.from(divided));
    if (nodeCount(sums) >= nodeCount(best.sums)) continue;
    best = { sums, scale: range(0, depth).reduce<Complex>((total) => times(total, factor), [scale, 0]) };
  }
  return best;
}
