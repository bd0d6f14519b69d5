/** The first stage of a document's job, within the workbench's limit and for one signal. */
import type { RunControls } from '@fractal-fft/core';
import type { Dataset } from '@fractal-fft/io';
import { formats, loadSource as loadJobSource, type Loaded } from '@fractal-fft/job';
import { depthWithin, MOST_POINTS, type DataFile, type Document, type ImportSettings } from '../model/document.ts';
import { jobOf } from '../model/jobs.ts';
import { formatCount } from '../model/messages.ts';
import { lastResult } from './memo.ts';

export interface OneSignal extends Loaded {
  /** Absent if the source holds no other signal. */
  readonly oneOfBatch?: { readonly index: number; readonly count: number; readonly isChannel: boolean };
}

const lastDataset = lastResult<Promise<Dataset>>();

export function readDataset(file: DataFile, { member, separator, decimal, header }: ImportSettings): Promise<Dataset> {
  return lastDataset([file.id, member, separator, decimal, header], async () =>
    formats.read(new Uint8Array(await file.contents.arrayBuffer()), file.name, { member, separator, decimal, header }),
  );
}

function requireShowable({ system }: Document, depth: number): void {
  const deepest = depthWithin(system, MOST_POINTS);
  if (depth <= deepest) return;
  throw new Error(
    `Depth ${depth} passes the workbench’s limit of ${formatCount(MOST_POINTS)} points or frequencies. Use depth ${deepest} or less, or the ffft command.`,
  );
}

function takeSignal(loaded: Loaded, index: number, fileName: string): OneSignal {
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

export async function loadSource(document: Document, controls: RunControls): Promise<OneSignal> {
  const { source } = document;
  const loaded = await loadJobSource(jobOf(document), {
    read: source.kind === 'file' ? () => readDataset(source.file, source.settings) : undefined,
    checkDepth: (_, depth) => requireShowable(document, depth),
    step: () => controls,
  });
  return source.kind === 'file' ? takeSignal(loaded, source.settings.batchIndex ?? 0, source.file.name) : loaded;
}
