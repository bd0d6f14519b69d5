/** Finds where the data begin among a table's first rows, and which row above them is the header. */
import { isRoleName } from '@fractal-fft/io/kit';
import type { Cell } from './column-builder.ts';
import { isMissingNumber, isNumber, parseFraction } from './numbers.ts';

export interface Row {
  readonly cells: readonly Cell[];
  readonly line: number;
}

export interface Head {
  /** A name, perhaps empty, for each column. */
  readonly names: readonly string[];
  /** The index of the first row of data. */
  readonly dataStart: number;
  readonly hasHeader: boolean;
}

const isNumeric = (cell: Cell | undefined): boolean =>
  typeof cell === 'number' || (cell !== undefined && (isNumber(cell) || parseFraction(cell) !== undefined));
/** `i` and `j` name an index more often than they mean √−1. */
const isBareUnit = (cell: Cell): boolean => typeof cell === 'string' && /^(im|[ij])$/i.test(cell);
const isBrokenNumber = (cell: Cell): boolean =>
  typeof cell === 'string' && (isMissingNumber(cell) || /^[+-]?\.?\d[^a-z\s]*[a-z]?[^a-z\s]*$/i.test(cell));

export function filledWidth({ cells }: Pick<Row, 'cells'>): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] >= best[1] ? entry : best))[0];
}

/** pandas names unnamed columns 0, 1, 2…, after an empty cell for the index. */
function isNumberedHeader({ cells }: Row): boolean {
  return cells.length > 1 && cells.every((cell, column) => String(cell) === (column === 0 ? '' : String(column - 1)));
}

/** Returns undefined if no row holds a number. `commentHeader` offers the names in a comment, given the table's width. */
export function findHead(
  rows: readonly Row[],
  commentHeader?: (beforeLine: number, width: number) => readonly string[] | undefined,
): Head | undefined {
  const withNumbers = rows.filter(({ cells }) => cells.some((cell) => isNumeric(cell) && !isBareUnit(cell)));
  if (withNumbers.length === 0) return undefined;
  // Titles with numbers in them come first, so the later rows say what data look like.
  const typical = withNumbers.slice(withNumbers.length >> 1);
  const width = commonest(typical.map(filledWidth));
  const columns = Array.from({ length: width }, (_, column) => column);
  const numericColumns = columns.filter(
    (column) => 2 * typical.filter(({ cells }) => isNumeric(cells[column])).length >= typical.length,
  );
  const hasComplex = (column: number): boolean => typical.some(({ cells }) => /[ijm]\)?$/i.test(String(cells[column])));
  const holdsNumber = ({ cells }: Row, column: number): boolean =>
    isNumeric(cells[column]) && (!isBareUnit(cells[column]) || (hasComplex(column) && cells[column] !== 'im'));

  let dataStart = rows.findIndex(
    (row) => numericColumns.length > 0 && numericColumns.every((column) => holdsNumber(row, column)),
  );
  if (dataStart < 0) dataStart = rows.indexOf(withNumbers[0]);
  if (isNumberedHeader(rows[dataStart]) && rows[dataStart + 1]?.cells[0] !== '') dataStart++;
  // A damaged first row is still data, so that it is reported and not taken for a header.
  const isDamagedData = (row: Row): boolean =>
    !isNumberedHeader(row) &&
    !row.cells.some((cell) => typeof cell === 'string' && isRoleName(cell)) &&
    (filledWidth(row) === 0 ||
      numericColumns.some((column) => holdsNumber(row, column) || isBrokenNumber(row.cells[column] ?? '')));
  while (dataStart > 0 && isDamagedData(rows[dataStart - 1])) dataStart--;

  const above = rows.slice(0, dataStart);
  const hasRoles = ({ cells }: Row): boolean => cells.length >= width && cells.some((cell) => isRoleName(String(cell)));
  // A row of units may stand between the header and the data. In a single column, only brackets tell it from a bad value.
  const header =
    above.length > 1 && hasRoles(above[dataStart - 2]) && !hasRoles(above[dataStart - 1])
      ? above[dataStart - 2]
      : above.at(-1);
  if (header && header !== above.at(-1) && width === 1 && !/^[([]/.test(String(rows[dataStart - 1].cells[0])))
    dataStart--;

  let names: readonly string[] | undefined = header?.cells.slice(0, filledWidth(header)).map(String);
  // R leaves out the name of its row labels.
  if (
    names?.length === width - 1 &&
    header?.cells.length === width - 1 &&
    typical.every(
      ({ cells }, place) => !isNumeric(cells[0]) || Number(cells[0]) === Number(typical[0].cells[0]) + place,
    )
  ) {
    names = ['', ...names];
  }
  const isTitle = names !== undefined && names.length < width && names.filter((name) => name !== '').length < 2;
  if (!names || isTitle) names = dataStart < rows.length ? commentHeader?.(rows[dataStart].line, width) : undefined;
  const allColumns = Array.from({ length: Math.max(width, names?.length ?? 0) }, (_, column) => names?.[column] ?? '');
  return { names: allColumns, dataStart, hasHeader: names !== undefined };
}
