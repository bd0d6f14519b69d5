/** The state of the import step, and the first guesses that spare the user a choice. */
import { presets } from '@fractal-fft/ifs-catalog';
import type { ImportPreview } from '../worker/import-preview.ts';
import { example, type DataFile, type Document, type ImportSettings, type Source } from './document.ts';
import { dimensionOf, systemOf } from './system.ts';

type Placement = Pick<Document, 'system' | 'ownGrid' | 'direction' | 'depth' | 'physical'>;

export interface ImportChoices extends Placement {
  readonly settings: ImportSettings;
  /** True until the user has said how the data are to be placed. */
  readonly isGuess: boolean;
}

export function initialChoices(document: Document, file: DataFile): ImportChoices {
  const { system, ownGrid, direction, depth, physical, source } = document;
  if (source.kind === 'file' && source.file === file)
    return { system, ownGrid, direction, depth, physical, settings: source.settings, isGuess: false };
  return { system, ownGrid, direction: 'forward', depth: null, physical, settings: {}, isGuess: true };
}

export function importChange(
  { system, ownGrid, direction, depth, physical, settings }: ImportChoices,
  file: DataFile,
): Placement & { source: Extract<Source, { kind: 'file' }> } {
  return { system, ownGrid, direction, depth, physical, source: { kind: 'file', file, settings } };
}

/** Returns the same choices if there is nothing to improve. A system that the user picked is kept while it can work. */
export function improveGuess(choices: ImportChoices, { contents, problem }: ImportPreview): ImportChoices {
  if (!choices.isGuess || !contents) return choices;
  const { ownGrid, settings } = choices;
  const { medium, dimension } = contents;
  const withSettings = (change: ImportSettings): ImportChoices => ({
    ...choices,
    settings: { ...settings, ...change },
  });
  if (medium === 'image' && settings.keepAspect === undefined)
    return { ...withSettings({ keepAspect: true }), ownGrid: true };
  if (medium && !ownGrid) return { ...choices, ownGrid: true };
  if (!problem) return choices;
  if (problem.code === 'WRONG_DOMAIN' && choices.direction === 'forward') return { ...choices, direction: 'inverse' };
  if (medium === 'sound' && problem.code === 'AMBIGUOUS_LAYOUT' && !settings.columns)
    return withSettings({ columns: ['0'] });
  const isMisfit = problem.code === 'LENGTH_MISMATCH' && !settings.fit;
  // Padding loses nothing, but would give a picture a black edge.
  if (ownGrid) return isMisfit ? withSettings({ fit: medium === 'image' ? 'crop' : 'pad' }) : choices;
  if (choices.system === example.system || (dimension === 2 && dimensionOf(choices.system) !== 2))
    return { ...choices, system: systemOf(dimension === 2 ? presets.square : presets.dyadic) };
  return isMisfit ? { ...choices, ownGrid: true } : choices;
}
