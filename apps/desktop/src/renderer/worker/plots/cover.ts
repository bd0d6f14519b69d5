/** Paints a cloud of any number of points in a time that depends on the pixels. */
import { addWinners } from '@fractal-fft/plot/parts';
import { drawDots, outlineNearerParts, scratchFor, type Canvas } from './dots.ts';
import type { Projection } from './projection.ts';
import { BLOCK, spanOf, type Column } from './columns.ts';

interface Dots extends Projection {
  readonly spacing: number;
  /** Those of a solid are its `nearness`. */
  readonly priorities?: Column;
  readonly mask?: Uint8Array;
}

/** What lies on top at each pixel of a canvas, row by row from its top. */
export interface Cover {
  /** Of the point, or −1 where there is none. */
  readonly indices: Int32Array;
  /** From 0 to 1. It is less than 1 on a soft rim, and for a point that the filter removes. */
  readonly opacities: Float32Array;
}

/** In CSS pixels. Smaller dots vanish, and larger ones hide the shape. */
const DOT = { least: 1.8, leastIfFew: 3.4, solid: 9, most: 13 };
const FEW_POINTS = 2000;
const SPACING_SAMPLES = 5;
const NEAR_INDICES = 4 * BLOCK;
/** A smaller step in depth, in spacings or in CSS pixels, may be the slope of one face. */
const STEP = { spacings: 2.5, pixels: 10 };
const DIMMED_OPACITY = 0.5;

/** The squared distance from a point to the nearest in a block, if that lies between `same` and `nearest`. */
function nearestSquare(
  block: readonly Float64Array[],
  [x, y, z]: readonly number[],
  same: number,
  nearest: number,
): number {
  const [xs, ys, zs] = [block[0], block[1], block.at(2)];
  for (let place = 0; place < xs.length; place++) {
    const across = (xs[place] - x) ** 2;
    if (across >= nearest) continue;
    const squared = across + (ys[place] - y) ** 2 + (zs ? (zs[place] - z) ** 2 : 0);
    if (squared > same && squared < nearest) nearest = squared;
  }
  return nearest;
}

/**
 * The usual distance from a point to its nearest neighbour, in the space before any projection. Where neighbours have
 * neighbouring indices, a search of the blocks around a point is enough.
 */
export function spacingOf(columns: readonly Column[], areNeighboursNear: boolean = false): number {
  const count = columns[0].length;
  const reach = areNeighboursNear ? NEAR_INDICES : Infinity;
  const indices = Array.from({ length: SPACING_SAMPLES }, (_, sample) =>
    Math.floor(((sample + 0.37) / SPACING_SAMPLES) * count),
  );
  const samples = indices.map((index) => columns.map((column) => column.at(index)));
  // Points that coincide may be apart by their rounding.
  const same = (1e-15 * Math.max(...columns.flatMap(spanOf).map(Math.abs))) ** 2;
  const squares = new Float64Array(SPACING_SAMPLES).fill(Infinity);
  for (let first = 0; first < count; first += BLOCK) {
    if (indices.every((index) => Math.abs(index - first) > reach)) continue;
    const block = columns.map((column) => column.block(first));
    samples.forEach((own, sample) => (squares[sample] = nearestSquare(block, own, same, squares[sample])));
  }
  return Math.sqrt(squares.sort()[SPACING_SAMPLES >> 1]);
}

/** In CSS pixels. Close dots grow until they join into a surface, and distant ones stay apart. */
function dotDiameter(spacing: number, count: number, isSolid: boolean): number {
  const least = count < FEW_POINTS ? DOT.leastIfFew : DOT.least;
  if (isSolid && spacing < 2 * DOT.solid) return Math.max(least, 1.3 * spacing);
  return Math.max(least, Math.min(DOT.most, spacing < DOT.solid ? 1.45 * spacing : 0.85 * spacing));
}

/** Where points overlap, the one of greatest priority is on top, so no peak is lost. */
export function coverOf(points: Dots, canvas: Canvas): Cover {
  const { xs, ys, priorities, nearness, edges, shrink = 1, spacing, mask } = points;
  const { window, width, height, pixelRatio } = canvas;
  const winners = scratchFor(width * height);
  const grid = { ...window, columns: width, rows: height };
  let count = 0;
  for (let first = 0; first < xs.length; first += BLOCK)
    count += addWinners(winners, grid, [xs.block(first), ys.block(first), priorities?.block(first)], first);
  const scale = width / (window.x[1] - window.x[0]);
  const apart = scale * spacing * shrink;
  const radius = (pixelRatio * dotDiameter(apart / pixelRatio, count / pixelRatio ** 2, edges !== undefined)) / 2;
  // Once each point of a plane has pixels of its own, no peak can be lost, and the nearest point gives a smoother picture.
  const dots = drawDots(winners, canvas, radius, priorities !== undefined && (edges !== undefined || apart < 2));
  if (nearness)
    outlineNearerParts(dots, winners.ranks, canvas, Math.max(STEP.spacings * apart, STEP.pixels * pixelRatio) / scale);

  const { owners: indices, coverage: opacities } = dots;
  for (let pixel = 0; pixel < indices.length; pixel++) {
    indices[pixel] = opacities[pixel] > 0 ? winners.indices[indices[pixel]] : -1;
    if (opacities[pixel] > 1) opacities[pixel] = 1;
    if (mask && indices[pixel] >= 0 && !mask[indices[pixel]]) opacities[pixel] *= DIMMED_OPACITY;
  }
  return { indices, opacities };
}

/** The point that is painted at a position, or else the nearest that is painted within `reach` CSS pixels, or −1. */
export function paintedAt(
  { indices }: Cover,
  { window, width, height, pixelRatio }: Canvas,
  [x, y]: readonly [number, number],
  reach: number,
): number {
  const ownColumn = Math.floor(((x - window.x[0]) / (window.x[1] - window.x[0])) * width);
  const ownRow = Math.floor(((window.y[1] - y) / (window.y[1] - window.y[0])) * height);
  const pixels = Math.ceil(reach * pixelRatio);
  let [best, least] = [-1, pixels ** 2];
  for (let row = Math.max(0, ownRow - pixels); row < Math.min(height, ownRow + pixels); row++) {
    for (let column = Math.max(0, ownColumn - pixels); column < Math.min(width, ownColumn + pixels); column++) {
      const squared = (column - ownColumn) ** 2 + (row - ownRow) ** 2;
      if (squared < least && indices[row * width + column] >= 0)
        [best, least] = [indices[row * width + column], squared];
    }
  }
  return best;
}
