/** The flags that make up a job. */
import type { Domain, Norm } from '@fractal-fft/core';
import type { BeamFigures } from '@fractal-fft/diffraction';
import {
  formats,
  lengthIn,
  POINTS,
  parseTone,
  usageError,
  type FileSource,
  type Job,
  type SignalJob,
  type Source,
} from '@fractal-fft/job';
import { entriesOf, splitLength, type Length } from '@fractal-fft/job/command';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { addEngineFlags, type EngineFlags } from './engines.ts';
import { depthFlag, normFlag, orderFlag, wholeNumber } from './flags.ts';
import { systemFlag } from './system.ts';

/** Does the job that a command's flags describe. */
export type Perform = (job: Job, engine?: EngineFlags, report?: (figures: BeamFigures) => void) => Promise<void>;

export const OWN_POINTS = 'grid for the input’s own shape, points for its own coordinates, ';

export type SettingFlags = Omit<Job, 'kind' | 'spacing'> & { readonly spacing?: readonly Length[] };

export interface SignalFlags extends SettingFlags, EngineFlags, Omit<FileSource, 'kind' | 'name' | 'columns'> {
  readonly column?: readonly string[];
  readonly formula?: string;
  readonly tone?: string;
  readonly impulse?: number;
  readonly noise?: number;
  readonly removeMean?: boolean;
  readonly norm: Norm;
}

const SEPARATOR_NAMES: Record<string, string | undefined> = {
  tab: '\t',
  '\\t': '\t',
  space: ' ',
  comma: ',',
  semicolon: ';',
};

function parseColumns(text: string): string[] {
  const names = text.split(',').map((name) => name.trim());
  if (names.length <= 2 && !names.includes('')) return names;
  throw new InvalidArgumentError(
    'Give one column, or two for the real and imaginary parts. If a name holds a comma, use its position.',
  );
}

function parseSpacing(text: string): Length[] {
  const steps = entriesOf(text);
  if (steps.every((step) => (splitLength(step)?.value ?? 0) > 0)) return steps;
  throw new InvalidArgumentError('Give a positive step such as 0.5 or 1/8000, or one for each axis, such as 0.5,2.');
}

function checkedTone(text: string): string {
  try {
    parseTone(text);
    return text;
  } catch {
    throw new InvalidArgumentError('Give whole numbers with commas or spaces between them, such as 0,2.');
  }
}

const readingFlags = (): Option[] => [
  new Option(
    '--column <a[,b]>',
    'the column or channel of the values, or of their real and imaginary parts; a name, or a position from 0',
  ).argParser(parseColumns),
  new Option('--batch', 'transform many signals: along the last axis, or each channel or named column'),
  new Option('--fit <fit>', 'what to do if there is not one value for each point').choices(['pad', 'crop', 'sample']),
  new Option('--keep-aspect', 'when sampling a picture, crop its middle instead of squeezing it'),
  new Option(
    '--member <name>',
    'an npz array, a MAT or Octave variable, an HDF5 dataset, a sheet of a workbook, or a key of a JSON object',
  ),
  new Option('--separator <character>', 'what parts the cells of a text table: a character, tab or space').argParser(
    (text) => SEPARATOR_NAMES[text] ?? text,
  ),
  new Option('--decimal <mark>', 'the decimal mark').choices(['point', 'comma']),
  new Option('--header <answer>', 'whether the first row of a table names its columns').choices(['yes', 'no']),
  new Option('--ignore-coordinates', 'take the rows in file order, even if they have coordinates'),
];

function generatorFlags(domain: Domain): Option[] {
  const variables = domain === 'points' ? 'x, y, z or x1…xd' : 't or t1…td';
  return [
    new Option('--formula <formula>', `values from a formula over ${variables}`),
    ...(domain === 'points'
      ? [new Option('--tone <t1,…>', 'exp(2πi t·x) with exact phases').argParser(checkedTone)]
      : []),
    new Option('--impulse <index>', '1 at this index, and 0 elsewhere').argParser(wholeNumber(0)),
    new Option('--noise <seed>', 'real Gaussian noise').argParser(wholeNumber(0)),
  ];
}

/** `physical` says what that flag does for the command. */
export function addPhysicalFlags(command: Command, physical: string): Command {
  return command
    .option('--physical', `true geometry and units: ${physical}`)
    .option(
      '--spacing <h[,h…]>',
      'the step of the finest lattice, or without one the length of a unit (default: a sound’s, or an axis column’s)',
      parseSpacing,
    )
    .option('--unit <name>', 'the unit of that step, such as s or mm');
}

export function addViewFlags(command: Command): Command {
  command
    .optionsGroup('In your own terms:')
    .option('--centre', 'name each frequency by its shortest alias, as numpy.fft.fftfreq does (also --center)')
    .addOption(new Option('--center').implies({ centre: true }).hideHelp());
  return addPhysicalFlags(command, 'positions r1…, and centred frequencies f1…').option(
    '--as-grid',
    'write an array on the lattice box, with NaN where there is no value',
  );
}

/** The flags of every command that starts from values in `domain`. */
export function addSourceFlags(
  command: Command,
  domain: Domain,
  systems: string = 'grid for the ordinary FFT of any shape, ',
): Command {
  command
    .argument('[input]', `a file (${formats.readable.join(' ')}), or - for standard input`)
    .addOption(systemFlag(systems))
    .addOption(depthFlag('the number of levels (default: from the length of the input)'))
    .addOption(orderFlag())
    .optionsGroup('Reading the input:');
  const reading = readingFlags();
  for (const option of reading) command.addOption(option);
  command.optionsGroup('In place of an input:');
  const readingNames = reading.map((option) => option.attributeName());
  for (const option of generatorFlags(domain)) command.addOption(option.conflicts(readingNames));
  return command;
}

export function addScalingFlags(command: Command, domain: Domain): Command {
  return command
    .optionsGroup('Computing:')
    .addOption(new Option('--remove-mean', 'subtract the signal’s mean first').hideHelp(domain !== 'points'))
    .addOption(normFlag());
}

/** The flags of the commands that go between a system's points and its own frequencies. */
export function addSignalFlags(command: Command, domain: Domain): Command {
  return addEngineFlags(addScalingFlags(addViewFlags(addSourceFlags(command, domain)), domain));
}

/** `positions` names a file that gives points but no values. */
export function settingOf(flags: SettingFlags, positions?: string): Omit<Job, 'kind'> {
  const { system, depth, order, centre, physical, asGrid, output, plot } = flags;
  const unit = flags.unit ?? flags.spacing?.map((step) => splitLength(step)?.unit?.replace('u', 'µ')).find(Boolean);
  const spacing = flags.spacing?.map((step) => lengthIn(unit, 'spacing', step));
  const setting = { system, depth, order, centre, physical, spacing, unit, asGrid, output, plot };
  return positions === undefined ? setting : { ...setting, positions: { kind: 'file', name: positions } };
}

function sourceOf(name: string | undefined, flags: SignalFlags, domain: Domain): Source {
  const { column: columns, batch, fit, keepAspect, member, separator, decimal, header, ignoreCoordinates } = flags;
  const reading = { columns, batch, fit, keepAspect, member, separator, decimal, header, ignoreCoordinates };
  const sources: Source[] = name === undefined ? [] : [{ kind: 'file', name, ...reading }];
  for (const kind of ['formula', 'tone'] as const)
    if (flags[kind] !== undefined) sources.push({ kind, text: flags[kind] });
  for (const kind of ['impulse', 'noise'] as const)
    if (flags[kind] !== undefined) sources.push({ kind, number: flags[kind] });
  if (sources.length === 1) return sources[0];
  throw usageError(
    `Give exactly one of: an input file, --formula, ${domain === 'points' ? '--tone, ' : ''}--impulse and --noise.`,
  );
}

export function signalSettingOf(
  input: string | undefined,
  flags: SignalFlags,
  domain: Domain,
): Omit<SignalJob, 'kind'> {
  const isGenerated = (flags.formula ?? flags.tone ?? flags.impulse ?? flags.noise) !== undefined;
  const givesPositions = flags.system === POINTS && isGenerated;
  return {
    ...settingOf(flags, givesPositions ? input : undefined),
    source: sourceOf(givesPositions ? undefined : input, flags, domain),
    removeMean: flags.removeMean,
    norm: flags.norm,
  };
}
