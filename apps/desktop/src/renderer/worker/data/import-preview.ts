import { createSystem, FractalFftError, type OptionReference } from '@fractal-fft/core';
import type { Dataset } from '@fractal-fft/io';
import { decodeText } from '@fractal-fft/io/internal';
import type { DataFile, Document, Source } from '../../model/document.ts';
import { optionsIn } from '../../model/import/controls.ts';
import { messageOf } from '../../model/messages.ts';
import { draftOfFile, fractalFileIn, parseDraft } from '../../model/system/draft.ts';
import { definitionOf, type SystemChoice } from '../../model/system/choice.ts';
import { POINT_LIST } from '../../model/system/fractal.ts';
import { pointsOf } from '../pattern/points.ts';
import { readFractalFile } from './fractal-file.ts';
import { contentsOf, curveOf, type Contents, type Curve } from './import-contents.ts';
import { loadSource, readDataset, type OneSignal } from './source.ts';

export interface ImportPreview {
  /** Absent if the file cannot be read. */
  readonly contents?: Contents;
  /** Of the values as they are fitted, or else of a sound's channel or a vector as it is. */
  readonly curve?: Curve;
  readonly fitted?: Pick<OneSignal, 'depth' | 'notes' | 'spacing' | 'unit' | 'grid' | 'byIndex'> & {
    readonly size: number;
  };
  readonly problem?: { readonly code: string; readonly message: string };
  /** The options that the problem or the notes name. */
  readonly advised?: readonly OptionReference[];
  /** It does not fit as it is placed, but it is a table of positions in two or more dimensions. */
  readonly listsPositions?: boolean;
  /** The file holds this system, and no data. */
  readonly system?: SystemChoice;
  /** Or this fractal, which has no exact transform. */
  readonly fractal?: Document['fractal'];
}

const LARGEST_SYSTEM_FILE = 2 ** 22;

/** Empty for what is not text, whose fault the reader of data will name. */
function textIn(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch {
    return '';
  }
}

async function systemIn({ name, contents }: DataFile): Promise<Pick<ImportPreview, 'system' | 'fractal'> | undefined> {
  if (!/\.json$/i.test(name) || contents.size > LARGEST_SYSTEM_FILE) return undefined;
  const text = textIn(new Uint8Array(await contents.arrayBuffer()));
  const file = fractalFileIn(text);
  if (file) return readFractalFile(file);
  const draft = draftOfFile(text);
  if (!draft) return undefined;
  if (draft.levels.some(({ frequencyDigits }) => frequencyDigits === ''))
    throw new Error('This fractal has no frequencyDigits. Paste its text into the editor, which suggests some.');
  const system = parseDraft(draft);
  createSystem(definitionOf(system));
  return { system };
}

function curveAsRead(dataset: Dataset, { dimension, length }: Contents, channel: number): Curve | undefined {
  if (dataset.kind !== 'array' || dimension !== 1) return undefined;
  if (dataset.medium !== 'sound') return curveOf(dataset);
  return curveOf({ values: dataset.values.subarray(channel * length, (channel + 1) * length), complex: false });
}

/** What a file holds, and what comes of fitting it as the document says. */
export async function previewImport(
  document: Document & { readonly source: Extract<Source, { kind: 'file' }> },
): Promise<ImportPreview> {
  const { file, settings } = document.source;
  let read: Pick<ImportPreview, 'contents' | 'curve'> = {};
  try {
    const defined = await systemIn(file);
    if (defined) return defined;
    const dataset = await readDataset(file, settings);
    const contents = contentsOf(dataset);
    const channel = Number(settings.columns?.[0] ?? settings.batchIndex ?? 0);
    read = { contents, curve: curveAsRead(dataset, contents, channel) };
    if (document.fractal) {
      const { loaded, summary } = await pointsOf(document, document.fractal, {});
      return { contents, fitted: { ...summary, spacing: loaded.spacing } };
    }
    const { values, depth, notes, noteParts = [], spacing, unit, grid, byIndex } = await loadSource(document, {});
    const isSeries = grid ? grid.length === 1 : byIndex && contents.medium !== 'image';
    return {
      contents,
      curve: isSeries ? curveOf({ values, complex: true }) : read.curve,
      fitted: { depth, size: values.length / 2, notes, spacing, unit, grid, byIndex },
      advised: optionsIn(noteParts),
    };
  } catch (error) {
    const { code, parts } = error instanceof FractalFftError ? error : { code: 'FAILED', parts: [] };
    const listed = read.contents?.isTable
      ? await pointsOf(document, POINT_LIST.name, {}).catch(() => undefined)
      : undefined;
    return {
      ...read,
      listsPositions: listed && listed.summary.dimension > 1,
      problem: { code, message: messageOf(error) },
      advised: optionsIn(parts),
    };
  }
}
