import { createPlan, type Plan, type System, type SystemDefinition } from '@fractal-fft/core';
import { transpose } from '@fractal-fft/core/internal';
import { requirePlan } from './arguments.ts';

/** The system with the roles of points and frequencies exchanged. */
export function dualOf({ matrix, digits, frequencyDigits }: System): SystemDefinition {
  return {
    matrix: transpose(matrix),
    digits: frequencyDigits,
    frequencyDigits: digits,
  };
}

/** B⁻ᴺt for each of a plan's frequencies, in its order. They are the points of the dual system, and stay bounded as N grows. */
export function rescaledFrequencies(plan: Plan): Float64Array {
  requirePlan(plan);
  const { system, depth, order } = plan;
  return createPlan(dualOf(system), {
    depth,
    order: order === 'reverse' ? 'obverse' : 'natural',
    engine: 'scalar',
  }).points();
}
