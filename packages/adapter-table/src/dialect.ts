/** Works out a text table's separator and decimal mark. */
import { FractalFftError } from '@fractal-fft/core';
import { advise, ifOffered, msg, option } from '@fractal-fft/core/internal';
import type { ReadOptions } from '@fractal-fft/io';
import { quote } from '@fractal-fft/io/internal';
import { BRACKETED_PAIR, isNumber, isSurelyPair, parseNumber, type DecimalMark } from './numbers.ts';
import { ONE_COLUMN, QUOTED_CELL, splitRows, WHITESPACE } from './rows.ts';

const SAMPLED_LINES = 200;
const SAMPLED_CHARACTERS = 2 ** 20;

function sampleLines(text: string): string[] {
  const start = Math.max(0, text.search(/\S/));
  const lineEnd = text.indexOf('\n', start + SAMPLED_CHARACTERS);
  const lines = text
    .slice(text.lastIndexOf('\n', start) + 1, lineEnd < 0 ? undefined : lineEnd)
    .replace(QUOTED_CELL, (cell) => cell.replaceAll('\n', ' '))
    .replace(new RegExp(BRACKETED_PAIR, 'gi'), '0')
    .split('\n');
  return lines.filter((line) => line.trim() !== '').slice(0, SAMPLED_LINES);
}

/** How well a separator explains the lines: its numbers, in rows of one width, and whether a header has that width too. */
function score(lines: readonly string[], separator: string): number {
  const byWidth = new Map<number, { numbers: number; rows: number }>();
  for (const line of lines) {
    splitRows(line, separator, { lenient: true }, (cells) => {
      const tally = byWidth.get(cells.length) ?? { numbers: 0, rows: 0 };
      const filled = cells.filter((cell) => cell !== '');
      tally.numbers += filled.filter(isNumber).length / Math.max(1, filled.length);
      tally.rows++;
      byWidth.set(cells.length, tally);
    });
  }
  const scores = [...byWidth].map(([width, { numbers, rows }]) =>
    numbers === 0 || (width === 1 && separator !== ONE_COLUMN)
      ? 0
      : numbers + (separator === ONE_COLUMN ? 0 : rows / 1000),
  );
  return Math.max(0, ...scores);
}

/** Whether lines such as `1,5` are one number each. Without a sign of that, they are two cells. */
function commasAreInsideNumbers(lines: readonly string[], { decimal }: ReadOptions): boolean {
  const first = lines.findIndex((line) => isNumber(line.trim()));
  const data = lines.slice(first).map((line) => line.trim());
  if (first < 0 || data.filter(isNumber).length < 0.8 * data.length) return false;
  if (decimal === 'comma' || data.some((line) => /,0\d/.test(line))) return true;
  if (first > 0) return !lines[first - 1].replace(/"[^"]*"/g, '').includes(',');
  return data.slice(0, -1).some((line) => !line.includes(','));
}

export function detectSeparator(text: string, options: ReadOptions): string {
  const lines = sampleLines(text);
  const unquoted = lines.map((line) => line.replace(/"[^"]*"/g, '0')).filter((line) => /\d/.test(line));
  // A tab at the edge of a line is padding, unless a header shows that an empty column stands there.
  const hasTabbedHeader = lines.some((line) => /^\p{L}[^\t]*\t+\p{L}/u.test(line));
  const isInMostLines = (separator: string): boolean =>
    unquoted.filter((line) => (separator === '\t' && !hasTabbedHeader ? line.trim() : line).includes(separator))
      .length >
    unquoted.length / 2;
  // These never occur inside a number, so where they explain the lines at all, they are the separator.
  const certain = [';', '|', '\t'].find((separator) => isInMostLines(separator) && score(lines, separator) > 0);
  if (certain) return certain;
  const [best] = [',', WHITESPACE, ONE_COLUMN]
    .map((separator) => ({ separator, points: score(lines, separator) }))
    .sort((first, second) => second.points - first.points);
  const byComma = score(lines, ',');
  if (best.separator === WHITESPACE || byComma === 0) return best.points > 0 ? best.separator : ',';
  if (commasAreInsideNumbers(lines, options)) return ONE_COLUMN;
  // Commas in the titles alone do not make columns.
  const firstNumber = unquoted.findIndex((line) => isNumber(line.trim()));
  return unquoted.slice(Math.max(0, firstNumber)).some((line) => line.includes(',')) ? ',' : best.separator;
}

/** Takes the first number that only one mark explains. If every number with a mark could be either, as 1,234 can, it asks. */
export function detectDecimalMark(text: string, separator: string): DecimalMark {
  const commasInCells = separator === ',' ? text.includes('"') : text.includes(',');
  if (!commasInCells && separator !== ';') return 'point';
  // Beside pairs such as 1.5,0.5, a cell such as 1,0 is a pair too.
  const sampled = sampleLines(text).flatMap((line) => line.split(separator));
  if (separator !== ',' && sampled.filter((cell) => isSurelyPair(cell.trim())).length > 1) return 'point';
  let mark: DecimalMark | undefined;
  let doubtful: { cell: string; line: number } | undefined;
  splitRows(text, separator, { lenient: true }, (cells, line) => {
    for (const cell of cells) {
      if (!/[.,]/.test(cell)) continue;
      const [byPoint, byComma] = [parseNumber(cell, 'point'), parseNumber(cell, 'comma')].map(
        (value) => value !== undefined,
      );
      if (byPoint !== byComma) mark ??= byPoint ? 'point' : 'comma';
      else if (byPoint && !doubtful?.cell.includes(',')) doubtful = { cell, line };
    }
    return mark === undefined;
  });
  if (mark || !doubtful) return mark ?? 'point';
  // Semicolons go with decimal commas and everything else with points, so only a mark that breaks the pairing is in doubt.
  const usual = separator === ';' ? 'comma' : 'point';
  if (doubtful.cell.includes(',') === (usual === 'comma')) return usual;
  throw new FractalFftError(
    'AMBIGUOUS_NUMBER',
    msg`At line ${doubtful.line}, ${quote(doubtful.cell)} could hold a decimal mark or a thousands separator.${ifOffered(msg` ${advise('Add', 'decimal', 'point')} or ${option('decimal', 'comma')}.`)}`,
  );
}
