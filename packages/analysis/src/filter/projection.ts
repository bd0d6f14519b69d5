/** The nearest signal that some of a plan's exponentials span, by conjugate gradients on min ‖x − M_S* a‖. */
import type { Plan, RunControls } from '@fractal-fft/core';
import { allocate, checkpoint } from '@fractal-fft/core/internal';
import { addMultiple, largestMagnitude, realProduct, removeComponent, squaredLength } from '../vectors.ts';

/** How far a projection got. */
export interface ProjectionConvergence {
  /** If false, the kept exponentials may span a nearer signal than the one given. */
  readonly converged: boolean;
  /** ‖M_S r‖ / (‖M‖‖r‖) for what is left out, r. At the nearest signal it is 0. */
  readonly residual: number;
  readonly iterations: number;
}

/** A projection on its way. */
export interface ProjectionStep {
  readonly iterations: number;
  /** It falls at every step. */
  readonly relativeError: number;
  /** A new array with the nearest signal so far. Call it during `onStep`. */
  estimate(): Float64Array;
}

/** How to follow and limit a projection. */
export interface ProjectionControls extends RunControls {
  /** Default: 2000. Each costs two transforms. */
  readonly maxIterations?: number;
  /** Called after each iteration, so that a picture can be shown early and refined. */
  readonly onStep?: (step: ProjectionStep) => void;
}

export const DEFAULT_ITERATIONS = 2000;
/** A signal is in the span once no more than this share of it is left out. */
const NOTHING_LEFT = 1e-10;
/** The values in all the gradients of a problem that is small enough to remember them. */
const MOST_REMEMBERED = 2 ** 20;

/**
 * The signal's error is at most the residual times the condition number of the kept rows. Rows of a square matrix
 * are no worse than the whole, but those of a frame can be, so there the iteration goes on until rounding stops it.
 */
function toleranceFor({ size, frequencyCount, conditionBound }: Plan): number {
  return Math.max(1e-14, Math.min(1e-10, size === frequencyCount ? 1e-8 / conditionBound : 0));
}

/**
 * Rounding makes the gradients lose their orthogonality, and an ill-conditioned problem then takes many times more
 * steps than it has unknowns. This restores it in place. Returns false when the iteration should start afresh.
 */
function orthogonalise(gradient: Float64Array, earlier: Float64Array[]): boolean {
  const fresh = gradient.slice();
  for (const other of earlier) removeComponent(fresh, other);
  const isNew = 4 * squaredLength(fresh) > squaredLength(gradient);
  if (isNew) gradient.set(fresh);
  else earlier.length = 0;
  const length = Math.sqrt(squaredLength(gradient));
  earlier.push(gradient.map((entry) => entry / length));
  return isNew;
}

export function project(
  plan: Plan,
  values: Float64Array,
  { mask, kept }: { readonly mask: Uint8Array; readonly kept: number },
  controls: ProjectionControls & { readonly maxIterations: number },
): ProjectionConvergence & { readonly signal: Float64Array } {
  const places = new Uint32Array(kept);
  for (let index = 0, found = 0; found < kept; index++) if (mask[index]) places[found++] = 2 * index;
  // Squares of the caller's values could overflow or vanish.
  const unit = largestMagnitude(values) || 1;
  const leftOut = values.map((value) => value / unit);
  const total = squaredLength(leftOut);
  const estimate = (): Float64Array => values.map((value, index) => unit * (value / unit - leftOut[index]));
  const [spectrum, change, gradient, direction] = [plan.frequencyCount, plan.size, kept, kept].map((count) =>
    allocate(2 * count),
  );
  const earlier = kept * Math.min(kept, plan.size) <= MOST_REMEMBERED ? [] : undefined;
  const tolerance = toleranceFor(plan);
  const { signal, maxIterations } = controls;

  let [squaredNorm, lastSlope, progress, left] = [0, Infinity, 0, total];
  for (let iterations = 0; ; iterations++) {
    plan.forward(leftOut, { out: spectrum, signal });
    for (let index = 0; index < kept; index++) {
      gradient[2 * index] = spectrum[places[index]];
      gradient[2 * index + 1] = spectrum[places[index] + 1];
    }
    squaredNorm = Math.max(squaredNorm, squaredLength(spectrum) / left);
    const isSpanned = left <= NOTHING_LEFT ** 2 * total;
    const residual = isSpanned ? 0 : Math.sqrt(squaredLength(gradient) / (squaredNorm * left || 1));
    const converged = residual <= tolerance;
    if (converged || iterations === maxIterations) {
      checkpoint(controls, 1);
      return { signal: estimate(), converged, residual, iterations };
    }
    progress = Math.max(progress, iterations / maxIterations, Math.log(residual) / Math.log(tolerance));
    checkpoint(controls, 0.99 * progress);

    const goesOn = !earlier || orthogonalise(gradient, earlier);
    const slope = squaredLength(gradient);
    const carried = goesOn ? slope / lastSlope : 0;
    lastSlope = slope;
    spectrum.fill(0);
    for (let part = 0; part < direction.length; part++)
      spectrum[places[part >> 1] + (part & 1)] = direction[part] = gradient[part] + carried * direction[part];
    plan.adjoint(spectrum, { out: change, signal });
    const reach = squaredLength(change);
    squaredNorm = Math.max(squaredNorm, reach / squaredLength(direction));
    // The best step along this line, measured and not inferred, so that rounding cannot make the error rise.
    left = addMultiple(leftOut, -realProduct(leftOut, change) / (reach || 1), change);
    controls.onStep?.({ iterations: iterations + 1, relativeError: Math.sqrt(left / total), estimate });
  }
}
