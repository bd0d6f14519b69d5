/** Decides which columns of a table are coordinates and which hold the values. */
import type { Column, Domain, Table } from '../dataset.ts';
import { listOf, quote } from '../messages.ts';
import { BATCH_COLUMN, coordinateNames } from '../results.ts';
import { lengthProblem } from './by-index.ts';
import { refusal, type FitRequest } from './request.ts';

export interface ColumnRoles {
  /** The values, as one column or as real and imaginary parts. Undefined if only a flag can tell. */
  readonly values?: readonly Column[];
  /** The numeric columns that have no other role. */
  readonly candidates: readonly Column[];
  readonly coordinates?: readonly Column[];
  readonly batchNumbers?: Column;
}

const REAL_NAMES = ['re', 'real', 'real part'];
const IMAGINARY_NAMES = ['im', 'imag', 'imaginary', 'imaginary part'];
const VALUE_NAMES = ['value', 'values'];
const LETTER_AXES = ['x', 'y', 'z'];

/** A name without its case, its separators or a unit in brackets. */
function keyOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/\s*[([].*[)\]]$/, '')
    .replace(/[\s_-]+/g, ' ')
    .replace(/ (?=\d)/, '')
    .trim();
}

/** Whether a header gives its column a role. Readers use this to tell a header from a title or a row of units. */
export function isRoleName(name: string): boolean {
  const key = keyOf(name);
  return [...REAL_NAMES, ...IMAGINARY_NAMES, ...VALUE_NAMES].includes(key) || isCoordinateName(name);
}

/** Whether a header could name a coordinate. */
export function isCoordinateName(name: string): boolean {
  return /^([xyz]|[xt]\d+)$/.test(keyOf(name));
}

export function columnLabel(table: Table, column: Column): string {
  return column.name === '' ? String(table.columns.indexOf(column)) : quote(column.name);
}

function findColumn(request: FitRequest, table: Table, wanted: string): Column {
  for (const normalise of [(name: string): string => name, (name: string): string => name.toLowerCase(), keyOf]) {
    const matches = table.columns.filter(({ name }) => name !== '' && normalise(name) === normalise(wanted));
    if (matches.length === 1) return matches[0];
    if (matches.length > 1) {
      const positions = matches.map((column) => table.columns.indexOf(column)).join(' or ');
      throw refusal(
        request,
        'AMBIGUOUS_LAYOUT',
        `has ${matches.length} columns named ${quote(wanted)}. Choose by position: --column ${positions}.`,
      );
    }
  }
  const byPosition = /^\d+$/.test(wanted) ? table.columns[Number(wanted)] : undefined;
  if (byPosition) return byPosition;
  const labels = listOf(table.columns.map((column) => columnLabel(table, column)));
  throw refusal(
    request,
    'UNKNOWN_COLUMN',
    `has no column ${quote(wanted)}. Give --column one of: ${labels} (or a position, from 0).`,
  );
}

/** The row numbers that pandas and R put in front of a table. */
function isIndex(table: Table, column: Column): boolean {
  if (column !== table.columns[0]) return false;
  const others = table.columns.slice(1);
  if (others.length === 0 || others.some(({ name }) => name === '')) return false;
  if (/^(|unnamed: ?0)$/i.test(column.name)) return true;
  const counts = column.values[0] <= 1 && column.values.every((value, row) => value === column.values[0] + row);
  return counts && /^(index|idx|#)$/i.test(column.name);
}

export function findCoordinates(
  request: FitRequest,
  columns: readonly Column[],
  valuesKnown: boolean,
): Column[] | undefined {
  const { domain, systemName } = request;
  const dimension = request.system.ambientDimension;
  const numbered = (of: Domain): Column[] =>
    columns.filter(({ name }) => (of === 'points' ? /^x\d+$/ : /^t\d+$/).test(keyOf(name)));
  let [found, names] = [numbered(domain), coordinateNames(domain, dimension)];

  const opposite = numbered(domain === 'points' ? 'frequencies' : 'points');
  if (found.length === 0 && opposite.some(({ name }) => /^.1$/.test(keyOf(name)))) {
    const [holds, command] = domain === 'points' ? ['a spectrum', 'inverse'] : ['a signal', 'transform'];
    throw refusal(
      request,
      'WRONG_DOMAIN',
      `has the column ${quote(opposite[0].name)}, so it holds ${holds}. Use ${command}, or add --ignore-coordinates to take the rows in file order.`,
    );
  }
  if (found.length === 0 && domain === 'points' && columns.some(({ name }) => keyOf(name) === 'x')) {
    found = columns.filter(({ name }) => LETTER_AXES.includes(keyOf(name)));
    // As in a table of x and y, the letter after the last axis may be the value.
    if (!valuesKnown) found = found.filter(({ name }) => keyOf(name) !== LETTER_AXES[dimension]);
    if (dimension <= LETTER_AXES.length) names = LETTER_AXES.slice(0, dimension);
  }
  if (found.length === 0) return undefined;
  const ordered = names.flatMap((name) => found.find((column) => keyOf(column.name) === name) ?? []);
  if (ordered.length === dimension && found.length === dimension) return ordered;
  throw refusal(
    request,
    'COORDINATE_MISMATCH',
    `has the coordinates ${listOf(found.map(({ name }) => quote(name)))}, but ${systemName} needs ${names.join(', ')}. ` +
      'Check the system, name the values with --column, or add --ignore-coordinates to take the rows in file order.',
  );
}

/** Steps may differ by this share, since numbers are rounded when printed. */
const EVEN_STEP_TOLERANCE = 0.05;

export function risesEvenly({ values }: Column): boolean {
  const step = (values[values.length - 1] - values[0]) / (values.length - 1);
  return (
    step > 0 && values.every((value, row) => Math.abs(value - values[0] - row * step) <= EVEN_STEP_TOLERANCE * step)
  );
}

export function assignRoles(request: FitRequest, table: Table): ColumnRoles {
  const chosen = request.columns?.map((wanted) => findColumn(request, table, wanted));
  const free = table.columns.filter((column) => !chosen?.includes(column) && !isIndex(table, column));
  const named = (names: readonly string[]): Column[] => free.filter(({ name }) => names.includes(keyOf(name)));
  const [real, imaginary, plain] = [REAL_NAMES, IMAGINARY_NAMES, VALUE_NAMES].map(named);
  const namedCount = real.length + imaginary.length + plain.length;

  // A lone x is a signal's usual name, but a lone x1 is a list of points.
  const numeric = free.filter(({ textual }) => !textual);
  const alone = !chosen && numeric.length < 2 && !numeric.some(({ name }) => /^[xt]1$/.test(keyOf(name)));
  const coordinates =
    request.ignoreCoordinates || alone
      ? undefined
      : findCoordinates(request, free, chosen !== undefined || namedCount > 0);
  const batchNumbers = request.batch || coordinates ? named([BATCH_COLUMN])[0] : undefined;
  const isSetAside = (column: Column): boolean =>
    request.ignoreCoordinates && !alone
      ? /^[xt]\d+$/.test(keyOf(column.name)) ||
        LETTER_AXES.slice(0, request.system.ambientDimension).includes(keyOf(column.name))
      : (coordinates?.includes(column) ?? false);
  const candidates = free.filter((column) => !column.textual && column !== batchNumbers && !isSetAside(column));

  // Times or row numbers, followed by a column that could not be read, are not the values by default.
  const unread =
    candidates.length === 1 && risesEvenly(candidates[0])
      ? free.slice(free.indexOf(candidates[0]) + 1).filter(({ textual }) => textual)
      : [];
  candidates.push(...unread);

  let values = chosen;
  if (namedCount === 0) values ??= candidates.length === 1 ? candidates : undefined;
  else if (namedCount === 1 && imaginary.length === 0) values ??= [...real, ...plain];
  else if (namedCount === 2 && real.length === 1 && imaginary.length === 1) values ??= [real[0], imaginary[0]];
  return { values, candidates, coordinates, batchNumbers };
}

/** The error for a table whose values could be in several columns, or in none. */
export function unsettledColumns(request: FitRequest, table: Table, { candidates, coordinates }: ColumnRoles): Error {
  const labels = (columns: readonly Column[]): string => listOf(columns.map((column) => columnLabel(table, column)));
  if (candidates.length === 0) {
    return refusal(
      request,
      'NO_VALUES',
      `has no column of values among ${labels(table.columns)}. Add one, or choose with --column NAME.`,
    );
  }
  const headless = table.columns.every(({ name }) => name === '');
  const problem = request.fit || coordinates ? undefined : lengthProblem(request, table.rowCount);
  return refusal(
    request,
    'AMBIGUOUS_LAYOUT',
    `has ${candidates.length} columns that could hold the values: ${labels(candidates)}.\n` +
      `Choose with --column ${columnLabel(table, candidates[candidates.length - 1])}, or --column A,B for real and imaginary parts, ` +
      `or add --batch to transform every ${headless ? 'row' : 'column'}.` +
      (headless && candidates.length === 2 ? ' If a comma is the decimal mark, add --decimal comma.' : '') +
      (problem ? `\nAlso, it has ${table.rowCount} rows, but ${problem}` : ''),
  );
}
