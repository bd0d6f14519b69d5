import { createPlan, type Plan, type SystemDefinition } from '@fractal-fft/core';
import { readOptions } from '@fractal-fft/core/internal';
import { partOf } from './controls.ts';
import { dualOf } from './dual.ts';
import { largestSingularValue, type Convergence, type IterationOptions } from './lanczos.ts';
import { conditionError, digitsLeft, roundTo } from './precision.ts';

/** The extremes of the singular values of M_N. */
export interface OperatorNorm extends Convergence {
  /** ‖M_N‖₂. */
  readonly norm: number;
  /** ‖M_N‖₂ ‖M_N⁻¹‖₂, or null if M₁ is singular to double precision. Infinity if it overflows a double. */
  readonly conditionNumber: number | null;
  /** How many of its significant digits rounding leaves, up to 9. With fewer, it is cut to those, or to one. */
  readonly conditionDigits: number;
  /** cond(M₁)ᴺ, for comparison. */
  readonly conditionBound: number;
}

const MOST_DIGITS = 9;

export function forwardNorm(plan: Plan, options: IterationOptions): ReturnType<typeof largestSingularValue> {
  return largestSingularValue(
    {
      size: plan.size,
      apply: (input, out) => plan.forward(input, { out }),
      applyAdjoint: (input, out) => plan.adjoint(input, { out }),
    },
    options,
  );
}

function conjugate(values: Float64Array): Float64Array {
  for (let index = 1; index < values.length; index += 2) values[index] = -values[index];
  return values;
}

/** The dual system's matrix is the transpose of M_N, which gives a fast (M_N*)⁻¹. */
function inverseNorm(plan: Plan, options: IterationOptions): ReturnType<typeof largestSingularValue> {
  const transposed = createPlan(dualOf(plan.system), { depth: plan.depth });
  return largestSingularValue(
    {
      size: plan.size,
      apply: (input, out) => plan.inverse(input, { out }),
      applyAdjoint(input, out) {
        out.set(input);
        conjugate(transposed.inverse(conjugate(out), { out }));
      },
      error: conditionError(plan.system, plan.depth),
    },
    options,
  );
}

/**
 * The norm and the true condition number of M_N, by Lanczos on the fast transforms. M_N is never formed.
 *
 * @example
 * operatorNorm(presets['cantor-3'], { depth: 8 }).conditionNumber; // 48.07
 */
export function operatorNorm(
  system: SystemDefinition,
  options: IterationOptions & { readonly depth: number },
): OperatorNorm {
  const given = readOptions(options);
  const plan = createPlan(system, { depth: options?.depth });
  const { conditionBound } = plan;
  const singular = plan.system.kind === 'singular';
  const { value: norm, ...forward } = forwardNorm(plan, { ...given, ...partOf(given, 0, singular ? 1 : 0.5) });
  if (singular) return { norm, conditionNumber: null, conditionDigits: 0, conditionBound, ...forward };
  const inverse = inverseNorm(plan, { ...given, ...partOf(given, 0.5, 1) });
  const measured = Math.max(1, norm * inverse.value);
  const conditionDigits = measured < Infinity ? digitsLeft(conditionError(plan.system, plan.depth), MOST_DIGITS) : 0;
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
