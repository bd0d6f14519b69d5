import { FractalFftError, limits, type Domain, type System } from '@fractal-fft/core';
import { countAt, deepestWithin } from '@fractal-fft/core/internal';

/** Where a command's input and output live. */
export interface Sides {
  readonly from: Domain;
  readonly to: Domain;
}

/** The flags that make a command list its points or frequencies. */
export interface CoordinateUses {
  readonly output?: string;
  readonly plot?: string;
  readonly formula?: string;
  readonly keepRadius?: number;
}

function deepestListed(system: System, domain: Domain): number {
  let depth = deepestWithin(system, limits.points);
  while (countAt(system, depth, domain) * system.ambientDimension > limits.coordinates) depth--;
  return depth;
}

function excess(system: System, depth: number, domain: Domain): string | undefined {
  // A depth with too many points has its own message.
  if (depth <= deepestListed(system, domain) || depth > deepestWithin(system, limits.points)) return undefined;
  const count = system.levels.length === 1 ? `${countAt(system, 1, domain)}^${depth}` : countAt(system, depth, domain);
  return (
    `Depth ${depth} gives ${count} ${domain} of ${system.ambientDimension} coordinates each, but at most ` +
    `${limits.coordinates} coordinates can be listed.`
  );
}

/** Refuses a depth with more coordinates than can be listed. */
export function requireCoordinates(system: System, depth: number, domain: Domain): void {
  const problem = excess(system, depth, domain);
  if (problem) throw new FractalFftError('SIZE_LIMIT', `${problem} Use -n ${deepestListed(system, domain)} or less.`);
}

/** Fails now, before any long work, if the flags will need more coordinates than can be listed. */
export function checkCoordinateUses(system: System, depth: number, { from, to }: Sides, uses: CoordinateUses): void {
  const needs: [isUsed: boolean, domains: Domain[], remedy: string][] = [
    [uses.formula !== undefined, [from], 'give the values without --formula'],
    [uses.keepRadius !== undefined, ['frequencies'], 'filter without --keep-radius'],
    [uses.plot !== undefined, [from, to], 'leave out --plot'],
    [!/\.npy$/i.test(uses.output ?? ''), [to], 'write the values alone with -o FILE.npy'],
  ];
  const isTooLong = (domain: Domain): boolean => excess(system, depth, domain) !== undefined;
  const unmet = needs.filter(([isUsed, domains]) => isUsed && domains.some(isTooLong));
  if (unmet.length === 0) return;
  const tooLong = [from, to, 'frequencies' as const].filter(
    (domain) => isTooLong(domain) && unmet.some(([, domains]) => domains.includes(domain)),
  );
  const deepest = Math.min(...tooLong.map((domain) => deepestListed(system, domain)));
  throw new FractalFftError(
    'SIZE_LIMIT',
    `${excess(system, depth, tooLong[0])} Use -n ${deepest} or less, or ${unmet.map(([, , remedy]) => remedy).join(' and ')}.`,
  );
}
