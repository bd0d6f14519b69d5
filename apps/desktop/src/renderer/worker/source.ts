import { formulaSignal, impulseSignal, noiseSignal, toneSignal } from '@fractal-fft/analysis';
import { createPlan, type RunControls } from '@fractal-fft/core';
import { fitDataset, type Dataset, type Domain } from '@fractal-fft/io';
import {
  defaultDepth,
  depthWithin,
  MOST_POINTS,
  presetOf,
  type DataFile,
  type Document,
  type ImportSettings,
} from '../model/document.ts';
import { formatCount } from '../model/messages.ts';
import { formats } from './formats.ts';
import { lastResult } from './memo.ts';

export interface SourceValues {
  readonly values: Float64Array;
  readonly depth: number;
  readonly notes: readonly string[];
}

const lastDataset = lastResult<Promise<Dataset>>();

export function readDataset(file: DataFile, { member, separator, decimal, header }: ImportSettings): Promise<Dataset> {
  return lastDataset([file.id, member, separator, decimal, header], async () =>
    formats.read(new Uint8Array(await file.contents.arrayBuffer()), file.name, { member, separator, decimal, header }),
  );
}

export const sourceDomain = ({ direction }: Document): Domain => (direction === 'forward' ? 'points' : 'frequencies');

function requireShowable({ system }: Document, depth: number): void {
  const deepest = depthWithin(system, MOST_POINTS);
  if (depth <= deepest) return;
  throw new Error(
    `Depth ${depth} passes the workbench’s limit of ${formatCount(MOST_POINTS)} points or frequencies. Use depth ${deepest} or less, or the ffft command.`,
  );
}

function parseTone(text: string): bigint[] {
  const words = text
    .replaceAll('−', '-')
    .split(/[\s,()]+/)
    .filter((word) => word !== '');
  if (words.every((word) => /^-?\d{1,400}$/.test(word))) return words.map(BigInt);
  throw new Error('A tone’s frequency is made of whole numbers. Write them with commas between, such as 3, -1.');
}

export async function loadSource(document: Document, controls: RunControls): Promise<SourceValues> {
  const { system, source, order } = document;
  const domain = sourceDomain(document);
  requireShowable(document, document.depth ?? 0);
  if (source.kind === 'file') {
    const { file, settings } = source;
    const { batchIndex = 0 } = settings;
    const names = { dataName: file.name, systemName: presetOf(system)?.name ?? 'this system' };
    const options = {
      ...settings,
      ...names,
      domain,
      order,
      depth: document.depth ?? undefined,
      batch: settings.batchIndex !== undefined,
    };
    const { values, depth, batch, notes } = fitDataset(await readDataset(file, settings), system, options);
    requireShowable(document, depth);
    if (batchIndex >= batch) throw new Error(`${file.name} has ${batch} signals. Choose one from 0 to ${batch - 1}.`);
    const length = values.length / batch;
    return { values: values.subarray(batchIndex * length, (batchIndex + 1) * length), depth, notes };
  }
  const depth = document.depth ?? defaultDepth(system);
  const plan = createPlan(system, { depth, order, engine: 'scalar' });
  const generate = (): Float64Array => {
    if ('number' in source)
      return (source.kind === 'noise' ? noiseSignal : impulseSignal)(plan, source.number, { domain });
    return source.kind === 'tone'
      ? toneSignal(plan, parseTone(source.text))
      : formulaSignal(plan, source.text, { ...controls, domain });
  };
  return { values: generate(), depth, notes: [] };
}
