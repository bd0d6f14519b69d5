/** Turns the rows of a text file or a sheet into a dataset, one row at a time. */
import { FractalFftError } from '@fractal-fft/core';
import { fileLimits, type Dataset } from '@fractal-fft/io';
import { isRoleName, malformed, quote, requireWithin } from '@fractal-fft/io/internal';
import { createColumnBuilder, type Cell, type ColumnBuilder } from './column-builder.ts';
import { filledWidth, findHead, type CommentHeader, type Row } from './header.ts';
import { isNumber, isNumberLike, type DecimalMark } from './numbers.ts';

export interface TableSettings {
  readonly decimal: DecimalMark;
  /** What the format calls a row's place: "line" or "row". */
  readonly rowWord: string;
  /** Whether a short row is an error, as it is where a missing cell would shift the others. */
  readonly strictWidth: boolean;
  readonly commentHeader?: CommentHeader;
}

export interface TableBuilder {
  add(cells: readonly Cell[], line: number): void;
  finish(): Dataset;
}

/** The header is looked for among this many rows. */
const HEAD_ROWS = 200;
const LAST_DIGIT = '9'.charCodeAt(0);
/** Two words could be a label whose value is missing. */
const FOOTNOTE = /:|\s\S+\s|\.$/;
const SUMMARY_LABEL = /^(grand )?(totals?|sum|summe|mean|average):?$/i;

/** A single row of numbers is a vector, however long, unless a comment names its columns. */
function isRowVector(row: Row, { commentHeader }: TableSettings): boolean {
  const isNumeric =
    row.cells.some((cell) => typeof cell === 'number' || isNumber(cell)) &&
    !row.cells.some((cell) => isRoleName(String(cell)));
  return isNumeric && filledWidth(row) > 1 && !commentHeader?.(row.line, filledWidth(row))?.some(isRoleName);
}

function rowVector({ cells, line }: Row, { decimal, rowWord }: TableSettings): Dataset {
  const builder = createColumnBuilder('value', decimal);
  for (const cell of cells.slice(0, filledWidth({ cells }))) builder.add(cell);
  const columns = [builder.finish() ?? []].flat();
  return {
    kind: 'table',
    rowCount: filledWidth({ cells }),
    columns,
    place: (cell) => `${rowWord} ${line}, cell ${cell + 1}`,
  };
}

export function createTableBuilder(settings: TableSettings): TableBuilder {
  const { rowWord } = settings;
  const headRows: Row[] = [];
  const notes: string[] = [];
  /** Rows and their lines, recorded only where lines were skipped. */
  const jumps: { row: number; line: number }[] = [];
  let builders: ColumnBuilder[] | undefined;
  let [rowCount, lastLine, leastWidth] = [0, -1, 0];
  let firstGap: number | undefined;
  /** A line of prose, which is a footnote if no data follow it. */
  let prose: Row | undefined;

  function addData(columns: readonly ColumnBuilder[], cells: readonly Cell[], line: number): void {
    const [first] = cells;
    if (typeof first === 'string' && first.charCodeAt(0) > LAST_DIGIT && columns.length > 1) {
      if (filledWidth({ cells }) === 1 && !isNumberLike(first) && FOOTNOTE.test(first))
        return void (prose ??= { cells, line });
      if (SUMMARY_LABEL.test(first))
        throw malformed(`${rowWord} ${line}`, `the row ${quote(first)} is a summary, not data`, 'Remove it.');
    }
    if (prose)
      throw malformed(
        `${rowWord} ${prose.line}`,
        `${quote(String(prose.cells[0]))} stands among the data`,
        'Remove it, or start it with #.',
      );
    const tooMany = cells.length > columns.length && filledWidth({ cells }) > columns.length;
    if (tooMany || (settings.strictWidth && cells.length < leastWidth)) {
      const count = tooMany ? filledWidth({ cells }) : cells.length;
      throw malformed(
        `${rowWord} ${line}`,
        `the row has ${count} cell${count === 1 ? '' : 's'}, but the table has ${columns.length}`,
        'Mend the row, or give --separator or --decimal.',
      );
    }
    if (line !== lastLine + 1) {
      if (rowCount > 0) firstGap ??= lastLine + 1;
      jumps.push({ row: rowCount, line });
    }
    lastLine = line;
    if (++rowCount * columns.length > fileLimits.values)
      requireWithin('values', rowCount * columns.length, 'cells or more');
    for (let column = 0; column < columns.length; column++) columns[column].add(cells[column] ?? '');
  }

  function begin(): ColumnBuilder[] {
    const head = findHead(headRows, settings.commentHeader);
    if (!head) {
      const example = headRows.at(-1);
      const seen = example ? ` At ${rowWord} ${example.line} it has ${quote(example.cells.join(' '))}.` : '';
      throw new FractalFftError(
        'EMPTY_FILE',
        `It holds no numbers.${seen} Check that this is the right file, or give --separator.`,
      );
    }
    requireWithin('columns', head.names.length, 'columns');
    const columns = head.names.map((name) => createColumnBuilder(name, settings.decimal));
    const data = headRows.slice(head.dataStart);
    leastWidth = head.leastWidth;
    const { headerLine, names, dataStart } = head;
    const looksLikeNames =
      !headerLine && data[0]?.cells.some((cell) => typeof cell === 'string' && /^\p{L}{2}/u.test(cell));
    if (
      data.length > 0 &&
      (looksLikeNames || (headerLine ? dataStart > 1 || data[0].line > headerLine + 1 : dataStart > 0))
    )
      notes.push(`The data begin at ${rowWord} ${data[0].line}.`);
    // Such a name could also be a value that went wrong.
    if (headerLine && names.length === 1 && /\d/.test(names[0]))
      notes.push(`Took ${quote(names[0])} at ${rowWord} ${headerLine} for the header.`);
    for (const { cells, line } of data) addData(columns, cells, line);
    return columns;
  }

  function place(row: number): string {
    const jump = jumps.findLast((entry) => entry.row <= row) ?? { row, line: row + 1 };
    return `${rowWord} ${jump.line + row - jump.row}`;
  }

  return {
    add(cells, line) {
      if (builders) return addData(builders, cells, line);
      if (headRows.length > 1) requireWithin('columns', cells.length, 'columns');
      if (headRows.push({ cells, line }) === HEAD_ROWS) builders = begin();
    },
    finish() {
      if (headRows.length === 1 && isRowVector(headRows[0], settings)) return rowVector(headRows[0], settings);
      const columns = (builders ?? begin()).flatMap((builder) => builder.finish() ?? []);
      // Such a row could also be a value that went missing, which moves all that follow.
      if (firstGap !== undefined)
        notes.push(`Skipped empty rows or comments among the data, first at ${rowWord} ${firstGap}.`);
      if (prose) notes.push(`Took the text from ${rowWord} ${prose.line} on for a footnote.`);
      return { kind: 'table', rowCount, columns, place, notes };
    },
  };
}
