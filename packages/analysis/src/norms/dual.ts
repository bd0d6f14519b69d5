import { createSystem, limits, type LevelsDefinition, type Plan, type SystemLike } from '@fractal-fft/core';
import { levelsAt, requireInteger, shrunkFrequencies, transpose } from '@fractal-fft/core/internal';
import { requirePlan } from '../arguments.ts';

/** The system whose matrix at a plan's depth is the plan's, transposed. It takes the levels from the last to the first. */
export function dualOf({ system, depth }: Pick<Plan, 'system' | 'depth'>): LevelsDefinition {
  const levels = levelsAt(system, Math.max(depth, 1)).map(({ matrix, digits, frequencyDigits }) => ({
    matrix: transpose(matrix),
    digits: frequencyDigits,
    frequencyDigits: digits,
  }));
  return { levels: levels.reverse() };
}

/** Whether a system is its own dual at this depth, so that M_N equals its transpose, as it does for one alphabet. */
export function isSelfDual(definition: SystemLike, depth: number): boolean {
  const system = createSystem(definition);
  const levels = levelsAt(system, Math.max(requireInteger('depth', depth, 0, limits.levels), 1));
  if (system.grid) return levels.length === 1;
  const duals = dualOf({ system, depth }).levels;
  const parts = ['matrix', 'digits', 'frequencyDigits'] as const;
  return levels.every((level, index) => parts.every((part) => `${level[part]}` === `${duals[index][part]}`));
}

/**
 * B⁻ᴺt, or (B₀⋯B_{N−1})⁻¹t, for each of a plan's frequencies, in its order. They are the points of the dual system,
 * and stay bounded as N grows.
 */
export function rescaledFrequencies(plan: Plan): Float64Array {
  requirePlan(plan);
  return shrunkFrequencies(plan);
}
