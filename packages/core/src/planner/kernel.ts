/** The maths of one butterfly of a pass, as a graph. */
import { countsAfter } from '../recipe/counts.ts';
import { times, type Complex } from '../linear/complex.ts';
import { range } from '../order.ts';
import type { StagedRecipe } from '../recipe/recipe.ts';
import { twiddleTable } from '../recipe/twiddles.ts';
import type { Butterfly, Unrolled } from './butterfly.ts';
import { createGraph, type Graph, type GraphNode, type Value } from './graph.ts';
import { offsetsOf, type Layout } from './layout.ts';
import type { Twiddles } from './pass-twiddles.ts';
import type { Pass } from './sweep.ts';

const SOURCE_POINTER = 0;
export const TARGET_POINTER = 1;
const FIRST_TABLE_POINTER = 2;

export interface Kernel {
  /** What each pointer runs through: the source, the target, then the twiddle tables. */
  readonly pointers: readonly Layout[];
  readonly nodes: readonly GraphNode[];
  /** The node of each leg once it has its twiddles. */
  readonly legs: readonly number[];
  /** The node of each result. Absent when the butterfly is too large to unroll and is left to a loop. */
  readonly results?: readonly number[];
  readonly targetOffsets: Int32Array;
}

/**
 * The merged stages, by the paper's recursion: transform each of K blocks, apply the diagonals D, then the last
 * butterfly across the blocks. The inner twiddles are constants. Legs and results are numbered with the first digit
 * least significant.
 */
function mergedStages(
  graph: Graph,
  recipe: StagedRecipe,
  butterflies: readonly Butterfly[],
  digits: readonly number[],
  legs: readonly Value[],
): readonly Value[] {
  const [earlier, last] = [digits.slice(0, -1), digits.at(-1)];
  if (last === undefined) return legs;
  const { inputCount } = recipe.stages[last];
  const blockSize = legs.length / inputCount;
  const blocks = range(0, inputCount).map((block) =>
    mergedStages(graph, recipe, butterflies, earlier, legs.slice(block * blockSize, (block + 1) * blockSize)),
  );
  const twiddles = twiddleTable(recipe, earlier, [last]);
  const results: Value[] = [];
  for (let row = 0, rows = blocks[0].length; row < rows; row++) {
    const inputs = blocks.map((block, digit) => {
      const entry = 2 * (row * inputCount + digit);
      return graph.times(block[row], twiddles[entry], twiddles[entry + 1]);
    });
    (butterflies[last].unrolled as Unrolled)(graph, inputs).forEach(
      (value, digit) => (results[digit * rows + row] = value),
    );
  }
  return results;
}

export function createKernel(
  recipe: StagedRecipe,
  butterflies: readonly Butterfly[],
  { digits, source, target, counts }: Pass,
  twiddles: readonly Twiddles[],
): Kernel {
  const graph = createGraph();
  const [start, end] = [digits[0], digits[0] + digits.length];
  const { unrolled, centring } = butterflies[start];
  const scale = butterflies.reduce<Complex>((total, { factor }) => times(total, factor), [recipe.scale, 0]);
  const legs = Array.from(offsetsOf(source, digits, counts), (sourceOffset, leg) => {
    let value = graph.insert({ kind: 'load', pointer: SOURCE_POINTER, offset: sourceOffset });
    twiddles.forEach(({ offsets: { [leg]: offset } }, table) => {
      if (offset === undefined) return;
      value = graph.insert({ kind: 'twiddle', operand: value.node, pointer: FIRST_TABLE_POINTER + table, offset });
    });
    return start === 0 ? graph.times(value, ...times(scale, centring?.columns[leg] ?? [1, 0])) : value;
  });
  let results = unrolled && mergedStages(graph, recipe, butterflies, digits, legs);
  // The other phases of a centred butterfly are in the twiddles.
  if (centring && end === recipe.stages.length) {
    results = results?.map((value, row) => graph.times(value, ...centring.rows[row]));
  }
  return {
    pointers: [source, target, ...twiddles.map(({ layout }) => layout)],
    nodes: graph.nodes,
    legs: legs.map(graph.settle),
    results: results?.map(graph.settle),
    targetOffsets: offsetsOf(target, digits, countsAfter(recipe, end)),
  };
}
