/** The first stage of a pattern: points, with a value at each. They may be a system's, any fractal's or a file's own. */
import { formulaSignal, impulseSignal, noiseSignal } from '@fractal-fft/analysis';
import { msg, option } from '@fractal-fft/core/internal';
import { createPatternPlan, createPointSet, type Fractal, type PointSet } from '@fractal-fft/diffraction';
import { fitDataset, fitPoints, type Fitted, type PointSource } from '@fractal-fft/io';
import { withoutMeans } from '@fractal-fft/io/internal';
import { fractalOf } from '../fractal.ts';
import type { Host } from '../host.ts';
import { GRID, POINTS, withImplied, type BeamJob, type GeneratedSource, type Job, type PatternJob } from '../job.ts';
import { subjectOf } from '../present.ts';
import { givenSpacing, usageError, viewOf } from '../setting.ts';
import { fitFile, generatedDepth, loadOn, parseTone, type Loaded } from '../source.ts';

/** The points are in the job's coordinates. */
export interface LoadedPoints extends Fitted {
  readonly pointSet: PointSet;
  /** What follows the noun in a title, and how large the set is, such as "depth 3". */
  readonly subject: string;
  readonly extent: string;
}

export function onPoints(job: PatternJob | BeamJob, loaded: Loaded): LoadedPoints {
  const { system, depth } = loaded;
  const pointSet = createPointSet(system, { depth, order: job.order, view: viewOf(job, loaded) });
  return { ...loaded, pointSet, subject: subjectOf(job, loaded), extent: `depth ${depth}` };
}

/** `positions` names a file whose values are not wanted. */
export async function loadPositions(job: Job, host: Host): Promise<LoadedPoints> {
  const own = 'source' in job && job.source.kind === 'file' ? job.source : undefined;
  const source = own ?? job.positions;
  if (!source) throw usageError(msg`${option('system', POINTS)} takes its positions from an input file. Name one.`);
  const idle = Object.entries({
    depth: job.depth,
    order: job.order === 'natural' ? undefined : job.order,
    fit: source.fit,
    ignoreCoordinates: source.ignoreCoordinates || undefined,
  }).find(([, value]) => value !== undefined);
  if (idle)
    throw usageError(msg`${option('system', POINTS)} takes every row as it stands. Leave out ${option(idle[0])}.`);
  const fitted = await fitFile(job, source, host, (dataset, options) =>
    fitPoints(dataset, { ...options, positionsOnly: !own }),
  );
  const pointSet = createPointSet(fitted, { view: viewOf(job, fitted) });
  const extent = `${pointSet.size} points`;
  return { ...fitted, pointSet, subject: `${fitted.batch > 1 ? ` 0 of ${fitted.batch}` : ''}, ${extent}`, extent };
}

function generate(job: PatternJob | BeamJob, source: GeneratedSource, pointSet: PointSet, host: Host): Float64Array {
  if (source.kind === 'formula')
    return formulaSignal(pointSet, source.text, { ...host.step?.('Evaluating'), view: { physical: job.physical } });
  if (source.kind === 'tone') {
    const at = parseTone(source.text).map(Number);
    if (at.length === pointSet.dimension) return createPatternPlan(pointSet, { at }).adjoint([1, 0]);
    throw usageError(msg`${option('tone')} needs one whole number for each of the ${pointSet.dimension} axes.`);
  }
  return (source.kind === 'noise' ? noiseSignal : impulseSignal)(pointSet, source.number);
}

function withGenerated(
  job: PatternJob | BeamJob,
  loaded: Omit<LoadedPoints, 'values' | 'batch' | 'shape'>,
  host: Host,
): LoadedPoints {
  const { size } = loaded.pointSet;
  const values = generate(job, job.source as GeneratedSource, loaded.pointSet, host);
  return { ...loaded, values: job.removeMean ? withoutMeans(values, size) : values, batch: 1, shape: [size] };
}

async function loadOffLattice(job: PatternJob | BeamJob, fractal: Fractal, host: Host): Promise<LoadedPoints> {
  const { source, order, unit } = job;
  function placed(
    fitted: Pick<Fitted, 'depth' | 'spacing' | 'batch'>,
  ): Pick<LoadedPoints, 'pointSet' | 'subject' | 'extent'> {
    const { depth } = fitted;
    host.checkDepth?.(fractal, depth);
    return {
      pointSet: createPointSet(fractal, { depth, order, view: viewOf(job, fitted) }),
      subject: subjectOf(job, fitted),
      extent: `depth ${depth}`,
    };
  }
  if (source.kind !== 'file') {
    const fitted = {
      depth: generatedDepth(job, fractal, host),
      spacing: givenSpacing(job, fractal),
      unit,
      batch: 1,
      notes: [],
    };
    return withGenerated(job, { ...fitted, ...placed(fitted) }, host);
  }
  if (job.depth !== undefined) host.checkDepth?.(fractal, job.depth);
  const pointsAt: PointSource['pointsAt'] = (depth, view) => createPointSet(fractal, { depth, order, view }).points();
  const fitted = await fitFile(job, source, host, (dataset, options) =>
    fitDataset(dataset, { ...fractal, pointsAt }, options),
  );
  return { ...fitted, ...placed(fitted) };
}

/** `check` is given the dimension as soon as that is known, which is mostly before the input is read. */
export async function loadPoints(
  given: PatternJob | BeamJob,
  host: Host,
  check?: (dimension: number) => Promise<void>,
): Promise<LoadedPoints> {
  const job = withImplied(given);
  if (job.system === GRID || job.system === POINTS) {
    const loaded =
      job.system === GRID ? onPoints(job, await loadOn(job, undefined, host)) : await loadPositions(job, host);
    await check?.(loaded.pointSet.dimension);
    return job.source.kind === 'file' ? loaded : withGenerated(job, loaded, host);
  }
  const fractal = fractalOf(job, host);
  await check?.(fractal.ambientDimension);
  return fractal.lattice ? onPoints(job, await loadOn(job, fractal.lattice, host)) : loadOffLattice(job, fractal, host);
}
