/** Takes the comments out of a text table, and finds the names of its columns in them. */
import { isRoleName } from '@fractal-fft/io/internal';
import { isNumber } from './numbers.ts';
import { QUOTED_CELL, splitRows, WHITESPACE } from './rows.ts';

/** A spreadsheet's error values start with # too, but they are cells. */
const COMMENT = /^[ \t]*(?:"?#(?!(?:N\/A|N[VBD]|ERR(?:OR)?|Error|NaN|[A-Z][A-Z/0_]*[!?])"?(?:[,;|\t]|$))|[%!])/;
/** Among the data, these are cells too: a number too wide for its column, and a label that begins with !. */
const CELL_LIKE_A_COMMENT = /^(?:#{3,}(?:[,;|\t]|$)|![^\s,;|]*[,;|\t] *[+-]?\.?\d)/;
/** A mark right in front of a number, which is a row put aside or a value gone wrong. */
const COMMENTED_NUMBER = /^[#%!][+-]?\.?\d[\d.eE+ij-]*(?:[,;|\t]|(?: +[\d.eE+-]+)* *$)/;
const REMARK_AFTER_NUMBERS = /^([\d\s.,;|+()eij-]*[\dij).])(?:\s+#\s|\s+!|!\s*\p{L}).*/iu;
const MARKED_LINE = /^[^\n#%!]*[#%!].*/gm;
/** A comment with one of these is a sentence. */
const SMALL_WORD = /^(the|of|and|for|from|with|by)$/i;
/** Touchstone's line of options, such as `GHz S MA R 50`. */
const TOUCHSTONE_OPTIONS = /^[kmg]?hz\s+([syzgh])\s+(ri|ma|db)\b/i;

/** Returns the test of whether an offset lies in a quoted cell. It must be asked in rising order. */
function quoteTracker(text: string): (offset: number) => boolean {
  if (!text.includes('"')) return () => false;
  const cells = text.matchAll(new RegExp(`^[ \\t]*[#%!].*|${QUOTED_CELL.source}`, 'gm'));
  let cell = cells.next().value;
  return (offset) => {
    while (cell && cell.index + cell[0].length <= offset) cell = cells.next().value;
    return cell !== undefined && cell.index < offset;
  };
}

/** Blanks the comments, so that line numbers stay true, and returns them by line, with the lines that look like data. */
export function takeComments(text: string): { body: string; comments: Map<number, string>; commentedLines: number[] } {
  const commentedLines: number[] = [];
  const comments = new Map<number, string>();
  if (!/[#%!]/.test(text)) return { body: text, comments, commentedLines };
  const isQuoted = quoteTracker(text);
  let [line, counted] = [1, 0];
  const body = text.replace(MARKED_LINE, (whole: string, offset: number) => {
    for (let at = text.indexOf('\n', counted); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
    counted = offset;
    if (isQuoted(offset)) return whole;
    if (!COMMENT.test(whole)) return whole.replace(REMARK_AFTER_NUMBERS, '$1');
    const isAmongData = line > 1 && !comments.has(line - 1) && !/^[#%!]/.test(text.charAt(offset + whole.length + 1));
    if (isAmongData && CELL_LIKE_A_COMMENT.test(whole)) return whole;
    if (COMMENTED_NUMBER.test(whole)) commentedLines.push(line);
    comments.set(line, whole.replace(/^\s*("?)[#%!]+ */, '$1'));
    return '';
  });
  return { body, comments, commentedLines };
}

/** The columns of a Touchstone file of one or two ports, whose pairs of numbers are not always real and imaginary parts. */
export function touchstoneHeader(
  comments: ReadonlyMap<number, string>,
  text: string,
  width: number,
): string[] | undefined {
  const options = [...comments.values()].map((comment) => TOUCHSTONE_OPTIONS.exec(comment)).find(Boolean);
  if (!options || (width !== 3 && width !== 9)) return undefined;
  const [parameter, format] = options.slice(1).map((word) => word.toUpperCase());
  const parts = format === 'RI' ? ['re', 'im'] : [format === 'MA' ? 'magnitude' : 'dB', 'angle'];
  if (width === 3) return ['frequency', ...parts];
  const ports = /^\[Two-Port (Data )?Order\]\s+12_21/im.test(text) ? [11, 12, 21, 22] : [11, 21, 12, 22];
  return ['frequency', ...ports.flatMap((port) => parts.map((part) => `${parameter}${port} ${part}`))];
}

/** The names in the last comment above the data that has one for each column, as numpy.savetxt writes them. */
export function headerInComments(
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
