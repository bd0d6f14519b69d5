import { malformed } from '@fractal-fft/io/internal';
import Papa from 'papaparse';
import { BRACKETED_PAIR } from './numbers.ts';

/** Any run of spaces and tabs. */
export const WHITESPACE = ' ';
/** A separator that no text holds, for a file with one number on each line. */
export const ONE_COLUMN = '\0';

/** A whole cell in quotes, which may span lines. */
export const QUOTED_CELL: RegExp = /(?<=^|[,;|\t] ?)"[^"]*(?:""[^"]*)*"(?=[,;|\t]|$)/gm;

/** Papa splits all it is given into lines at once, so feeding it pieces keeps memory flat. */
const CHUNK_CHARACTERS = 2 ** 20;

/** Makes each run of blanks one space, but keeps `1 + 2i` together. */
function collapseWhitespace(text: string): string {
  return text
    .replace(/[ \t]{2,}|\t/g, ' ')
    .replace(/^ | $/gm, '')
    .replace(/ ([+-]) (?=[\d.,e*^`+-]{0,60}(?:im|[ij])\b)/gi, '$1');
}

const QUOTED_OR_PAIR = new RegExp(String.raw`"[^"]*"|(?<=^|[ ,\t])${BRACKETED_PAIR}(?=$|[ ,\t])`, 'gim');

/** Quotes each `(re,im)`, so that it stays one cell. */
function quotePairs(text: string): string {
  return text.replace(QUOTED_OR_PAIR, (found) => (found.startsWith('"') ? found : `"${found}"`));
}

/** Where the piece that begins at `start` ends: at a line end outside quotes. */
function chunkEnd(text: string, start: number): number {
  const end = text.indexOf('\n', start + CHUNK_CHARACTERS);
  if (end < 0) return text.length;
  const balanced = text.slice(start, end).split('"').length % 2 === 1;
  return balanced ? end + 1 : text.length;
}

/**
 * Calls `visit` with the trimmed cells and the first and last line of each row that is not blank, until it returns false.
 * A row of nothing but `""` counts as a row, since that is how pandas writes a missing value in a single column.
 * A row of nothing but separators goes to `onEmpty`.
 */
export function splitRows(
  text: string,
  separator: string,
  { lenient = false, onEmpty }: { readonly lenient?: boolean; readonly onEmpty?: (line: number) => void },
  visit: (cells: string[], line: number, lastLine: number) => unknown,
): void {
  let line = 1;
  let stopped = false;
  for (let start = 0; start < text.length && !stopped;) {
    const end = chunkEnd(text, start);
    let piece = separator === WHITESPACE ? collapseWhitespace(text.slice(start, end)) : text.slice(start, end);
    if ((separator === ',' || separator === WHITESPACE) && piece.includes('(')) piece = quotePairs(piece);
    const quoted = piece.includes('"');
    if (quoted && separator !== WHITESPACE) piece = piece.replace(/(?<=^|[,;|\t]) +"/gm, '"');
    let cursor = 0;
    Papa.parse<string[]>(piece, {
      delimiter: separator,
      newline: '\n',
      step({ data, errors, meta }, parser) {
        if (errors.length > 0 && !lenient)
          throw malformed(`line ${line}`, 'a quotation mark is not closed', 'Close or remove it.');
        const isEmptyCell = quoted && piece.startsWith('""', cursor) && data.length === 1;
        let filled = isEmptyCell;
        for (let index = 0; index < data.length; index++) if ((data[index] = data[index].trim()) !== '') filled = true;
        const firstLine = line;
        for (let at = piece.indexOf('\n', cursor); at >= 0 && at < meta.cursor; at = piece.indexOf('\n', at + 1))
          line++;
        cursor = meta.cursor;
        if (!filled) {
          if (data.length > 1) onEmpty?.(firstLine);
        } else if (visit(data, firstLine, piece[cursor - 1] === '\n' ? line - 1 : line) === false) {
          stopped = true;
          parser.abort();
        }
      },
    });
    start = end;
  }
}
