/**
 * A rule for the mean over the unit sphere, exact for polynomials up to a degree. The sphere is cut into rings in the
 * plane of the first two axes, and each ring is sampled evenly.
 */

/** Directions (radius·cos φ, radius·sin φ, …height) at φ = 2πj / count. The count is even. */
export interface Ring {
  readonly radius: number;
  readonly height: readonly number[];
  readonly count: number;
  /** Its share of the sphere. */
  readonly weight: number;
}

const NEWTON_STEPS = 4;

/** The degree past which a wave that turns by `angle` radians from the centre to the sphere has under 1e-7 left. */
const degreeFor = (angle: number): number => Math.ceil(angle + 6 * Math.cbrt(angle) + 4);

/** Over-estimates the number of directions in a rule. */
export function directionCount(dimension: number, angle: number): number {
  const degree = degreeFor(angle);
  return dimension === 1 ? 2 : (degree + 2) * ((degree + dimension) / 2 + 1) ** (dimension - 2);
}

/** Gauss–Legendre nodes on [−1, 1], with their weights. */
function legendreNodes(count: number): [node: number, weight: number][] {
  return Array.from({ length: count }, (_, index) => {
    let [node, slope] = [Math.cos((Math.PI * (index + 0.75)) / (count + 0.5)), 1];
    for (let step = 0; step < NEWTON_STEPS; step++) {
      let value = 1;
      let previous = 0;
      for (let order = 1; order <= count; order++) {
        const next = ((2 * order - 1) * node * value - (order - 1) * previous) / order;
        previous = value;
        value = next;
      }
      slope = (count * (node * value - previous)) / (node * node - 1);
      node -= value / slope;
    }
    return [node, 2 / ((1 - node * node) * slope * slope)];
  });
}

/** Values of the last coordinate z on a sphere, where it has the density (1 − z²)^((d − 3)/2). The weights sum to 1. */
function latitudes(dimension: number, degree: number): [node: number, weight: number][] {
  const count = Math.ceil((degree + dimension) / 2);
  const isOdd = dimension % 2 === 1;
  // Chebyshev's nodes take care of the square root in an even dimension.
  const nodes = isOdd
    ? legendreNodes(count)
    : Array.from({ length: count }, (_, index) => [Math.cos((Math.PI * (index + 0.5)) / count), 1]);
  const weights = nodes.map(([node, weight]) => weight * (1 - node * node) ** Math.floor((dimension - 2) / 2));
  const total = weights.reduce((sum, weight) => sum + weight);
  return nodes.map(([node], index) => [node, weights[index] / total]);
}

/** The rings for waves of up to `angle` radians. A smaller ring needs fewer directions. */
export function* ringsFor(dimension: number, angle: number): Generator<Ring> {
  const degree = degreeFor(angle);
  if (dimension === 1) return yield { radius: 1, height: [], count: 2, weight: 1 };
  if (dimension === 2) return yield { radius: 1, height: [], count: 2 * Math.ceil((degree + 1) / 2), weight: 1 };
  for (const [node, share] of latitudes(dimension, degree)) {
    const scale = Math.sqrt(1 - node * node);
    for (const { radius, height, count, weight } of ringsFor(dimension - 1, angle * scale))
      yield { radius: radius * scale, height: [...height.map((z) => z * scale), node], count, weight: weight * share };
  }
}
