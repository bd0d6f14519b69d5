/** Windows, cuts, lists of frequencies, and weights. */
import { lengthIn, usageError, type PatternJob, type Range } from '@fractal-fft/job';
import { entriesOf, parseWeights, rangeOf, splitLength, type Length } from '@fractal-fft/job/command';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { wholeNumber } from './flags.ts';

export function parseRange(text: string): Range {
  const range = rangeOf(text);
  if (range) return range;
  throw new InvalidArgumentError('Give a range as two finite numbers LO:HI, such as 0.5:8. The count goes in --size.');
}

/** The ends of a window or a cut. On a screen they are lengths, which may have units. */
type Ends<End> = readonly [End, End];
export interface SamplingFlags {
  readonly window?: readonly Ends<Length>[];
  readonly cut?: Ends<readonly Length[]>;
}

function parseWindowRange(text: string): Ends<Length> {
  const ends = text.split(':');
  return ends.length === 2 && ends.every((end) => splitLength(end)) ? [ends[0], ends[1]] : parseRange(text);
}

/** Puts the ends into numbers, in the unit of the positions. */
export function samplingOf(
  { window, cut, screen }: SamplingFlags & Pick<PatternJob, 'screen'>,
  unit: string | undefined,
): Pick<PatternJob, 'window' | 'cut'> {
  function numberOf(end: Length): number {
    if (screen === undefined && splitLength(end)?.unit)
      throw usageError(
        `${end} is a length, but frequencies are in cycles per unit. Give bare numbers, or add --screen.`,
      );
    if (unit === undefined && splitLength(end)?.unit)
      throw usageError(
        `To read ${end}, the unit of the positions must be named, even if a file gives it. Add --unit, or give bare numbers.`,
      );
    return lengthIn(unit, window ? 'window' : 'cut', end);
  }
  return {
    window: window?.map(([low, high]) => [numberOf(low), numberOf(high)]),
    cut: cut && [cut[0].map(numberOf), cut[1].map(numberOf)],
  };
}

function parseCut(text: string): SamplingFlags['cut'] {
  const ends = text.split(':').map(entriesOf);
  if (ends.length === 2 && ends.flat().every((end) => splitLength(end))) return [ends[0], ends[1]];
  throw new InvalidArgumentError(
    'Give two ends FROM:TO, each with a finite number for each axis, such as 0,0:9,4. The count goes in --size.',
  );
}

export const weightsFlag = (): Option =>
  new Option(
    '--weights <p,p,…>',
    'one for each digit, scaled to sum to 1; with -n they may be complex, as in 1+2j; semicolons part the levels of a list (default: equal)',
  ).argParser((text) => {
    try {
      return parseWeights(text);
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message);
    }
  });

export const toleranceFlag = (): Option =>
  new Option(
    '--tolerance <eps>',
    'the largest error, as a share of Σ|x|, from 1e-14 to 1e-2 (default: 1e-10, or 1e-13 with --at)',
  ).argParser((text) => {
    if (Number(text) >= 1e-14 && Number(text) <= 1e-2) return Number(text);
    throw new InvalidArgumentError('Give a number from 1e-14 to 1e-2.');
  });

const radialFlag = (): Option =>
  new Option('--radial <lo:hi>', 'the mean intensity over directions, at |q| = numpy.geomspace(LO, HI, M)').argParser(
    parseRange,
  );

export function addSamplingFlags(command: Command): Command {
  return command
    .optionsGroup('The frequencies:')
    .option('--window <lo:hi[,lo:hi…]>', 'numpy.linspace(LO, HI, M) on each axis; one range serves all', (text) =>
      entriesOf(text).map(parseWindowRange),
    )
    .option('--cut <from:to>', 'numpy.linspace(FROM, TO, M) between two frequencies, as in 0,0:9,4', parseCut)
    .option('--size <m[,m…]>', 'the number M; a window takes one for each axis, or one for all', (text) =>
      entriesOf(text).map(wholeNumber(1)),
    )
    .option('--at <file>', 'a table or array with one frequency in each row, or - for standard input')
    .addOption(radialFlag());
}
