import { checkFractal } from '@fractal-fft/analysis';
import { msg, option, placeholder } from '@fractal-fft/core/internal';
import { measure, radialIntensity, type Fractal, type Weights } from '@fractal-fft/diffraction';
import { fractalOf } from '../fractal.ts';
import type { Host } from '../host.ts';
import { POINTS, type MeasureJob } from '../job.ts';
import type { Outcome } from '../outcome.ts';
import { elementIn } from '../patterns/lengths.ts';
import { presentPattern, presentRadial } from '../patterns/present.ts';
import { checkSampling, frequenciesOf } from '../patterns/sampling.ts';
import { givenSpacing, systemName, usageError, viewOf } from '../setting.ts';
import { timedOnEngine } from '../timed.ts';
import { runPattern } from './pattern.ts';

/** By level, every weight is made a pair, since two lists of two numbers could be taken for pairs themselves. */
function weightsOf({ weights, levelWeights }: MeasureJob, { levels }: Fractal): Weights | undefined {
  const counts = levels.map(({ digitCount }) => digitCount);
  const example = counts.map((count) => new Array<number>(count).fill(1).join()).join(';');
  if (levelWeights && levelWeights.length !== levels.length) {
    throw usageError(
      `There are weights for ${levelWeights.length} levels, but the system lists ${levels.length}. Give them as in ${example}.`,
    );
  }
  if (weights && new Set(counts).size > 1) {
    throw usageError(
      `The levels have ${counts.join(', ')} digits, so one list of weights cannot serve them all. Give one for each level, as in ${example}.`,
    );
  }
  return (
    levelWeights?.map((level) => level.map((weight) => (typeof weight === 'number' ? [weight, 0] : weight))) ?? weights
  );
}

export async function runMeasure(job: MeasureJob, host: Host): Promise<Outcome> {
  checkSampling(job);
  const { depth, radial, size, unit } = job;
  if (job.system === POINTS) {
    if (job.weights ?? job.levelWeights)
      throw usageError(
        msg`A list of points has no digits to weigh. Put the masses in a column, and use ${option('command', 'pattern')}.`,
      );
    return runPattern({ ...job, kind: 'pattern', source: { kind: 'formula', text: '1' }, norm: 'forward' }, host);
  }
  const fractal = fractalOf(job, host);
  if (job.spacing && depth === undefined && fractal.isOnLattice)
    throw usageError(
      msg`${option('spacing')} is the step of the finest lattice, which the limit has not. Add ${placeholder('depth', 'DEPTH')}, or leave it out.`,
    );
  const options = {
    depth,
    onEstimate: host.estimate,
    onWarning: host.warn,
    element: elementIn(unit, job),
    weights: weightsOf(job, fractal),
    view: viewOf(job, { spacing: givenSpacing(job, fractal) }),
  };
  const method = depth === undefined ? 'in the limit' : `depth ${depth}`;
  const subject = `${systemName(job)}, ${method}`;

  if (radial && size) {
    const range = { from: radial[0], to: radial[1], size: size[0] };
    const [curve, milliseconds] = await timedOnEngine(host, 0, (engine) =>
      radialIntensity(fractal, { ...host.step?.('Averaging'), ...options, engine, ...range }),
    );
    const isWeighted = Boolean(job.weights ?? job.levelWeights);
    const computed = { title: `Radial intensity, ${subject}`, ...curve, unit, isWeighted };
    return { ...presentRadial(job, computed, () => checkFractal(fractal).dimension), timing: { method, milliseconds } };
  }
  const dimension = fractal.ambientDimension;
  const frequencies = (await frequenciesOf(job, dimension, host))(unit);
  const [values, milliseconds] = await timedOnEngine(host, 0, (engine) =>
    measure(fractal, frequencies, { ...host.step?.('Transforming'), ...options, engine }),
  );
  const computed = { title: `Measure, ${subject}`, values, frequencies, dimension, unit };
  return { ...(await presentPattern(job, computed, host)), timing: { method, milliseconds } };
}
