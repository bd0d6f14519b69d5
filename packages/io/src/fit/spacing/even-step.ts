/** The step of a column of positions or dates, or the first row that is out of step. */
import type { Column } from '../../dataset.ts';
import { unitInHeader } from '../../units.ts';
import { compactDatesAsDays, EVEN_STEP_TOLERANCE, MILLISECONDS_A_DAY } from './axis.ts';
import { keyOf } from '../names.ts';
import { printedStep } from '../rounding.ts';

/** With fewer printed units to a step, rounding looks the same as a missing row. */
const LEAST_UNITS_A_STEP = 2.5;
/** The last day of a month, or its middle, moves by this many days. */
const DAY_OF_MONTH_SLACK = 3;
const COMPACT_MONTH = /^(1[6-9]|20)\d\d(0[1-9]|1[0-2])$/;

export interface Positions {
  readonly values: Float64Array;
  readonly unit?: string;
}

const stepsOf = (values: Float64Array): Float64Array => values.subarray(1).map((value, row) => value - values[row]);

export function usualStep(values: Float64Array): number {
  return stepsOf(values).sort()[(values.length - 2) >> 1];
}

function inMonths(months: Float64Array): Positions {
  return usualStep(months) % 12 === 0
    ? { values: months.map((month) => month / 12), unit: 'year' }
    : { values: months, unit: 'month' };
}

/** Dates in calendar months or years if they keep their day of the month, and otherwise in days, hours or seconds. */
function datePositions(moments: Float64Array): Positions {
  const step = usualStep(moments);
  if (step >= 28 * MILLISECONDS_A_DAY) {
    const dates = Array.from(moments, (moment) => new Date(moment));
    const drifts = dates.map((date) => Math.abs(date.getUTCDate() - dates[0].getUTCDate()));
    const slack = stepsOf(moments).every((other) => other === step) ? 0 : DAY_OF_MONTH_SLACK;
    if (!drifts.some((drift) => drift > slack))
      return inMonths(Float64Array.from(dates, (date) => 12 * date.getUTCFullYear() + date.getUTCMonth()));
  }
  const [unit, length] =
    step % MILLISECONDS_A_DAY === 0 && step !== 0
      ? ['day', MILLISECONDS_A_DAY]
      : step % 3_600_000 === 0 && step !== 0
        ? ['h', 3_600_000]
        : ['s', 1000];
  return { values: moments.map((moment) => Math.round((moment - moments[0]) * 1e6) / (1e6 * length)), unit };
}

/** The positions in these rows of a column, with the unit of its dates or its header. */
export function positionsOf({ name, values, moments }: Column, rows: Uint32Array): Positions {
  const picked = Float64Array.from(rows, (row) => (moments ?? values)[row]);
  if (moments) return datePositions(picked);
  if (/date|day|month|^(time|yyyymm(dd)?|)$/.test(keyOf(name))) {
    const days = compactDatesAsDays(picked);
    if (days !== picked) return datePositions(days.map((day) => day * MILLISECONDS_A_DAY));
    if (/date|month|mm/.test(keyOf(name)) && picked.every((value) => COMPACT_MONTH.test(String(value))))
      return inMonths(picked.map((value) => 12 * Math.floor(value / 100) + (value % 100)));
  }
  return { values: picked, unit: unitInHeader(name) };
}

/** The step within `doubt` that takes the fewest digits to write, itself or as a rate. */
export function simplest(step: number, doubt: number): number {
  for (let digits = 1; digits < 16; digits++) {
    const [asStep, asRate] = [Number(step.toPrecision(digits)), 1 / Number((1 / step).toPrecision(digits))];
    const near = Math.abs(asRate - step) < Math.abs(asStep - step) ? asRate : asStep;
    if (Math.abs(near - step) <= doubt + 4 * Number.EPSILON * step) return near;
  }
  return step;
}

/** The step of two or more positions that rise evenly but for rounding, or else the first of them that does not. */
export function evenStep(values: Float64Array): { readonly step: number } | { readonly stray: number } {
  const unread = values.findIndex((value) => !Number.isFinite(value));
  if (unread >= 0) return { stray: unread };
  const last = values.length - 1;
  const step = (values[last] - values[0]) / last;
  const printed = printedStep(values);
  const rounding = step >= LEAST_UNITS_A_STEP * printed ? 1.001 * printed : 0;
  const offLine = (slope: number, row: number): number => Math.abs(values[row] - values[0] - row * slope);
  const slack = Math.max(EVEN_STEP_TOLERANCE * step, rounding);
  const worst = values.reduce((most, _, row) => Math.max(most, offLine(step, row)), 0);
  if (step > 0 && worst <= slack) return { step: simplest(step, (2 * worst) / last) };

  const usual = usualStep(values);
  const allowed = Math.max(2 * EVEN_STEP_TOLERANCE * usual, rounding);
  const jump = stepsOf(values).findIndex((other) => other <= 0 || Math.abs(other - usual) > allowed);
  if (jump >= 0) return { stray: jump + 1 };
  // The steps drift, so name the first row that the rows before it do not predict.
  const drift = values.findIndex(
    (_, row) => row > 1 && offLine((values[row >> 1] - values[0]) / (row >> 1), row) > 2 * slack,
  );
  return { stray: drift >= 0 ? drift : values.findIndex((_, row) => offLine(step, row) > slack) };
}
