import type { Dataset, ReadOptions } from '@fractal-fft/io';
import { decodeText, isRoleName } from '@fractal-fft/io/internal';
import { headerInComments, takeComments, touchstoneHeader } from './comments.ts';
import { detectDecimalMark, detectSeparator } from './dialect.ts';
import { checkOptions } from './options.ts';
import { isOctaveText, readOctave } from './read-octave.ts';
import { ONE_COLUMN, splitRows } from './rows.ts';
import { createTableBuilder } from './table-builder.ts';

/** Excel's way of declaring the separator. */
const SEPARATOR_LINE = /^"?sep=(.)"?.*/i;

export function readText(bytes: Uint8Array, options: ReadOptions): Dataset {
  checkOptions(options);
  const text = decodeText(bytes);
  if (isOctaveText(text)) return readOctave(text, options);
  const declared = SEPARATOR_LINE.exec(text);
  const { body, comments, commentedLines } = takeComments(declared ? text.slice(declared[0].length) : text);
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
    header: options.header,
    commentHeader: (beforeLine, width) =>
      touchstoneHeader(comments, body, width) ?? headerInComments(comments, separator, beforeLine, width),
    commentedLines,
    isComment: (line) => /\p{L}/u.test(comments.get(line) ?? ''),
  });
  splitRows(body, separator, { onEmpty: builder.addEmpty }, builder.add);
  const dataset = builder.finish();
  const guessedCommas = decimal === 'comma' && separator === ONE_COLUMN && !options.decimal;
  return guessedCommas
    ? { ...dataset, notes: [...(dataset.notes ?? []), 'Read the commas as decimal marks.'] }
    : dataset;
}
