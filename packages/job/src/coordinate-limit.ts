import { FractalFftError, limits, type Domain, type System } from '@fractal-fft/core';
import { countAt, deepestWithin } from '@fractal-fft/core/internal';
import { sidesOf, type SourcedJob } from './job.ts';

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

/** Fails now, before any long work, if a job will need more coordinates than can be listed. */
export function checkCoordinateUses(job: SourcedJob, system: System, depth: number): void {
  const { from, to } = sidesOf(job);
  const listsResult = job.kind !== 'pattern';
  const needs: [isUsed: boolean, domains: Domain[], remedy: string][] = [
    [job.source.kind === 'formula', [from], 'give the values without --formula'],
    [job.kind === 'filter' && 'keepRadius' in job.rule, ['frequencies'], 'filter without --keep-radius'],
    [listsResult && job.plot !== undefined, [from, to], 'leave out --plot'],
    [job.asGrid === true, [to], 'leave out --as-grid'],
    [listsResult && !/\.npy$/i.test(job.output ?? ''), [to], 'write the values alone with -o FILE.npy'],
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
