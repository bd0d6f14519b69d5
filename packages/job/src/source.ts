/** The first stage: a file or a generator gives one value for each point or frequency. */
import { formulaSignal, impulseSignal, noiseSignal, toneSignal } from '@fractal-fft/analysis';
import { createPlan, FractalFftError, type Plan, type System, type View } from '@fractal-fft/core';
import { countAt, msg, option, placeholder } from '@fractal-fft/core/internal';
import type { Fractal } from '@fractal-fft/diffraction';
import { fastLengths, gridOf } from '@fractal-fft/ifs-catalog';
import { fitDataset, fitGrid, type Dataset, type FitOptions, type Fitted } from '@fractal-fft/io';
import { withoutMeans } from '@fractal-fft/io/internal';
import { checkCoordinateUses } from './coordinate-limit.ts';
import { formats } from './formats.ts';
import { catalogued, systemOf } from './fractal.ts';
import type { Host } from './host.ts';
import { GRID, sidesOf, type FileSource, type GeneratedSource, type Job, type SourcedJob } from './job.ts';
import { checkOutput } from './output.ts';
import { checkSetting, givenSpacing, isList, systemName, usageError, viewOf } from './setting.ts';

/** Values, and the system that they lie on. */
export interface Loaded extends Fitted {
  readonly system: System;
  /** The shape of one signal, on the system `grid`. */
  readonly grid?: readonly number[];
}

const GRID_OFFER = msg`For the ordinary FFT of the data’s own shape, use ${option('system', 'grid')}.`;

function checkDepth(job: SourcedJob, host: Host, system: System, depth: number): void {
  host.checkDepth?.(system, depth);
  checkCoordinateUses(job, system, depth);
}

/** Reads a file, fits it with the job's options, and passes on what the fit has to say. */
export async function fitFile<Result extends Fitted>(
  job: Job,
  source: FileSource,
  host: Host,
  fit: (dataset: Dataset, options: FitOptions) => Result,
): Promise<Result> {
  const { depth, order = 'natural', centre, physical, spacing, unit } = job;
  const dataName = source.name === '-' ? 'Standard input' : source.name;
  if (!host.read) throw new FractalFftError('READ_FAILED', `${dataName} cannot be read here. Use a generated signal.`);
  const contents = await host.read(source);
  const fitted = fit('kind' in contents ? contents : await formats.read(contents, dataName, source), {
    ...source,
    ...{ depth, order, centre, physical, spacing, unit },
    ...('source' in job && { removeMean: job.removeMean, domain: sidesOf(job).from }),
    dataName,
    systemName: systemName(job),
    gridOffer: GRID_OFFER,
  });
  for (const note of fitted.noteParts ?? []) host.note?.([`${dataName}: `, note]);
  return fitted;
}

async function loadFile(job: SourcedJob, source: FileSource, system: System | undefined, host: Host): Promise<Loaded> {
  const { depth, order = 'natural' } = job;
  if (!system && depth !== undefined)
    throw usageError(msg`${option('system', 'grid')} takes its size from the input. Leave out ${option('depth')}.`);
  if (!system && order !== 'natural')
    throw usageError(msg`${option('system', 'grid')} keeps the order of NumPy. Leave out ${option('order')}.`);
  if (system && depth !== undefined) checkDepth(job, host, system, depth);
  const loaded = await fitFile(job, source, host, (dataset, options): Loaded =>
    system ? { ...fitDataset(dataset, system, options), system } : fitGrid(dataset, { gridOf, fastLengths }, options),
  );
  checkDepth(job, host, loaded.system, loaded.depth);
  return loaded;
}

/** Takes a frequency as it is printed, too: with brackets, or a true minus sign. */
export function parseTone(text: string): bigint[] {
  const words = text
    .replaceAll('−', '-')
    .split(/[\s,()]+/)
    .filter((word) => word !== '');
  if (words.length > 0 && words.every((word) => /^-?\d+$/.test(word))) return words.map(BigInt);
  throw usageError('A tone’s frequency is made of whole numbers. Write them with commas between, such as 3, -1.');
}

function generate(job: SourcedJob, source: GeneratedSource, plan: Plan, view: View, host: Host): Float64Array {
  const domain = sidesOf(job).from;
  if (source.kind === 'formula')
    return formulaSignal(plan, source.text, { ...host.step?.('Evaluating'), domain, view });
  if (source.kind === 'tone') return toneSignal(plan, parseTone(source.text));
  return (source.kind === 'noise' ? noiseSignal : impulseSignal)(plan, source.number, { domain });
}

/** The depth of a signal that no file gives a length. */
export function generatedDepth(job: SourcedJob, fractal: System | Fractal, host: Host): number {
  const depth =
    job.depth ?? catalogued(job.system)?.defaultDepth ?? (isList(fractal) ? fractal.levels.length : undefined);
  if (depth === undefined)
    throw usageError(msg`With no input, nothing gives the number of points. Add ${placeholder('depth', 'DEPTH')}.`);
  if (job.depth === undefined)
    host.note?.(msg`Using depth ${depth}, the default of ${systemName(job)}. Set another with ${option('depth')}.`);
  return depth;
}

function loadGenerated(job: SourcedJob, source: GeneratedSource, system: System, host: Host): Loaded {
  const depth = generatedDepth(job, system, host);
  checkDepth(job, host, system, depth);
  const spacing = givenSpacing(job, system);
  const plan = createPlan(system, { depth, order: job.order, engine: 'scalar' });
  const generated = generate(job, source, plan, viewOf(job, { spacing }), host);
  const values = job.removeMean ? withoutMeans(generated, plan.size) : generated;
  const shape = [countAt(system, depth, sidesOf(job).from)];
  return { system, values, depth, batch: 1, shape, notes: [], spacing, unit: job.unit };
}

/** With no system, a file lies on the grid of its own shape. */
export async function loadOn(job: SourcedJob, system: System | undefined, host: Host): Promise<Loaded> {
  const { source } = job;
  return source.kind === 'file'
    ? loadFile(job, source, system, host)
    : loadGenerated(job, source, system ?? systemOf(job, host), host);
}

/** It does not depend on a job's norm, rule or projection. */
export async function loadSource(job: SourcedJob, host: Host = {}): Promise<Loaded> {
  checkSetting(job);
  if (job.removeMean && sidesOf(job).from === 'frequencies')
    throw usageError(
      msg`${option('removeMean', true)} acts on a signal, but ${job.kind} reads a spectrum. Leave it out.`,
    );
  const domain = sidesOf(job).to;
  // A pattern is not on the system's frequencies, and has its own rules for outputs.
  const written = job.kind === 'pattern' || job.kind === 'beam' ? {} : job;
  checkOutput(written, { domain });
  const loaded = await loadOn(job, job.system === GRID ? undefined : systemOf(job, host), host);
  const { system, batch, rate, spacing, unit } = loaded;
  checkOutput(written, { domain, dimension: system.ambientDimension, batch, rate, spacing, unit });
  return loaded;
}
