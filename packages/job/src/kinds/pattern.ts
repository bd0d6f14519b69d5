import { FractalFftError, type PlanOptions } from '@fractal-fft/core';
import { normDivisor, partOf } from '@fractal-fft/core/internal';
import { createPatternPlan, type CheckedFrequencies } from '@fractal-fft/diffraction';
import { fileLimits } from '@fractal-fft/io';
import type { Host } from '../host.ts';
import type { PatternJob } from '../job.ts';
import type { Outcome } from '../outcome.ts';
import { writesPicture } from '../output.ts';
import { loadPoints, onPoints, type LoadedPoints } from '../patterns/points.ts';
import { presentPattern } from '../patterns/present.ts';
import { checkSampling, frequenciesOf, noPicture } from '../patterns/sampling.ts';
import type { Loaded } from '../source.ts';
import { timedOnEngine } from '../timed.ts';
import { overflowWarnings } from '../warnings.ts';

function patternsOf(
  job: PatternJob,
  loaded: LoadedPoints,
  frequencies: CheckedFrequencies,
  host: Host,
): Promise<[Float64Array, number]> {
  const { pointSet, batch } = loaded;
  const [{ count }, { size }] = [frequencies, pointSet];
  if (batch * count > fileLimits.values) {
    throw new FractalFftError(
      'SIZE_LIMIT',
      `${batch} signals at ${count} frequencies give ${batch * count} values, but the limit is ${fileLimits.values}. Use fewer of either.`,
    );
  }
  const planOn = (engine: PlanOptions['engine']): ReturnType<typeof createPatternPlan> =>
    createPatternPlan(pointSet, frequencies, { tolerance: job.tolerance, engine });
  const usual = planOn('auto');
  usual.estimate({ onEstimate: host.estimate, onWarning: host.warn }, batch);
  return timedOnEngine(host, usual.method === 'direct' ? 0 : batch * usual.seconds, (engine) => {
    const [plan, controls] = [engine === 'auto' ? usual : planOn(engine), host.step?.('Transforming') ?? {}];
    const values = new Float64Array(2 * batch * count);
    for (let number = 0; number < batch; number++) {
      const out = values.subarray(2 * count * number, 2 * count * (number + 1));
      plan.forward(loaded.values.subarray(2 * size * number, 2 * size * (number + 1)), {
        ...partOf(controls, number / batch, (number + 1) / batch),
        out,
      });
    }
    const divisor = normDivisor(job.norm ?? 'backward', size);
    if (divisor !== 1) for (let at = 0; at < values.length; at++) values[at] /= divisor;
    return values;
  });
}

export async function runPattern(job: PatternJob, host: Host, given?: Loaded): Promise<Outcome> {
  checkSampling(job);
  const check = (dimension: number): Promise<CheckedFrequencies> => frequenciesOf(job, dimension, host);
  const [loaded, frequencies] = given
    ? [onPoints(job, given), await check(given.system.ambientDimension)]
    : await loadPoints(job, host, check);
  const { pointSet, batch, shape, unit, medium } = loaded;
  if (batch > 1 && writesPicture(job)) throw noPicture(`there are ${batch} signals`);

  const [values, milliseconds] = await patternsOf(job, loaded, frequencies, host);
  for (const warning of overflowWarnings(values)) host.warn?.(warning);
  const computed = {
    title: `Pattern${loaded.subject}`,
    values,
    frequencies,
    dimension: pointSet.dimension,
    leading: shape.slice(0, -1),
    unit,
    picture: medium === 'image',
  };
  return { ...(await presentPattern(job, computed, host)), timing: { method: loaded.extent, milliseconds } };
}
