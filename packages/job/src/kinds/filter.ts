import { filterSignal, type Filtered } from '@fractal-fft/analysis';
import type { Message, Plan, RunControls } from '@fractal-fft/core';
import type { Host } from '../host.ts';
import type { FilterJob } from '../job.ts';
import type { Outcome } from '../outcome.ts';
import { planJob } from '../plan.ts';
import { panelOf, presentJob } from '../present.ts';
import { viewOf } from '../setting.ts';
import { loadSource, type Loaded } from '../source.ts';
import { convergenceWarnings, filterWarnings } from '../warnings.ts';

const MOST_REPORTED = 10;

/** Filters one signal as a job says. */
export function filterJob(
  job: FilterJob,
  loaded: Pick<Loaded, 'spacing'>,
  plan: Plan,
  signal: Float64Array,
  controls?: RunControls,
): Filtered {
  return filterSignal(plan, signal, job.rule, { ...controls, project: job.project, view: viewOf(job, loaded) });
}

function describe({ kept, share, relativeError }: Filtered, { frequencyCount }: Plan): string {
  return (
    `Kept ${kept} of ${frequencyCount} coefficients (${Number((100 * share).toPrecision(3))}%). ` +
    `The relative error is ${relativeError.toPrecision(4)}.`
  );
}

export async function runFilter(job: FilterJob, host: Host): Promise<Outcome> {
  const loaded = await loadSource(job, host);
  const { values, batch } = loaded;
  const plan = await planJob(job, loaded, host);
  for (const warning of filterWarnings(job, plan)) host.warn?.(warning);

  const length = 2 * plan.size;
  const given = values.slice(0, job.plot ? length : 0);
  const controls = host.step?.(job.project ? 'Projecting' : 'Filtering');
  let warnings: Message[] = [];
  for (let number = 0; number < batch; number++) {
    const signal = values.subarray(number * length, (number + 1) * length);
    const filtered = filterJob(job, loaded, plan, signal, {
      ...controls,
      onProgress: (fraction) => controls?.onProgress?.((number + fraction) / batch),
    });
    signal.set(filtered.signal);
    if (warnings.length === 0) warnings = convergenceWarnings(filtered);
    if (number < MOST_REPORTED) host.note?.(`${batch > 1 ? `Signal ${number}: ` : ''}${describe(filtered, plan)}`);
    if (number === MOST_REPORTED) host.note?.(`${batch - number} more signals follow.`);
  }
  for (const warning of warnings) host.warn?.(warning);

  const panels = Object.entries(job.plot ? { Signal: given, Filtered: values } : {}).map(([title, shown]) =>
    panelOf(job, loaded, plan, { title, domain: 'points', values: shown }),
  );
  return { dataset: presentJob(job, loaded, plan, 'points', values), panels };
}
