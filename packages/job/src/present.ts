/** The last stage: values as a dataset to write, and as a panel to draw. */
import { coordinatesOf, type Domain, type Plan } from '@fractal-fft/core';
import { countAt } from '@fractal-fft/core/internal';
import { presentResult, type Dataset } from '@fractal-fft/io';
import type { valuesPanel } from '@fractal-fft/plot';
import type { SignalJob, SourcedJob } from './job.ts';
import { writesPicture } from './output.ts';
import { systemName, viewOf } from './setting.ts';
import type { Loaded } from './source.ts';

/** What `valuesPanel` takes. The plotting code is the host's to load, since most jobs draw nothing. */
export type PanelValues = Parameters<typeof valuesPanel>[0];

/** `values` holds a signal or spectrum for each of those that were loaded. */
export function presentJob(job: SignalJob, loaded: Loaded, plan: Plan, domain: Domain, values: Float64Array): Dataset {
  const { grid, unit, rate } = loaded;
  const shape = loaded.shape.with(-1, countAt(plan.system, plan.depth, domain));
  return presentResult(plan, domain, values, {
    shape,
    grid,
    view: viewOf(job, loaded),
    unit,
    asGrid: job.asGrid,
    rate,
  });
}

/** What follows the noun in a panel's title. */
export function subjectOf(job: SourcedJob, { batch, grid, depth }: Pick<Loaded, 'batch' | 'grid' | 'depth'>): string {
  return `${batch > 1 ? ` 0 of ${batch}` : ''}, ${systemName(job)}, ${grid ? grid.join('×') : `depth ${depth}`}`;
}

/** Of a batch, the first signal is drawn. */
export function panelOf(
  job: SignalJob,
  loaded: Loaded,
  plan: Plan,
  { title, domain, values }: Pick<PanelValues, 'title' | 'domain' | 'values'>,
): PanelValues {
  const view = viewOf(job, loaded);
  return {
    title,
    domain,
    coordinates: coordinatesOf(plan, domain, view),
    values: values.subarray(0, 2 * countAt(plan.system, plan.depth, domain)),
    centre: view.centre,
    physical: view.physical,
    unit: loaded.unit,
    picture: loaded.medium === 'image' || writesPicture(job),
  };
}
