import type { LevelsDefinition, Plan } from '@fractal-fft/core';
import { levelsAt, transpose } from '@fractal-fft/core/internal';
import { requirePlan } from './arguments.ts';
import { planFor } from './plans.ts';

/** The system whose matrix at a plan's depth is the plan's, transposed. It takes the levels from the last to the first. */
export function dualOf({ system, depth }: Plan): LevelsDefinition {
  const levels = levelsAt(system, Math.max(depth, 1)).map(({ matrix, digits, frequencyDigits }) => ({
    matrix: transpose(matrix),
    digits: frequencyDigits,
    frequencyDigits: digits,
  }));
  return { levels: levels.reverse() };
}

/**
 * B⁻ᴺt, or (B₀⋯B_{N−1})⁻¹t, for each of a plan's frequencies, in its order. They are the points of the dual system,
 * and stay bounded as N grows.
 */
export function rescaledFrequencies(plan: Plan): Float64Array {
  requirePlan(plan);
  const order = plan.order === 'reverse' ? 'obverse' : 'natural';
  return planFor(dualOf(plan), { depth: plan.depth, order, engine: 'scalar' }).points();
}
