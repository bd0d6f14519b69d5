/** The signal of a document whose points have no exact transform. */
import { FractalFftError, type RunControls } from '@fractal-fft/core';
import { loadPoints, type LoadedPoints } from '@fractal-fft/job';
import { MOST_POINTS, type Document } from '../../model/document.ts';
import { withControls } from '../../model/import/controls.ts';
import { pointsJobOf } from '../../model/jobs.ts';
import { formatCount } from '../../model/messages.ts';
import type { FractalChoice } from '../../model/system/fractal.ts';
import { readDataset } from '../data/source.ts';
import type { Summary } from '../transform/session.ts';

export type PointsSummary = Pick<Summary, 'depth' | 'size' | 'dimension' | 'notes' | 'unit' | 'medium'>;

export interface Points {
  readonly document: Document;
  readonly fractal: FractalChoice;
  readonly loaded: LoadedPoints;
  readonly summary: PointsSummary;
}

function requireShowable(count: number): void {
  if (count <= MOST_POINTS) return;
  throw new FractalFftError(
    'WORKBENCH_LIMIT',
    `That passes the workbench’s limit of ${formatCount(MOST_POINTS)} points. Use fewer, or the ffft command.`,
  );
}

export async function pointsOf(document: Document, fractal: FractalChoice, controls: RunControls): Promise<Points> {
  const { source } = document;
  const loaded = await loadPoints(pointsJobOf(document, fractal), {
    read: source.kind === 'file' ? () => readDataset(source.file, source.settings) : undefined,
    checkDepth: ({ levels }, depth) => requireShowable(levels[0].digitCount ** depth),
    step: () => controls,
  });
  const { pointSet, batch, depth, unit, medium, noteParts = [] } = loaded;
  const { size, dimension } = pointSet;
  requireShowable(size);
  if (batch > 1) throw new Error(`The file holds ${batch} signals, but these points take one. Choose its column.`);
  const notes = noteParts.map(withControls);
  return { document, fractal, loaded, summary: { depth, size, dimension, notes, unit, medium } };
}
