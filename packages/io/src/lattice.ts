/** The integer lattice that a plan's points or frequencies lie on, and the box around them. */
import { coordinatesOf, FractalFftError, viewMatrix, type Plan, type View } from '@fractal-fft/core';
import {
  exactInverse,
  ifOffered,
  invertFloats,
  latticeMatrix,
  msg,
  multiplyFloats,
  option,
  product,
} from '@fractal-fft/core/internal';
import type { Domain, Numbers } from './dataset.ts';
import { fileLimits } from './limits.ts';

export type Rows = readonly (readonly number[])[];
export type Span = [low: number, high: number];

export const VACANT = -1;

/** A grid of up to this many cells may be as empty as it likes. */
const SMALL_GRID = 2 ** 20;
const MOST_CELLS_PER_VALUE = 2 ** 14;

/** The cells of a box in C order, with the first coordinate on the last axis. */
export interface LatticeBox {
  readonly shape: readonly number[];
  /** The lattice coordinates of the first cell. */
  readonly corner: readonly number[];
  /** The index of each cell's point or frequency, or `VACANT`. */
  readonly owners: Int32Array;
}

export function isDiagonal(matrix: Rows): boolean {
  return matrix.every((row, axis) => row.every((entry, column) => column === axis || entry === 0));
}

/** The image of each of the vectors, which are laid end to end. */
export function mapped(matrix: Rows, vectors: Float64Array): Float64Array {
  const dimension = matrix.length;
  const images = new Float64Array(vectors.length);
  for (let start = 0; start < vectors.length; start += dimension) {
    for (let axis = 0; axis < dimension; axis++) {
      for (let at = 0; at < dimension; at++) images[start + axis] += matrix[axis][at] * vectors[start + at];
    }
  }
  return images;
}

export function spansOf(vectors: Float64Array, dimension: number): Span[] {
  return Array.from({ length: dimension }, (_, axis): Span => {
    let [low, high] = [Infinity, -Infinity];
    for (let at = axis; at < vectors.length; at += dimension) {
      low = Math.min(low, vectors[at]);
      high = Math.max(high, vectors[at]);
    }
    return [low, high];
  });
}

/** P, which takes a point to an integer vector. */
export function toLattice(plan: Plan): Rows {
  return latticeMatrix(plan).map((row) => row.map(Number));
}

/** The map from integer lattice coordinates to the view's. */
export function fromLattice(plan: Plan, domain: Domain, view: View): Rows {
  const matrix = viewMatrix(plan, domain, view);
  if (domain === 'frequencies') return matrix;
  const { numerators, denominator } = exactInverse(latticeMatrix(plan));
  return multiplyFloats(
    matrix,
    numerators.map((row) => row.map((entry) => Number(entry) / Number(denominator))),
  );
}

/** The integer coordinates of every point, or of every frequency under the alias that the view gives it. */
export function latticeCoordinates(plan: Plan, domain: Domain, view: View): Float64Array {
  if (domain === 'points') return mapped(toLattice(plan), plan.points()).map(Math.round);
  const coordinates = coordinatesOf(plan, domain, view);
  return view.physical
    ? mapped(invertFloats(viewMatrix(plan, domain, view)), coordinates).map(Math.round)
    : coordinates;
}

/** Refuses `batch` grids that are too large, or so empty that their `count` values would be lost in them. */
export function requireRoom(shape: readonly number[], count: number, batch: number = 1): void {
  const whole = batch > 1 ? [batch, ...shape] : shape;
  const limit = Math.min(fileLimits.values, batch * Math.max(SMALL_GRID, MOST_CELLS_PER_VALUE * count));
  if (product(whole) <= limit) return;
  const scope = limit < fileLimits.values ? ` for ${batch * count} values` : '';
  throw new FractalFftError(
    'SIZE_LIMIT',
    msg`Laid on a grid, the result has ${whole.join('×')} cells, but the limit${scope} is ${limit}. Use a smaller depth or less unequal spacings, or write a table${ifOffered(msg` without ${option('asGrid', true)}`)}.`,
  );
}

/** Throws `SIZE_LIMIT` if `batch` such boxes would be too large. Frequencies that share a cell are one function. */
export function latticeBox(plan: Plan, domain: Domain, view: View, batch: number = 1): LatticeBox {
  const dimension = plan.system.ambientDimension;
  const coordinates = latticeCoordinates(plan, domain, view);
  const spans = spansOf(coordinates, dimension);
  const shape = spans.map(([low, high]) => high - low + 1).reverse();
  const count = coordinates.length / dimension;
  requireRoom(shape, count, batch);
  const owners = new Int32Array(product(shape)).fill(VACANT);
  for (let index = 0; index < count; index++) {
    let cell = 0;
    for (let axis = dimension - 1; axis >= 0; axis--)
      cell = cell * shape[dimension - 1 - axis] + (coordinates[index * dimension + axis] - spans[axis][0]);
    if (owners[cell] === VACANT) owners[cell] = index;
    else if (domain === 'points') {
      throw new FractalFftError(
        'REPEATED_POINT',
        msg`Points ${owners[cell]} and ${index} coincide, so a grid cannot hold both. Write a table${ifOffered(msg` without ${option('asGrid', true)}`)}.`,
      );
    }
  }
  return { shape, corner: spans.map(([low]) => low), owners };
}

/** The lattice coordinates of every cell. */
export function cellsOf({ shape, corner, owners }: LatticeBox): Float64Array {
  const lengths = shape.toReversed();
  const strides = lengths.map((_, axis) => product(lengths.slice(0, axis)));
  return new Float64Array(owners.length * shape.length).map((_, at) => {
    const axis = at % shape.length;
    return corner[axis] + (Math.floor(at / shape.length / strides[axis]) % lengths[axis]);
  });
}

/** Each signal of `count` values laid out by `owners`, with NaN in the vacant cells. */
export function spread({ values, complex }: Numbers, count: number, owners: Int32Array): Float64Array {
  const width = complex ? 2 : 1;
  const batch = values.length / (width * count);
  const cells = new Float64Array(width * batch * owners.length).fill(NaN);
  for (let signal = 0; signal < batch; signal++) {
    owners.forEach((owner, cell) => {
      for (let part = 0; part < width && owner !== VACANT; part++)
        cells[width * (signal * owners.length + cell) + part] = values[width * (signal * count + owner) + part];
    });
  }
  return cells;
}
