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

const NEWTON_STEPS = 5;

/**
 * The degree past which a wave that turns by `angle` radians from the centre to the sphere has only rounding left. No less
 * will do, since the mean can be far smaller than the waves that make it up.
 */
const degreeFor = (angle: number): number => Math.ceil(angle + 11 * Math.cbrt(angle) + 3);

/** Over-estimates the number of directions in a rule. */
export function directionCount(dimension: number, angle: number): number {
  const degree = degreeFor(angle);
  return dimension === 1 ? 2 : (degree + 2) * ((degree + dimension) / 2 + 2) ** (dimension - 2);
}

/** A Gauss–Legendre node as its angle θ from the pole, with its weight. Near the pole, cos θ would have too few digits. */
function legendreNode(count: number, index: number): [polar: number, weight: number] {
  let [polar, slope] = [(Math.PI * (index + 0.75)) / (count + 0.5), 1];
  for (let step = 0; step < NEWTON_STEPS; step++) {
    // Bonnet's recurrence, in terms of 1 − cos θ and of Pₙ − Pₙ₋₁.
    const versine = 2 * Math.sin(polar / 2) ** 2;
    let value = 1;
    let difference = 0;
    for (let order = 1; order <= count; order++) {
      difference = ((order - 1) * difference - (2 * order - 1) * versine * value) / order;
      value += difference;
    }
    slope = (count * (difference - versine * value)) / Math.sin(polar);
    polar -= value / slope;
  }
  return [polar, 2 / (slope * slope)];
}

/** Values of the last coordinate z on a sphere, where it has the density (1 − z²)^((d − 3)/2). The weights sum to 1. */
function latitudes(dimension: number, degree: number): { z: number; scale: number; share: number }[] {
  const count = 2 * Math.ceil((degree + dimension) / 4);
  const northern = Array.from({ length: count / 2 }, (_, index) => {
    // Chebyshev's nodes take care of the square root in an even dimension.
    const [polar, weight] = dimension % 2 === 1 ? legendreNode(count, index) : [(Math.PI * (index + 0.5)) / count, 1];
    const scale = Math.sin(polar);
    return { z: Math.cos(polar), scale, weight: weight * scale ** (2 * Math.floor((dimension - 2) / 2)) };
  });
  const total = 2 * northern.reduce((sum, { weight }) => sum + weight, 0);
  return northern.flatMap(({ z, scale, weight }) => [z, -z].map((z) => ({ z, scale, share: weight / total })));
}

/** The rings for waves of up to `angle` radians. A smaller ring needs fewer directions. */
export function* ringsFor(dimension: number, angle: number): Generator<Ring> {
  const degree = degreeFor(angle);
  if (dimension === 1) return yield { radius: 1, height: [], count: 2, weight: 1 };
  if (dimension === 2) return yield { radius: 1, height: [], count: 2 * Math.ceil((degree + 1) / 2), weight: 1 };
  for (const { z: node, scale, share } of latitudes(dimension, degree)) {
    for (const { radius, height, count, weight } of ringsFor(dimension - 1, angle * scale))
      yield { radius: radius * scale, height: [...height.map((z) => z * scale), node], count, weight: weight * share };
  }
}
