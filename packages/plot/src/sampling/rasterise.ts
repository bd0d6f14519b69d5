import { isInCell, latticeCell } from './lattice-cell.ts';
import { extentOf } from '../scales/quantity.ts';
import type { Cloud } from '../layout/cloud.ts';
import type { Grid, Span } from './thinning.ts';

/** Points as pixels. */
export interface Pixels extends Grid {
  /** Row by row from the greatest y, with NaN where there is no point. */
  readonly values: Float64Array;
  /** Whether the points fill an upright grid, and if so its columns for each row. */
  readonly gridAspect?: number;
  /** Whether some pixel stands for several points. */
  readonly isMerged: boolean;
}

interface Options {
  readonly isPicture: boolean;
  /** The points are known to lie close, as an image's do, so they are painted however few they are. */
  readonly isDense?: boolean;
  readonly mostPixels?: number;
}

const SHOWN_SIDE = 288;
const PICTURE_SIDE = 768;
/** Cells that would cover the picture more often than this are not those of a lattice, and would be slow to paint. */
const MOST_OVERLAP = 16;
/** Fewer points than this, or a smaller share of the pixels, are seen better as dots. */
const LEAST = { points: 1000, cover: 0.03 };

/**
 * Paints the lattice cell of each point. Points that share a pixel are averaged in a picture. Elsewhere the strongest
 * wins, in a bitmap no larger than it is shown, so that the viewer does not smooth a peak away. `mostPixels` is
 * that size, if it is known. There is no result for points that are better drawn as dots.
 */
export function rasterise(
  { x: xs, y: ys, values, quantity }: Pick<Cloud, 'x' | 'y' | 'values' | 'quantity'>,
  { isPicture, isDense = isPicture, mostPixels }: Options,
): Pixels | undefined {
  const cell = (isDense || xs.length >= LEAST.points) && latticeCell(xs, ys);
  if (!cell) return undefined;
  const { reach, isUprightRectangle } = cell;
  const [x, y] = [xs, ys].map(extentOf).map(([low, high], axis): Span => [low - reach[axis], high + reach[axis]]);
  const lengths = [x[1] - x[0], y[1] - y[0]];
  const cells = lengths.map((length, axis) => length / (2 * reach[axis]));
  if (!(values.length <= MOST_OVERLAP * cells[0] * cells[1])) return undefined;
  const isAligned = isUprightRectangle && cells.every((count) => Math.abs(count - Math.round(count)) < 1e-3);
  const hasLargeCells = !isAligned && Math.max(...cells) < SHOWN_SIDE / 2;
  const side = mostPixels ?? (isPicture || hasLargeCells ? PICTURE_SIDE : SHOWN_SIDE);
  const [columns, rows] = cells.map((count, axis) =>
    isAligned
      ? Math.ceil(Math.round(count) / Math.ceil(Math.round(count) / side))
      : Math.ceil((side * lengths[axis]) / Math.max(...lengths)),
  );
  const [width, height] = [lengths[0] / columns, lengths[1] / rows];
  const painted = new Float64Array(columns * rows).fill(NaN);
  const counts = new Uint32Array(columns * rows);
  const strength = quantity === 'decibels' ? (value: number): number => value : Math.abs;
  let isMerged = false;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (!Number.isFinite(value)) continue;
    const across = (xs[index] - x[0]) / width;
    const down = (y[1] - ys[index]) / height;
    const own = Math.min(rows - 1, Math.floor(down)) * columns + Math.min(columns - 1, Math.floor(across));
    if (++counts[own] === 1) painted[own] = value;
    else {
      isMerged = true;
      if (isPicture) painted[own] += (value - painted[own]) / counts[own];
      else if (strength(value) > strength(painted[own])) painted[own] = value;
    }
    if (isAligned) continue;
    const lastRow = Math.min(rows, down + reach[1] / height);
    const lastColumn = Math.min(columns, across + reach[0] / width);
    for (let row = Math.max(0, Math.floor(down - reach[1] / height)); row < lastRow; row++)
      for (let column = Math.max(0, Math.floor(across - reach[0] / width)); column < lastColumn; column++) {
        const pixel = row * columns + column;
        if (counts[pixel] === 0 && isInCell(cell, (column + 0.5 - across) * width, (down - row - 0.5) * height))
          painted[pixel] = value;
      }
  }
  const covered = painted.reduce((total, value) => total + (Number.isNaN(value) ? 0 : 1), 0);
  if (covered < LEAST.cover * painted.length) return undefined;
  const isFull = isAligned && Math.round(cells[0]) * Math.round(cells[1]) === values.length;
  return { x, y, columns, rows, values: painted, isMerged, gridAspect: isFull ? cells[0] / cells[1] : undefined };
}
