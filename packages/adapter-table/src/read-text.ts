import { FractalFftError } from '@fractal-fft/core';
import type { Dataset, ReadOptions } from '@fractal-fft/io';
import { decodeText, isRoleName, quote } from '@fractal-fft/io/internal';
import { detectDecimalMark, detectSeparator } from './dialect.ts';
import { isNumber } from './numbers.ts';
import { ONE_COLUMN, splitRows, WHITESPACE } from './rows.ts';
import { createTableBuilder } from './table-builder.ts';

/** A spreadsheet's error values start with # too, but they are cells. */
const COMMENT = /^[ \t]*(?:"?#(?!(?:N\/A|N[VBD]|[A-Z][A-Z/0_]*[!?])"?(?:[,;|\t]|$))|%)/;
const REMARK_AFTER_NUMBERS = /^([\d\s.,;|+()eij-]*[\dij)])\s+#\s.*/i;
/** A comment with one of these is a sentence. */
const SMALL_WORD = /^(the|of|and|for|from|with|by)$/i;
/** Excel's way of declaring the separator. */
const SEPARATOR_LINE = /^"?sep=(.)"?.*/i;

/** Blanks the comments, so that line numbers stay true, and returns them by line. */
function takeComments(text: string): { body: string; comments: Map<number, string> } {
  const comments = new Map<number, string>();
  if (!/[#%]/.test(text)) return { body: text, comments };
  let [line, counted] = [1, 0];
  const body = text.replace(/^[^\n#%]*[#%].*/gm, (whole: string, offset: number) => {
    for (let at = text.indexOf('\n', counted); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
    counted = offset;
    if (!COMMENT.test(whole)) return whole.replace(REMARK_AFTER_NUMBERS, '$1');
    comments.set(line, whole.replace(/^\s*("?)[#%]+ */, '$1'));
    return '';
  });
  return { body, comments };
}

/** The names in the last comment above the data that has one for each column, as numpy.savetxt writes them. */
function headerInComments(
  comments: ReadonlyMap<number, string>,
  separator: string,
  beforeLine: number,
  width: number,
): string[] | undefined {
  const headers: string[][] = [];
  for (const [line, comment] of comments) {
    if (line >= beforeLine) break;
    for (const candidate of new Set([separator, ',', WHITESPACE])) {
      splitRows(comment.replace(/^(columns|fields):\s*/i, ''), candidate, { lenient: true }, (cells) => {
        const named = cells.every((cell) => (!isNumber(cell) || /^(im|[ij])$/i.test(cell)) && !SMALL_WORD.test(cell));
        // A sentence can have as many words as there are columns, so another separator than the data's needs a known name.
        if (cells.length === width && named && (candidate === separator || cells.every(isRoleName)))
          headers.push(cells);
      });
    }
  }
  return headers.findLast((names) => names.some(isRoleName)) ?? headers.at(-1);
}

function checkOptions({ separator, decimal }: ReadOptions): void {
  if (separator !== undefined && !/^[^\d"\r\n.+-]$/.test(separator)) {
    throw new FractalFftError(
      'INVALID_OPTION',
      `The separator is ${quote(separator)}. Give one character that is no part of a number.`,
    );
  }
  if (decimal !== undefined && decimal !== 'point' && decimal !== 'comma') {
    throw new FractalFftError('INVALID_OPTION', `The decimal mark is ${quote(decimal)}. Use point or comma.`);
  }
}

export function readText(bytes: Uint8Array, options: ReadOptions): Dataset {
  checkOptions(options);
  const text = decodeText(bytes);
  const declared = SEPARATOR_LINE.exec(text);
  const { body, comments } = takeComments(declared ? text.slice(declared[0].length) : text);
  const commentedCommas = [...comments.values()].some(
    (comment) => comment.includes(',') && comment.split(',').every((name) => isRoleName(name.trim())),
  );
  let separator = options.separator ?? declared?.[1] ?? detectSeparator(body, options);
  if (separator === ONE_COLUMN && commentedCommas) separator = ',';
  const decimal = options.decimal ?? detectDecimalMark(body, separator);
  const builder = createTableBuilder({
    decimal,
    rowWord: 'line',
    strictWidth: true,
    commentHeader: (beforeLine, width) => headerInComments(comments, separator, beforeLine, width),
  });
  splitRows(body, separator, {}, builder.add);
  const dataset = builder.finish();
  const guessedCommas = decimal === 'comma' && separator === ONE_COLUMN && !options.decimal;
  return guessedCommas
    ? { ...dataset, notes: [...(dataset.notes ?? []), 'Read the commas as decimal marks.'] }
    : dataset;
}
