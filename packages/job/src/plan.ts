/** The second stage: a plan, on the engine that the host chooses. */
import { createPlan, type Direction, type Plan } from '@fractal-fft/core';
import type { Host, Work } from './host.ts';
import type { SignalJob } from './job.ts';
import type { Loaded } from './source.ts';

/** About the steps that a projection takes on the gasket and the carpet. */
const EXPECTED_STEPS = 80;

function transformsOf(job: SignalJob, { system }: Pick<Loaded, 'system'>): Pick<Work, 'directions' | 'calls'> {
  if (job.kind !== 'filter') return { directions: [job.kind], calls: 1 };
  const iterates = job.project && system.kind !== 'hadamard';
  const back: Direction = iterates ? 'adjoint' : 'inverse';
  return { directions: ['forward', back], calls: iterates ? EXPECTED_STEPS : 1 };
}

export async function planJob(
  job: SignalJob,
  loaded: Pick<Loaded, 'system' | 'depth' | 'batch'>,
  host: Host = {},
): Promise<Plan> {
  const { system, depth, batch } = loaded;
  const { order, norm } = job;
  const engine = await host.engineFor?.({ system, depth, order, norm, batch, ...transformsOf(job, loaded) });
  const plan = createPlan(system, { depth, order, norm, engine });
  if (typeof engine !== 'object') return plan;
  return {
    ...plan,
    // It changes if a compiler fails on a later direction.
    get engine() {
      return engine.name;
    },
  };
}
