/** The wavelength, directions and elements of a far field. */
import { entriesOf, parseElement, realNumber, splitLength, type Length } from '@fractal-fft/job/command';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { parseRange } from './pattern-flags.ts';

function parseLength(text: string): Length {
  const { value = NaN, unit } = splitLength(text) ?? {};
  if (value > 0) return unit ? text : value;
  throw new InvalidArgumentError('Give a length above 0, such as 0.5, 632.8nm or 1m.');
}

function parseDegrees(text: string, most: number): number[] {
  const angles = entriesOf(text.replaceAll('°', '')).map(realNumber);
  if (angles.length <= most && angles.every(Number.isFinite)) return angles;
  throw new InvalidArgumentError(`Give degrees, such as ${most > 1 ? '30, or 30,45 for θ and φ' : '45'}.`);
}

export const wavelengthFlag = (): Option =>
  new Option(
    '--wavelength <length>',
    'in the unit of the positions, or with its own, as in 632.8nm; implies --physical',
  ).argParser(parseLength);

export const steerFlag = (): Option =>
  new Option(
    '--steer <theta[,phi]>',
    'point the beam so many degrees from broadside, at an azimuth from the x axis',
  ).argParser((text) => parseDegrees(text, 2));

export const elementFlag = (): Option =>
  new Option(
    '--element <shape:size>',
    'give each point a size: square:SIDE or disc:DIAMETER, also called cube and ball',
  ).argParser((text) => {
    const element = parseElement(text);
    if (element) return element;
    throw new InvalidArgumentError(
      'Give square, cube, disc or ball, and a size above 0, such as square:0.01 or disc:50um.',
    );
  });

export function addFarFieldFlags(command: Command): Command {
  return command
    .optionsGroup('The far field:')
    .addOption(wavelengthFlag())
    .addOption(steerFlag())
    .addOption(elementFlag())
    .option('--angles <lo:hi>', 'θ = numpy.linspace(LO, HI, M), in degrees from broadside', parseRange)
    .option(
      '--azimuth <phi>',
      'the plane of those angles, in degrees from the x axis (default: 0)',
      (text) => parseDegrees(text, 1)[0],
    )
    .option('--screen <distance>', 'the window or cut is in lengths on a screen so far away', parseLength)
    .option('--annotate', 'in a table, name the unit of the coordinates, and add a column of decibels');
}
