/** Chooses which of many points to draw. A peak always wins its cell, so thinning never hides one. */

/** A stretch of an axis. */
export type Span = readonly [low: number, high: number];

/** The lowest and the highest point in each of some columns. Points may be added a block at a time. */
export interface Outline {
  /** With `mask`, only the points for which it holds `wanted` count. */
  add(xs: ArrayLike<number>, ys: ArrayLike<number>, mask?: Uint8Array, wanted?: number): Outline;
  /** From left to right. */
  points(): { x: number[]; y: number[] };
}

export function createOutline([left, right]: Span, columns: number): Outline {
  // For each column: x and y of the lowest point, then of the highest.
  const extremes = new Float64Array(4 * columns).fill(NaN);
  const scale = columns / (right - left);
  return {
    add(xs, ys, mask, wanted) {
      for (let index = 0; index < xs.length; index++) {
        if (mask && mask[index] !== wanted) continue;
        const x = xs[index];
        const y = ys[index];
        if (!(x >= left && x <= right && Number.isFinite(y))) continue;
        const at = 4 * Math.min(columns - 1, Math.floor((x - left) * scale));
        if (!(y >= extremes[at + 1])) {
          extremes[at] = x;
          extremes[at + 1] = y;
        }
        if (!(y <= extremes[at + 3])) {
          extremes[at + 2] = x;
          extremes[at + 3] = y;
        }
      }
      return this;
    },
    points() {
      const places: number[] = [];
      for (let at = 0; at < extremes.length; at += 4) {
        if (extremes[at + 1] === extremes[at + 3]) places.push(at);
        else if (extremes[at] <= extremes[at + 2]) places.push(at, at + 2);
        else if (extremes[at] > extremes[at + 2]) places.push(at + 2, at);
      }
      return { x: places.map((at) => extremes[at]), y: places.map((at) => extremes[at + 1]) };
    },
  };
}

/** A grid of cells over a rectangle. Row 0 is at the top. */
export interface Grid {
  readonly x: Span;
  readonly y: Span;
  readonly columns: number;
  readonly rows: number;
}

/** For each cell of a grid, row by row, the point of greatest priority that lies in it. */
export interface Winners {
  /** −1 where there is none. */
  readonly indices: Int32Array;
  readonly ranks: Float64Array;
  /** Where in its cell the point lies, from 0 to 1. */
  readonly across: Float32Array;
  readonly down: Float32Array;
}

/** An empty grid, which takes 20 bytes of the buffer for each cell. */
export const noWinners = (cells: number, buffer: ArrayBuffer = new ArrayBuffer(20 * cells)): Winners => ({
  ranks: new Float64Array(buffer, 0, cells),
  indices: new Int32Array(buffer, 8 * cells, cells).fill(-1),
  across: new Float32Array(buffer, 12 * cells, cells),
  down: new Float32Array(buffer, 16 * cells, cells),
});

/** Enters a block of points, whose indices start at `first`. Returns how many empty cells they filled. */
export function addWinners(
  { indices, ranks, across, down }: Winners,
  { x, y, columns, rows }: Grid,
  [xs, ys, priorities]: readonly [Float64Array, Float64Array, Float64Array?],
  first: number = 0,
): number {
  const [left, top] = [x[0], y[1]];
  const [perColumn, perRow] = [columns / (x[1] - left), rows / (top - y[0])];
  let filled = 0;
  for (let place = 0; place < xs.length; place++) {
    const column = (xs[place] - left) * perColumn;
    const row = (top - ys[place]) * perRow;
    if (!(column >= 0 && column < columns && row >= 0 && row < rows)) continue;
    const cell = (row | 0) * columns + (column | 0);
    const rank = priorities ? priorities[place] : 0;
    if (indices[cell] < 0) filled++;
    else if (!(rank > ranks[cell])) continue;
    indices[cell] = first + place;
    ranks[cell] = rank;
    across[cell] = column - (column | 0);
    down[cell] = row - (row | 0);
  }
  return filled;
}
