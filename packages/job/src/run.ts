import type { Host } from './host.ts';
import type { Job } from './job.ts';
import { runCoordinates } from './kinds/coordinates.ts';
import { runFilter } from './kinds/filter.ts';
import { runTransform } from './kinds/transform.ts';
import type { Outcome } from './outcome.ts';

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
    // No other job needs their code, so it is loaded only now.
    case 'pattern':
      return (await import('./kinds/pattern.ts')).runPattern(job, host);
    case 'measure':
      return (await import('./kinds/measure.ts')).runMeasure(job, host);
  }
}
