import type { Host } from './host.ts';
import type { Job, MeasureJob, PatternJob } from './job.ts';
import { runCoordinates } from './kinds/coordinates.ts';
import { runFilter } from './kinds/filter.ts';
import { runTransform } from './kinds/transform.ts';
import type { Outcome } from './outcome.ts';
import type { Loaded } from './source.ts';

/**
 * Runs a job at real frequencies. A host that keeps the signal gives it as `loaded`, and it is not changed. No other job
 * needs this code, so it is loaded only now.
 */
export async function runSampledJob(job: PatternJob | MeasureJob, host: Host, loaded?: Loaded): Promise<Outcome> {
  return job.kind === 'pattern'
    ? (await import('./kinds/pattern.ts')).runPattern(job, host, loaded)
    : (await import('./kinds/measure.ts')).runMeasure(job, host);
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
      return runSampledJob(job, host);
  }
}
