/** The names of the import step's controls, which the step shows and its advice quotes. */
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
export const named = (control: ImportControl, choice?: string): string =>
  `“${LABELS[control]}${choice === undefined ? '' : `: ${choice}`}”`;

export const isNamedIn = (advice: string, control: ImportControl): boolean => advice.includes(`“${LABELS[control]}`);
