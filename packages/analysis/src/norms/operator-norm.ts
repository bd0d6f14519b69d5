import type { Plan, SystemLike } from '@fractal-fft/core';
import { partOf, readOptions } from '@fractal-fft/core/internal';
import { dualOf, isSelfDual } from './dual.ts';
import {
  singularValue,
  type Convergence,
  type IterationOptions,
  type Operator,
  type SingularValue,
} from './lanczos.ts';
import { createWorkspace, engineAt, planFor } from '../plans.ts';
import { conditionError, digitsLeft, roundTo } from '../precision.ts';
import { conjugate } from '../vectors.ts';

/** The extremes of the singular values of M_N. */
export interface OperatorNorm extends Convergence {
  /** ‖M_N‖₂. */
  readonly norm: number;
  /** The largest singular value over the smallest, or null if it was not measured because a level is singular. Infinity if it overflows a double. */
  readonly conditionNumber: number | null;
  /** How many of its significant digits rounding leaves, up to 9. With fewer, it is cut to those, or to one. */
  readonly conditionDigits: number;
  /** cond(M₁)ᴺ, or the product of the levels' condition numbers, for comparison. */
  readonly conditionBound: number;
}

const MOST_DIGITS = 9;

function forwardOperator(plan: Plan): Operator {
  return {
    size: plan.size,
    outputSize: plan.frequencyCount,
    apply: (input, out) => plan.forward(input, { out }),
    applyAdjoint: isSelfDual(plan.system, plan.depth) ? undefined : (input, out) => plan.adjoint(input, { out }),
  };
}

export function forwardNorm(plan: Plan, options: IterationOptions, workspace: Float64Array[]): SingularValue {
  return singularValue('largest', forwardOperator(plan), options, workspace);
}

/** One over the smallest singular value. */
function inverseNorm(plan: Plan, options: IterationOptions, workspace: Float64Array[]): SingularValue {
  const error = conditionError(plan);
  if (plan.depth === 0) return forwardNorm(plan, options, workspace);
  if (plan.system.grid) {
    // A DFT has one singular value, and a long axis has no list of digits to make a dual from.
    const largest = forwardNorm(plan, options, workspace);
    return { ...largest, value: 1 / largest.value };
  }
  if (plan.frequencyCount > plan.size) {
    // Here `inverse` is a left inverse but not the pseudo-inverse, so its norm would be too large.
    const smallest = singularValue('smallest', { ...forwardOperator(plan), error }, options, workspace);
    return { ...smallest, value: 1 / smallest.value };
  }
  // The dual system's matrix is the transpose of M_N, which gives a fast (M_N*)⁻¹.
  const transposed = planFor(dualOf(plan), { depth: plan.depth, engine: options.engine });
  return singularValue(
    'largest',
    {
      size: plan.size,
      outputSize: plan.size,
      apply: (input, out) => plan.inverse(input, { out }),
      applyAdjoint(input, out) {
        out.set(input);
        conjugate(out);
        conjugate(transposed.inverse(out, { out }));
      },
      error,
    },
    options,
    workspace,
  );
}

/**
 * The norm and the true condition number of M_N, by Lanczos on the fast transforms. M_N is never formed.
 *
 * @example
 * operatorNorm(presets['cantor-3'], { depth: 8 }).conditionNumber; // 48.07
 */
export function operatorNorm(system: SystemLike, options: IterationOptions & { readonly depth: number }): OperatorNorm {
  const given = readOptions(options);
  const engine = engineAt(options?.depth, given);
  const plan = planFor(system, { depth: options?.depth, engine });
  const { conditionBound } = plan;
  const singular = plan.kind === 'singular';
  const workspace = createWorkspace(plan.size, engine);
  const forward = forwardNorm(plan, { ...given, ...partOf(given, 0, singular ? 1 : 0.5) }, workspace);
  const { value: norm, converged, residual, iterations } = forward;
  if (singular)
    return { norm, conditionNumber: null, conditionDigits: 0, conditionBound, converged, residual, iterations };
  const inverse = inverseNorm(plan, { ...given, ...partOf(given, 0.5, 1) }, workspace);
  const measured = Math.max(1, norm * inverse.value);
  const conditionDigits = measured < Infinity ? digitsLeft(inverse.error, MOST_DIGITS) : 0;
  return {
    norm,
    conditionNumber: conditionDigits < MOST_DIGITS ? roundTo(measured, conditionDigits) : measured,
    conditionDigits,
    conditionBound,
    converged: forward.converged && inverse.converged,
    residual: Math.max(forward.residual, inverse.residual),
    iterations: forward.iterations + inverse.iterations,
  };
}
