import { checkSystem, measure, radialIntensity } from '@fractal-fft/analysis';
import type { System } from '@fractal-fft/core';
import type { Dataset } from '@fractal-fft/io';
import type { Host } from '../host.ts';
import type { MeasureJob } from '../job.ts';
import type { Outcome } from '../outcome.ts';
import { presentPattern } from '../patterns/present.ts';
import { checkSampling, frequenciesOf } from '../patterns/sampling.ts';
import { givenSpacing, systemName, systemOf, usageError, viewOf } from '../setting.ts';
import { timed } from '../timed.ts';

function presentRadial(
  job: MeasureJob,
  system: System,
  title: string,
  { q, intensity }: ReturnType<typeof radialIntensity>,
): Outcome {
  const { physical, unit, weights } = job;
  const dataset: Dataset = {
    kind: 'array',
    shape: [q.length],
    values: intensity,
    complex: false,
    valueName: 'intensity',
    coordinates: { domain: 'frequencies', physical, columns: () => [{ name: 'q', values: q, complex: false }] },
  };
  if (!job.plot) return { dataset, panels: [] };
  const frequencies = { radii: q, dimension: checkSystem(system).dimension, isWeighted: weights !== undefined };
  return { dataset, panels: [{ title, frequencies, values: intensity, physical, unit }] };
}

export async function runMeasure(job: MeasureJob, host: Host): Promise<Outcome> {
  checkSampling(job);
  const { depth, weights, radial, size, unit } = job;
  if (job.spacing && depth === undefined)
    throw usageError(
      '--spacing is the step of the finest lattice, which the limit has not. Add -n DEPTH, or leave it out.',
    );
  const system = systemOf(job, host);
  const options = { depth, weights, view: viewOf(job, { spacing: givenSpacing(job, system) }) };
  const method = depth === undefined ? 'in the limit' : `depth ${depth}`;
  const subject = `${systemName(job)}, ${method}`;

  if (radial && size) {
    const range = { from: radial[0], to: radial[1], size: size[0] };
    const [curve, milliseconds] = timed(() =>
      radialIntensity(system, { ...host.step?.('Averaging'), ...options, ...range }),
    );
    return { ...presentRadial(job, system, `Radial intensity, ${subject}`, curve), timing: { method, milliseconds } };
  }
  const dimension = system.ambientDimension;
  const frequencies = await frequenciesOf(job, dimension, host);
  const [values, milliseconds] = timed(() =>
    measure(system, frequencies, { ...host.step?.('Transforming'), ...options }),
  );
  const computed = { title: `Measure, ${subject}`, values, frequencies, dimension, unit };
  return { ...(await presentPattern(job, computed, host)), timing: { method, milliseconds } };
}
