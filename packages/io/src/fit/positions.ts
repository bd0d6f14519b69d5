/** Reads a table as points of its own, with or without a value at each. */
import { advise, ifOffered, msg, option, placeholder, product } from '@fractal-fft/core/internal';
import { flatShape, strided, type Column, type Dataset, type Table } from '../dataset.ts';
import { unitInHeader, unitRatio } from '../units.ts';
import { describeFit, splitShape, createRequest, type Fitted } from './fit.ts';
import { withoutMeans } from './mean.ts';
import { columnArgument, columnLabel, columnLabels, findColumn, isAngleName, keyOf } from './names.ts';
import { refusal, type FitOptions, type FitRequest } from './request.ts';
import { requireFinite, selectFromTable, type Selection } from './select.ts';
import { isMonotonic } from './spacing/axis.ts';
import { positionsOf } from './spacing/even-step.ts';
import { namesPositions } from './spacing/scale.ts';

/** Values at points that the data give. `spacing` multiplies the coordinates. */
export interface FittedPoints extends Fitted {
  /** Point by point. */
  readonly points: Float64Array;
  readonly dimension: number;
}

const AXES = [
  ['x', 'y', 'z'],
  ...['x', 'r'].map((letter) => Array.from({ length: 99 }, (_, axis) => `${letter}${axis + 1}`)),
];
/** A coordinate's name without a unit or a word such as "position" after it: x for `x_mm` and `X position`. */
const axisOf = ({ name }: Column): string =>
  keyOf(name).replace(/^([xyz]|[xr]\d+) (pos\w*|coord\w*|[pnuµμmck]?m)$/, '$1');
const ROW_NUMBER_NAME = /^(|unnamed: ?0|#|(element|antenna|point|row)? ?(id|idx|index|no\.?|number)?)$/;
/** With no number in it, such a column has lost its values, and is not a label. */
const VALUE_LIKE_NAME = /^(re|im|real|imag\w*|values?|amp(litude)?|mag(nitude)?|weight|feed|mass|signal|intensity)\b/;
const LAYOUT = 'Name the coordinate columns x, y, z, or x1, x2, …, or t for times';

/** An array has a row for each point, unless it is one of our results and brings its coordinates. */
function tableOf(request: FitRequest, dataset: Dataset): Table {
  if (dataset.kind === 'table') return dataset;
  const { shape, coordinates, medium } = dataset;
  const rowCount = coordinates ? (flatShape(dataset).at(-1) ?? 1) : (shape[0] ?? 1);
  const width = product(shape) / rowCount;
  if (coordinates ? width > 1 : medium || shape.length > 2 || width > 2 ** 10)
    throw refusal(request, 'AMBIGUOUS_LAYOUT', 'is no list of points. Give a table with one row for each point.');
  const own = Array.from({ length: width }, (_, column): Column => ({
    name: coordinates ? 'value' : '',
    ...strided(dataset, column, width, rowCount),
  }));
  return { kind: 'table', rowCount, columns: [...(coordinates?.columns() ?? []), ...own] };
}

function coordinatesIn(request: FitRequest, table: Table, hasOwnValues: boolean): Column[] {
  const chosen = request.columns?.map((wanted) => findColumn(request, table, wanted)) ?? [];
  const free = table.columns.filter((column) => !column.blank && !chosen.includes(column));
  // Such as x0 or "z offset": taken for a signal, it would leave the points with an axis too few.
  const doubtful = free.filter((column) => /^([xr]0$|[xyz] )/.test(axisOf(column)));
  if (doubtful.length > 0 && free.filter(({ textual }) => !textual).length > 1)
    throw refusal(
      request,
      'COORDINATE_MISMATCH',
      msg`has the column ${columnLabels(table, doubtful)}, which may be a coordinate. ${LAYOUT}. If it holds the values, name it with ${placeholder('columns', 'NAME')}.`,
    );
  const named = AXES.map((names) => ({ names, found: free.filter((column) => names.includes(axisOf(column))) }));
  const times = free.filter(
    (column) => column.moments ?? (namesPositions(table, column) && !named.some(({ found }) => found.includes(column))),
  );
  const [axes, ...rivals] = named.filter(({ names, found }) => found.some((column) => axisOf(column) === names[0]));
  if (
    hasOwnValues &&
    axes &&
    times.length > 0 &&
    free.length === axes.found.length + times.length &&
    chosen.length === 0
  )
    throw refusal(
      request,
      'AMBIGUOUS_LAYOUT',
      msg`has both ${columnLabels(table, times)} and ${columnLabels(table, axes.found)}, so either could be the positions. Name the values with ${placeholder('columns', 'NAME')}.`,
    );
  // After a time, the other letters are signals too.
  const isTrajectory = times.length > 0 && chosen.some((column) => axes?.names.includes(axisOf(column)));
  if (axes && !isTrajectory) {
    const ordered = axes.found.flatMap(
      (_, axis) => axes.found.find((column) => axisOf(column) === axes.names[axis]) ?? [],
    );
    if (ordered.length === axes.found.length && rivals.length === 0) return ordered;
    throw refusal(
      request,
      'COORDINATE_MISMATCH',
      `has the coordinates ${columnLabels(
        table,
        named.flatMap(({ found }) => found),
      )}, which are not one for each axis. ${LAYOUT}.`,
    );
  }
  if (times.length === 1) return times;
  const isBare = free.length > 0 && free.every(({ name, textual }) => name === '' && !textual);
  if (isBare && (!hasOwnValues || chosen.length > 0 || free.length === 1)) return free;
  throw refusal(
    request,
    'AMBIGUOUS_LAYOUT',
    isBare
      ? msg`has no header, so any of its columns could be the values. ${LAYOUT}. Or name the values with ${option('columns', [String(table.columns.length - 1)])}${ifOffered(msg`, or ${advise('add', 'formula', '1')} if there are none`)}.`
      : `has ${times.length > 1 ? 'several columns that could be' : 'no column of'} positions among ${columnLabels(table, table.columns)}. ${LAYOUT}.`,
  );
}

const unitOf = (column: Column): string | undefined => unitInHeader(column.name) ?? column.unit;

/** Whole numbers that name the rows. Where rows were left out, as in a thinned array, they have gaps. */
const numbersRows = ({ name, values }: Column): boolean =>
  ROW_NUMBER_NAME.test(keyOf(name)) && values.every(Number.isInteger) && new Set(values).size === values.length;

/** What a column beside positions in space may hold, if it is not an amplitude. */
function otherMeaning(column: Column, dimension: number): string | undefined {
  const words = `${column.name} ${column.unit ?? ''}`.replaceAll('_', ' ');
  if (isAngleName(words)) return 'phases. Save the columns re and im in its place';
  if (/\bdb[a-z]?\b/i.test(words)) return 'decibels. Save the amplitudes 10^(dB/20) in its place';
  return dimension === 2 && /^(height|altitude|elevation|depth)\b/.test(keyOf(column.name))
    ? 'a third coordinate. Name it z'
    : undefined;
}

function valuesIn(request: FitRequest, table: Table, coordinates: readonly Column[]): Selection | undefined {
  const isSetAside = (column: Column): boolean =>
    coordinates.includes(column) || (!request.columns && numbersRows(column));
  // These stay as blanks, so that a column's position counts what the user sees.
  const columns = table.columns.map((column): Column =>
    isSetAside(column) ? { name: '', values: column.values, complex: false, blank: true, textual: true } : column,
  );
  const isLabel = ({ name, textual }: Column): boolean => Boolean(textual && !VALUE_LIKE_NAME.test(keyOf(name)));
  if (request.columns || !columns.every((column) => column.blank || isLabel(column))) {
    const selection = selectFromTable({ ...request, ignoreCoordinates: true, physical: false }, { ...table, columns });
    const guessed = request.columns ? undefined : columns.find(({ name }) => name === selection.column);
    if (!guessed) return selection;
    const isInSpace = AXES.some(([first]) => first === axisOf(coordinates[0]));
    const meaning = isInSpace && otherMeaning(guessed, coordinates.length);
    if (meaning)
      throw refusal(
        request,
        'AMBIGUOUS_LAYOUT',
        msg`has the column ${columnLabel(table, guessed)}, which may hold ${meaning}. To take it for the values as it stands, ${advise('add', 'columns', [columnArgument(table, guessed)])}.`,
      );
    request.notes.push(`Took the values from column ${columnLabel(table, guessed)}.`);
    return selection;
  }
  if (
    coordinates.length === 2 &&
    axisOf(coordinates[1]) === 'y' &&
    isMonotonic(coordinates[0]) &&
    new Set(coordinates[0].values).size === table.rowCount
  ) {
    throw refusal(
      request,
      'AMBIGUOUS_LAYOUT',
      msg`has x in order and y beside it, so y could be the values or a second coordinate. ${advise('Add', 'columns', ['y'])} for the first${ifOffered(msg`, or ${option('formula', '1')} for the second`, ', or name the columns x1 and x2')}.`,
    );
  }
  request.notes.push('It has no column of values, so each point has the value 1.');
  return undefined;
}

/**
 * Takes the points from a table's own coordinate columns, and the values from its other ones. With `positionsOnly`, or
 * if there are no others, every value is 1.
 *
 * @example
 * const { points, dimension, values } = fitPoints(table);
 * pattern(createPointSet({ points, dimension }), values, { window: [[0, 2]], size: [2001] });
 */
export function fitPoints(
  dataset: Dataset,
  options: Omit<FitOptions, 'depth' | 'order' | 'domain' | 'fit'> & { readonly positionsOnly?: boolean } = {},
): FittedPoints {
  const request = createRequest(dataset, options);
  const table = tableOf(request, dataset);
  const { rowCount } = table;
  const coordinates = coordinatesIn(request, table, !options.positionsOnly);
  requireFinite(
    request,
    table,
    coordinates.map((column) =>
      column.moments?.every(Number.isFinite) ? { ...column, values: column.moments, fault: undefined } : column,
    ),
  );
  const axes = coordinates.map((column) =>
    positionsOf(
      column,
      new Uint32Array(rowCount).map((_, row) => row),
    ),
  );
  const units = [...new Set(axes.flatMap(({ unit }, axis) => unit ?? unitOf(coordinates[axis]) ?? []))];
  if (units.length > 1 || coordinates.some(({ complex }) => complex))
    throw refusal(
      request,
      'INVALID_VALUE',
      `has ${units.length > 1 ? `coordinates in ${units.join(' and ')}` : 'complex coordinates'}. Give them all as real numbers in one unit.`,
    );
  const dimension = axes.length;
  request.notes.push(
    `Took the positions from column ${columnLabels(table, coordinates)}${coordinates[0].moments ? `, in the unit ${units[0]}` : ''}.`,
  );

  const selection = (options.positionsOnly ? undefined : valuesIn(request, table, coordinates)) ?? {
    values: new Float64Array(2 * rowCount).map((_, at) => 1 - (at % 2)),
    shape: [rowCount],
  };
  const [batchShape, [size]] = splitShape(request, table, selection.shape, 1);
  if (size !== rowCount)
    throw refusal(
      request,
      'AMBIGUOUS_LAYOUT',
      'does not have one value of each signal in each row. Give each signal a named column of its own.',
    );
  const values = options.removeMean ? withoutMeans(selection.values, rowCount) : selection.values;
  if (options.spacing && options.unit && units[0] && options.unit !== units[0])
    request.notes.push(
      `Took one unit of the coordinates to be the spacing, in ${options.unit}, although the header says ${units[0]}.`,
    );
  const ratio = options.unit && units[0] ? unitRatio(units[0], options.unit) : undefined;
  const scale = { spacing: axes.map(() => ratio ?? 1), unit: ratio ? options.unit : units[0] };
  return {
    ...describeFit(request, table, { ...selection, scale }, { values, depth: 0 }, dimension),
    ...{ values, depth: 0, batch: product(batchShape), shape: [...batchShape, rowCount], rate: undefined, dimension },
    points: new Float64Array(rowCount * dimension).map(
      (_, at) => axes[at % dimension].values[Math.floor(at / dimension)],
    ),
  };
}
