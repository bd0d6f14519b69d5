/** Picks the values out of a dataset, and checks that they are finite. */
import { advise, msg, option, product } from '@fractal-fft/core/internal';
import {
  firstNonFinite,
  flatShape,
  interleaved,
  strided,
  type Column,
  type NumericArray,
  type Numbers,
  type Scale,
  type Table,
} from '../dataset.ts';
import { describeMissing, quote } from '../messages.ts';
import { arrayScale } from './spacing/array-scale.ts';
import { risesEvenly, unevenAxisNote } from './spacing/axis.ts';
import { pickChannels } from './channels.ts';
import { assignRoles, describeFault, findCoordinates, findPhysical, unsettledColumns } from './columns.ts';
import { evenStep } from './spacing/even-step.ts';
import { columnLabel, columnLabels, isAngleName } from './names.ts';
import { refusal, refusalAt, type FitRequest, type LocatedRows } from './request.ts';
import { axisScale } from './spacing/scale.ts';

/** Complex values in C order, and the rows' coordinates if they have any. */
export interface Selection {
  readonly values: Float64Array;
  readonly shape: readonly number[];
  readonly located?: LocatedRows;
  /** What a table's axis column, or an array's axes, say. */
  readonly scale?: Scale;
  readonly column?: string;
}

export function requireFinite(request: FitRequest, table: Table, columns: readonly Column[]): void {
  for (const column of columns) {
    const row = column.fault?.row ?? firstNonFinite(column);
    if (row < 0) continue;
    const text = column.fault?.text ?? String(column.values[column.complex ? 2 * row : row]);
    throw refusalAt(request, 'INVALID_VALUE', describeFault(table, column, { ...column.fault, row, text }));
  }
}

function combineParts(request: FitRequest, parts: readonly Numbers[]): Float64Array {
  if (parts.length === 1) return interleaved(parts[0]);
  if (parts.some(({ complex }) => complex)) {
    throw refusal(
      request,
      'AMBIGUOUS_LAYOUT',
      msg`has complex numbers where a real or imaginary part should be. Choose one column with ${option('columns')}.`,
    );
  }
  const values = interleaved(parts[0]);
  for (let row = 0; row < parts[1].values.length; row++) values[2 * row + 1] = parts[1].values[row];
  return values;
}

/** The columns as one array: (rows, columns) as NumPy would load them, or (columns, rows). */
function stack(columns: readonly Column[], rowCount: number, rowsFirst: boolean): Selection {
  const values = new Float64Array(2 * rowCount * columns.length);
  columns.forEach((column, place) => {
    const pairs = interleaved(column);
    for (let row = 0; row < rowCount; row++) {
      const to = 2 * (rowsFirst ? row * columns.length + place : place * rowCount + row);
      values[to] = pairs[2 * row];
      values[to + 1] = pairs[2 * row + 1];
    }
  });
  return { values, shape: rowsFirst ? [rowCount, columns.length] : [columns.length, rowCount] };
}

function groupRows(request: FitRequest, rowCount: number, batchNumbers: Column | undefined): Uint32Array[] {
  const rows = new Uint32Array(rowCount).map((_, row) => row);
  if (!batchNumbers) return [rows];
  const { values } = batchNumbers;
  rows.sort((first, second) => values[first] - values[second] || first - second);
  const groups: Uint32Array[] = [];
  for (let start = 0, end = 1; end <= rowCount; end++) {
    if (end === rowCount || values[rows[end]] !== values[rows[start]]) groups.push(rows.subarray(start, (start = end)));
  }
  if (groups.length === 1 || request.batch) return groups;
  throw refusal(
    request,
    'AMBIGUOUS_LAYOUT',
    msg`holds ${groups.length} signals, told apart by its batch column. ${advise('Add', 'batch', true)} to transform them all.`,
  );
}

/** Unasked, only bare numbers are a matrix: not two columns, which may be a complex signal, nor any after an axis. */
function isMatrix({ system, fit, batch }: FitRequest, table: Table, candidates: readonly Column[]): boolean {
  if (system) return fit === 'sample' && system.ambientDimension > 1;
  if (batch) return false;
  const isBare = table.columns.every((column) => column.blank || (column.name === '' && candidates.includes(column)));
  return fit === 'sample' || (isBare && candidates.length > 2 && !(table.rowCount > 2 && risesEvenly(candidates[0])));
}

export function selectFromTable(request: FitRequest, table: Table): Selection {
  const roles = assignRoles(request, table);
  const { candidates, coordinates, physical, batchNumbers } = roles;
  const { rowCount } = table;
  const asGrid = !coordinates && isMatrix(request, table, candidates);
  if (!roles.values && (candidates.length === 0 || roles.onlyAxes || batchNumbers || !(request.batch || asGrid)))
    throw unsettledColumns(request, table, roles);
  requireFinite(request, table, [
    ...(coordinates ?? []),
    ...(roles.values ?? candidates),
    ...(batchNumbers ? [batchNumbers] : []),
  ]);
  if (coordinates?.some(({ complex }) => complex)) {
    throw refusal(
      request,
      'INVALID_VALUE',
      msg`has complex numbers among its coordinates. Name the values with ${option('columns')}, or ${advise('add', 'ignoreCoordinates', true)}.`,
    );
  }

  if (table.gap && request.fit) {
    throw refusalAt(
      request,
      'INVALID_VALUE',
      `${table.gap} is empty, which in a single column may be a missing value. Put a number there, or delete it.`,
    );
  }
  if (table.struck && request.fit && !coordinates && (roles.values ?? candidates).includes(table.columns[0])) {
    throw refusalAt(
      request,
      'INVALID_VALUE',
      `${table.struck} is a comment that may be a damaged value. Remove its mark, or delete the line.`,
    );
  }
  const uneven = coordinates || batchNumbers ? undefined : unevenAxisNote(table, roles.values ?? candidates);
  if (uneven && !request.physical) request.notes.push(uneven);
  const scaleOf = (rows: Uint32Array): Scale => axisScale(request, table, roles.values ?? candidates, rows);
  const allRows = (): Uint32Array[] => groupRows(request, rowCount, undefined);

  const filled = table.columns.filter(({ blank }) => !blank);
  if (!roles.values) {
    const unused = filled.filter(
      (column) => !column.textual && !candidates.includes(column) && !coordinates?.includes(column),
    );
    if (unused.length > 0) request.notes.push(`Left out column ${columnLabels(table, unused)}.`);
    const byRow = asGrid || (!coordinates && candidates.every(({ name }) => name === ''));
    if (!asGrid) request.notes.push(`Took each ${byRow ? 'row' : 'column'} as one signal.`);
    const { values, shape } = stack(candidates, rowCount, byRow);
    if (!coordinates) return { values, shape, scale: byRow ? undefined : scaleOf(allRows()[0]) };
    return { values, shape, located: { table, coordinates, physical, groups: allRows() } };
  }

  const skipped = filled.length - roles.values.length - (coordinates?.length ?? 0) - (batchNumbers ? 1 : 0);
  if (request.columns ? request.columns.some((wanted) => /^\d+$/.test(wanted)) : skipped > 0) {
    const labels = roles.values.map((column) => columnLabel(table, column)).join(' and ');
    request.notes.push(
      `Took the values from column ${labels}${roles.values[0].name === '' ? ', counting from 0' : ''}.`,
    );
  }
  if (roles.values.length === 2 && isAngleName(roles.values[1].name))
    request.notes.push(`Took column ${columnLabel(table, roles.values[1])} as an imaginary part, not as an angle.`);
  const values = combineParts(request, roles.values);
  const column = (roles.values.length === 1 && roles.values[0].name) || undefined;
  if (!coordinates && !batchNumbers) return { values, column, shape: [rowCount], scale: scaleOf(allRows()[0]) };
  const groups = groupRows(request, rowCount, batchNumbers);
  const shape = batchNumbers && request.batch ? [groups.length, groups[0].length] : [rowCount];
  if (coordinates) {
    // Sampled, one physical coordinate is the axis of a regular grid.
    const step = physical && request.fit === 'sample' ? evenStep(coordinates[0].values) : {};
    const scale = 'step' in step ? { spacing: [step.step as number] } : undefined;
    return { values, column, shape, scale, located: { table, coordinates, physical, groups } };
  }
  if (groups.some((rows) => rows.length !== groups[0].length)) {
    throw refusal(
      request,
      'LENGTH_MISMATCH',
      'has signals of different lengths in its batch column. Give each the same number of rows.',
    );
  }
  const sortedRows = groups.flatMap((rows) => [...rows]);
  return {
    values: values.map((_, index) => values[2 * sortedRows[index >> 1] + (index & 1)]),
    shape,
    scale: scaleOf(groups[0]),
  };
}

function pickLane(request: FitRequest, array: NumericArray, wanted: string): Numbers {
  const isSound = array.medium === 'sound';
  const [first, second = 1, ...more] = array.shape;
  const [lanes, length] = isSound ? [first, second] : [second, first];
  const lane = /^\d+$/.test(wanted) ? Number(wanted) : isSound ? ['left', 'right'].indexOf(wanted.toLowerCase()) : -1;
  const noun = isSound ? 'channel' : 'column';
  if (more.length > 0)
    throw refusal(
      request,
      'UNKNOWN_COLUMN',
      msg`has ${array.shape.length} axes, so it has no columns. Use ${option('batch', true)} or ${option('fit', 'sample')}.`,
    );
  if (lane < 0 || lane >= lanes)
    throw refusal(
      request,
      'UNKNOWN_COLUMN',
      msg`has no ${noun} ${quote(wanted)}. Give ${option('columns')} a number from 0 to ${lanes - 1}.`,
    );
  request.notes.push(`Took ${noun} ${lane}, counting from 0.`);
  return isSound ? strided(array, lane * length, 1, length) : strided(array, lane, lanes, length);
}

function mixDown(request: FitRequest, { values, shape: [channels, frames] }: NumericArray): Selection {
  const mean = new Float64Array(2 * frames);
  values.forEach((value, index) => (mean[2 * (index % frames)] += value / channels));
  request.notes.push(`Averaged the ${channels} channels.`);
  return { values: mean, shape: [frames] };
}

/** The coordinates that an array brings with it, checked as those of a table are. */
function locate(
  request: FitRequest,
  shape: readonly number[],
  columns: readonly Column[],
  physical = false,
): LocatedRows {
  const table: Table = {
    kind: 'table',
    rowCount: shape[shape.length - 1],
    columns,
    place: (row) => `entry ${row} (counting from 0)`,
  };
  const coordinates = (physical ? findPhysical : findCoordinates)(request, columns, true) ?? [];
  requireFinite(request, table, coordinates);
  return { table, coordinates, physical, groups: groupRows(request, table.rowCount, undefined) };
}

export function selectFromArray(request: FitRequest, array: NumericArray): Selection {
  if (array.channels)
    return selectFromArray({ ...request, columns: undefined }, pickChannels(request, array, array.channels));
  const parts = request.columns?.map((wanted) => pickLane(request, array, wanted)) ?? [array];
  if (parts.some((part) => firstNonFinite(part) >= 0)) {
    const index = firstNonFinite(array);
    const cause = array.missing?.(index);
    const problem = cause
      ? describeMissing(cause)
      : 'is not a finite number. Replace it, for example with numpy.nan_to_num.';
    const position = array.shape.map(
      (length, axis) => Math.floor(index / product(array.shape.slice(axis + 1))) % length,
    );
    throw refusal(
      request,
      'INVALID_VALUE',
      `${array.place ? `, ${array.place(index)}` : ''}: element [${position.join(', ')}] ${problem}`,
    );
  }
  const mixing =
    array.medium === 'sound' &&
    array.shape[0] > 1 &&
    request.fit === 'sample' &&
    (request.system?.ambientDimension ?? 1) === 1;
  if (mixing && !request.columns && !request.batch) return mixDown(request, array);
  const values = combineParts(request, parts);
  if (array.coordinates && !request.columns && !request.ignoreCoordinates) {
    const shape = flatShape(array);
    return { values, shape, located: locate(request, shape, array.coordinates.columns(), array.coordinates.physical) };
  }
  const shape = request.columns || array.shape.length === 0 ? [values.length / 2] : array.shape;
  return { values, shape, scale: arrayScale(request, array) };
}
