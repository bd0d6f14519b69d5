/** The state of the import step, and the first guesses that spare the user a choice. */
import { presets } from '@fractal-fft/ifs-catalog';
import type { ImportPreview } from '../worker/import-preview.ts';
import { example, systemOf, type DataFile, type Document, type ImportSettings, type Source } from './document.ts';

export interface ImportChoices extends Pick<Document, 'system' | 'direction' | 'depth'> {
  readonly settings: ImportSettings;
  /** True until the user has chosen anything. */
  readonly isGuess: boolean;
}

export function initialChoices({ system, direction, depth, source }: Document, file: DataFile): ImportChoices {
  if (source.kind === 'file' && source.file === file)
    return { system, direction, depth, settings: source.settings, isGuess: false };
  return { system, direction: 'forward', depth: null, settings: {}, isGuess: true };
}

export function importChange(
  { system, direction, depth, settings }: ImportChoices,
  file: DataFile,
): Pick<Document, 'system' | 'direction' | 'depth'> & { source: Extract<Source, { kind: 'file' }> } {
  return { system, direction, depth, source: { kind: 'file', file, settings } };
}

/** Returns the same choices if there is nothing to improve. A system that the user picked is kept while it can work. */
export function improveGuess(choices: ImportChoices, { contents, problem }: ImportPreview): ImportChoices {
  if (!choices.isGuess || !problem || !contents) return choices;
  if (problem.code === 'WRONG_DOMAIN' && choices.direction === 'forward') return { ...choices, direction: 'inverse' };
  const needsAnother =
    choices.system === example.system || (contents.dimension === 2 && choices.system.matrix.length !== 2);
  if (!needsAnother) return choices;
  return { ...choices, system: systemOf(contents.dimension === 2 ? presets.square : presets.dyadic) };
}
