/** The shortest vector of a class modulo a lattice. Of equally short ones it is the least, first coordinate first. */
import { gcd } from '../exact/fraction.ts';
import {
  applyMatrix,
  dot,
  exactInverse,
  transpose,
  type IntegerMatrix,
  type IntegerVector,
} from '../exact/integer-matrix.ts';
import { quotient } from '../exact/rational-matrix.ts';
import { EXACT_DIMENSIONS, faceNeighbours, minusMultiple, nearestWhole, reducedBasis } from './reduction.ts';

/** Whole floats below this can be added exactly. */
export const SAFE_WHOLE: number = 2 ** 52;

/** The vectors t with −½ ≤ normal·t / width < ½. A step changes that ratio by 1, so whole steps lead into the slab. */
interface Slab {
  readonly step: IntegerVector;
  readonly normal: IntegerVector;
  readonly width: bigint;
  /** The step, normal / width and 1 / width as floats. */
  readonly roughStep: Float64Array;
  readonly slope: Float64Array;
  readonly grain: number;
}

/** Where the aliases lie. Rounding in a reduced basis comes near, and the faces, where they are known, finish. */
export interface Cell {
  readonly rounding: readonly Slab[];
  readonly faces: readonly Slab[];
}

function slabOf(givenStep: IntegerVector, givenNormal: IntegerVector): Slab {
  // A step that starts positive sends ties toward the negative.
  const sign = (givenStep.find((entry) => entry !== 0n) ?? 0n) < 0n ? -1n : 1n;
  const common = givenNormal.reduce(gcd, 0n);
  const step = givenStep.map((entry) => sign * entry);
  const normal = givenNormal.map((entry) => (sign * entry) / common);
  const width = dot(step, normal);
  const slope = Float64Array.from(normal, (entry) => quotient(entry, width));
  return { step, normal, width, roughStep: Float64Array.from(step, Number), slope, grain: 1 / Number(width) };
}

/** The cell around 0 of the lattice that some rows generate. */
export function cellOf(generators: IntegerMatrix, metric: IntegerMatrix): Cell {
  const basis = reducedBasis(generators, metric);
  const duals = transpose(exactInverse(basis).numerators);
  const neighbours = basis.length <= EXACT_DIMENSIONS ? faceNeighbours(basis, metric) : [];
  return {
    rounding: basis.map((step, index) => slabOf(step, duals[index])),
    // A box has no faces but those of the rounding.
    faces: neighbours.length > basis.length ? neighbours.map((step) => slabOf(step, applyMatrix(metric, step))) : [],
  };
}

export function shortestAlias({ rounding, faces }: Cell, vector: IntegerVector): bigint[] {
  let alias = [...vector];
  for (let slabs = rounding, moved = true; moved; slabs = faces) {
    moved = slabs === rounding;
    for (const { step, normal, width } of slabs) {
      const count = nearestWhole(dot(normal, alias), width);
      if (count !== 0n) [alias, moved] = [minusMultiple(alias, count, step), true];
    }
  }
  return alias;
}

/** How many steps lead into a slab. Floats decide wherever their error cannot change the answer. */
function stepsInto(slab: Slab, vector: Float64Array): number {
  const { slope, grain } = slab;
  let ratio = 0.5;
  let error = 1;
  for (let axis = 0; axis < vector.length; axis++) {
    const term = slope[axis] * vector[axis];
    ratio += term;
    error += Math.abs(term);
  }
  error *= 16 * Number.EPSILON;
  // The true ratio is a multiple of half the grain.
  if (8 * error < grain) return Math.floor(ratio + grain / 4);
  const count = Math.floor(ratio - error);
  if (count === Math.floor(ratio + error) && error < 1) return count;
  return Number(nearestWhole(dot(slab.normal, Array.from(vector, BigInt)), slab.width));
}

/** `shortestAlias` in place, on whole floats. Returns false, with the vector spoilt, if they grow too large to be exact. */
function shortenFloats({ rounding, faces }: Cell, vector: Float64Array): boolean {
  for (let slabs = rounding, moved = true; moved; slabs = faces) {
    moved = slabs === rounding;
    for (let index = 0; index < slabs.length; index++) {
      const count = stepsInto(slabs[index], vector);
      if (count === 0) continue;
      moved = true;
      for (let axis = 0; axis < vector.length; axis++) {
        vector[axis] -= count * slabs[index].roughStep[axis];
        if (!(Math.abs(vector[axis]) < SAFE_WHOLE)) return false;
      }
    }
  }
  return true;
}

/** How far a vector may move, summed over its coordinates, and surely stay inside some slabs. `steepest` bounds their slopes. */
function roomAround(slabs: readonly Slab[], steepest: number, vector: Float64Array): number {
  let farthest = 0;
  for (const { slope } of slabs) {
    let ratio = 0;
    let error = 1;
    for (let axis = 0; axis < vector.length; axis++) {
      ratio += slope[axis] * vector[axis];
      error += Math.abs(slope[axis] * vector[axis]);
    }
    farthest = Math.max(farthest, Math.abs(ratio) + 64 * Number.EPSILON * error);
  }
  return (0.5 - farthest) / steepest;
}

/** `shortenFloats` for a run of vectors. One that lies near an earlier one takes the same steps, with no slab to test. */
export function createShortener(cell: Cell, dimension: number): (vector: Float64Array) => boolean {
  const walls = cell.faces.length > 0 ? cell.faces : cell.rounding;
  const steepest = Math.max(...walls.flatMap(({ slope }) => [...slope].map(Math.abs)));
  const [earlier, shift] = [new Float64Array(dimension), new Float64Array(dimension)];
  let room = 0;
  return (vector) => {
    let distance = 0;
    for (let axis = 0; axis < dimension; axis++) distance += Math.abs(vector[axis] - earlier[axis]);
    if (distance < room) {
      for (let axis = 0; axis < dimension; axis++) vector[axis] -= shift[axis];
      return true;
    }
    room = 0;
    for (let axis = 0; axis < dimension; axis++) earlier[axis] = vector[axis];
    if (!shortenFloats(cell, vector)) return false;
    // Where vectors leap across the cell, measuring the room would be wasted.
    if (distance * steepest > 0.5) return true;
    for (let axis = 0; axis < dimension; axis++) shift[axis] = earlier[axis] - vector[axis];
    room = roomAround(walls, steepest, vector);
    return true;
  };
}
