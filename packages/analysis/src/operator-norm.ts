import { createPlan, type Plan, type SystemDefinition } from '@fractal-fft/core';
import { partOf } from './controls.ts';
import { dualOf } from './dual.ts';
import { largestSingularValue, type Convergence, type IterationOptions } from './lanczos.ts';

/** The extremes of the singular values of M_N. */
export interface OperatorNorm extends Convergence {
  /** ‖M_N‖₂. */
  readonly norm: number;
  /** ‖M_N‖₂ ‖M_N⁻¹‖₂, or null if M₁ is singular. */
  readonly conditionNumber: number | null;
  /** cond(M₁)ᴺ, for comparison. */
  readonly conditionBound: number;
}

export function forwardNorm(plan: Plan, options: IterationOptions): ReturnType<typeof largestSingularValue> {
  return largestSingularValue(plan.size, (input, out) => plan.adjoint(plan.forward(input, { out }), { out }), options);
}

function conjugate(values: Float64Array): Float64Array {
  for (let index = 1; index < values.length; index += 2) values[index] = -values[index];
  return values;
}

/** The dual system's matrix is the transpose of M_N, which gives a fast (M_N*)⁻¹. */
function inverseNorm(plan: Plan, options: IterationOptions): ReturnType<typeof largestSingularValue> {
  const transposed = createPlan(dualOf(plan.system), { depth: plan.depth });
  return largestSingularValue(
    plan.size,
    (input, out) => conjugate(transposed.inverse(conjugate(plan.inverse(input, { out })), { out })),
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
  const plan = createPlan(system, { depth: options?.depth });
  const { conditionBound } = plan;
  const singular = plan.system.kind === 'singular';
  const { value: norm, ...forward } = forwardNorm(plan, { ...options, ...partOf(options, 0, singular ? 1 : 0.5) });
  if (singular) return { norm, conditionNumber: null, conditionBound, ...forward };
  const inverse = inverseNorm(plan, { ...options, ...partOf(options, 0.5, 1) });
  return {
    norm,
    conditionNumber: Math.max(1, norm * inverse.value),
    conditionBound,
    converged: forward.converged && inverse.converged,
    residual: Math.max(forward.residual, inverse.residual),
    iterations: forward.iterations + inverse.iterations,
  };
}
