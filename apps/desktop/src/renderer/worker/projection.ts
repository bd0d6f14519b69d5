import { extentOf, padded, shortNumber, type Span } from '@fractal-fft/plot/parts';
import { fromLogAxis, type Axis, type Edge, type Orbit } from '../model/view.ts';

export interface Projection {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** In three dimensions, how near each point of a solid is to the eye, from −1 to 1. */
  readonly nearness?: Float64Array;
  /** The factor by which the view has scaled lengths. */
  readonly shrink?: number;
  /** In three dimensions, the box around the points. */
  readonly edges?: readonly Edge[];
}

/** An orthographic view of three coordinates, the third pointing up, scaled to lie in the unit ball. */
export function project(
  columns: readonly Float64Array[],
  axes: readonly Axis[],
  { turn, tilt }: Orbit,
  options: { readonly extents?: readonly Span[]; readonly withNearness?: boolean } = {},
): Projection {
  const extents = (options.extents ?? columns.map(extentOf)).map((extent) => padded(extent, 0));
  const centre = extents.map(([low, high]) => (low + high) / 2);
  const radius = Math.hypot(...extents.map(([low, high]) => (high - low) / 2)) || 1;
  const [cosine, sine] = [Math.cos(turn), Math.sin(turn)];
  const directions = [
    [cosine, sine, 0],
    [-sine * Math.sin(tilt), cosine * Math.sin(tilt), Math.cos(tilt)],
    [sine * Math.cos(tilt), -cosine * Math.cos(tilt), Math.sin(tilt)],
  ];
  const along = (points: readonly Float64Array[], [a, b, c]: number[]): Float64Array => {
    const [first, second, third] = points;
    const offset = a * centre[0] + b * centre[1] + c * centre[2];
    const result = new Float64Array(first.length);
    for (let index = 0; index < result.length; index++)
      result[index] = (a * first[index] + b * second[index] + c * third[index] - offset) / radius;
    return result;
  };
  const [xs, ys] = [along(columns, directions[0]), along(columns, directions[1])];
  const nearness = options.withNearness === false ? undefined : along(columns, directions[2]);

  // Bit n of a corner's number picks the end of axis n.
  const corners = [0, 1, 2, 3, 4, 5, 6, 7];
  const [cornerXs, cornerYs] = directions.map((direction) =>
    along(
      extents.map((ends, axis) => Float64Array.from(corners, (corner) => ends[(corner >> axis) & 1])),
      direction,
    ),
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
