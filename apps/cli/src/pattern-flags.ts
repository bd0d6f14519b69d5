/** Windows, lists of frequencies, and weights. */
import type { MeasureJob, Range } from '@fractal-fft/job';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { entriesOf, realNumber, wholeNumber } from './flags.ts';

type Weight = NonNullable<MeasureJob['weights']>[number];

/** Our plots print a true minus sign, so it may be pasted. */
const plain = (text: string): string => text.replaceAll('−', '-');

function parseRange(text: string): Range {
  const ends = plain(text)
    .split(':')
    .map((end) => realNumber(end.trim()));
  if (ends.length === 2 && ends.every(Number.isFinite)) return [ends[0], ends[1]];
  throw new InvalidArgumentError('Give a range as two finite numbers LO:HI, such as 0.5:8. The count goes in --size.');
}

/** As Python and MATLAB print them: 2, -0.5j, (1+2j), 1e-3-2i. */
function parseWeight(entry: string): Weight {
  const text = plain(entry).replace(/^\((.*)\)$/, '$1');
  const parts = /^(?:(.*[\d.])(?=[+-]))?([+-]?)(.*)[ij]$/i.exec(text);
  const weight: Weight = parts
    ? [realNumber(parts[1] ?? '0'), realNumber(parts[2] + (parts[3] || '1'))]
    : realNumber(text);
  if ([weight].flat().every(Number.isFinite)) return weight;
  throw new InvalidArgumentError(
    `${JSON.stringify(entry)} is not a finite number. Give one for each digit, such as 1,0.5,1/3 or 1,1+2j.`,
  );
}

export const weightsFlag = (): Option =>
  new Option(
    '--weights <p,p,…>',
    'one for each digit, scaled to sum to 1; with -n they may be complex, as in 1+2j (default: equal)',
  ).argParser((text) => entriesOf(text).map(parseWeight));

export const radialFlag = (): Option =>
  new Option('--radial <lo:hi>', 'the mean intensity over directions, at |q| = numpy.geomspace(LO, HI, M)').argParser(
    parseRange,
  );

export function addSamplingFlags(command: Command): Command {
  return command
    .optionsGroup('The frequencies:')
    .option('--window <lo:hi[,lo:hi…]>', 'numpy.linspace(LO, HI, M) on each axis; one range serves all', (text) =>
      entriesOf(text).map(parseRange),
    )
    .option('--size <m[,m…]>', 'the number M on each axis; one serves all', (text) =>
      entriesOf(text).map(wholeNumber(1)),
    )
    .option('--at <file>', 'a table or array with one frequency in each row, or - for standard input');
}
