import type { RunControls } from '@fractal-fft/core';
import { checkpoint, requireInteger } from '@fractal-fft/core/internal';
import { seededRandom } from './random.ts';
import { topEigenpair } from './tridiagonal.ts';

/** What the functions that iterate take. */
export interface IterationOptions extends RunControls {
  /** Default: 2000. Each costs two transforms. */
  readonly maxIterations?: number;
}

/** How far an iteration got. */
export interface Convergence {
  /** If false, the figure is only a lower bound on the true one. */
  readonly converged: boolean;
  /** ‖Hv − θv‖ / θ for H = M*M. An eigenvalue of H lies within this share of θ. */
  readonly residual: number;
  readonly iterations: number;
}

/** A matrix M, by its products with a vector. `out` may be the input. */
export interface Operator {
  readonly size: number;
  readonly outputSize: number;
  apply(input: Float64Array, out: Float64Array): void;
  applyAdjoint(input: Float64Array, out: Float64Array): void;
  /** The relative error of those products, if it is large. No residual can be trusted below it. */
  readonly error?: number;
}

/** A singular value, and the relative error that rounding may have put into it. */
export interface SingularValue extends Convergence {
  readonly value: number;
  readonly error: number;
}

type End = 'largest' | 'smallest';

const TOLERANCE = 1e-9;
const LOOSEST_TOLERANCE = 1e-3;
const MOST_ITERATIONS = 100_000;

/** target −= factor · other. Returns the real inner product of the result with `against`. */
function subtractAndDot(target: Float64Array, factor: number, other: Float64Array, against: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < target.length; index++) sum += (target[index] -= factor * other[index]) * against[index];
  return sum;
}

function scale(vector: Float64Array, factor: number): void {
  for (let index = 0; index < vector.length; index++) vector[index] *= factor;
}

/** A power of two that brings a vector's largest entry near 1, so that scaling by it rounds nothing. */
function unitFor(vector: Float64Array): number {
  return 2 ** -Math.ceil(Math.log2(vector.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0)));
}

/** An eigenvalue at one end of the spectrum. The smallest is known only to a share of the largest, which is its `noise`. */
function ritzPair(end: End, diagonal: number[], beside: number[]): { value: number; lastEntry: number; noise: number } {
  if (end === 'largest') return { ...topEigenpair({ diagonal, beside }), noise: 0 };
  const greatest = (entries: number[]): number => entries.reduce((most, entry) => Math.max(most, entry), 0);
  const ceiling = 2 * (greatest(diagonal) + greatest(beside));
  const { value, lastEntry } = topEigenpair({ diagonal: diagonal.map((entry) => ceiling - entry), beside });
  const noise = 4 * Number.EPSILON * ceiling;
  return { value: Math.max(ceiling - value, 0) + noise, lastEntry, noise };
}

/**
 * The largest or smallest singular value of M, from Lanczos on M*M, or Infinity if a double cannot hold it. It does not
 * reorthogonalise: lost orthogonality only repeats eigenvalues that have converged, and one is all that we want.
 */
export function singularValue(
  end: End,
  { size, outputSize, apply, applyAdjoint, error: productError = 0 }: Operator,
  options: IterationOptions,
): SingularValue {
  const maxIterations = requireInteger('maxIterations', options.maxIterations ?? 2000, 1, MOST_ITERATIONS);
  const toleranceFor = (error: number): number => Math.min(LOOSEST_TOLERANCE, Math.max(TOLERANCE, error));
  let tolerance = toleranceFor(productError);
  checkpoint(options, 0);
  const random = seededRandom(1);
  let [previous, current, next] = [0, 1, 2].map(() => new Float64Array(2 * size));
  const spare = outputSize === size ? undefined : new Float64Array(2 * outputSize);
  for (let index = 0; index < current.length; index++) current[index] = random() - 0.5;
  scale(current, 1 / Math.sqrt(subtractAndDot(current, 0, current, current)));

  const [diagonal, beside]: number[][] = [[], []];
  let [progress, nextCheck] = [0, 1];
  // M is scaled to about 1, since β² is of the order of ‖M‖⁴, which overflows long before ‖M‖ does.
  let unit: number | undefined;
  for (let iterations = 1; ; iterations++) {
    const image = spare ?? next;
    apply(current, image);
    unit ??= unitFor(image);
    scale(image, unit);
    applyAdjoint(image, next);
    scale(next, unit);
    const alpha = subtractAndDot(next, beside.at(-1) ?? 0, previous, current);
    const beta = Math.sqrt(subtractAndDot(next, alpha, current, next));
    if (!Number.isFinite(beta)) {
      checkpoint(options, 1);
      return { value: Infinity, error: Infinity, converged: false, residual: Infinity, iterations };
    }
    diagonal.push(alpha);
    if (iterations >= nextCheck || iterations === maxIterations || beta <= tolerance * alpha) {
      const { value, lastEntry, noise } = ritzPair(end, diagonal, beside);
      const residual = (beta * lastEntry) / value;
      const error = Math.max(productError, noise / value);
      const isLost = noise > LOOSEST_TOLERANCE * value;
      tolerance = toleranceFor(error);
      if (residual <= tolerance || isLost || iterations === maxIterations) {
        checkpoint(options, 1);
        const converged = residual <= tolerance && !isLost;
        return { value: Math.sqrt(value) / unit, error, converged, residual, iterations };
      }
      nextCheck = iterations * 1.01;
      progress = Math.max(progress, iterations / maxIterations, Math.log(residual) / Math.log(tolerance));
    }
    checkpoint(options, progress);
    beside.push(beta);
    scale(next, 1 / beta);
    [previous, current, next] = [current, next, previous];
  }
}
