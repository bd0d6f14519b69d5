/** Turns the rows of a text file or a sheet into a dataset, one row at a time. */
import { FractalFftError } from '@fractal-fft/core';
import { advise, ifOffered, msg, option } from '@fractal-fft/core/internal';
import { fileLimits, type Dataset, type ReadOptions } from '@fractal-fft/io';
import { isRoleName, malformed, quote, requireWithin } from '@fractal-fft/io/internal';
import { isNumeric, isProse, isWord } from './cell-kinds.ts';
import { createColumnBuilder, UNCALCULATED_REMEDY, type Cell, type ColumnBuilder } from './column-builder.ts';
import { filledWidth, findHead, type CommentHeader, type Head, type Row } from './header.ts';
import { isNumberLike, UNCALCULATED, type DecimalMark } from './numbers.ts';

export interface TableSettings {
  readonly decimal: DecimalMark;
  /** What the format calls a row's place: "line" or "row". */
  readonly rowWord: string;
  /** Whether a short row is an error, as it is where a missing cell would shift the others. */
  readonly strictWidth: boolean;
  readonly header?: ReadOptions['header'];
  /** The number of columns, where the format knows it and a cell beside the table shifts nothing. */
  readonly width?: number;
  readonly commentHeader?: CommentHeader;
  /** Whether a line that was not added is surely a comment, and so no missing value. */
  readonly isComment?: (line: number) => boolean;
  /** The comments that would be rows of data but for their mark. */
  readonly commentedLines?: readonly number[];
}

export interface TableBuilder {
  add(cells: readonly Cell[], line: number, lastLine?: number): void;
  /** Reports a row that has cells, but nothing in them. */
  addEmpty(line: number): void;
  finish(): Dataset;
}

/** The header is looked for among this many rows. */
const HEAD_ROWS = 200;
const LAST_DIGIT = '9'.charCodeAt(0);
const FOOTNOTE_LABEL = /^(sources?|notes?|quelle)\b/i;
const SUMMARY_LABEL = /^(grand )?(totals?|sum|summe|mean|average):?$/i;
/** These could be labels too, so they count only under a column of numbers or dates. */
const STATISTIC_LABEL = /^(min(imum)?|max(imum)?|avg|median|rms|count|st\.?d\.? ?(dev|ev)?|sd|variance)$|[:=]$/i;

/** A single row of numbers is a vector, however long, unless a comment names its columns. */
function isRowVector(row: Row, { commentHeader, header }: TableSettings): boolean {
  const isData = header !== 'yes' && row.cells.some(isNumeric) && !row.cells.some((cell) => isRoleName(String(cell)));
  return isData && filledWidth(row) > 1 && !commentHeader?.(row.line, filledWidth(row))?.some(isRoleName);
}

function rowVector({ cells, line }: Row, { decimal, rowWord }: TableSettings): Dataset {
  const builder = createColumnBuilder('value', decimal, cells.slice(0, HEAD_ROWS));
  for (const cell of cells.slice(0, filledWidth({ cells }))) builder.add(cell);
  const columns = [builder.finish()];
  return {
    kind: 'table',
    rowCount: filledWidth({ cells }),
    columns,
    isRowVector: true,
    place: (cell) => `${rowWord} ${line}, cell ${cell + 1}`,
  };
}

function noNumbers(rows: readonly Row[], rowWord: string): FractalFftError {
  const formula = rows.find(({ cells }) => cells.includes(UNCALCULATED));
  if (formula)
    return new FractalFftError(
      'INVALID_VALUE',
      `At ${rowWord} ${formula.line}, a cell has no number. ${UNCALCULATED_REMEDY}`,
    );
  const example = rows.at(-1);
  const seen = example ? ` At ${rowWord} ${example.line} it has ${quote(example.cells.join(' '))}.` : '';
  return new FractalFftError(
    'EMPTY_FILE',
    msg`It holds no numbers.${seen} Check that this is the right file${ifOffered(msg`, or ${advise('give', 'separator')}`)}.`,
  );
}

/** A first row such as `Rate,1000` over two columns of numbers may be a setting, a header or damaged data. */
function requireClearStart({ cells, line }: Row, head: Head, { rowWord, header }: TableSettings): void {
  if (header === 'no' || head.numericColumns[0] !== 0 || !isWord(cells[0]) || !cells.slice(1).some(isNumeric)) return;
  throw new FractalFftError('INVALID_VALUE', [
    `At ${rowWord} ${line}, ${quote(String(cells[0]))} stands in a column of numbers, so the row may not be data. Put a number there, or remove the row.`,
    head.doubtful
      ? ifOffered(
          msg` If it names the columns, ${advise('add', 'header', 'yes')}, and if it is data, ${option('header', 'no')}.`,
        )
      : '',
  ]);
}

export function createTableBuilder(settings: TableSettings): TableBuilder {
  const { rowWord } = settings;
  const headRows: Row[] = [];
  const notes: string[] = [];
  /** Rows and their lines, recorded only where a row is not on the line after the one before. */
  const jumps: { row: number; line: number }[] = [];
  let builders: ColumnBuilder[] | undefined;
  let head: Head | undefined;
  let [rowCount, previousLine, previousEnd, leastWidth, gapCount] = [0, -1, -1, 0, 0];
  /** The blank columns to the left of the table. */
  let margin = 0;
  let previous: readonly Cell[] = [];
  let firstGap: number | undefined;
  /** The first line that was skipped without being a comment. */
  let firstBlank: number | undefined;
  /** The first empty row since the last one that was filled. */
  let emptyTail: number | undefined;
  /** A line of prose, which is a footnote if no data follow it. */
  let prose: Row | undefined;

  /** Text alone in a row could also be a label that lacks its value, or a value that went wrong. */
  function isFootnote(text: string, cells: readonly Cell[], line: number): boolean {
    if (filledWidth({ cells }) > margin + 1 || isNumberLike(text) || !isProse(text)) return false;
    if (prose || FOOTNOTE_LABEL.test(text) || line > previousEnd + 1) return true;
    const hasLaterNumbers = previous.slice(margin + 1).some(isNumeric);
    return (
      hasLaterNumbers &&
      (!isWord(previous[margin]) || (settings.strictWidth && cells.length === 1 && !isProse(previous[margin])))
    );
  }

  /** Text in a sheet, to the right of the table, in a row where the table has nothing. */
  function isRemarkBeside(cells: readonly Cell[]): boolean {
    if (settings.width === undefined || !head?.header || rowCount === 0) return false;
    const end = margin + head.names.length;
    return cells.every((cell, column) => cell === '' || (column > end && isWord(cell)));
  }

  function recordGap(line: number): void {
    gapCount++;
    if (rowCount > 0) firstGap ??= previousEnd + 1;
    for (let skipped = previousEnd + 1; skipped < line && firstBlank === undefined; skipped++) {
      if (!settings.isComment?.(skipped)) firstBlank = skipped;
    }
  }

  function addData(columns: readonly ColumnBuilder[], cells: readonly Cell[], line: number, lastLine: number): void {
    const first = cells[margin];
    if (line > previousEnd + 1 && isRemarkBeside(cells)) return;
    if (typeof first === 'string' && first.charCodeAt(0) > LAST_DIGIT && columns.length > margin + 1) {
      if (isFootnote(first, cells, line)) {
        prose ??= { cells, line, lastLine };
        return;
      }
      if (SUMMARY_LABEL.test(first) || (STATISTIC_LABEL.test(first) && /^[+-]?\.?\d/.test(String(previous[margin]))))
        throw malformed(`${rowWord} ${line}`, `the row ${quote(first)} is a summary, not data`, 'Remove it.');
    }
    if (prose)
      throw malformed(
        `${rowWord} ${prose.line}`,
        `${quote(String(prose.cells[margin]))} stands among the data`,
        'Remove it, or start it with #.',
      );
    const tooMany = cells.length > columns.length && filledWidth({ cells }) > columns.length;
    if (tooMany || (settings.strictWidth && cells.length < leastWidth)) {
      const count = tooMany ? filledWidth({ cells }) : cells.length;
      throw malformed(
        `${rowWord} ${line}`,
        `the row has ${count} cell${count === 1 ? '' : 's'}, but the table has ${columns.length}`,
        msg`Mend the row${ifOffered(msg`, or ${advise('give', 'separator')} or ${option('decimal')}`)}.`,
      );
    }
    if (line !== previousLine + 1) {
      if (previousEnd >= 0 && line > previousEnd + 1) recordGap(line);
      jumps.push({ row: rowCount, line });
    }
    previous = cells;
    previousLine = line;
    previousEnd = lastLine;
    if (++rowCount * columns.length > fileLimits.values)
      requireWithin('values', rowCount * columns.length, 'cells or more');
    for (let column = 0; column < columns.length; column++) columns[column].add(cells[column] ?? '');
  }

  function begin(): ColumnBuilder[] {
    const starts = headRows.map(({ cells }) => cells.findIndex((cell) => cell !== '')).filter((start) => start >= 0);
    margin = starts.length > 0 ? Math.min(...starts) : 0;
    const rows = headRows.map((row) => ({ ...row, cells: row.cells.slice(margin) }));
    head = findHead(rows, settings.header, margin === 0 ? settings.commentHeader : undefined);
    if (!head) throw noNumbers(headRows, rowWord);
    const { header, names, dataStart } = head;
    const width = Math.max(margin + names.length, settings.width ?? 0);
    requireWithin('columns', width, 'columns');
    const data = headRows.slice(dataStart);
    const columns = Array.from({ length: width }, (_, column) =>
      createColumnBuilder(
        names[column - margin] ?? '',
        settings.decimal,
        data.map(({ cells }) => cells[column] ?? ''),
      ),
    );
    if (data.length === 0) return columns;
    requireClearStart(rows[dataStart], head, settings);
    leastWidth = margin + head.leastWidth;
    const looksLikeNames = !header && data[0].cells.some((cell) => typeof cell === 'string' && /^\p{L}{2}/u.test(cell));
    if (looksLikeNames || (header ? dataStart > 1 || data[0].line > header.lastLine + 1 : dataStart > 0))
      notes.push(`The data begin at ${rowWord} ${data[0].line}.`);
    // Such a name could also be a value that went wrong.
    if (header && names.length === 1 && /\d/.test(names[0]))
      notes.push(`Took ${quote(names[0])} at ${rowWord} ${header.line} for the header.`);
    if (header) previousEnd = rows[dataStart - 1].lastLine;
    for (const { cells, line, lastLine } of data) addData(columns, cells, line, lastLine);
    return columns;
  }

  function place(row: number): string {
    const jump = jumps.findLast((entry) => entry.row <= row) ?? { row, line: row + 1 };
    return `${rowWord} ${jump.line + row - jump.row}`;
  }

  return {
    add(cells, line, lastLine = line) {
      emptyTail = undefined;
      if (builders) return addData(builders, cells, line, lastLine);
      if (headRows.length > 1) requireWithin('columns', cells.length, 'columns');
      if (headRows.push({ cells, line, lastLine }) === HEAD_ROWS) builders = begin();
    },
    addEmpty(line) {
      emptyTail ??= line;
    },
    finish() {
      if (headRows.length === 1 && isRowVector(headRows[0], settings)) return rowVector(headRows[0], settings);
      builders ??= begin();
      const remedy = head?.doubtful
        ? ifOffered(
            msg`Put a number there or, if the row holds names or units, ${advise('add', 'header', 'yes')}.`,
            'Correct it, or delete the row.',
          )
        : undefined;
      const columns = builders.map((builder, column) => {
        const unit = head?.units[column - margin];
        return { ...builder.finish(remedy), ...(unit && { unit }) };
      });
      // Such a row could also be a value that went missing, which moves all that follow.
      firstGap ??= emptyTail;
      if (firstGap !== undefined)
        notes.push(`Skipped empty rows or comments among the data, first at ${rowWord} ${firstGap}.`);
      if (prose) notes.push(`Took the text from ${rowWord} ${prose.line} on for a footnote.`);
      const isDoubleSpaced = gapCount > 2 && gapCount >= rowCount - 1;
      const isSingle = columns.filter(({ textual, fault }) => !textual || fault?.text !== '').length === 1;
      firstBlank ??= emptyTail;
      const gap = isSingle && !isDoubleSpaced && firstBlank !== undefined ? `${rowWord} ${firstBlank}` : undefined;
      const commentedLine = settings.commentedLines?.find((line) => line >= (jumps[0]?.line ?? Infinity) - 1);
      const commentedRow = commentedLine === undefined ? undefined : `${rowWord} ${commentedLine}`;
      if (commentedRow && firstGap === undefined) notes.push(`Took ${commentedRow} for a comment.`);
      return { kind: 'table', rowCount, columns, place, gap, struck: commentedRow, notes };
    },
  };
}
