import type { Host } from './host.ts';
import { withImplied, type BeamJob, type Job, type MeasureJob, type PatternJob } from './job.ts';
import { runCoordinates } from './kinds/coordinates.ts';
import { runFilter } from './kinds/filter.ts';
import { runTransform } from './kinds/transform.ts';
import type { Outcome } from './outcome.ts';
import { onPoints, type LoadedPoints } from './patterns/points.ts';
import type { Loaded } from './source.ts';

/**
 * Runs a job at real frequencies. A host that keeps the signal gives it as `loaded`, from `loadSource` or `loadPoints`,
 * and it is not changed. No other job needs this code, so it is loaded only now.
 */
export async function runSampledJob(
  given: PatternJob | MeasureJob | BeamJob,
  host: Host,
  loaded?: Loaded | LoadedPoints,
): Promise<Outcome> {
  const job = withImplied(given);
  if (job.kind === 'measure') return (await import('./kinds/measure.ts')).runMeasure(job, host);
  const points =
    loaded && 'system' in loaded && !('pointSet' in loaded)
      ? onPoints(job, loaded)
      : (loaded as LoadedPoints | undefined);
  return job.kind === 'beam'
    ? (await import('./kinds/beam.ts')).runBeam(job, host, points)
    : (await import('./kinds/pattern.ts')).runPattern(job, host, points);
}

/**
 * Runs a job through all its stages. To save memory it works in place on what it loads, so a host that keeps its
 * datasets calls the stages instead, which change nothing that they are given.
 */
export async function runJob(job: Job, host: Host = {}): Promise<Outcome> {
  switch (job.kind) {
    case 'forward':
    case 'inverse':
    case 'adjoint':
      return runTransform(job, host);
    case 'filter':
      return runFilter(job, host);
    case 'points':
    case 'frequencies':
      return runCoordinates(job, host);
    case 'pattern':
    case 'measure':
    case 'beam':
      return runSampledJob(job, host);
  }
}
