import type { Order, System } from '@fractal-fft/core';
import { fastLengths, gridOf } from '@fractal-fft/ifs-catalog';
import { fitDataset, fitGrid, type Domain, type FitMode, type Fitted, type ReadOptions } from '@fractal-fft/io';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { depthFlag, orderFlag } from './flags.ts';
import { formats } from './formats.ts';
import { readFile, readStandardInput } from './read-file.ts';
import { systemFlag } from './system.ts';
import { say } from './terminal.ts';

export interface InputFlags extends ReadOptions {
  readonly system: string;
  readonly depth?: number;
  readonly order: Order;
  readonly column?: readonly string[];
  readonly batch?: boolean;
  readonly fit?: FitMode;
  readonly ignoreCoordinates?: boolean;
}

/** Values, and the system that they lie on. `grid` is the shape of one signal under -s grid. */
export interface Source extends Fitted {
  readonly system: System;
  readonly grid?: readonly number[];
}

const GRID_OFFER = 'For the ordinary FFT of the data’s own shape, use -s grid.';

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

export function addInputFlags(command: Command): Command {
  return command
    .argument('[input]', `a file (${formats.readable.join(' ')}), or - for standard input`)
    .addOption(systemFlag('grid for the ordinary FFT of any shape, '))
    .addOption(depthFlag('the number of levels (default: from the length of the input)'))
    .addOption(orderFlag())
    .optionsGroup('Reading the input:')
    .option(
      '--column <a[,b]>',
      'the column or channel of the values, or of their real and imaginary parts; a name, or a position from 0',
      parseColumns,
    )
    .option('--batch', 'transform many signals: along the last axis, or each channel or named column')
    .addOption(
      new Option('--fit <fit>', 'what to do if there is not one value for each point').choices([
        'pad',
        'crop',
        'sample',
      ]),
    )
    .option(
      '--member <name>',
      'an npz array, a MAT or Octave variable, an HDF5 dataset, a sheet of a workbook, or a key of a JSON object',
    )
    .option(
      '--separator <character>',
      'what parts the cells of a text table: a character, tab or space',
      (text) => SEPARATOR_NAMES[text] ?? text,
    )
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(['point', 'comma']))
    .addOption(
      new Option('--header <answer>', 'whether the first row of a table names its columns').choices(['yes', 'no']),
    )
    .option('--ignore-coordinates', 'take the rows in file order, even if they have coordinates');
}

/** Without a system, the input lies on the grid of its own shape. */
export async function loadInput(
  input: string,
  system: System | undefined,
  domain: Domain,
  flags: InputFlags,
): Promise<Source> {
  const dataName = input === '-' ? 'Standard input' : input;
  const dataset = await formats.read(input === '-' ? await readStandardInput() : readFile(input), dataName, flags);
  const options = {
    ...flags,
    columns: flags.column,
    domain,
    dataName,
    systemName: flags.system,
    gridOffer: GRID_OFFER,
  };
  const fitted = system
    ? { ...fitDataset(dataset, system, options), system }
    : fitGrid(dataset, { gridOf, fastLengths }, options);
  for (const note of fitted.notes) say(`${dataName}: ${note}`);
  return fitted;
}
