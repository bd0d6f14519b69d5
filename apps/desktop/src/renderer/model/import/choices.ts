/** The state of the import step, and the first guesses that spare the user a choice. */
import { presets } from '@fractal-fft/ifs-catalog';
import type { ImportPreview } from '../../worker/data/import-preview.ts';
import { example, MOST_POINTS, type DataFile, type Document, type ImportSettings, type Source } from '../document.ts';
import { controlOf, LABELS, type ImportControl } from './controls.ts';
import { formatCount, formatNumber } from '../messages.ts';
import { depthWithin, dimensionOf, sizeAt, systemOf } from '../system/choice.ts';
import { POINT_LIST } from '../system/fractal.ts';
import { frequencyUnit } from '../view/units.ts';

type Placement = Pick<Document, 'system' | 'ownGrid' | 'fractal' | 'direction' | 'depth' | 'physical'>;

export interface ImportChoices extends Placement {
  readonly settings: ImportSettings;
  /** True until the user has said how the data are to be placed. */
  readonly isGuess: boolean;
}

export function initialChoices(document: Document, file: DataFile): ImportChoices {
  const { system, ownGrid, fractal, direction, depth, physical, source } = document;
  if (source.kind === 'file' && source.file === file)
    return { system, ownGrid, fractal, direction, depth, physical, settings: source.settings, isGuess: false };
  return { system, ownGrid, direction: 'forward', depth: null, physical, settings: {}, isGuess: true };
}

export function importChange(
  { system, ownGrid, fractal, direction, depth, physical, settings }: ImportChoices,
  file: DataFile,
): Placement & { source: Extract<Source, { kind: 'file' }> } {
  return { system, ownGrid, fractal, direction, depth, physical, source: { kind: 'file', file, settings } };
}

/** Returns the same choices if there is nothing to improve. A system that the user picked is kept while it can work. */
export function improveGuess(choices: ImportChoices, preview: ImportPreview): ImportChoices {
  if (choices.fractal) return choices;
  const next = guessOnLattice(choices, preview);
  const isLastResort = next === choices && choices.isGuess && preview.listsPositions;
  return isLastResort ? { ...choices, fractal: POINT_LIST.name, ownGrid: false } : next;
}

function guessOnLattice(choices: ImportChoices, { contents, fitted, problem }: ImportPreview): ImportChoices {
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
  const isUnchosen = !ownGrid && choices.system === example.system;
  // That a table has 49 or 343 rows is no sign that it belongs on the example's fractal.
  if (!problem) return isUnchosen && contents.isTable && fitted?.byIndex ? { ...choices, ownGrid: true } : choices;
  if (problem.code === 'WRONG_DOMAIN' && choices.direction === 'forward') return { ...choices, direction: 'inverse' };
  if (medium === 'sound' && problem.code === 'AMBIGUOUS_LAYOUT' && !settings.columns)
    return withSettings({ columns: ['0'] });
  const isMisfit = problem.code === 'LENGTH_MISMATCH' && !settings.fit;
  if (ownGrid) return choices;
  if (contents.isMatrix && problem.code === 'AMBIGUOUS_LAYOUT') return { ...choices, ownGrid: true };
  if (isUnchosen || (dimension === 2 && dimensionOf(choices.system) !== 2))
    return { ...choices, system: systemOf(dimension === 2 ? presets.square : presets.dyadic) };
  return isMisfit ? { ...choices, ownGrid: true } : choices;
}

/** The controls that suit the file, those that are set, and any that the advice names. */
export function controlsFor(
  { ownGrid, fractal, settings }: ImportChoices,
  preview: ImportPreview = {},
): Set<ImportControl> {
  const { contents, fitted, advised = [] } = preview;
  const { medium, isTable = false, choices = [] } = contents ?? {};
  const named = advised.map(controlOf);
  const hasColumns =
    (choices.length > 1 && medium !== 'image') || settings.columns !== undefined || named.includes('columns');
  const suits: Record<ImportControl, boolean> = {
    direction: true,
    system: true,
    depth: !ownGrid && fractal !== POINT_LIST.name,
    fit: true,
    physical: true,
    columns: hasColumns,
    imaginary: hasColumns,
    separator: isTable,
    decimal: isTable,
    header: isTable,
    member: false,
    ignoreCoordinates: isTable || (!medium && fitted?.byIndex === false && settings.fit !== 'sample'),
    keepAspect: !ownGrid && (medium === 'image' || settings.fit === 'sample'),
    batchIndex: contents !== undefined && (choices.length > 1 || contents.dimension !== 1),
  };
  const isSet = (control: ImportControl): boolean =>
    control !== 'keepAspect' && settings[control as keyof ImportSettings] !== undefined;
  return new Set(
    (Object.keys(LABELS) as ImportControl[]).filter(
      (control) => suits[control] || isSet(control) || named.includes(control),
    ),
  );
}

/** The names of a file's sheets or arrays, if its refusal lists them. */
export const membersListed = ({ advised = [] }: ImportPreview): readonly string[] =>
  advised.find(({ option }) => option === 'member')?.choices ?? [];

/** For a file with more values than the workbench takes, choices that bring it within the limit in one step. */
export function withinLimit(
  choices: ImportChoices,
  { contents, problem }: ImportPreview,
): { readonly label: string; readonly choices: ImportChoices } | undefined {
  if (!contents || contents.length <= MOST_POINTS || problem?.code !== 'WORKBENCH_LIMIT') return undefined;
  const isPlane = contents.picture !== undefined && !choices.settings.columns;
  if (contents.isMatrix && !isPlane && !choices.settings.columns) return undefined;
  const usual = systemOf(isPlane ? presets.square : presets.dyadic);
  const system = choices.ownGrid || (isPlane && dimensionOf(choices.system) !== 2) ? usual : choices.system;
  const depth = depthWithin(system, MOST_POINTS);
  const count = formatCount(sizeAt(system, depth, choices.direction === 'forward' ? 'points' : 'frequencies'));
  const settings = { ...choices.settings, fit: isPlane ? 'sample' : 'crop' } as const;
  return {
    label: isPlane ? `Sample it at ${count} points` : `Keep the first ${count} values`,
    choices: { ...choices, system, depth, settings, ownGrid: false, isGuess: false },
  };
}

/** The step between values, and the rate too where that is how people know it. */
export function describeSpacing({ spacing, unit }: NonNullable<ImportPreview['fitted']>): string {
  if (!spacing) return 'No spacing is known.';
  const steps = spacing.map((step) => String(Number(step.toPrecision(6))).replace('-', '−')).join(' × ');
  const rate = unit === 's' && spacing.length === 1 && spacing[0] < 1;
  return `Spacing: ${steps}${unit ? ` ${unit}` : ''}${rate ? ` (${formatNumber(1 / spacing[0], 6)} ${frequencyUnit(unit)})` : ''}.`;
}
