import { FractalFftError, limits, type Domain, type Message, type System } from '@fractal-fft/core';
import { countAt, deepestWithin, msg, option, placeholder } from '@fractal-fft/core/internal';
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
  if (problem)
    throw new FractalFftError(
      'SIZE_LIMIT',
      msg`${problem} Use ${option('depth', deepestListed(system, domain))} or less.`,
    );
}

/** Fails now, before any long work, if a job will need more coordinates than can be listed. */
export function checkCoordinateUses(job: SourcedJob, system: System, depth: number): void {
  const { from, to } = sidesOf(job);
  const listsResult = job.kind !== 'pattern' && job.kind !== 'beam';
  const needs: [isUsed: boolean, domains: Domain[], remedy: Message][] = [
    [job.source.kind === 'formula', [from], msg`give the values without ${option('formula')}`],
    [job.kind === 'filter' && 'keepRadius' in job.rule, ['frequencies'], msg`filter without ${option('keepRadius')}`],
    [listsResult && job.plot !== undefined, [from, to], msg`leave out ${option('plot')}`],
    [job.asGrid === true, [to], msg`leave out ${option('asGrid', true)}`],
    [
      listsResult && !/\.npy$/i.test(job.output ?? ''),
      [to],
      msg`write the values alone with ${placeholder('output', 'FILE.npy')}`,
    ],
  ];
  const isTooLong = (domain: Domain): boolean => excess(system, depth, domain) !== undefined;
  const unmet = needs.filter(([isUsed, domains]) => isUsed && domains.some(isTooLong));
  if (unmet.length === 0) return;
  const tooLong = [from, to, 'frequencies' as const].filter(
    (domain) => isTooLong(domain) && unmet.some(([, domains]) => domains.includes(domain)),
  );
  const remedies = unmet.map(([, , remedy], at) => [at > 0 ? ' and ' : '', remedy]);
  const deepest = Math.min(...tooLong.map((domain) => deepestListed(system, domain)));
  throw new FractalFftError(
    'SIZE_LIMIT',
    msg`${excess(system, depth, tooLong[0]) ?? ''} Use ${option('depth', deepest)} or less, or ${remedies}.`,
  );
}
