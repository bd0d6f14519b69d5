import { FITS, HOLDINGS, named, OWN_GRID } from './import/controls.ts';

const HEADER_OR_MARK = { yes: 'Yes', no: 'No', point: 'Point', comma: 'Comma' };

/** The libraries name the command line's flags. Here the same choices are controls. Whole phrases come first. */
const CONTROLS: readonly (readonly [RegExp | string, string])[] = [
  // These have no control.
  [/, with --as-grid for an array| If it is not, add --physical --unit NAME\.| Give one with --spacing\./, ''],
  [/, or (?:give --spacing|add --physical --spacing) .*\./, '.'],
  [/Give the time between samples, as in --physical .*?, or/, 'Start from a sound, or'],
  [/([Ww])rite a table without --as-grid/, '$1rite a table'],
  ['List the frequencies with --at FILE', 'Use the ffft command, which takes a list of frequencies'],

  ['draw it with --plot', 'export its panel as a figure'],
  ['Add --physical to see why', `Turn on ${named('physical')} to see why`],
  ['Use inverse,', `Choose ${named('direction', HOLDINGS.spectrum)},`],
  ['Use transform,', `Choose ${named('direction', HOLDINGS.signal)},`],
  ['use -s grid', `choose the system “${OWN_GRID}”`],
  ['Leave out --fit sample', `Choose another ${named('fit')}`],
  ['Give --column one of', `Set ${named('columns')} to one of`],
  [/Give --column a number/, `Set ${named('columns')} to a number`],
  [/Choose with --column (?:\S+?,\S+?) for real/, 'Choose --column A,B for real'],
  [/Choose by position: --column [^.]*\./, `Choose one by its position in ${named('columns')}.`],
  [/Choose with --column (?:"[^"]*"|[^\s,]*[^\s,.])/, `Choose one in ${named('columns')}`],
  // The workbench shows one signal of a batch at a time.
  [/--batch to transform (?:them all|every \w+)/, '--batch to take one at a time'],
  ['--batch to transform along', '--batch to take one signal along'],
  ['transform each with --batch', 'take them in turn with --batch'],

  ...Object.entries(FITS).map(([mode, text]) => [new RegExp(`--fit ${mode}`, 'g'), named('fit', text)] as const),
  ...Object.entries(HEADER_OR_MARK).flatMap(([word, text]) =>
    (['header', 'decimal'] as const).map((flag) => [`--${flag} ${word}`, named(flag, text)] as const),
  ),
  [/--column A,B|--column 0,1/g, `${named('columns')} with ${named('imaginary')}`],
  [/--column(?: (?:NAME|\d+))?/g, named('columns')],
  [/--keep-aspect/g, named('keepAspect')],
  [/--batch/g, named('batchIndex')],
  [/--member(?: NAME)?/g, named('member')],
  [/--decimal/g, named('decimal')],
  [/--separator/g, named('separator')],
  [/--ignore-coordinates/g, named('ignoreCoordinates')],
  [/(?<= )-n(?= \d)/g, 'depth'],
  [/(?<= )(?:a )?(?:--depth|-n)\b/g, 'the depth'],
  [/\bAdd (?=“)/g, 'Use '],
  [/\b(?:add|give) (?=“)/g, 'use '],
  // What Electron puts before an error from the shell.
  [/^Error invoking remote method '\w+': \w*Error: /, ''],
];

export function messageOf(error: unknown): string {
  return CONTROLS.reduce<string>(
    (text, [flag, control]) => text.replace(flag, control),
    error instanceof Error ? error.message : String(error),
  );
}

export const formatCount = (count: number): string => count.toLocaleString('en');

export function formatNumber(value: number, digits = 4): string {
  const plain = value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e6);
  return (
    plain ? String(Number(value.toPrecision(digits))) : value.toExponential(digits - 1).replace('e+', 'e')
  ).replaceAll('-', '−');
}

export function formatComplex(re: number, im: number): string {
  return `${formatNumber(re, 6)} ${im < 0 ? '−' : '+'} ${formatNumber(Math.abs(im), 6)}i`;
}
