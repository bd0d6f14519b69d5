import { FractalFftError, type PlanOptions, type RunControls } from '@fractal-fft/core';
import { normDivisor, partOf } from '@fractal-fft/core/internal';
import {
  anglesOf,
  createFarFieldPlan,
  radialPattern,
  type Directions,
  type PatternPlan,
} from '@fractal-fft/diffraction';
import { fileLimits } from '@fractal-fft/io';
import type { Host } from '../host.ts';
import type { PatternJob, Range } from '../job.ts';
import type { Outcome } from '../outcome.ts';
import { writesPicture } from '../output.ts';
import { farFieldIn, lengthIn } from '../patterns/lengths.ts';
import { loadPoints, type LoadedPoints } from '../patterns/points.ts';
import { presentPattern, presentRadial } from '../patterns/present.ts';
import { checkSampling, frequenciesOf, noPicture, type FrequenciesIn } from '../patterns/sampling.ts';
import { timedOnEngine } from '../timed.ts';
import { overflowWarnings } from '../warnings.ts';

/** Fills `length` numbers for each signal, and divides them by the norm to a power. */
function eachSignal(
  job: PatternJob,
  { pointSet: { size }, batch, values }: LoadedPoints,
  controls: RunControls,
  length: number,
  power: number,
  fill: (signal: Float64Array, out: Float64Array, part: RunControls) => void,
): Float64Array {
  if (batch * length > 2 * fileLimits.values)
    throw new FractalFftError(
      'SIZE_LIMIT',
      `${batch} signals at ${length / 2} frequencies give ${(batch * length) / 2} values, but the limit is ${fileLimits.values}. Use fewer of either.`,
    );
  const results = new Float64Array(batch * length);
  for (let number = 0; number < batch; number++)
    fill(
      values.subarray(2 * size * number, 2 * size * (number + 1)),
      results.subarray(length * number, length * (number + 1)),
      partOf(controls, number / batch, (number + 1) / batch),
    );
  const divisor = normDivisor(job.norm ?? 'backward', size) ** power;
  if (divisor !== 1) for (let at = 0; at < results.length; at++) results[at] /= divisor;
  return results;
}

async function runRadial(job: PatternJob, [from, to]: Range, loaded: LoadedPoints, host: Host): Promise<Outcome> {
  const { pointSet, unit, batch, shape } = loaded;
  const options = { ...farFieldIn(unit, job), from, to, size: job.size?.[0] ?? 1, tolerance: job.tolerance };
  let q: Float64Array | undefined;
  const [intensity, milliseconds] = await timedOnEngine(host, 0, (engine) =>
    eachSignal(job, loaded, host.step?.('Averaging') ?? {}, options.size, 2, (signal, out, part) => {
      const advice = q
        ? {}
        : { onEstimate: (seconds: number) => host.estimate?.(batch * seconds), onWarning: host.warn };
      const curve = radialPattern(pointSet, signal, { ...options, ...part, ...advice, engine });
      q = curve.q;
      out.set(curve.intensity);
    }),
  );
  const curve = {
    title: `Radial intensity${loaded.subject}`,
    q: q as Float64Array,
    intensity,
    leading: shape.slice(0, -1),
    unit,
  };
  return { ...presentRadial(job, curve, () => NaN), timing: { method: loaded.extent, milliseconds } };
}

export async function runPattern(job: PatternJob, host: Host, given?: LoadedPoints): Promise<Outcome> {
  checkSampling(job);
  // The frequencies are checked before the input is read, unless only the input can tell the dimension.
  let frequenciesIn: FrequenciesIn | undefined;
  const check = async (dimension: number): Promise<void> =>
    void (frequenciesIn = job.angles || job.radial ? undefined : await frequenciesOf(job, dimension, host));
  if (given) await check(given.pointSet.dimension);
  const loaded = given ?? (await loadPoints(job, host, check));
  if (job.radial) return runRadial(job, job.radial, loaded, host);
  const { pointSet, batch, shape, unit, medium } = loaded;
  const frequencies = frequenciesIn?.(unit);
  if (batch > 1 && writesPicture(job)) throw noPicture(`there are ${batch} signals`);

  const angles = { angles: job.angles ?? [0, 0], size: job.size?.[0] ?? 1, azimuth: job.azimuth };
  const screen = job.screen === undefined ? undefined : lengthIn(unit, 'screen', job.screen);
  const directions: Directions = frequencies ? { ...frequencies, screen } : angles;
  const options = { ...farFieldIn(unit, job), tolerance: job.tolerance };
  const planOn = (engine: PlanOptions['engine']): PatternPlan =>
    createFarFieldPlan(pointSet, directions, { ...options, engine });
  const usual = planOn('auto');
  usual.estimate({ onEstimate: host.estimate, onWarning: host.warn }, batch);
  const [values, milliseconds] = await timedOnEngine(
    host,
    usual.method === 'direct' ? 0 : batch * usual.seconds,
    (engine) => {
      const plan = engine === 'auto' ? usual : planOn(engine);
      return eachSignal(
        job,
        loaded,
        host.step?.('Transforming') ?? {},
        2 * plan.frequencyCount,
        1,
        (signal, out, part) => plan.forward(signal, { ...part, out }),
      );
    },
  );
  for (const warning of overflowWarnings(values)) host.warn?.(warning);
  const computed = {
    title: `${options.wavelength ? 'Far field' : 'Pattern'}${loaded.subject}`,
    values,
    frequencies: frequencies ?? { at: anglesOf(angles), count: angles.size },
    dimension: frequencies ? pointSet.dimension : 1,
    leading: shape.slice(0, -1),
    unit,
    picture: medium === 'image',
    wavelength: options.wavelength,
  };
  return { ...(await presentPattern(job, computed, host)), timing: { method: loaded.extent, milliseconds } };
}
