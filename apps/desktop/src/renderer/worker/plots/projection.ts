import { padded, type BoxEdge, type TickRule } from '@fractal-fft/plot/parts';
import type { Orbit } from '../../model/view/settings.ts';
import { arrayOf, BLOCK, spanOf, stored, sums, type Column } from './columns.ts';

export interface Projection {
  readonly xs: Column;
  readonly ys: Column;
  /** In three dimensions, how near each point of a solid is to the eye, from −1 to 1. */
  readonly nearness?: Column;
  /** The factor by which the view has scaled lengths. */
  readonly shrink?: number;
  /** In three dimensions, the box around the points. */
  readonly edges?: readonly BoxEdge[];
}

/** A weighted sum of three coordinates, measured from a centre. */
function combination(columns: readonly Column[], weights: readonly number[], centre: readonly number[]): Column {
  const terms = columns.flatMap((column) => (column.terms ? [column.terms] : []));
  if (terms.length === columns.length) {
    const half = (side: number, from: readonly number[]): Float64Array =>
      arrayOf(
        combination(
          terms.map((pair) => stored(pair[side])),
          weights,
          from,
        ),
      );
    return sums(half(0, centre), half(1, [0, 0, 0]));
  }
  const [[xs, ys, zs], [a, b, c]] = [columns, weights];
  const offset = a * centre[0] + b * centre[1] + c * centre[2];
  const totals = new Float64Array(BLOCK);
  return {
    length: xs.length,
    at: (index) => a * xs.at(index) + b * ys.at(index) + c * zs.at(index) - offset,
    block(first) {
      const [x, y, z] = [xs.block(first), ys.block(first), zs.block(first)];
      for (let place = 0; place < x.length; place++)
        totals[place] = a * x[place] + b * y[place] + c * z[place] - offset;
      return totals.subarray(0, x.length);
    },
  };
}

/** An orthographic view of three coordinates, the third pointing up, scaled to lie in the unit ball. */
export function project(
  columns: readonly Column[],
  { turn, tilt }: Orbit,
  ticks: readonly TickRule[] = [],
): Projection {
  const extents = columns.map((column) => padded(spanOf(column), 0));
  const centre = extents.map(([low, high]) => (low + high) / 2);
  const radius = Math.hypot(...extents.map(([low, high]) => (high - low) / 2)) || 1;
  const [cosine, sine] = [Math.cos(turn), Math.sin(turn)];
  const directions = [
    [cosine, sine, 0],
    [-sine * Math.sin(tilt), cosine * Math.sin(tilt), Math.cos(tilt)],
    [sine * Math.cos(tilt), -cosine * Math.cos(tilt), Math.sin(tilt)],
  ];
  const along = (points: readonly Column[], direction: number[]): Column =>
    combination(
      points,
      direction.map((weight) => weight / radius),
      centre,
    );
  const [xs, ys, nearness] = directions.map((direction) => along(columns, direction));

  // Bit n of a corner's number picks the end of axis n.
  const corners = [0, 1, 2, 3, 4, 5, 6, 7];
  const [cornerXs, cornerYs] = directions.map((direction) =>
    along(
      extents.map((ends, axis) => stored(Float64Array.from(corners, (corner) => ends[(corner >> axis) & 1]))),
      direction,
    ).block(0),
  );
  const edges = extents.flatMap((span, axis) => {
    const starts = corners.filter((corner) => !(corner & (1 << axis)));
    // The label goes on the edge that is outermost: the lowest, or for the upright axis the leftmost.
    const across = axis === 2 ? cornerXs : cornerYs;
    const labelled = starts.reduce((best, corner) => (across[corner] < across[best] ? corner : best));
    return starts.map((corner): BoxEdge => ({
      from: [cornerXs[corner], cornerYs[corner]],
      to: [cornerXs[corner | (1 << axis)], cornerYs[corner | (1 << axis)]],
      ruler: corner === labelled ? { axis: ticks[axis], span } : undefined,
    }));
  });
  return { xs, ys, nearness, edges, shrink: 1 / radius };
}
