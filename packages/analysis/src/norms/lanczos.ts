import type { RunControls } from '@fractal-fft/core';
import { allocate, checkpoint, option, requireInteger } from '@fractal-fft/core/internal';
import type { EngineOptions } from '../plans.ts';
import { fillCentred } from '../random.ts';
import { topEigenpair } from './tridiagonal.ts';
import { combine, conjugate, largestMagnitude, scale, squaredLength } from '../vectors.ts';

/** What the functions that iterate take. */
export interface IterationOptions extends RunControls, EngineOptions {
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
  /** Absent if M is its own transpose. Then M* is M between two conjugations, which spares a second kernel. */
  readonly applyAdjoint?: (input: Float64Array, out: Float64Array) => void;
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
  workspace: readonly Float64Array[],
): SingularValue {
  const maxIterations = requireInteger(option('maxIterations'), options.maxIterations ?? 2000, 1, MOST_ITERATIONS);
  const toleranceFor = (error: number): number => Math.min(LOOSEST_TOLERANCE, Math.max(TOLERANCE, error));
  let tolerance = toleranceFor(productError);
  checkpoint(options, 0);
  const vectors = workspace.map((vector) => vector.subarray(0, 2 * size));
  let [previous, current] = vectors;
  const product = vectors[2];
  const image = outputSize === size ? product : allocate(2 * outputSize);
  previous.fill(0);
  fillCentred(current, 1);
  // Scaling a vector is a trip through memory, so each keeps its length, which goes into the next step's factors.
  let [previousLength, length] = [1, Math.sqrt(squaredLength(current))];
  apply(current, image);
  // β² is of the order of ‖M‖⁴, which overflows long before ‖M‖ does. So M is scaled to about 1, by a power of two,
  // which rounds nothing. The vectors are stored times this unit, and their lengths are without it.
  const unit = 2 ** -Math.ceil(Math.log2(largestMagnitude(image) / length));
  for (const vector of [current, image]) scale(vector, unit);

  const [diagonal, beside]: number[][] = [[], []];
  let [progress, nextCheck] = [0, 1];
  for (let iterations = 1; ; iterations++) {
    const alpha = (applyAdjoint ? squaredLength(image) : conjugate(image)) / length ** 2;
    (applyAdjoint ?? apply)(image, product);
    const factors = [unit / length, -alpha / length / unit, -(beside.at(-1) ?? 0) / previousLength / unit] as const;
    const beta = Math.sqrt(combine(previous, product, current, factors, unit, applyAdjoint ? 1 : -1));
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
    [previous, current, previousLength, length] = [current, previous, length, beta];
    apply(current, image);
  }
}
