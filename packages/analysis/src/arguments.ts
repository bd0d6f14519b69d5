/** Checks of what callers pass, where types cannot be relied on. */
import { FractalFftError, type Plan } from '@fractal-fft/core';
import { describe, isList, requireInteger } from '@fractal-fft/core/internal';

export function requirePlan(plan: Plan): void {
  if (typeof plan?.forward === 'function' && typeof plan.size === 'number') return;
  throw new FractalFftError(
    'INVALID_OPTION',
    `The plan is ${'digits' in Object(plan) ? 'a system, which has no depth' : describe(plan)}. ` +
      'Give createPlan(system, { depth }).',
  );
}

/** A whole number within a range, given as a number or a bigint. */
export function readInteger(name: string, value: number | bigint, least: number, most?: number): number {
  return requireInteger(name, typeof value === 'bigint' ? Number(value) : value, least, most);
}

/** A list, or whatever was given in its place, for a message. */
export function describeList(value: unknown): string {
  if (!isList(value)) return describe(value);
  const shown = Array.from({ length: Math.min(value.length, 20) }, (_, index) => describe(value[index]));
  return `[${shown.join(', ')}${value.length > shown.length ? ', …' : ''}]`;
}
