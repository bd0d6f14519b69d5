/** The first stage: a file or a generator gives one value for each point or frequency. */
import { formulaSignal, impulseSignal, noiseSignal, toneSignal } from '@fractal-fft/analysis';
import { createPlan, FractalFftError, type Plan, type System, type View } from '@fractal-fft/core';
import { countAt, isListed, msg, option, placeholder } from '@fractal-fft/core/internal';
import { fastLengths, gridOf } from '@fractal-fft/ifs-catalog';
import { fitDataset, fitGrid, type Dataset, type FitOptions, type Fitted } from '@fractal-fft/io';
import { withoutMeans } from '@fractal-fft/io/internal';
import { checkCoordinateUses } from './coordinate-limit.ts';
import { formats } from './formats.ts';
import type { Host } from './host.ts';
import { GRID, sidesOf, type FileSource, type GeneratedSource, type SourcedJob } from './job.ts';
import { checkOutput } from './output.ts';
import { checkSetting, givenSpacing, presetNamed, systemName, systemOf, usageError, viewOf } from './setting.ts';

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

async function readDataset(source: FileSource, dataName: string, host: Host): Promise<Dataset> {
  if (!host.read) throw new FractalFftError('READ_FAILED', `${dataName} cannot be read here. Use a generated signal.`);
  const contents = await host.read(source);
  return 'kind' in contents ? contents : formats.read(contents, dataName, source);
}

async function loadFile(job: SourcedJob, source: FileSource, host: Host): Promise<Loaded> {
  const { depth, order = 'natural', centre, physical, spacing, unit, removeMean } = job;
  const system = job.system === GRID ? undefined : systemOf(job, host);
  if (!system && depth !== undefined)
    throw usageError(msg`${option('system', 'grid')} takes its size from the input. Leave out ${option('depth')}.`);
  if (!system && order !== 'natural')
    throw usageError(msg`${option('system', 'grid')} keeps the order of NumPy. Leave out ${option('order')}.`);
  if (system && depth !== undefined) checkDepth(job, host, system, depth);

  const dataName = source.name === '-' ? 'Standard input' : source.name;
  const dataset = await readDataset(source, dataName, host);
  const options: FitOptions = {
    ...source,
    ...{ depth, order, centre, physical, spacing, unit, removeMean },
    domain: sidesOf(job).from,
    dataName,
    systemName: systemName(job),
    gridOffer: GRID_OFFER,
  };
  const loaded = system
    ? { ...fitDataset(dataset, system, options), system }
    : fitGrid(dataset, { gridOf, fastLengths }, options);
  for (const note of loaded.noteParts ?? []) host.note?.([`${dataName}: `, note]);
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

function loadGenerated(job: SourcedJob, source: GeneratedSource, host: Host): Loaded {
  const system = systemOf(job, host);
  const depth =
    job.depth ?? presetNamed(job.system)?.defaultDepth ?? (isListed(system) ? system.levels.length : undefined);
  if (depth === undefined)
    throw usageError(msg`With no input, nothing gives the number of points. Add ${placeholder('depth', 'DEPTH')}.`);
  if (job.depth === undefined)
    host.note?.(msg`Using depth ${depth}, the default of ${systemName(job)}. Set another with ${option('depth')}.`);
  checkDepth(job, host, system, depth);
  const spacing = givenSpacing(job, system);
  const plan = createPlan(system, { depth, order: job.order, engine: 'scalar' });
  const generated = generate(job, source, plan, viewOf(job, { spacing }), host);
  const values = job.removeMean ? withoutMeans(generated, plan.size) : generated;
  const shape = [countAt(system, depth, sidesOf(job).from)];
  return { system, values, depth, batch: 1, shape, notes: [], spacing, unit: job.unit };
}

/** It does not depend on a job's norm, rule or projection. */
export async function loadSource(job: SourcedJob, host: Host = {}): Promise<Loaded> {
  checkSetting(job);
  if (job.removeMean && sidesOf(job).from === 'frequencies')
    throw usageError(
      msg`${option('removeMean', true)} acts on a signal, but ${job.kind} reads a spectrum. Leave it out.`,
    );
  const { source } = job;
  const domain = sidesOf(job).to;
  // A pattern is not on the system's frequencies, and has its own rules for outputs.
  const written = job.kind === 'pattern' ? {} : job;
  checkOutput(written, { domain });
  const loaded = source.kind === 'file' ? await loadFile(job, source, host) : loadGenerated(job, source, host);
  const { system, batch, rate, spacing, unit } = loaded;
  checkOutput(written, { domain, dimension: system.ambientDimension, batch, rate, spacing, unit });
  return loaded;
}
