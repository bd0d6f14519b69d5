/**
 * μ̂(q) = Σₖ pₖ e(q·bₖ) μ̂(Aₖᵀq), down to a Taylor series. Pieces with the same linear part differ only by a phase
 * factor, so they share one node. Where the maps commute, there are then few nodes on a level.
 */
import type { RunControls } from '@fractal-fft/core';
import { allocate, applyFloats, checkpoint, factorial, multiplyFloats, product, sum } from '@fractal-fft/core/internal';
import { frequencyList, type CheckedFrequencies } from '../frequencies.ts';
import type { Rows } from '../points/definitions.ts';
import type { Moment } from './moments.ts';
import { MOST_LEVELS, type LeafTest, type Piece } from './pieces.ts';

/** The transform under `linear`: that of a leaf, or the sum over its edges. Children come before their parents. */
interface Node {
  readonly linear: Rows;
  readonly edges: readonly (Omit<Piece, 'linear'> & { readonly child: number })[];
}

export interface Recursion {
  readonly nodes: readonly Node[];
  readonly moments: readonly Moment[];
  readonly halfWidths: readonly number[];
}

const MOST_EDGES = 2 ** 17;
/** In nanoseconds: finding an edge, and the least that it then takes for each frequency. */
const EDGE_COSTS = { found: 5000, used: 5 };
/** Products that differ by no more than this share of their size differ only by rounding. */
const SAME_PRODUCT = 2 ** -48;
/** Frequencies are taken in blocks, so that every node and edge has a short row of values. */
const MOST_BLOCK = 256;
const MOST_HELD = 2 ** 21;

/** With more edges than this, the recursion would cost more than `cost`. */
export const mostEdgesWithin = (cost: number, { count }: CheckedFrequencies): number =>
  Math.min(MOST_EDGES, cost / (EDGE_COSTS.found + EDGE_COSTS.used * count));

/** Undefined if there would be too many edges. With `isByLevel`, the same product on two levels is two nodes. */
export function nodesOf(
  maps: readonly Piece[],
  whole: Piece,
  isLeaf: LeafTest,
  isByLevel: boolean,
  mostEdges: number,
): Node[] | undefined {
  const nodes: Node[] = [];
  const known = new Map<string, number>();
  let visits = 0;
  function nodeFor(linear: Rows, level: number): number {
    if ((visits += level < MOST_LEVELS ? 1 : Infinity) > mostEdges) return -1;
    const entries = linear.flat();
    const size = Math.max(...entries.map(Math.abs));
    const key = `${isByLevel && level} ${Math.fround(size)} ${entries.map((entry) => Math.round((entry / size) * 2 ** 24))}`;
    const twin = known.get(key) ?? -1;
    if (nodes[twin]?.linear.flat().every((entry, at) => Math.abs(entry - entries[at]) <= SAME_PRODUCT * size))
      return twin;
    const edges = (isLeaf(linear, level) ? [] : maps).map((map) => ({
      mass: map.mass,
      shift: applyFloats(linear, map.shift),
      child: nodeFor(multiplyFloats(linear, map.linear), level + 1),
    }));
    known.set(key, nodes.length);
    return nodes.push({ linear, edges }) - 1;
  }
  const child = nodeFor(whole.linear, 0);
  return visits > mostEdges ? undefined : [...nodes, { linear: whole.linear, edges: [{ ...whole, child }] }];
}

/** In nanoseconds. */
export function recursionCost({ nodes, moments }: Recursion, wanted: CheckedFrequencies): number {
  const perEdge =
    'window' in wanted
      ? EDGE_COSTS.used + 50 / Math.min(wanted.size[0], MOST_BLOCK) + (50 * wanted.size[0]) / wanted.count
      : 55;
  return (
    wanted.count * sum(nodes.map(({ edges }) => (edges.length > 0 ? perEdge * edges.length : 5 + 1.5 * moments.length)))
  );
}

/** Each frequency is a column plus a row. So a window needs phase factors only for those, and a list has one row, of 0. */
function columnsAndRows(wanted: CheckedFrequencies, dimension: number): [columns: Float64Array, rows: Float64Array] {
  if (!('window' in wanted)) return [frequencyList(wanted, dimension), new Float64Array(dimension)];
  const part = (isFirst: boolean): Float64Array =>
    frequencyList(
      {
        window: wanted.window.map((range, axis) => ((axis === 0) === isFirst ? range : [0, 0])),
        size: wanted.size.map((count, axis) => ((axis === 0) === isFirst ? count : 1)),
      },
      dimension,
    );
  return [part(true), part(false)];
}

function dotAt(vector: readonly number[], list: Float64Array, index: number): number {
  let total = 0;
  for (let axis = 0; axis < vector.length; axis++) total += vector[axis] * list[index * vector.length + axis];
  return total;
}

const angleOf = (turns: number): number => -2 * Math.PI * (turns - Math.round(turns));

/** Adds factor × phases × child to a node's values. */
function addEdge(
  re: number,
  im: number,
  phases: Float64Array,
  child: Float64Array,
  own: Float64Array,
  count: number,
): void {
  for (let at = 0; at < 2 * count; at += 2) {
    const real = phases[at] * child[at] - phases[at + 1] * child[at + 1];
    const imaginary = phases[at] * child[at + 1] + phases[at + 1] * child[at];
    own[at] += re * real - im * imaginary;
    own[at + 1] += re * imaginary + im * real;
  }
}

/** Adds Σ moment × Π (−iθ)ᵖ / p! to a leaf's values. `monomials` has a row for each moment, and rows 1 to d hold θ. */
function addSeries(
  moments: readonly Moment[],
  coefficients: readonly number[],
  monomials: readonly Float64Array[],
  own: Float64Array,
  count: number,
): void {
  for (let term = 0; term < moments.length; term++) {
    const { degree, parent, axis } = moments[term];
    const [monomial, lower, angle] = [monomials[term], monomials[parent], monomials[degree > 0 ? axis + 1 : 0]];
    const coefficient = coefficients[term];
    for (let column = 0, at = degree % 2; column < count; column++, at += 2)
      own[at] += coefficient * (monomial[column] = lower[column] * angle[column]);
  }
}

export function runRecursion(
  { nodes, moments, halfWidths }: Recursion,
  wanted: CheckedFrequencies,
  controls: RunControls,
): Float64Array {
  const dimension = nodes[0].linear.length;
  const [columns, rows] = columnsAndRows(wanted, dimension);
  const [width, height] = [columns.length / dimension, rows.length / dimension];
  const edges = nodes.flatMap((node) => node.edges);
  const block = Math.min(width, MOST_BLOCK, Math.ceil(MOST_HELD / (nodes.length + edges.length)));
  function rowsFor({ length }: readonly unknown[], each: number): Float64Array[] {
    const all = allocate(length * each);
    return Array.from({ length }, (_, row) => all.subarray(row * each, (row + 1) * each));
  }
  const [ofNodes, ofEdges, monomials] = [rowsFor(nodes, 2 * block), rowsFor(edges, 2 * block), rowsFor(moments, block)];
  monomials[0].fill(1);
  const coefficients = moments.map(
    ({ powers, degree, value }) => ([1, -1, -1, 1][degree % 4] * value) / product(powers.map(factorial)),
  );
  const toAngles = nodes.map(({ linear, edges }) =>
    (edges.length > 0 ? [] : halfWidths).map((half, axis) => linear.map((row) => 2 * Math.PI * half * row[axis])),
  );

  const values = allocate(2 * wanted.count);
  for (let first = 0; first < width; first += block) {
    const count = Math.min(block, width - first);
    for (const [number, { shift }] of edges.entries()) {
      for (let column = 0, phases = ofEdges[number]; column < count; column++) {
        const angle = angleOf(dotAt(shift, columns, first + column));
        phases[2 * column] = Math.cos(angle);
        phases[2 * column + 1] = Math.sin(angle);
      }
    }
    for (let row = 0; row < height; row++) {
      checkpoint(controls, (first * height + row * count) / wanted.count);
      let edge = 0;
      for (const [number, node] of nodes.entries()) {
        const own = ofNodes[number].fill(0);
        for (const { mass, shift, child } of node.edges) {
          const angle = angleOf(dotAt(shift, rows, row));
          const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
          addEdge(
            mass[0] * cosine - mass[1] * sine,
            mass[0] * sine + mass[1] * cosine,
            ofEdges[edge++],
            ofNodes[child],
            own,
            count,
          );
        }
        if (node.edges.length > 0) continue;
        for (const [axis, vector] of toAngles[number].entries())
          for (let column = 0, ofRow = dotAt(vector, rows, row); column < count; column++)
            monomials[axis + 1][column] = ofRow + dotAt(vector, columns, first + column);
        addSeries(moments, coefficients, monomials, own, count);
      }
      values.set(ofNodes[nodes.length - 1].subarray(0, 2 * count), 2 * (row * width + first));
    }
  }
  return values;
}
