/** Finds where the data begin among a table's first rows, and which row above them is the header. */
import { advise, ifOffered, msg } from '@fractal-fft/core/internal';
import type { ReadOptions } from '@fractal-fft/io';
import { isCoordinateName, isRoleName, malformed, unitNamed } from '@fractal-fft/io/internal';
import {
  isBareUnit,
  isBracketed,
  isBrokenNumber,
  isNumeric,
  isProse,
  isUnit,
  isWord,
  namesQuantity,
} from './cell-kinds.ts';
import type { Cell } from './column-builder.ts';

export interface Row {
  readonly cells: readonly Cell[];
  readonly line: number;
  /** Later than `line` if a quoted cell spans lines. */
  readonly lastLine: number;
}

export interface Head {
  /** A name, perhaps empty, for each column. */
  readonly names: readonly string[];
  /** What a row of units below the header says of each column. */
  readonly units: readonly (string | undefined)[];
  /** A row with fewer cells than this lacks one of its numbers. */
  readonly leastWidth: number;
  /** The index of the first row of data. */
  readonly dataStart: number;
  /** Absent if no row is a header. */
  readonly header?: Row;
  /** True if the first row of data could also be names or units. */
  readonly doubtful: boolean;
  /** The columns that mostly hold numbers. */
  readonly numericColumns: readonly number[];
}

export function filledWidth({ cells }: Pick<Row, 'cells'>): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] >= best[1] ? entry : best))[0];
}

/** pandas names unnamed columns 0, 1, 2…, after an empty cell for the index. Under names, that is a row of data. */
function isNumberedHeader({ cells, line }: Row, above?: Row): boolean {
  if (above?.lastLine === line - 1 && filledWidth(above) === cells.length && !hasNumbers(above)) return false;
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

const hasAxisName = ({ cells }: Row): boolean =>
  cells.some((cell) => /^(time|freq|x[_ -](value|axis))/i.test(String(cell)));
const hasNumbers = ({ cells }: Row): boolean => cells.some((cell) => isNumeric(cell) && !isBareUnit(cell));
/** The cells of a row that stand where the data have numbers. */
const overNumbers = ({ cells }: Row, { numericColumns }: Profile): Cell[] =>
  numericColumns.map((column) => cells[column] ?? '');

/** Instruments list their settings, numbers included, above the header. Returns the first row that can be data. */
function endOfSettings(rows: readonly Row[]): number {
  const first = rows.findIndex(
    (row, index) =>
      hasNumbers(row) &&
      (isNumeric(row.cells[0]) ||
        /^\d+\D\d+\D\d/.test(String(row.cells[0])) ||
        (row.cells[0] === '' && index > 0 && hasAxisName(rows[index - 1]))),
  );
  if (first < 1 || filledWidth(rows[first]) < 2) return 0;
  const above = rows[first - 1];
  const isHeader = !hasNumbers(above) && above.cells.filter((cell) => isWord(cell) || isUnit(cell)).length > 1;
  const later = rows.slice(first);
  return isHeader && 4 * later.filter(({ cells }) => isWord(cells[0])).length < later.length ? first : 0;
}

/** A damaged first row is still data, so that it is reported and not taken for a header. */
function isDamagedData(row: Row, above: Row | undefined, profile: Profile): boolean {
  const { typical, numericColumns, holdsNumber } = profile;
  if (isNumberedHeader(row, above)) return false;
  const numeric = new Set(numericColumns);
  const isLabelLikeTheData = (cell: Cell, column: number): boolean =>
    cell !== '' && !numeric.has(column) && typical.some(({ cells }) => maskDigits(cells[column]) === maskDigits(cell));
  const filled = overNumbers(row, profile).filter((cell) => cell !== '');
  const numbers = numericColumns
    .filter((column) => holdsNumber(row, column))
    .map((column) => String(row.cells[column]));
  // A header such as x,0,1 numbers its other columns.
  const isUnderHeader = above !== undefined && filledWidth(above) >= profile.width && !hasNumbers(above);
  if (
    isRoleName(String(row.cells[0])) &&
    numeric.has(0) &&
    !isUnderHeader &&
    numbers.every((cell) => /^\d+$/.test(cell))
  )
    return false;
  return (
    filledWidth(row) === 0 ||
    numbers.length > 0 ||
    (filled.length > 0 && filled.every(isBrokenNumber)) ||
    (row.cells.some(isLabelLikeTheData) && !(hasRoles(row) && filled.length > 1))
  );
}

/** Whether one bad value is all that tells a row from the data. */
function isOneCellFromData({ cells }: Row, { typical, numericColumns, width }: Profile): boolean {
  const fits = (cell: Cell, column: number): boolean =>
    column === numericColumns[0] || typical.some((row) => isWord(row.cells[column]) === isWord(cell));
  return numericColumns.length === 1 && cells.slice(0, width).every(fits);
}

function isRowOfUnits(row: Row, profile: Profile): boolean {
  const cells = overNumbers(row, profile);
  // Where a single bad value would look the same, only brackets tell a unit.
  return cells.some(
    isOneCellFromData(row, profile) && !row.cells.slice(0, profile.width).includes('') ? isBracketed : isUnit,
  );
}

/** A header can hold a number, as in `date,0`. It shows where a word stands over cells that all have one pattern of digits. */
function headsDates([first, ...rest]: readonly Row[]): boolean {
  if (first.cells.some((cell) => isNumeric(cell) && !/^\d+$/.test(String(cell)))) return false;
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

function findDataStart(rows: readonly Row[], earliest: number, profile: Profile): number {
  const { numericColumns, holdsNumber } = profile;
  let start = rows.findIndex(
    (row, index) =>
      index >= earliest && numericColumns.length > 0 && numericColumns.every((column) => holdsNumber(row, column)),
  );
  if (start < 0) start = rows.indexOf(profile.typical[0]);
  const isCounted = rows.slice(start).every(({ cells }, place) => String(cells[0]) === String(place));
  if (isCounted && start > 0 && rows.length > start + 1 && isNumberedHeader(rows[start - 1])) return start;
  if (isNumberedHeader(rows[start], rows[start - 1]) && rows[start + 1]?.cells[0] !== '') start++;
  else if (start === 0 && headsDates(rows)) return 1;
  while (start > 0 && isDamagedData(rows[start - 1], rows[start - 2], profile)) start--;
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
    msg`Name every column${ifOffered(msg`, or ${advise('give', 'separator')}`)}.`,
  );
}

/** Offers the names that a comment above some line gives to so many columns. */
export type CommentHeader = (beforeLine: number, width: number) => readonly string[] | undefined;

/** How the two rows above the first whole row of data divide into a title, names, units and data. */
function readRowsAbove(
  earlier: Row | undefined,
  last: Row,
  profile: Profile,
  isNamedInComment: boolean,
): { header?: Row; lastIsData?: boolean } {
  const cells = overNumbers(last, profile);
  const isBlank = cells.every((cell) => cell === '');
  const couldBeData = isOneCellFromData(last, profile);
  const namesValues = cells.some(
    (cell) => isRoleName(String(cell)) && !(couldBeData && isCoordinateName(String(cell))),
  );
  const isQuantityAbove = earlier !== undefined && overNumbers(earlier, profile).some(namesQuantity);
  if (namesValues || (cells.some(namesQuantity) && !(earlier && hasRoles(earlier)))) return { header: last };
  if (
    !earlier ||
    filledWidth(earlier) < profile.width ||
    overNumbers(earlier, profile).some((cell) => isNumeric(cell) && !isBareUnit(cell) && !isNumberedHeader(earlier))
  ) {
    const isLabelAlone =
      isBlank && isWord(last.cells[0]) && !isProse(last.cells[0]) && !profile.numericColumns.includes(0);
    return couldBeData && (isNamedInComment || isLabelAlone) ? { lastIsData: true } : { header: last };
  }
  if (isBlank) return { header: earlier, lastIsData: true };
  if (isRowOfUnits(last, profile)) {
    const areOnlyUnits = !hasAxisName(last) && cells.every(isUnit);
    const looksLikeNames = isQuantityAbove || hasAxisName(earlier);
    const areNamesAbove = hasRoles(earlier) || (looksLikeNames && areOnlyUnits);
    return { header: areNamesAbove ? earlier : last };
  }
  const isTitle =
    earlier.lastLine + 1 < last.line ||
    (profile.width === 1 && isProse(String(earlier.cells[0]).replace(/\s*[([].*/, '')));
  const [, name = '', brackets = ''] = /^(.*?\w)\s*([([].*)$/.exec(String(cells[0])) ?? [];
  const carriesUnit = isBracketed(brackets) && !isBrokenNumber(name);
  const couldNamesBeAbove = isQuantityAbove || (!isTitle && !carriesUnit);
  const lastIsData = hasRoles(earlier) || (couldBeData && couldNamesBeAbove);
  return lastIsData ? { header: earlier, lastIsData } : { header: last };
}

/** Returns undefined if no row holds a number. */
export function findHead(
  rows: readonly Row[],
  hasHeader: ReadOptions['header'],
  commentHeader?: CommentHeader,
): Head | undefined {
  const earliest = endOfSettings(rows);
  const withNumbers = rows.slice(earliest).filter(hasNumbers);
  if (withNumbers.length === 0) return undefined;
  const profile = profileOf(withNumbers);
  const { width, numericColumns } = profile;
  let dataStart = findDataStart(rows, earliest, profile);
  const commented = commentHeader?.(rows[Math.min(dataStart, rows.length - 1)].line, width);
  const isNamedInComment = commented?.some(isRoleName) ?? false;

  let header: Row | undefined;
  let doubtful = false;
  if (hasHeader === 'no') {
    // Only what is too narrow to be a row of the table is still a title.
    while (dataStart > 0 && filledWidth(rows[dataStart - 1]) >= width) dataStart--;
  } else if (dataStart > 0) {
    const above = readRowsAbove(rows[dataStart - 2], rows[dataStart - 1], profile, isNamedInComment);
    header = above.header && namesIn(above.header, profile) && above.header;
    if (above.lastIsData) dataStart--;
    doubtful = above.lastIsData ?? false;
  }
  doubtful ||= hasHeader === undefined && !header && !isNamedInComment;
  if (hasHeader === 'yes' && dataStart < rows.length && (doubtful || !(header ?? isNamedInComment))) {
    if (!header || !hasRoles(header)) header = rows[dataStart];
    dataStart++;
    doubtful = false;
  }

  const names = header ? (namesIn(header, profile) ?? header.cells.slice(0, width).map(String)) : commented;
  const below = header && header === rows[dataStart - 2] ? rows[dataStart - 1].cells : [];
  return {
    units: below.map((cell) => (isUnit(cell) ? unitNamed(String(cell).replace(/^[([]|[)\]]$/g, '')) : undefined)),
    names: Array.from({ length: Math.max(width, names?.length ?? 0) }, (_, column) => names?.[column] ?? ''),
    leastWidth: (numericColumns.at(-1) ?? 0) + 1,
    dataStart,
    header,
    doubtful,
    numericColumns,
  };
}
