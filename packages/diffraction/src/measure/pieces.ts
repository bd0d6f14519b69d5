/** A self-affine measure is the sum of its pieces: smaller copies of itself, each under a product of the maps. */
import { FractalFftError } from '@fractal-fft/core';
import {
  applyFloats,
  invertFloats,
  multiplyFloats,
  normBound,
  sum,
  times,
  type Complex,
} from '@fractal-fft/core/internal';
import type { AffineMap, Rows } from '../points/definitions.ts';

export interface Piece extends AffineMap {
  readonly mass: Complex;
}

export type LeafTest = (linear: Rows, level: number) => boolean;

/** Deeper recursion could overflow the stack. */
export const MOST_LEVELS = 2 ** 11;
const MOST_TRIAL_PIECES = 2 ** 16;
const FEWEST_BOUNDING_PIECES = 2 ** 8;

const within = (outer: Piece, inner: Piece): Piece => ({
  linear: multiplyFloats(outer.linear, inner.linear),
  shift: applyFloats(outer.linear, inner.shift).map((entry, axis) => entry + outer.shift[axis]),
  mass: times(outer.mass, inner.mass),
});

export const wholeUnder = (linear: Rows): Piece => ({ linear, shift: linear.map(() => 0), mass: [1, 0] });

/** Splits a piece until every part is a leaf. Neighbours follow each other. */
export function* leavesOf(maps: readonly Piece[], whole: Piece, isLeaf: LeafTest): Generator<Piece> {
  const pending = [{ piece: whole, level: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (isLeaf(next.piece.linear, next.level)) yield next.piece;
    else for (const map of maps) pending.push({ piece: within(next.piece, map), level: next.level + 1 });
  }
}

/** The same maps, with a point as the origin. */
export const centredOn = (maps: readonly Piece[], centre: readonly number[]): Piece[] =>
  maps.map((map) => ({
    ...map,
    shift: applyFloats(map.linear, centre).map((entry, axis) => entry + map.shift[axis] - centre[axis]),
  }));

/** Undefined if there are too many. A map may stretch in some direction, as long as its products shrink. */
function piecesBelow(maps: readonly Piece[], norm: number, identity: Rows): Piece[] | undefined {
  const pieces: Piece[] = [];
  let visits = 0;
  const isLeaf: LeafTest = (linear, level) =>
    (visits += level < MOST_LEVELS ? 1 : Infinity) > MOST_TRIAL_PIECES || normBound(linear) < norm;
  for (const piece of leavesOf(maps, wholeUnder(identity), isLeaf)) {
    if (visits > MOST_TRIAL_PIECES) return undefined;
    pieces.push(piece);
  }
  return pieces;
}

/** The limit measure's centre of mass, and the half-widths of a box about it that holds the attractor. */
export function boxOf(maps: readonly Piece[], identity: Rows): { centre: number[]; halfWidths: number[] } {
  const first = piecesBelow(maps, 1 - 1e-6, identity);
  if (!first) {
    throw new FractalFftError(
      'INVALID_OPTION',
      'The maps do not contract in every direction, or too slowly, so there is no limit measure to compute. Give a depth, or scales below 1.',
    );
  }
  const mean = (entry: (map: Piece) => number): number => sum(maps.map((map) => map.mass[0] * entry(map)));
  const centre = applyFloats(
    invertFloats(
      identity.map((row, at) => row.map((entry, column) => entry - mean(({ linear }) => linear[at][column]))),
    ),
    identity.map((_, axis) => mean(({ shift }) => shift[axis])),
  );
  let pieces = first;
  for (let norm = 0.5; pieces.length < FEWEST_BOUNDING_PIECES && norm > 1e-3; norm /= 2)
    pieces = piecesBelow(maps, norm, identity) ?? pieces;
  const centred = centredOn(pieces, centre);
  const largest = (size: (piece: Piece) => number): number =>
    centred.reduce((most, piece) => Math.max(most, size(piece)), 0);
  // Each piece maps a ball of this radius into itself.
  const radius = largest(({ linear, shift }) => Math.hypot(...shift) / (1 - normBound(linear)));
  const halfWidths = centre.map((_, axis) =>
    Math.max(
      radius / 1024,
      1e-150,
      largest(({ linear, shift }) => Math.abs(shift[axis]) + radius * Math.hypot(...linear[axis])),
    ),
  );
  return { centre, halfWidths };
}
