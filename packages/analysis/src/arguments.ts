/** Checks of what callers pass, where types cannot be relied on. */
import { FractalFftError, type Domain, type Plan } from '@fractal-fft/core';
import { describe, requireChoice } from '@fractal-fft/core/internal';
import type { PointSet } from '@fractal-fft/diffraction';

export function requirePlan(plan: Plan): void {
  if (typeof plan?.forward === 'function' && typeof plan.size === 'number') return;
  throw new FractalFftError(
    'INVALID_OPTION',
    `The plan is ${'digits' in Object(plan) ? 'a system, which has no depth' : describe(plan)}. ` +
      'Give createPlan(system, { depth }).',
  );
}

export const isPointSet = (given: Plan | PointSet): given is PointSet => 'read' in Object(given);

/** The side of the transform that an option names, and how many values there are on it. A point set has only points. */
export function readDomain(plan: Plan | PointSet, given: Domain | undefined): { domain: Domain; count: number } {
  if (isPointSet(plan)) return { domain: requireChoice('domain', given ?? 'points', ['points']), count: plan.size };
  requirePlan(plan);
  const domain = requireChoice('domain', given ?? 'points', ['points', 'frequencies']);
  return { domain, count: domain === 'points' ? plan.size : plan.frequencyCount };
}
