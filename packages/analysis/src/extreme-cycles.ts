/**
 * The cycles of x → (x + c)/R on which b·x is whole for every digit b. With g the gcd of the digits, that makes y = gx
 * whole, and y → (y + gc)/R. For a Hadamard system the numbers gc differ modulo R, so each y has one successor at most.
 */
import type { Fraction, RunControls } from '@fractal-fft/core';
import { checkpoint, fraction, gcd, modulo } from '@fractal-fft/core/internal';

const ascending = (first: bigint, second: bigint): number => (first < second ? -1 : first > second ? 1 : 0);
const floorOf = (numerator: bigint, denominator: bigint): bigint =>
  (numerator - modulo(numerator, denominator)) / denominator;

/** A cycle lies in the attractor of the maps. Cut finely enough, each piece of that holds one whole number at most. */
function wholeNumbersNearAttractor(
  scale: bigint,
  steps: readonly bigint[],
  mostPieces: number,
  controls: RunControls,
): Set<bigint> | undefined {
  const magnitude = scale < 0n ? -scale : scale;
  const reach =
    steps.reduce((most, step) => (step > most ? step : -step > most ? -step : most), 0n) / (magnitude - 1n) + 1n;
  let [levels, shrink] = [0, 1n];
  for (; shrink <= 2n * reach; shrink *= magnitude) levels++;
  const pieces = steps.length ** levels;
  if (pieces > mostPieces) return undefined;

  const sign = scale < 0n && levels % 2 === 1 ? -1n : 1n;
  const found = new Set<bigint>();
  let visited = 0;
  // The piece is (sum + [−reach, reach]) / R^levels.
  function visit(level: number, sum: bigint): void {
    if (level < levels) return steps.forEach((step) => visit(level + 1, sum * scale + step));
    if (visited++ % 2 ** 16 === 0) checkpoint(controls, (visited - 1) / pieces);
    const whole = floorOf(sign * sum + reach, shrink);
    if (whole * shrink >= sign * sum - reach) found.add(whole);
  }
  visit(0, 0n);
  return found;
}

/** Every extreme cycle but {0}, each in rising order. Undefined if the search would pass `mostPieces`. Both digit sets hold 0. */
export function extremeCycles(
  scale: bigint,
  digits: readonly bigint[],
  frequencyDigits: readonly bigint[],
  mostPieces: number,
  controls: RunControls,
): Fraction[][] | undefined {
  const divisor = digits.reduce(gcd);
  const steps = frequencyDigits.map((digit) => digit * divisor);
  const unvisited = wholeNumbersNearAttractor(scale, steps, mostPieces, controls);
  if (!unvisited) return undefined;
  const magnitude = scale < 0n ? -scale : scale;
  const stepFor = new Map(steps.map((step) => [modulo(-step, magnitude), step]));

  const cycles: bigint[][] = [];
  unvisited.delete(0n);
  for (const start of unvisited) {
    const path: bigint[] = [];
    let point: bigint | undefined = start;
    while (point !== undefined && unvisited.delete(point)) {
      path.push(point);
      const step = stepFor.get(modulo(point, magnitude));
      point = step === undefined ? undefined : (point + step) / scale;
    }
    if (point !== undefined && path.includes(point)) cycles.push(path.slice(path.indexOf(point)).sort(ascending));
  }
  return cycles
    .sort((first, second) => ascending(first[0], second[0]))
    .map((cycle) => cycle.map((point) => fraction(point, divisor)));
}
