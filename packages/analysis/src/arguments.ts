/** Checks of what callers pass, where types cannot be relied on. */
import { FractalFftError, type Domain, type Plan } from '@fractal-fft/core';
import { describe, isList, requireChoice } from '@fractal-fft/core/internal';

export function requirePlan(plan: Plan): void {
  if (typeof plan?.forward === 'function' && typeof plan.size === 'number') return;
  throw new FractalFftError(
    'INVALID_OPTION',
    `The plan is ${'digits' in Object(plan) ? 'a system, which has no depth' : describe(plan)}. ` +
      'Give createPlan(system, { depth }).',
  );
}

/** The side of the transform that an option names, and how many values a plan has there. */
export function readDomain(plan: Plan, given: Domain | undefined): { domain: Domain; count: number } {
  const domain = requireChoice('domain', given ?? 'points', ['points', 'frequencies']);
  return { domain, count: domain === 'points' ? plan.size : plan.frequencyCount };
}

/** A list, or whatever was given in its place, for a message. */
export function describeList(value: unknown): string {
  if (!isList(value)) return describe(value);
  const shown = Array.from({ length: Math.min(value.length, 20) }, (_, index) => describe(value[index]));
  return `[${shown.join(', ')}${value.length > shown.length ? ', …' : ''}]`;
}
