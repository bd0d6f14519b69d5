import { FractalFftError, limits, type System } from '@fractal-fft/core';
import { deepestWithin } from '@fractal-fft/core/internal';

/** The flags that make a command list its points or frequencies. */
export interface CoordinateUses {
  readonly output?: string;
  readonly plot?: string;
  readonly formula?: string;
  readonly keepRadius?: number;
}

/** Refuses a depth with more coordinates than can be listed. `otherwise` is a second remedy. */
export function requireCoordinates(system: System, depth: number, otherwise = ''): void {
  const { digitCount, ambientDimension } = system;
  const deepest = deepestWithin(system, Math.min(limits.points, limits.coordinates / ambientDimension));
  // A depth with too many points has its own message.
  if (depth <= deepest || depth > deepestWithin(system, limits.points)) return;
  throw new FractalFftError(
    'SIZE_LIMIT',
    `Depth ${depth} gives ${digitCount}^${depth} points of ${ambientDimension} coordinates each, but at most ` +
      `${limits.coordinates} coordinates can be listed. Use -n ${deepest} or less${otherwise && `, or ${otherwise}`}.`,
  );
}

/** Fails now, before any long work, if the flags will need more coordinates than can be listed. */
export function checkCoordinateUses(system: System, depth: number, uses: CoordinateUses): void {
  const remedies = [
    uses.formula !== undefined && 'give the values without --formula',
    uses.keepRadius !== undefined && 'filter without --keep-radius',
    uses.plot !== undefined && 'leave out --plot',
    !/\.npy$/i.test(uses.output ?? '') && 'write the values alone with -o FILE.npy',
  ].filter(Boolean);
  if (remedies.length > 0) requireCoordinates(system, depth, remedies.join(' and '));
}
