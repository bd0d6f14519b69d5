/** Chooses which of many points to draw. A peak always wins its cell, so thinning never hides one. */

/** A stretch of an axis. */
export type Span = readonly [low: number, high: number];

/** The index of the lowest and of the highest point in each of some columns, or −1 where a column is empty. */
export function columnExtremes(
  xs: ArrayLike<number>,
  ys: ArrayLike<number>,
  [left, right]: Span,
  columns: number,
): { lowest: Int32Array; highest: Int32Array } {
  const lowest = new Int32Array(columns).fill(-1);
  const highest = new Int32Array(columns).fill(-1);
  const scale = columns / (right - left);
  for (let index = 0; index < xs.length; index++) {
    if (!(xs[index] >= left && xs[index] <= right)) continue;
    const column = Math.min(columns - 1, Math.floor((xs[index] - left) * scale));
    if (lowest[column] < 0 || ys[index] < ys[lowest[column]]) lowest[column] = index;
    if (highest[column] < 0 || ys[index] > ys[highest[column]]) highest[column] = index;
  }
  return { lowest, highest };
}

/** A grid of cells over a rectangle. Row 0 is at the top. */
export interface Grid {
  readonly x: Span;
  readonly y: Span;
  readonly columns: number;
  readonly rows: number;
}

/** The index of the point with the greatest priority in each cell, row by row, or −1 where a cell is empty. */
export function cellWinners(
  xs: Float64Array,
  ys: Float64Array,
  priorities: Float64Array,
  { x, y, columns, rows }: Grid,
): Int32Array {
  const winners = new Int32Array(columns * rows).fill(-1);
  const [left, top] = [x[0], y[1]];
  const [across, down] = [columns / (x[1] - left), rows / (top - y[0])];
  for (let index = 0; index < xs.length; index++) {
    const column = (xs[index] - left) * across;
    const row = (top - ys[index]) * down;
    if (!(column >= 0 && column < columns && row >= 0 && row < rows)) continue;
    const cell = (row | 0) * columns + (column | 0);
    if (winners[cell] < 0 || priorities[index] > priorities[winners[cell]]) winners[cell] = index;
  }
  return winners;
}
