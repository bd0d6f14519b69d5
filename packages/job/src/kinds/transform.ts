import { firstNonFinite } from '@fractal-fft/io/internal';
import type { Host } from '../host.ts';
import { sidesOf, type TransformJob } from '../job.ts';
import type { Outcome } from '../outcome.ts';
import { planJob } from '../plan.ts';
import { panelOf, presentJob } from '../present.ts';
import { systemName } from '../setting.ts';
import { loadSource } from '../source.ts';
import { inverseWarnings } from '../warnings.ts';

/** Node and browsers both have it, but the types of neither are loaded here. */
declare const performance: { now(): number };

export async function runTransform(job: TransformJob, host: Host): Promise<Outcome> {
  const { from, to } = sidesOf(job);
  const loaded = await loadSource(job, host);
  const { batch, grid } = loaded;
  const plan = await planJob(job, loaded, host);
  if (job.kind === 'inverse') for (const warning of inverseWarnings(plan)) host.note?.(warning);

  // With equal counts the transform works in place, so a plot needs its own copy of the input.
  const given = loaded.values.slice(0, job.plot ? loaded.values.length / batch : 0);
  const out = plan.size === plan.frequencyCount ? loaded.values : undefined;
  const start = performance.now();
  const values = plan[job.kind](loaded.values, { ...host.step?.('Transforming'), out, batch });
  const milliseconds = performance.now() - start;
  if (firstNonFinite({ values, complex: true }) >= 0)
    host.note?.('warning: the result overflows the range of a double. Scale the input down.');

  const subject = `${batch > 1 ? ` 0 of ${batch}` : ''}, ${systemName(job)}, ${grid ? grid.join('×') : `depth ${plan.depth}`}`;
  const panels = (job.plot ? (['points', 'frequencies'] as const) : []).map((domain) =>
    panelOf(job, loaded, plan, {
      title: `${domain === 'points' ? 'Signal' : 'Spectrum'}${subject}`,
      domain,
      values: domain === from ? given : values,
    }),
  );
  return { plan, dataset: presentJob(job, loaded, plan, to, values), panels, milliseconds };
}
