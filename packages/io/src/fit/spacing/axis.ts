/** Recognises the column of times, frequencies or row numbers that a signal was recorded against. */
import type { Column, Table } from '../../dataset.ts';
import { columnLabel, keyOf } from '../names.ts';

/** Steps may differ by this share, since numbers are rounded when printed. */
export const EVEN_STEP_TOLERANCE = 0.05;

const COMPACT_DATE = /^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])$/;
export const MILLISECONDS_A_DAY = 86_400_000;

const UNIT = '(in )?([mµunpf]?s|secs?|seconds?|min|h|[kmgt]?hz)';
const AXIS_NAME = new RegExp(
  `^((elapsed |relative |rel )?(time|zeit|temps|tiempo|freq|frequency|frequenz|fréquence)\\.?([ /,]*${UNIT})?` +
    `|[tf][ /]+${UNIT}|time ?stamp|elapsed|date( ?time)?|(milli)?seconds?|[kmg]?hz|wave ?(length|number)|x value|x axis|index)$`,
);

/** Dates written as 20240131 become days, so that the turn of a month is no jump. Other numbers stay. */
export function compactDatesAsDays(values: Float64Array): Float64Array {
  if (!values.every((value) => COMPACT_DATE.test(String(value)))) return values;
  return values.map(
    (date) => Date.UTC(Math.floor(date / 1e4), (Math.floor(date / 100) % 100) - 1, date % 100) / MILLISECONDS_A_DAY,
  );
}

function isEvenlySpaced(values: Float64Array): boolean {
  const step = (values[values.length - 1] - values[0]) / (values.length - 1);
  const slack = EVEN_STEP_TOLERANCE * Math.abs(step);
  for (let row = 0; row < values.length; row++) {
    if (!(Math.abs(values[row] - values[0] - row * step) <= slack)) return false;
  }
  return true;
}

export function risesEvenly(column: Column): boolean {
  return column.values[column.values.length - 1] > column.values[0] && isEvenlySpaced(column.values);
}

/** Whether the cells that can be read only rise, or only fall. */
export function isMonotonic({ values, complex }: Column): boolean {
  let [previous, rises, falls] = [NaN, false, false];
  for (let row = 0; row < values.length && !(rises && falls); row++) {
    if (values[row] > previous) rises = true;
    else if (values[row] < previous) falls = true;
    if (!Number.isNaN(values[row])) previous = values[row];
  }
  return !complex && rises !== falls;
}

export function hasAxisName({ columns }: Table, column: Column): boolean {
  if (AXIS_NAME.test(keyOf(column.name))) return true;
  // T is as often a temperature and f a function, so a letter counts only in lower case, in front, and with no g beside it.
  if (!/^[tf]\s*([([].*)?$/.test(column.name)) return false;
  return column === columns.find(({ name }) => name !== '') && !columns.some(({ name }) => name === 'g');
}

/** The name alone is not enough: the frequency of the mains, logged over time, is a signal. */
export function isAxis(table: Table, column: Column): boolean {
  return hasAxisName(table, column) && isMonotonic(column);
}

/** The warning for rows that are read by index although their axis says that they are not equally far apart. */
export function unevenAxisNote(table: Table, values: readonly Column[]): string | undefined {
  const others = table.columns.filter((column) => !column.textual && !values.includes(column));
  const first = table.columns.find(({ blank }) => !blank);
  const axis =
    others.find((column) => isAxis(table, column)) ??
    others.find((column) => column === first && (hasAxisName(table, column) || isMonotonic(column)));
  const times = axis ? undefined : table.columns.find(({ unevenTimes }) => unevenTimes);
  if (times) return unevenNote(table, times);
  if (!axis || axis.fault || axis.complex || /^([xt]\d+|batch)$/.test(keyOf(axis.name)) || table.rowCount < 3)
    return undefined;
  const isEven = isEvenlySpaced(axis.values) || isEvenlySpaced(compactDatesAsDays(axis.values));
  return isEven ? undefined : unevenNote(table, axis);
}

function unevenNote(table: Table, axis: Column): string {
  return `Column ${columnLabel(table, axis)} is unevenly spaced, but the rows are read by index, as if it were even.`;
}
