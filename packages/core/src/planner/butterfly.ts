import { at, reciprocal, times, type Complex } from '../linear/complex.ts';
import { range } from '../order.ts';
import { memoize } from '../memoize.ts';
import type { Stage, StagedRecipe } from '../recipe/recipe.ts';
import { centre, type Centring } from './centring.ts';
import { createGraph, operandsOf, turned, type Graph, type Value } from './graph.ts';
import { applySharedSums, findSharedSums } from './shared-sums.ts';
import { LARGEST_MERGED_STAGE } from './sweep.ts';

/** Above this, straight-line code for a butterfly takes longer to compile than it saves. */
const LARGEST_UNROLLED = { entries: 24 * 24, side: 32 };
const MOST_FACTORS_TRIED = 4;
/** The instructions of a full complex product, where a sum or a real scaling has one. */
const PRODUCT_COST = 4;
const POWERS_OF_I: readonly Complex[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** Adds the product of a butterfly and some values to a graph. */
export type Unrolled = (graph: Graph, inputs: readonly Value[]) => Value[];

/** How kernels apply a stage's butterfly. */
export interface Butterfly {
  /** Absent when the butterfly is left to a loop. */
  readonly unrolled?: Unrolled;
  /** A factor taken out of the butterfly, for the first pass to apply. */
  readonly factor: Complex;
  /** The phases taken out of the butterfly's rows and columns, which the passes must apply. */
  readonly centring?: Centring;
}

function trace(unrolled: Unrolled, side: number): { graph: Graph; results: Value[] } {
  const graph = createGraph();
  const inputs = range(0, side).map((offset) => graph.insert({ kind: 'load', pointer: 0, offset }));
  return { graph, results: unrolled(graph, inputs) };
}

/** The complex operations of a butterfly, and about how many instructions they take. */
function measure(unrolled: Unrolled, side: number): { operations: number; cost: number } {
  const { graph, results } = trace(unrolled, side);
  const used = new Set(results.map(graph.settle));
  for (const index of used) for (const operand of operandsOf(graph.nodes[index])) used.add(operand);
  const nodes = [...used].map((index) => graph.nodes[index]).filter(({ kind }) => kind !== 'load');
  const products = nodes.filter((node) => node.kind === 'constant' && node.re !== 0 && node.im !== 0);
  return { operations: nodes.length, cost: nodes.length + (PRODUCT_COST - 1) * products.length };
}

function bySharedSums(matrix: Float64Array, columns: number): Unrolled {
  const sums = findSharedSums(matrix, columns);
  return (graph, inputs) => applySharedSums(graph, sums, inputs);
}

/** For a matrix with no symmetry to find, this takes the fewest operations. */
function byEntries(matrix: Float64Array): Unrolled {
  return (graph, inputs) =>
    range(0, matrix.length / (2 * inputs.length)).map((row) =>
      inputs.map((input, column) => graph.times(input, ...at(matrix, row * inputs.length + column))).reduce(graph.add),
    );
}

const partsOf = (entry: Complex): Complex[] => entry.map((part) => [Math.abs(part), 0]);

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

/** The powers of i that the results would end with can join the phases of the rows. */
function absorbTurns(unrolled: Unrolled, { rows, columns }: Centring): Omit<Butterfly, 'factor'> {
  const turns = trace(unrolled, columns.length).results.map(({ quarterTurns }) => quarterTurns);
  return {
    unrolled: (graph, inputs) => unrolled(graph, inputs).map((value, row) => turned(value, 4 - turns[row])),
    centring: { rows: rows.map((phase, row) => times(phase, POWERS_OF_I[turns[row]])), columns },
  };
}

/** A computed inverse is often one constant times roots of unity. That constant is then applied once, not at every stage. */
function formsOf(entries: readonly Complex[], columns: number, centring?: Centring): Butterfly[] {
  return [[1, 0] as const, ...factorsToTry(centring ? entries.flatMap(partsOf) : entries)].flatMap((factor) => {
    const matrix = Float64Array.from(entries.flatMap((entry) => times(entry, reciprocal(factor))));
    return [bySharedSums(matrix, columns), byEntries(matrix)].map((unrolled) => ({
      factor,
      ...(centring ? absorbTurns(unrolled, centring) : { unrolled }),
    }));
  });
}

/** Picks the cheapest form among those that take no more complex operations than a dense product. */
function createButterfly({ butterfly, inputCount, outputCount }: Stage, depth: number): Butterfly {
  const entries = inputCount * outputCount;
  if (entries > LARGEST_UNROLLED.entries || Math.max(inputCount, outputCount) > LARGEST_UNROLLED.side) {
    return { factor: [1, 0] };
  }
  const forms = formsOf(
    range(0, entries).map((index) => at(butterfly, index)),
    inputCount,
  );
  // Smaller butterflies have nothing to gain, and their stages may be merged.
  if (Math.min(inputCount, outputCount) > LARGEST_MERGED_STAGE && depth > 1) {
    const { centred, centring } = centre(butterfly, inputCount);
    forms.push(...formsOf(centred, inputCount, centring));
  }
  const costs = forms.map(({ unrolled, centring }) => {
    const { operations, cost } = measure(unrolled as Unrolled, inputCount);
    // Centring gives leg 0 a twiddle, and the first and the last pass a product for each leg.
    const products = centring ? 1 + (inputCount + outputCount) / depth : 0;
    return operations + products > (2 * inputCount - 1) * outputCount ? Infinity : cost + PRODUCT_COST * products;
  });
  return forms[costs.indexOf(Math.min(...costs))];
}

/** The butterfly of each stage. Stages that share a matrix share its form. */
export function createButterflies({ stages }: StagedRecipe): Butterfly[] {
  const formOf = memoize((matrix: Float64Array) =>
    createButterfly(stages.find(({ butterfly }) => butterfly === matrix) as Stage, stages.length),
  );
  return stages.map(({ butterfly }) => formOf(butterfly));
}
