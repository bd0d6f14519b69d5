/** Where the spacing and the unit come from: the options, else the file, else a table's axis column. */
import { FractalFftError } from '@fractal-fft/core';
import { advise, ifOffered, msg, option } from '@fractal-fft/core/internal';
import { placeOf, type Column, type Scale, type Table } from '../../dataset.ts';
import { secondsIn, unitInHeader } from '../../units.ts';
import { hasAxisName, isMonotonic, risesEvenly } from './axis.ts';
import { evenStep, positionsOf, usualStep } from './even-step.ts';
import { columnLabel, keyOf } from '../names.ts';
import { refusalAt, type FitRequest } from '../request.ts';

const POSITION_NAME =
  /^(t|x|time\w*|date\w*|pos|position|distance|depth|(decimal )?years?|months?|weeks?|days?|hours?|minutes?)( \S+)?$/;
const COUNTER_NAME = /^(index|idx|#|[ikn]|no\.?|id|row|samples?|frame|batch|unnamed: ?0|)$/;

/** Whether a header says that its column holds times or positions. Only the first column may say so with a letter. */
export function namesPositions(table: Table, column: Column): boolean {
  const key = keyOf(column.name);
  if (COUNTER_NAME.test(key)) return false;
  if (hasAxisName(table, column)) return true;
  const isFirst = column === table.columns.find(({ name }) => !COUNTER_NAME.test(keyOf(name)));
  return POSITION_NAME.test(key) && (isFirst || !/^[tx]\b/.test(key));
}

function findAxis(table: Table, values: readonly Column[]): Column | undefined {
  const others = table.columns.filter((column) => !column.blank && !column.complex && !values.includes(column));
  const named = others.filter((column) => column.moments ?? namesPositions(table, column));
  // A year or a date that stays the same for many rows gives way to a finer column beside it.
  const advances = (column: Column): boolean => usualStep(column.moments ?? column.values) > 0;
  if (named.length > 0) return named.length > 1 ? (named.find(advances) ?? named[0]) : named[0];
  // HDF5 lists its members by name, which puts x after the values.
  const numeric = others.filter(({ textual }) => !textual);
  if (numeric.length === 1 && keyOf(numeric[0].name) === 'x' && risesEvenly(numeric[0])) return numeric[0];
  const first = table.columns.find(({ blank }) => !blank);
  if (!first || first !== others[0] || !isMonotonic(first) || /^[xt]\d+$/.test(keyOf(first.name))) return undefined;
  const countsRows = first.values.every((value, row) => value === first.values[0] + row) && first.values[0] <= 1;
  return COUNTER_NAME.test(keyOf(first.name)) && (countsRows || first.name !== '') ? undefined : first;
}

/** The scale that a table's axis column gives to these rows. Under `physical`, an uneven axis is refused. */
export function axisScale(request: FitRequest, table: Table, values: readonly Column[], rows: Uint32Array): Scale {
  const axis = request.domain === 'points' && rows.length > 1 ? findAxis(table, values) : undefined;
  if (!axis) return {};
  const { values: positions, unit } = positionsOf(axis, rows);
  if (request.spacing) return { unit: axis.moments ? unit : unitInHeader(axis.name) };
  const found = evenStep(positions);
  const label = columnLabel(table, axis);
  const amount = (step: number): string => `${Number(step.toPrecision(6))}${unit ? ` ${unit}` : ''}`;
  if ('step' in found) {
    if (request.physical) request.notes.push(`Took the spacing, ${amount(found.step)}, from column ${label}.`);
    return { spacing: [found.step], unit };
  }
  if (!request.physical) return {};
  const [step, usual] = [positions[found.stray] - positions[found.stray - 1], usualStep(positions)];
  const problem = !Number.isFinite(step)
    ? 'cannot be read. Put a plain number or a date such as 2024-01-31 there'
    : usual < 0
      ? 'falls. Sort the rows so that it rises'
      : step === 0
        ? 'repeats the row before. Remove the row or print more digits'
        : `is out of step: it moves by ${amount(step)}, where the usual step is ${amount(usual)}. Fill in or resample the rows`;
  throw refusalAt(
    request,
    'UNEVEN_AXIS',
    msg`${placeOf(table, rows[found.stray])}: column ${label} ${problem}${ifOffered(msg`, or ${advise('give', 'spacing')} to take the rows as evenly spaced`)}.`,
  );
}

/** The data's step along each of `dimension` axes. A unit of time that is asked for converts the data's own. */
export function dataScale(request: FitRequest, own: Scale, dimension: number): Scale {
  const { spacing, unit = own.unit } = request;
  if (spacing) {
    if (![1, dimension].includes(spacing.length) || !spacing.every((step) => step > 0 && Number.isFinite(step))) {
      throw new FractalFftError(
        'INVALID_OPTION',
        `spacing is ${spacing.join(', ')}. Give one positive number${dimension > 1 ? `, or ${dimension}, one for each axis` : ''}.`,
      );
    }
    return { spacing: Array.from({ length: dimension }, (_, axis) => spacing[axis % spacing.length]), unit };
  }
  if (own.spacing?.length !== dimension) {
    if (own.spacing && request.physical)
      request.notes.push(
        msg`Its spacing does not serve ${dimension} dimensions, so none is used.${ifOffered(msg` Give one with ${option('spacing')}.`)}`,
      );
    return { unit: request.unit };
  }
  const [from, to] = [secondsIn(own.unit), secondsIn(unit)];
  if (from && to) return { spacing: own.spacing.map((step) => step * (from / to)), unit };
  if (own.unit && unit !== own.unit)
    request.notes.push(`Renamed the unit from ${own.unit} to ${unit}, with no conversion.`);
  return { spacing: own.spacing, unit };
}
