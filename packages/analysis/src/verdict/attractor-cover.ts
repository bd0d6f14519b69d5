/** The whole points that may lie in the attractor of the maps y → S(y + step), found by covering it with boxes. */
import type { RunControls } from '@fractal-fft/core';
import {
  absolute,
  applyMatrix,
  checkpoint,
  compose,
  dot,
  identity,
  modulo,
  product,
  type RationalMatrix,
} from '@fractal-fft/core/internal';

export type Vector = readonly bigint[];

/** The box around the attractor is taken from the first power of S whose norm is at most 1 over this. */
const SHRINKAGE = 16n;
const MOST_POWERS = 512;

const larger = (first: bigint, second: bigint): bigint => (first > second ? first : second);
const floorOf = (numerator: bigint, denominator: bigint): bigint =>
  (numerator - modulo(numerator, denominator)) / denominator;

const zerothPower = ({ numerators }: RationalMatrix): RationalMatrix => ({
  numerators: identity(numerators.length),
  denominator: 1n,
});

/** On the attractor, |y| ≤ reach / unit along each axis. Undefined if S does not contract soon enough. */
function boxAround(
  shrink: RationalMatrix,
  steps: readonly Vector[],
  mostTerms: number,
): { reach: Vector; unit: bigint } | undefined {
  let power = zerothPower(shrink);
  let sums = power.numerators.map(() => 0n);
  for (let count = 1; count <= MOST_POWERS && (count - 1) * steps.length <= mostTerms; count++) {
    power = compose(power, shrink);
    const { numerators, denominator: unit } = power;
    sums = sums.map(
      (sum, axis) =>
        sum * shrink.denominator + steps.map((step) => absolute(dot(numerators[axis], step))).reduce(larger),
    );
    const rowSums = numerators.map((row) => row.reduce((sum, entry) => sum + absolute(entry), 0n));
    const norm = rowSums.reduce(larger);
    // The attractor is the first terms plus this power times itself, and a geometric series bounds that.
    if (SHRINKAGE * norm <= unit)
      return { reach: sums.map((sum, axis) => sum + (rowSums[axis] * sums.reduce(larger)) / (unit - norm) + 1n), unit };
  }
  return undefined;
}

/** The attractor cut `depth` times. Each piece lies within `halfWidths / denominator` of its centre. */
interface Cover {
  readonly depth: number;
  readonly halfWidths: Vector;
  readonly denominator: bigint;
}

/** Finer pieces are more, but each holds fewer whole points. This is the cut with the fewest in all. */
function cheapestCover(shrink: RationalMatrix, steps: readonly Vector[], mostPieces: number): Cover | undefined {
  const box = boxAround(shrink, steps, 16 * mostPieces);
  if (!box) return undefined;
  let [best, leastCost]: [Cover | undefined, number] = [undefined, mostPieces];
  let power = zerothPower(shrink);
  for (let depth = 0; steps.length ** depth <= leastCost; depth++, power = compose(power, shrink)) {
    const { numerators, denominator } = power;
    const halfWidths = numerators.map((row) => dot(row.map(absolute), box.reach) / box.unit);
    const cost = steps.length ** depth * product(halfWidths.map((half) => Number((2n * half) / denominator) + 1));
    if (cost <= leastCost) [best, leastCost] = [{ depth, halfWidths, denominator }, cost];
  }
  return best;
}

/** Each point with its coordinates joined by commas. Undefined if over `mostPieces` would have to be tried. */
export function wholePointsNearAttractor(
  shrink: RationalMatrix,
  steps: readonly Vector[],
  mostPieces: number,
  controls: RunControls,
): Set<string> | undefined {
  const cover = cheapestCover(shrink, steps, mostPieces);
  if (!cover) return undefined;
  const { depth, halfWidths, denominator } = cover;
  let shrunk = steps;
  const terms = Array.from({ length: depth }, (_, level) => {
    shrunk = shrunk.map((step) => applyMatrix(shrink.numerators, step));
    const scale = shrink.denominator ** BigInt(depth - 1 - level);
    return shrunk.map((step) => step.map((entry) => entry * scale));
  });

  const found = new Set<string>();
  function collect(centre: Vector, axis: number, prefix: string): void {
    if (axis === centre.length) return void found.add(prefix);
    const low = centre[axis] - halfWidths[axis];
    for (let whole = floorOf(centre[axis] + halfWidths[axis], denominator); whole * denominator >= low; whole--)
      collect(centre, axis + 1, axis === 0 ? `${whole}` : `${prefix},${whole}`);
  }
  let visited = 0;
  function visit(level: number, centre: Vector): void {
    if (level < depth) {
      for (const term of terms[level])
        visit(
          level + 1,
          centre.map((entry, axis) => entry + term[axis]),
        );
      return;
    }
    if (visited++ % 2 ** 16 === 0) checkpoint(controls, (visited - 1) / steps.length ** depth);
    collect(centre, 0, '');
  }
  visit(
    0,
    halfWidths.map(() => 0n),
  );
  return found;
}
