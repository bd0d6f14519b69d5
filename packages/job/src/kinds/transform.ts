import type { Host } from '../host.ts';
import { sidesOf, type TransformJob } from '../job.ts';
import type { Outcome } from '../outcome.ts';
import { planJob } from '../plan.ts';
import { panelOf, presentJob, subjectOf } from '../present.ts';
import { loadSource } from '../source.ts';
import { timed } from '../timed.ts';
import { inverseWarnings, layoutWarnings, leastSquaresWarnings, overflowWarnings } from '../warnings.ts';

export async function runTransform(job: TransformJob, host: Host): Promise<Outcome> {
  const { from, to } = sidesOf(job);
  const loaded = await loadSource(job, host);
  const { batch } = loaded;
  const plan = await planJob(job, loaded, host);
  for (const warning of layoutWarnings(job)) host.warn?.(warning);
  if (job.kind === 'inverse') for (const warning of inverseWarnings(plan)) host.warn?.(warning);

  // With equal counts the transform works in place, so a plot needs its own copy of the input.
  const given = loaded.values.slice(0, job.plot ? loaded.values.length / batch : 0);
  const out = plan.size === plan.frequencyCount ? loaded.values : undefined;
  const [values, milliseconds] = timed(() =>
    plan[job.kind](loaded.values, { ...host.step?.('Transforming'), out, batch }),
  );
  for (const warning of overflowWarnings(values)) host.warn?.(warning);
  if (job.kind === 'inverse')
    for (const warning of leastSquaresWarnings(plan, loaded.values, values)) host.warn?.(warning);

  const subject = subjectOf(job, loaded);
  const panels = (job.plot ? (['points', 'frequencies'] as const) : []).map((domain) =>
    panelOf(job, loaded, plan, {
      title: `${domain === 'points' ? 'Signal' : 'Spectrum'}${subject}`,
      domain,
      values: domain === from ? given : values,
    }),
  );
  const method = `depth ${plan.depth}, engine ${plan.engine}`;
  return { dataset: presentJob(job, loaded, plan, to, values), panels, timing: { method, milliseconds } };
}
