/** The names of the import step's controls, which the step shows and its advice quotes. */
import { renderMessage, type Message, type OptionReference } from '@fractal-fft/core';
import { partsOf } from '@fractal-fft/core/internal';
import type { FitMode } from '@fractal-fft/io';

export const OWN_GRID = 'The data’s own grid';

export const LABELS = {
  direction: 'It holds',
  system: 'System',
  depth: 'Depth',
  columns: 'Values',
  imaginary: 'Imaginary part',
  fit: 'Fit',
  separator: 'Separator',
  decimal: 'Decimal mark',
  header: 'Header row',
  member: 'Sheet or array',
  ignoreCoordinates: 'Ignore coordinates',
  keepAspect: 'Keep proportions',
  physical: 'True shape and units',
  batchIndex: 'Several signals',
} as const;

export type ImportControl = keyof typeof LABELS;

export const FITS: Readonly<Record<FitMode, string>> = {
  pad: 'Pad with zeros',
  crop: 'Crop',
  sample: 'Sample as a grid',
};

export const HOLDINGS = { signal: 'A signal', spectrum: 'A spectrum' } as const;

/** A control as advice names it, with the choice to make if there is one. */
const named = (control: ImportControl, choice?: string): string =>
  `“${LABELS[control]}${choice === undefined ? '' : `: ${choice}`}”`;

const CHOICES: Readonly<Record<string, string>> = { ...FITS, yes: 'Yes', no: 'No', point: 'Point', comma: 'Comma' };

/** The control of the import step that sets an option of the libraries. */
export function controlOf({ option }: OptionReference): ImportControl | undefined {
  if (option === 'batch') return 'batchIndex';
  return Object.hasOwn(LABELS, option) && option !== 'depth' ? (option as ImportControl) : undefined;
}

function nameOf(reference: OptionReference): string | undefined {
  const { option, value, placeholder } = reference;
  const entries = placeholder ?? [value ?? []].flat();
  if (option === 'depth') return value === undefined ? 'the depth' : `depth ${String(value)}`;
  if (option === 'domain') return named('direction', value === 'points' ? HOLDINGS.signal : HOLDINGS.spectrum);
  if (option === 'system') return `the system “${OWN_GRID}”`;
  if (option === 'plot') return 'the figure export';
  if (option === 'at') return 'the ffft command';
  if (option === 'columns') return named(option) + (entries.length === 2 ? ` with ${named('imaginary')}` : '');
  const control = controlOf(reference);
  return control && named(control, option === 'member' ? undefined : CHOICES[String(value)]);
}

/** A flag is added or given, but a control is used. */
function controlWords(reference: OptionReference): string | undefined {
  const name = nameOf(reference);
  return name && reference.verb ? `${reference.verb === 'Add' ? 'Use' : 'use'} ${name}` : name;
}

/** A message whose options are named as the workbench's controls. */
export const withControls = (message: Message): string => renderMessage(message, controlWords);

/** The options that such a message names. */
export const optionsIn = (message: Message): OptionReference[] =>
  partsOf(message, controlWords).filter((part) => typeof part !== 'string');
