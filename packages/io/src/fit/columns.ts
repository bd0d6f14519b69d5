/**
 * Decides which columns of a table are coordinates and which hold the values.
 *
 * This file and every reader keep one rule: a guess may never change which numbers are transformed. A cell that cannot
 * be read is a fault to report, never a reason to take another column or to call its row a header, a unit or a footnote.
 * An axis is not the signal unless the user asks for it. Where two readings remain, refuse and name the flag.
 */
import type { Message } from '@fractal-fft/core';
import { advise, msg, option, placeholder } from '@fractal-fft/core/internal';
import { placeOf, type Column, type Domain, type Table } from '../dataset.ts';
import { listOf, quote } from '../messages.ts';
import { BATCH_COLUMN, coordinateNames } from '../results.ts';
import { hasAxisName, isAxis, isMonotonic, risesEvenly } from './spacing/axis.ts';
import { lengthProblem } from './depth.ts';
import {
  columnArgument,
  columnLabel,
  columnLabels,
  findColumn,
  hintsAtImaginary,
  IMAGINARY_NAMES,
  isAngleName,
  keyOf,
  REAL_NAMES,
  VALUE_NAMES,
} from './names.ts';
import { refusal, type FitRequest } from './request.ts';
import { namesPositions } from './spacing/scale.ts';

export interface ColumnRoles {
  /** The values, as one column or as real and imaginary parts. Undefined if only a flag can tell. */
  readonly values?: readonly Column[];
  /** The numeric columns that have no other role. */
  readonly candidates: readonly Column[];
  /** True if the only numbers left are times or frequencies, which not even a batch may take. */
  readonly onlyAxes: boolean;
  readonly coordinates?: readonly Column[];
  readonly physical?: boolean;
  readonly batchNumbers?: Column;
}

const LETTER_AXES = ['x', 'y', 'z'];
/** A cell that is empty, a list, a formula, a meter's overload, or begins like a number and is no date or time. */
const UNREAD_NUMBER =
  /^$|^[[{]…|^[A-Z]\w+\[|=\s*[+-]?\.?\d|^(OVER|OVL|OL)$|^\W*(?!\d+[-/.:]\w+[-/.:]\d|\d+:\d\d|\d{4}-)\d/;

/** Whether a header gives its column a role. Readers use this to tell a header from a title or a row of units. */
export function isRoleName(name: string): boolean {
  const key = keyOf(name);
  return [...REAL_NAMES, ...IMAGINARY_NAMES, ...VALUE_NAMES].includes(key) || isCoordinateName(name);
}

/** Whether a header could name a coordinate. */
export function isCoordinateName(name: string): boolean {
  return /^([xyz]|[xt]\d+)$/.test(keyOf(name));
}

/** The row numbers that pandas and R put in front of a table. */
function startsWithIndex([column, ...others]: readonly Column[]): boolean {
  if (others.length === 0 || others.some(({ name }) => name === '')) return false;
  if (/^(|unnamed: ?0)$/i.test(column.name)) return true;
  const counts = column.values[0] <= 1 && column.values.every((value, row) => value === column.values[0] + row);
  return (
    counts &&
    (/^(index|idx|#)$/i.test(column.name) || (column.values.length > 2 && /^([ikn]|[Ss]ample)$/.test(column.name)))
  );
}

/** The columns r1… or f1…. Such names may be the user's own, so without `physical` only re and im may be beside them. */
export function findPhysical(request: FitRequest, columns: readonly Column[], isResult: boolean): Column[] | undefined {
  const { domain, system, systemName } = request;
  const lettered = (letter: string): Column[] =>
    columns.filter(({ name }) => new RegExp(`^${letter}\\d+$`).test(keyOf(name)));
  const [found, opposite] = (domain === 'points' ? ['r', 'f'] : ['f', 'r']).map(lettered);
  const names = coordinateNames(domain, system?.ambientDimension ?? found.length, true);
  const ordered = names.flatMap((name) => found.find((column) => keyOf(column.name) === name) ?? []);
  const rest = columns.filter((column) => ![...found, ...opposite].includes(column) && column.name !== BATCH_COLUMN);
  const restNames = rest.map(({ name }) => name);
  const isOurs = isResult || restNames.sort().join() === 'im,re';
  const fits = found.length > 0 && ordered.length === names.length && found.length === names.length;
  const hasValues = (request.columns ?? rest).length > 0;
  if (fits && (isOurs || (request.physical && hasValues))) return ordered;
  if (!isResult && !(isOurs && request.physical)) return undefined;
  if (found.length > 0) {
    throw refusal(
      request,
      'COORDINATE_MISMATCH',
      `has the coordinates ${listOf(found.map(({ name }) => quote(name)))}, but ${systemName} needs ${names.join(', ')}. Check the system.`,
    );
  }
  if (opposite.length > 0) throw wrongDomain(request, opposite[0]);
  return undefined;
}

function wrongDomain(request: FitRequest, { name }: Column): Error {
  const [holds, domain] = request.domain === 'points' ? ['a spectrum', 'frequencies'] : ['a signal', 'points'];
  return refusal(
    request,
    'WRONG_DOMAIN',
    msg`has the column ${quote(name)}, so it holds ${holds}. Use ${option('domain', domain)}, or ${advise('add', 'ignoreCoordinates', true)} to take the rows in file order.`,
  );
}

export function findCoordinates(
  request: FitRequest,
  columns: readonly Column[],
  valuesKnown: boolean,
): Column[] | undefined {
  const { domain, systemName } = request;
  const numbered = (of: Domain): Column[] =>
    columns.filter(({ name }) => (of === 'points' ? /^x\d+$/ : /^t\d+$/).test(keyOf(name)));
  let found = numbered(domain);
  const letters = columns.filter(({ name }) => LETTER_AXES.includes(keyOf(name)));
  const dimension =
    request.system?.ambientDimension ?? (found.length || Math.max(1, letters.length - Number(!valuesKnown)));
  let names = coordinateNames(domain, dimension);

  const opposite = numbered(domain === 'points' ? 'frequencies' : 'points');
  if (found.length === 0 && opposite.some(({ name }) => /^.1$/.test(keyOf(name))))
    throw wrongDomain(request, opposite[0]);
  if (found.length === 0 && domain === 'points' && columns.some(({ name }) => keyOf(name) === 'x')) {
    found = letters;
    // As in a table of x and y, the letter after the last axis may be the value.
    if (!valuesKnown) found = found.filter(({ name }) => keyOf(name) !== LETTER_AXES[dimension]);
    if (dimension <= LETTER_AXES.length) names = LETTER_AXES.slice(0, dimension);
  }
  if (found.length === 0) return undefined;
  const ordered = names.flatMap((name) => found.find((column) => keyOf(column.name) === name) ?? []);
  if (ordered.length === dimension && found.length === dimension) return ordered;
  throw refusal(request, 'COORDINATE_MISMATCH', [
    `has the coordinates ${listOf(found.map(({ name }) => quote(name)))}, but ${systemName} needs ${names.join(', ')}. `,
    msg`Check the system, name the values with ${option('columns')}, or ${advise('add', 'ignoreCoordinates', true)} to take the rows in file order.`,
  ]);
}

/** The columns that `ignoreCoordinates` leaves out. Where only a counter or nothing else is left, they are the data. */
function ignoredCoordinates(request: FitRequest, table: Table, numeric: readonly Column[]): Column[] {
  const letters = LETTER_AXES.slice(0, request.system?.ambientDimension ?? 1);
  const ignored = numeric.filter(({ name }) => /^[xt]\d+$/.test(keyOf(name)) || letters.includes(keyOf(name)));
  const rest = numeric.filter((column) => !ignored.includes(column));
  if (rest.length === 0) return ignored.length > 1 ? [] : ignored;
  const isLeadingCounter = (column: Column): boolean =>
    numeric.indexOf(column) < numeric.indexOf(ignored[0]) && isMonotonic(column);
  const isTrailingTime = (column: Column): boolean =>
    (column.name === 't' || isAxis(table, column)) && risesEvenly(column) && !ignored.some(isMonotonic);
  return rest.every((column) => isLeadingCounter(column) || isTrailingTime(column)) ? [] : ignored;
}

/** The columns of text that may be the values, unread, when the only column of numbers looks like their axis. */
function unreadBeside(table: Table, free: readonly Column[], only: Column): Column[] {
  const textual = free.filter(({ textual, name }) => textual && !/^(comment|note|remark)s?$/i.test(name));
  const later = textual.filter((column) => free.indexOf(column) > free.indexOf(only));
  if (textual.length === 0 || isAxis(table, only)) return textual;
  if (risesEvenly(only)) return later;
  const mayBeAxis = isMonotonic(only) || hasAxisName(table, only);
  return mayBeAxis ? later.filter(({ fault }) => UNREAD_NUMBER.test(fault?.text ?? '')) : [];
}

/** Positions on a system with gaps are its points, unless they rise evenly. */
function isScattered({ system }: FitRequest, column: Column): boolean {
  const hasGaps = system?.levels.some(({ matrix, digitCount }) => digitCount < Math.abs(matrix[0][0]));
  return Boolean(hasGaps) && !risesEvenly(column);
}

const holdsNumbers = ({ values, complex }: Column): boolean =>
  values.some((value, index) => !Number.isNaN(value) && !(complex && index % 2 === 1));

export function assignRoles(request: FitRequest, table: Table): ColumnRoles {
  const chosen = request.columns?.map((wanted) => findColumn(request, table, wanted));
  const filled = table.columns.filter(({ blank }) => !blank);
  const index = filled.length > 0 && startsWithIndex(filled) ? filled[0] : undefined;
  const free = filled.filter((column) => !chosen?.includes(column) && column !== index);
  const named = (names: readonly string[]): Column[] => free.filter(({ name }) => names.includes(keyOf(name)));
  const [real, imaginary, plain] = [REAL_NAMES, IMAGINARY_NAMES, VALUE_NAMES].map(named);
  const namedCount = real.length + imaginary.length + plain.length;

  const numeric = free.filter(({ textual }) => !textual);
  const isPositions = (column: Column): boolean =>
    Boolean(request.physical) &&
    filled.length > 1 &&
    namesPositions(table, column) &&
    (column === numeric[0] || isMonotonic(column));
  const axes = numeric.filter((column) => isAxis(table, column) || (isPositions(column) && keyOf(column.name) !== 'x'));
  const physical = request.ignoreCoordinates || request.physicalAsData ? undefined : findPhysical(request, free, false);
  // A lone x is a signal's usual name, but a lone x1 is a list of points. After a time, both are signals.
  const alone = !chosen && numeric.length < 2 && !numeric.some(({ name }) => /^[xt]1$/.test(keyOf(name)));
  const isTrajectory =
    axes.includes(numeric[0]) &&
    [...numeric, ...(chosen ?? [])].every((column) => axes.includes(column) || isCoordinateName(column.name));
  const mayHaveCoordinates = !alone && !isTrajectory;
  const found =
    physical ??
    (mayHaveCoordinates && !request.ignoreCoordinates
      ? findCoordinates(request, free, chosen !== undefined || namedCount > 0)
      : undefined);
  // Under `physical`, x and y are the user's positions. Alone, x is an axis like any other.
  const isLettered = Boolean(request.physical && found && keyOf(found[0].name) === 'x');
  const coordinates = isLettered && found?.length === 1 && !isScattered(request, found[0]) ? undefined : found;
  const batchNumbers = request.batch || coordinates ? named([BATCH_COLUMN])[0] : undefined;
  const setAside =
    mayHaveCoordinates && request.ignoreCoordinates ? ignoredCoordinates(request, table, numeric) : found;
  const unassigned = numeric.filter((column) => column !== batchNumbers && !setAside?.includes(column));
  const signals = unassigned.filter((column) => !axes.includes(column));

  // With nothing readable beside it, an axis stays in the list, so that the refusal shows the whole choice.
  const candidates = signals.some(holdsNumbers) ? signals : [...unassigned];
  if (unassigned.length === 1) candidates.push(...unreadBeside(table, free, unassigned[0]));
  const onlyAxes = signals.length === 0 && filled.length > 1;

  let values = chosen;
  if (namedCount === 0) values ??= candidates.length === 1 && !onlyAxes ? candidates : undefined;
  else if (namedCount === 1 && signals.some(({ name }) => hintsAtImaginary(name))) values = chosen;
  else if (namedCount === 1 && plain.length === 1) values ??= plain;
  // Whatever follows a real part may be its imaginary part, under a name that we do not know.
  else if (namedCount === 1 && real.length === 1)
    values ??= signals.some((column) => free.indexOf(column) > free.indexOf(real[0])) ? undefined : real;
  else if (namedCount === 2 && real.length === 1 && imaginary.length === 1) values ??= [real[0], imaginary[0]];
  return { values, candidates, onlyAxes, coordinates, physical: isLettered || physical !== undefined, batchNumbers };
}

/** Where a column's first fault is, and what to do about it. */
export function describeFault(
  table: Table,
  column: Column,
  { row, text, remedy, remedyParts }: NonNullable<Column['fault']>,
): Message {
  const cause = text === '' ? 'the cell is empty' : `${quote(text)} is not a finite number`;
  return msg`${placeOf(table, row)}, column ${columnLabel(table, column)}: ${cause}. ${remedyParts ?? remedy ?? 'Put a number there, or remove the row.'}`;
}

/** The error for a table whose values could be in several columns, or in none. */
export function unsettledColumns(request: FitRequest, table: Table, roles: ColumnRoles): Error {
  const { candidates, coordinates, onlyAxes } = roles;
  if (candidates.length === 0 || (candidates.length === 1 && onlyAxes)) {
    return refusal(
      request,
      'NO_VALUES',
      msg`has no column of values among ${columnLabels(table, table.columns)}. Add one, or choose with ${placeholder('columns', 'NAME')}.`,
    );
  }
  const choice = `has ${candidates.length} columns that could hold the values: ${columnLabels(table, candidates)}.\n`;
  const unread = candidates.find((column) => !holdsNumbers(column));
  if (unread?.fault && candidates.filter(holdsNumbers).length < 2) {
    return refusal(request, 'AMBIGUOUS_LAYOUT', [
      msg`${choice}Column ${columnLabel(table, unread)} holds no number that can be read. At ${describeFault(table, unread, { remedy: 'Save it as plain real or complex numbers.', ...unread.fault })}\n`,
      msg`If the values are in another column, name it with ${placeholder('columns', 'NAME')}.`,
    ]);
  }
  const headless = table.columns.every(({ name }) => name === '');
  const { system } = request;
  const problem =
    request.fit || coordinates || !system ? undefined : lengthProblem({ ...request, system }, table.rowCount);
  const isPolar = candidates.some(({ name }) => isAngleName(name));
  const parts = [false, true].map((wanted) => candidates.find(({ name }) => hintsAtImaginary(name) === wanted));
  if (candidates.length === 2 && parts[0] && parts[1] && !problem) {
    const pair = option('columns', [columnArgument(table, parts[0]), columnArgument(table, parts[1])]);
    return refusal(
      request,
      'AMBIGUOUS_LAYOUT',
      msg`${choice}Choose with ${pair} for real and imaginary parts, or name one alone, or ${advise('add', 'batch', true)} to transform every column.`,
    );
  }
  const example =
    candidates.findLast(
      (column) => holdsNumbers(column) && !isAngleName(column.name) && !/err|sigma/i.test(column.name),
    ) ?? candidates[0];
  return refusal(request, 'AMBIGUOUS_LAYOUT', [
    msg`${choice}Choose with ${option('columns', [columnArgument(table, example)])}`,
    isPolar
      ? '. For complex values, save real and imaginary parts in place of magnitudes and angles'
      : msg`, or ${placeholder('columns', 'A', 'B')} for real and imaginary parts`,
    isPolar || onlyAxes
      ? '.'
      : msg`, or ${advise('add', 'batch', true)} to transform every ${headless ? 'row' : 'column'}.`,
    system || coordinates || request.ignoreCoordinates
      ? ''
      : msg` To read the whole table as a matrix, ${advise('add', 'fit', 'sample')}.`,
    headless && candidates.length === 2
      ? msg` If a comma is the decimal mark, ${advise('add', 'decimal', 'comma')}.`
      : '',
    problem ? msg`\nAlso, it has ${table.rowCount} rows, but ${problem}` : '',
  ]);
}
