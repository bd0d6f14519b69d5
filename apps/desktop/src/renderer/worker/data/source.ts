/** The first stage of a document's job, within the workbench's limit and for one signal. */
import { FractalFftError, type RunControls } from '@fractal-fft/core';
import { countAt } from '@fractal-fft/core/internal';
import type { Dataset } from '@fractal-fft/io';
import { formats, loadSource as loadJobSource, type Loaded } from '@fractal-fft/job';
import { MOST_POINTS, type DataFile, type Document, type ImportSettings } from '../../model/document.ts';
import { withControls } from '../../model/import/controls.ts';
import { jobOf, type Terms } from '../../model/jobs.ts';
import { formatCount } from '../../model/messages.ts';
import { depthWithin } from '../../model/system/choice.ts';
import { lastResult } from '../memo.ts';

export interface OneSignal extends Loaded {
  readonly terms: Terms;
  /** Absent if the source holds no other signal. */
  readonly oneOfBatch?: { readonly index: number; readonly count: number; readonly isChannel: boolean };
}

const lastDataset = lastResult<Promise<Dataset>>();

export function readDataset(file: DataFile, { member, separator, decimal, header }: ImportSettings): Promise<Dataset> {
  return lastDataset([file.id, member, separator, decimal, header], async () =>
    formats.read(new Uint8Array(await file.contents.arrayBuffer()), file.name, { member, separator, decimal, header }),
  );
}

function requireShowable({ system, ownGrid }: Document, loaded: Parameters<typeof countAt>[0], depth: number): void {
  if (ownGrid) {
    const count = countAt(loaded, depth);
    if (count <= MOST_POINTS) return;
    throw new FractalFftError(
      'WORKBENCH_LIMIT',
      `${formatCount(count)} values pass the workbench’s limit of ${formatCount(MOST_POINTS)}. Choose another system, with a depth and a fit, or use the ffft command.`,
    );
  }
  const deepest = depthWithin(system, MOST_POINTS);
  if (depth <= deepest) return;
  throw new FractalFftError(
    'WORKBENCH_LIMIT',
    `Depth ${depth} passes the workbench’s limit of ${formatCount(MOST_POINTS)} points or frequencies. Use depth ${deepest} or less, or the ffft command.`,
  );
}

function takeSignal(loaded: OneSignal, index: number, fileName: string): OneSignal {
  const { values, batch: count, shape, medium } = loaded;
  if (index >= count) throw new Error(`${fileName} has ${count} signals. Choose one from 0 to ${count - 1}.`);
  const length = values.length / count;
  return {
    ...loaded,
    values: values.subarray(index * length, (index + 1) * length),
    batch: 1,
    shape: shape.slice(-1),
    oneOfBatch: count > 1 ? { index, count, isChannel: medium === 'sound' } : undefined,
  };
}

const ON_LATTICE: Terms = { centre: true, physical: false, unit: undefined };
/** With no spacing a picture would fill a square, and a radius would keep finer detail along its shorter side. */
const IN_PIXELS: Terms = { physical: true, spacing: [1], unit: 'px' };
const NO_UNITS = 'The axis is not evenly spaced, so the rows are taken in turn and no units are shown.';

export async function loadSource(document: Document, controls: RunControls): Promise<OneSignal> {
  const { source } = document;
  const job = jobOf(document);
  const read = source.kind === 'file' ? (): Promise<Dataset> => readDataset(source.file, source.settings) : undefined;

  async function load(terms: Terms): Promise<OneSignal> {
    const loaded = await loadJobSource(
      { ...job, ...terms },
      { read, checkDepth: (system, depth) => requireShowable(document, system, depth), step: () => controls },
    );
    return { ...loaded, terms, notes: (loaded.noteParts ?? []).map(withControls) };
  }

  async function loadPhysical(): Promise<OneSignal> {
    const dataset = await read?.();
    if (dataset?.kind === 'array' && dataset.medium === 'image' && !(job.spacing ?? dataset.spacing))
      return load(IN_PIXELS);
    try {
      const loaded = await load({ physical: true });
      // With neither, the coordinates are the lattice's, where frequencies keep every digit.
      return loaded.spacing || loaded.system.basis ? loaded : { ...loaded, terms: ON_LATTICE };
    } catch (error) {
      if (!(error instanceof FractalFftError && error.code === 'UNEVEN_AXIS')) throw error;
      const loaded = await load(ON_LATTICE);
      return { ...loaded, notes: [...loaded.notes, NO_UNITS] };
    }
  }

  const loaded = await (job.physical ? loadPhysical() : load({ centre: job.centre, physical: false }));
  return source.kind === 'file' ? takeSignal(loaded, source.settings.batchIndex ?? 0, source.file.name) : loaded;
}
