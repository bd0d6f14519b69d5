/** The spreading kernel: Kaiser and Bessel's window I₀(β√(1 − z²)), whose transform has a closed form. */
import { MOST_WIDTH, termsFor } from '@fractal-fft/core/internal';

export interface Kernel {
  /** The cells that it covers on an axis. */
  readonly width: number;
  /** The least ratio of a grid's cells to its frequencies. */
  readonly oversampling: number;
}

export const WIDTHS: readonly number[] = [4, 6, 8, 10, 12, 14, 16];

/** For each oversampling and width, a bound on the aliases of one point on one axis. A test measures every entry. */
const ALIASES = new Map([
  [1.25, [2e-2, 1.7e-3, 1.2e-4, 7.5e-6, 4.4e-7, 3.1e-8, 2.2e-9]],
  [1.5, [6.5e-3, 2e-4, 4.3e-6, 1.6e-7, 5.2e-9, 1.4e-10, 4e-12]],
  [2, [1.7e-3, 1.6e-5, 2.8e-7, 3.3e-9, 4.2e-11, 5.2e-13, 1.8e-14]],
  [3, [3.7e-4, 2.6e-6, 1.7e-8, 1.1e-10, 1.1e-12, 9e-15, 4e-15]],
  [4, [2e-4, 1.2e-6, 6.3e-9, 2.6e-11, 1.5e-13, 5e-15, 6e-15]],
]);
export const OVERSAMPLINGS: readonly number[] = [...ALIASES.keys()];

/** The transform's main lobe ends just short of the first alias. */
const steepness = ({ width, oversampling }: Kernel): number =>
  Math.PI * Math.sqrt((width * (1 - 0.5 / oversampling)) ** 2 - 0.8);

function besselI0(argument: number): number {
  let [sum, term] = [1, 1];
  for (let order = 1; term > 1e-18 * sum; order++) sum += term *= (argument / (2 * order)) ** 2;
  return sum;
}

/** Replaces each frequency, in cycles per cell, by one over the kernel's transform there. */
export function toCorrections(kernel: Kernel, values: Float64Array): Float64Array {
  const beta = steepness(kernel);
  const scale = (2 * besselI0(beta) * Math.exp(-beta)) / kernel.width;
  const perFrequency = Math.PI * kernel.width;
  for (let at = 0; at < values.length; at++) {
    const angle = perFrequency * values[at];
    const root = Math.sqrt(beta * beta - angle * angle);
    // The transform is sinh(root) / root. The exponent is β − root, in a form that loses no digits.
    const growing = scale * root * Math.exp((angle * angle) / (beta + root));
    values[at] = root > 20 ? growing : growing / (1 - Math.exp(-2 * root));
  }
  return values;
}

/** How much the correction on one axis magnifies errors, at the edge of the window. */
export function amplification(kernel: Kernel): number {
  const beta = steepness(kernel);
  const root = Math.sqrt(beta * beta - ((Math.PI * kernel.width) / (2 * kernel.oversampling)) ** 2);
  return (root / beta) * Math.exp(beta - root);
}

/** A bound on the error for a single point, as a share of its value. `crowding` is that of adding up many, in roundings. */
export function errorOf(kernel: Kernel, dimension: number, crowding: number = 0): number {
  const aliases = ALIASES.get(kernel.oversampling)?.[WIDTHS.indexOf(kernel.width)] ?? Infinity;
  const rounding = Number.EPSILON * (4 * dimension + crowding) * amplification(kernel) ** dimension;
  return (1 + aliases) ** (dimension - 1) * dimension * aliases + rounding;
}

/** For each oversampling that can meet a tolerance, the narrowest kernel that does. */
export function kernelsWithin(tolerance: number, errorWith: (kernel: Kernel) => number): Kernel[] {
  return OVERSAMPLINGS.flatMap(
    (oversampling) =>
      WIDTHS.map((width) => ({ width, oversampling })).find((kernel) => errorWith(kernel) <= tolerance) ?? [],
  );
}

/** The polynomial that meets a function at the Chebyshev nodes of [−1, 1], constant first. */
function interpolate(valueAt: (position: number) => number, terms: number): number[] {
  const nodes = Array.from({ length: terms }, (_, node) => Math.cos((Math.PI * (node + 0.5)) / terms));
  const differences = nodes.map(valueAt);
  for (let order = 1; order < terms; order++) {
    for (let node = terms - 1; node >= order; node--)
      differences[node] = (differences[node] - differences[node - 1]) / (nodes[node] - nodes[node - order]);
  }
  for (let node = terms - 2; node >= 0; node--)
    for (let power = node; power < terms - 1; power++) differences[power] -= nodes[node] * differences[power + 1];
  return differences;
}

const fitted = new Map<string, Float64Array>();

/** Each tap as a polynomial in z, for a point that lies (1 + z)/2 past cell width/2 − 1 of those that it covers. */
export function coefficientsOf(kernel: Kernel): Float64Array {
  const { width, oversampling } = kernel;
  const key = `${width} ${oversampling}`;
  const known = fitted.get(key);
  if (known) return known;
  const beta = steepness(kernel);
  const coefficients = new Float64Array(termsFor(width) * MOST_WIDTH);
  for (let tap = 0; tap < width / 2; tap++) {
    const valueAt = (position: number): number =>
      besselI0(beta * Math.sqrt(1 - ((2 * tap + 1 - width - position) / width) ** 2)) / besselI0(beta);
    for (const [power, coefficient] of interpolate(valueAt, termsFor(width)).entries()) {
      coefficients[power * MOST_WIDTH + tap] = coefficient;
      coefficients[power * MOST_WIDTH + width - 1 - tap] = power % 2 === 0 ? coefficient : -coefficient;
    }
  }
  fitted.set(key, coefficients);
  return coefficients;
}
