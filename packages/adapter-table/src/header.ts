/** Finds where the data begin among a table's first rows, and which row above them is the header. */
import { isRoleName, malformed } from '@fractal-fft/io/internal';
import type { Cell } from './column-builder.ts';
import { isMissingNumber, isNumber, parseFraction } from './numbers.ts';

export interface Row {
  readonly cells: readonly Cell[];
  readonly line: number;
}

export interface Head {
  /** A name, perhaps empty, for each column. */
  readonly names: readonly string[];
  /** A row with fewer cells than this lacks one of its numbers. */
  readonly leastWidth: number;
  /** The index of the first row of data. */
  readonly dataStart: number;
  /** Absent if no row is a header. */
  readonly headerLine?: number;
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

/** What the rows of data look like. */
interface Profile {
  readonly typical: readonly Row[];
  readonly width: number;
  readonly numericColumns: readonly number[];
  holdsNumber(row: Row, column: number): boolean;
}

function profileOf(withNumbers: readonly Row[]): Profile {
  // Titles with numbers in them come first, so the later rows weigh more.
  const typical = withNumbers.slice(withNumbers.length >> 1);
  const width = commonest([...withNumbers, ...typical].map(filledWidth));
  const isMostlyNumeric = (column: number): boolean =>
    2 * typical.filter(({ cells }) => isNumeric(cells[column])).length >= typical.length;
  const hasComplex = (column: number): boolean => typical.some(({ cells }) => /[ijm]\)?$/i.test(String(cells[column])));
  return {
    typical,
    width,
    numericColumns: Array.from({ length: width }, (_, column) => column).filter(isMostlyNumeric),
    holdsNumber: ({ cells }, column) =>
      isNumeric(cells[column]) && (!isBareUnit(cells[column]) || (hasComplex(column) && cells[column] !== 'im')),
  };
}

const hasRoles = ({ cells }: Row): boolean => cells.some((cell) => isRoleName(String(cell)));
const maskDigits = (cell: Cell | undefined): string => String(cell).replace(/\d+/g, '0');

/** A damaged first row is still data, so that it is reported and not taken for a header. */
function isDamagedData(row: Row, { typical, numericColumns, holdsNumber }: Profile): boolean {
  if (isNumberedHeader(row) || hasRoles(row)) return false;
  const numeric = new Set(numericColumns);
  const isLabelLikeTheData = (cell: Cell, column: number): boolean =>
    cell !== '' && !numeric.has(column) && typical.some(({ cells }) => maskDigits(cells[column]) === maskDigits(cell));
  const filled = numericColumns.map((column) => row.cells[column] ?? '').filter((cell) => cell !== '');
  return (
    filledWidth(row) === 0 ||
    numericColumns.some((column) => holdsNumber(row, column)) ||
    (filled.length > 0 && filled.every(isBrokenNumber)) ||
    row.cells.some(isLabelLikeTheData)
  );
}

/** A header can hold a number, as in `date,0`. It shows where a word stands over cells that all have one pattern of digits. */
function headsDates([first, ...rest]: readonly Row[]): boolean {
  return first.cells.some((cell, column) => {
    const pattern = maskDigits(rest[0]?.cells[column]);
    return (
      /^\D+$/.test(String(cell)) &&
      !isBrokenNumber(cell) &&
      /0\D0\D0/.test(pattern) &&
      rest.every(({ cells }) => maskDigits(cells[column]) === pattern)
    );
  });
}

function findDataStart(rows: readonly Row[], profile: Profile): number {
  const { numericColumns, holdsNumber } = profile;
  let start = rows.findIndex(
    (row) => numericColumns.length > 0 && numericColumns.every((column) => holdsNumber(row, column)),
  );
  if (start < 0) start = rows.indexOf(profile.typical[0]);
  if (isNumberedHeader(rows[start]) && rows[start + 1]?.cells[0] !== '') start++;
  else if (start === 0 && headsDates(rows)) return 1;
  while (start > 0 && isDamagedData(rows[start - 1], profile)) start--;
  return start;
}

function namesIn(header: Row, { typical, width }: Profile): string[] | undefined {
  const names = header.cells.slice(0, filledWidth(header)).map(String);
  // R leaves out the name of its row labels.
  const labels = typical.map(({ cells }) => cells[0]);
  const isCounter = labels.every((label, place) => Number(label) === Number(labels[0]) + place);
  const areRowNumbers =
    width > 2 && labels.every((label) => /^[1-9]\d*$/.test(String(label))) && new Set(labels).size === labels.length;
  const hasRowLabels = isCounter || areRowNumbers || !labels.some(isNumeric);
  if (names.length === width - 1 && header.cells.length === width - 1 && hasRowLabels) return ['', ...names];
  if (header.cells.length >= width)
    return names.filter((name) => name !== '').length > 1 || names.length >= width || hasRoles(header)
      ? names
      : undefined;
  if (!hasRoles(header)) return undefined;
  throw malformed(
    `line ${header.line}`,
    `the header names ${names.length} columns, but the rows have ${width}`,
    'Name every column, or give --separator.',
  );
}

/** Offers the names that a comment above some line gives to so many columns. */
export type CommentHeader = (beforeLine: number, width: number) => readonly string[] | undefined;

/** Returns undefined if no row holds a number. */
export function findHead(rows: readonly Row[], commentHeader?: CommentHeader): Head | undefined {
  const withNumbers = rows.filter(({ cells }) => cells.some((cell) => isNumeric(cell) && !isBareUnit(cell)));
  if (withNumbers.length === 0) return undefined;
  const profile = profileOf(withNumbers);
  const { width, numericColumns } = profile;
  let dataStart = findDataStart(rows, profile);

  const [earlier, last]: (Row | undefined)[] = [rows[dataStart - 2], rows[dataStart - 1]];
  let header = last;
  if (earlier && last && filledWidth(earlier) >= width && !hasRoles(last)) {
    // Under a header, a row with nothing where the numbers go is data; a row of other text gives the units.
    // In a single column, only brackets tell a unit from a bad value.
    const isBlank = numericColumns.every((column) => (last.cells[column] ?? '') === '');
    if (isBlank || hasRoles(earlier)) header = earlier;
    if (header === earlier && (isBlank || (width === 1 && !/^[([]/.test(String(last.cells[0]))))) dataStart--;
  }

  const ownNames = header && namesIn(header, profile);
  const names = ownNames ?? (dataStart < rows.length ? commentHeader?.(rows[dataStart].line, width) : undefined);
  const allColumns = Array.from({ length: Math.max(width, names?.length ?? 0) }, (_, column) => names?.[column] ?? '');
  return {
    names: allColumns,
    leastWidth: (numericColumns.at(-1) ?? 0) + 1,
    dataStart,
    headerLine: ownNames && header?.line,
  };
}
