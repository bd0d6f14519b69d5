import { pattern, type CheckedFrequencies } from '@fractal-fft/analysis';
import { createPlan, FractalFftError } from '@fractal-fft/core';
import { fileLimits } from '@fractal-fft/io';
import type { Host } from '../host.ts';
import { GRID, type PatternJob } from '../job.ts';
import type { Outcome } from '../outcome.ts';
import { writesPicture } from '../output.ts';
import { presentPattern } from '../patterns/present.ts';
import { checkSampling, frequenciesOf, noPicture } from '../patterns/sampling.ts';
import { subjectOf } from '../present.ts';
import { systemOf, viewOf } from '../setting.ts';
import { loadSource, type Loaded } from '../source.ts';
import { timed } from '../timed.ts';
import { overflowWarnings } from '../warnings.ts';

/** The frequencies are checked before the input is read, unless only the input can tell the dimension. */
async function load(job: PatternJob, host: Host): Promise<[Loaded, CheckedFrequencies]> {
  if (job.system === GRID) {
    const loaded = await loadSource(job, host);
    return [loaded, await frequenciesOf(job, loaded.system.ambientDimension, host)];
  }
  const system = systemOf(job, host);
  const frequencies = await frequenciesOf(job, system.ambientDimension, host);
  // A system may come from a pipe, which can be read only once.
  return [await loadSource(job, { ...host, loadSystem: () => system }), frequencies];
}

function patternsOf(job: PatternJob, loaded: Loaded, frequencies: CheckedFrequencies, host: Host): Float64Array {
  const { system, depth, batch } = loaded;
  const { count } = frequencies;
  if (batch * count > fileLimits.values) {
    throw new FractalFftError(
      'SIZE_LIMIT',
      `${batch} signals at ${count} frequencies give ${batch * count} values, but the limit is ${fileLimits.values}. Use fewer of either.`,
    );
  }
  const plan = createPlan(system, { depth, order: job.order, norm: job.norm, engine: 'scalar' });
  const controls = host.step?.('Transforming');
  const patternOf = (number: number): Float64Array =>
    pattern(plan, loaded.values.subarray(2 * plan.size * number, 2 * plan.size * (number + 1)), frequencies, {
      ...controls,
      view: viewOf(job, loaded),
      onEstimate: number === 0 ? (seconds) => host.estimate?.(batch * seconds) : undefined,
      onProgress: (fraction) => controls?.onProgress?.((number + fraction) / batch),
    });
  const values = batch === 1 ? patternOf(0) : new Float64Array(2 * batch * count);
  if (batch > 1) for (let number = 0; number < batch; number++) values.set(patternOf(number), 2 * count * number);
  return values;
}

async function complete(
  job: PatternJob,
  loaded: Loaded,
  frequencies: CheckedFrequencies,
  host: Host,
): Promise<Outcome> {
  const { system, depth, batch, shape, unit, medium } = loaded;
  if (batch > 1 && writesPicture(job)) throw noPicture(`there are ${batch} signals`);

  const [values, milliseconds] = timed(() => patternsOf(job, loaded, frequencies, host));
  for (const warning of overflowWarnings(values)) host.warn?.(warning);
  const computed = {
    title: `Pattern${subjectOf(job, loaded)}`,
    values,
    frequencies,
    dimension: system.ambientDimension,
    leading: shape.slice(0, -1),
    unit,
    picture: medium === 'image',
  };
  return { ...(await presentPattern(job, computed, host)), timing: { method: `depth ${depth}`, milliseconds } };
}

export async function runPattern(job: PatternJob, host: Host, given?: Loaded): Promise<Outcome> {
  checkSampling(job);
  if (!given) return complete(job, ...(await load(job, host)), host);
  return complete(job, given, await frequenciesOf(job, given.system.ambientDimension, host), host);
}
