/** The flags that several commands share. */
import { entriesOf } from '@fractal-fft/job/command';
import { InvalidArgumentError, Option } from 'commander';

export function wholeNumber(least: number, most = Infinity): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(
      `Give a whole number ${most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`}.`,
    );
  };
}

export function examples(...commands: string[]): string {
  return `\nExamples:\n${commands.map((command) => `  ffft ${command}`).join('\n')}`;
}

export const depthFlag = (description = 'the number of levels', least = 0): Option =>
  new Option('-n, --depth <depth>', description).argParser(wholeNumber(least));

export const orderFlag = (): Option =>
  new Option('--order <order>', 'how points and frequencies are numbered')
    .choices(['natural', 'obverse', 'reverse'])
    .default('natural');

export const normFlag = (): Option =>
  new Option('--norm <norm>', 'where the division by the number of points goes, as in NumPy')
    .choices(['backward', 'ortho', 'forward'])
    .default('backward');

export const outputFlag = (): Option =>
  new Option('-o, --output <file>', 'the extension picks the format (default: CSV on standard output)');

export const jsonFlag = (): Option => new Option('--json', 'print JSON');

export const plotFlag = (description: string): Option =>
  new Option('--plot <file.svg>', description).argParser((path) => {
    if (/\.svg$/i.test(path)) return path;
    throw new InvalidArgumentError('Plots are SVG, so end the name in .svg.');
  });

export function integerList(text: string): bigint[] {
  const entries = entriesOf(text);
  if (entries.every((entry) => /^-?\d+$/.test(entry))) return entries.map(BigInt);
  throw new InvalidArgumentError('Give whole numbers with commas or spaces between them, such as 0,2.');
}

export const iterationsFlag = (): Option =>
  new Option('--max-iterations <count>', 'the most Lanczos steps for one norm (default: 2000)').argParser(
    wholeNumber(1, 100_000),
  );
