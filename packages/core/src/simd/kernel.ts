/** The maths of one butterfly of a pass, as a graph. */
import { times } from '../linear/complex.ts';
import { range } from '../order.ts';
import type { Recipe } from '../recipe.ts';
import { twiddleTable } from '../twiddles.ts';
import type { Butterfly, Unrolled } from './butterfly.ts';
import { createGraph, type Graph, type GraphNode, type Value } from './graph.ts';
import { offsetsOf, VALUE_BYTES, type Layout } from './layout.ts';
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
 * The merged stages, by the paper's recursion: transform each of K blocks, apply the diagonals D, then M₁ across the
 * blocks. The inner twiddles are constants. Legs and results are numbered with the first digit least significant.
 */
function mergedStages(
  graph: Graph,
  recipe: Recipe,
  unrolled: Unrolled,
  stages: number,
  legs: readonly Value[],
): readonly Value[] {
  if (stages === 0) return legs;
  const { digitCount } = recipe;
  const blockSize = legs.length / digitCount;
  const blocks = range(0, digitCount).map((block) =>
    mergedStages(graph, recipe, unrolled, stages - 1, legs.slice(block * blockSize, (block + 1) * blockSize)),
  );
  const twiddles = twiddleTable(recipe, range(0, stages - 1), [stages - 1]);
  const results = new Array<Value>(legs.length);
  for (let row = 0; row < blockSize; row++) {
    const inputs = blocks.map((block, digit) => {
      const entry = 2 * (row * digitCount + digit);
      return graph.times(block[row], twiddles[entry], twiddles[entry + 1]);
    });
    unrolled(graph, inputs).forEach((value, digit) => (results[digit * blockSize + row] = value));
  }
  return results;
}

export function createKernel(
  recipe: Recipe,
  pass: Pass,
  twiddles: readonly Twiddles[],
  { unrolled, scale, centring }: Butterfly,
): Kernel {
  const graph = createGraph();
  const pointers = [pass.source, pass.target, ...twiddles.map(({ layout }) => layout)];
  const load = (pointer: number, offset: number): Value => graph.insert({ kind: 'load', pointer, offset });
  const legs = Array.from(offsetsOf(pass.source, pass.digits, recipe.digitCount), (sourceOffset, leg) => {
    let value = load(SOURCE_POINTER, sourceOffset);
    twiddles.forEach(({ offsets }, table) => {
      const offset = offsets[leg];
      if (offset === undefined) return;
      const [real, imaginary] = [0, VALUE_BYTES].map((half) => load(FIRST_TABLE_POINTER + table, offset + half).node);
      value = graph.insert({ kind: 'twiddle', operand: value.node, real, imaginary });
    });
    return pass.digits[0] === 0 ? graph.times(value, ...times(scale, centring?.columns[leg] ?? [1, 0])) : value;
  });
  let results = unrolled && mergedStages(graph, recipe, unrolled, pass.digits.length, legs);
  // The other phases of a centred butterfly are in the twiddles.
  if (centring && pass.digits[0] === recipe.depth - 1) {
    results = results?.map((value, row) => graph.times(value, ...centring.rows[row]));
  }
  return {
    pointers,
    nodes: graph.nodes,
    legs: legs.map(graph.settle),
    results: results?.map(graph.settle),
    targetOffsets: offsetsOf(pass.target, pass.digits, recipe.digitCount),
  };
}
