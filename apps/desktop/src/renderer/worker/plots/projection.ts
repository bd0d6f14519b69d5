import { padded, shortNumber } from '@fractal-fft/plot/parts';
import { fromLogAxis, type Axis, type Edge, type Orbit } from '../../model/view/settings.ts';
import { arrayOf, BLOCK, spanOf, stored, sums, type Series } from './columns.ts';

export interface Projection {
  readonly xs: Series;
  readonly ys: Series;
  /** In three dimensions, how near each point of a solid is to the eye, from −1 to 1. */
  readonly nearness?: Series;
  /** The factor by which the view has scaled lengths. */
  readonly shrink?: number;
  /** In three dimensions, the box around the points. */
  readonly edges?: readonly Edge[];
}

/** A weighted sum of three coordinates, measured from a centre. */
function combination(columns: readonly Series[], weights: readonly number[], centre: readonly number[]): Series {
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
export function project(columns: readonly Series[], axes: readonly Axis[], { turn, tilt }: Orbit): Projection {
  const extents = columns.map((column) => padded(spanOf(column), 0));
  const centre = extents.map(([low, high]) => (low + high) / 2);
  const radius = Math.hypot(...extents.map(([low, high]) => (high - low) / 2)) || 1;
  const [cosine, sine] = [Math.cos(turn), Math.sin(turn)];
  const directions = [
    [cosine, sine, 0],
    [-sine * Math.sin(tilt), cosine * Math.sin(tilt), Math.cos(tilt)],
    [sine * Math.cos(tilt), -cosine * Math.cos(tilt), Math.sin(tilt)],
  ];
  const along = (points: readonly Series[], direction: number[]): Series =>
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
  const edges = axes.flatMap(({ label, isLog }, axis) => {
    const starts = corners.filter((corner) => !(corner & (1 << axis)));
    // The label goes on the edge that is outermost: the lowest, or for the upright axis the leftmost.
    const across = axis === 2 ? cornerXs : cornerYs;
    const labelled = starts.reduce((best, corner) => (across[corner] < across[best] ? corner : best));
    const ends = extents[axis].map((end) => shortNumber(isLog ? Math.round(fromLogAxis(end)) : end));
    return starts.map((corner): Edge => ({
      from: [cornerXs[corner], cornerYs[corner]],
      to: [cornerXs[corner | (1 << axis)], cornerYs[corner | (1 << axis)]],
      ...(corner === labelled && {
        label: `${label}: ${ends.join(' … ')}`,
        ruler: { axis: axes[axis], span: extents[axis] },
      }),
    }));
  });
  return { xs, ys, nearness, edges, shrink: 1 / radius };
}
