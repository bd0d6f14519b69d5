/** Finds the patch of the plane that belongs to each point of a lattice, from the points alone. */

type Vector = readonly [x: number, y: number];

/** The cell around the origin: all that is nearer to it than to any of `neighbours` or their negatives. */
export interface Cell {
  readonly neighbours: readonly Vector[];
  /** Half the width and half the height. */
  readonly reach: Vector;
  readonly isUprightRectangle: boolean;
}

const PROBES = 5;
const TOLERANCE = 1e-6;

/** The shortest step from one of a few points to any other, among those not parallel to `besides`. */
function shortestStep(xs: Float64Array, ys: Float64Array, besides?: Vector): Vector | undefined {
  const [alongX, alongY] = besides ?? [0, 0];
  const parallel = besides ? TOLERANCE ** 2 * (alongX ** 2 + alongY ** 2) : -1;
  let best: Vector | undefined;
  let least = Infinity;
  for (let probe = 0; probe < PROBES; probe++) {
    const from = Math.floor(((probe * Math.SQRT1_2) % 1) * xs.length);
    for (let index = 0; index < xs.length; index++) {
      const x = xs[index] - xs[from];
      const y = ys[index] - ys[from];
      const squared = x * x + y * y;
      if (squared > 0 && squared < least && (x * alongY - y * alongX) ** 2 > parallel * squared)
        [best, least] = [[x, y], squared];
    }
  }
  return best;
}

/** The cell of the lattice that the shortest steps span. There is none if the points lie on a line. */
export function latticeCell(xs: Float64Array, ys: Float64Array): Cell | undefined {
  const u = shortestStep(xs, ys);
  const other = u && shortestStep(xs, ys, u);
  if (!u || !other) return undefined;
  const times = Math.round((u[0] * other[0] + u[1] * other[1]) / (u[0] ** 2 + u[1] ** 2));
  const reduced = [other[0] - times * u[0], other[1] - times * u[1]];
  // With an obtuse angle between u and v, the third pair of neighbours is ±(u + v).
  const sign = u[0] * reduced[0] + u[1] * reduced[1] > 0 ? -1 : 1;
  const v: Vector = [sign * reduced[0], sign * reduced[1]];
  const w: Vector = [u[0] + v[0], u[1] + v[1]];
  const corner = ([a, b]: Vector, [c, d]: Vector): Vector => {
    const [first, second, twiceArea] = [a * a + b * b, c * c + d * d, 2 * (a * d - b * c)];
    return [(first * d - second * b) / twiceArea, (second * a - first * c) / twiceArea];
  };
  const corners = [corner(u, w), corner(w, v), corner(v, [-u[0], -u[1]])];
  const reach = (axis: number): number => Math.max(...corners.map((point) => Math.abs(point[axis])));
  const isOnAxis = ([x, y]: Vector): boolean => Math.abs(x * y) <= TOLERANCE * (x * x + y * y);
  return { neighbours: [u, v, w], reach: [reach(0), reach(1)], isUprightRectangle: isOnAxis(u) && isOnAxis(v) };
}

/** Whether an offset from a point lies in that point's cell, edges included. */
export function isInCell({ neighbours }: Cell, x: number, y: number): boolean {
  return neighbours.every((step) => Math.abs(x * step[0] + y * step[1]) <= 0.500001 * (step[0] ** 2 + step[1] ** 2));
}
