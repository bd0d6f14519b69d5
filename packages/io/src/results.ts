/** Datasets for what a plan produces, ready for an adapter to write. */
import { centredFrequency, coordinatesOf, formatFraction, type Plan, type View } from '@fractal-fft/core';
import { countAt, product } from '@fractal-fft/core/internal';
import {
  flatShape,
  strided,
  type Column,
  type Dataset,
  type Domain,
  type NumericArray,
  type Table,
} from './dataset.ts';
import { toArrayOrder } from './grid-layout.ts';
import { cellsOf, fromLattice, latticeBox, mapped, spread, VACANT } from './lattice.ts';
import { renderPicture, renderSound } from './render.ts';

/** The column that tells the signals of a batch apart in a table. */
export const BATCH_COLUMN = 'batch';

export function coordinateNames(domain: Domain, dimension: number, physical: boolean = false): string[] {
  const [position, frequency] = physical ? 'rf' : 'xt';
  return Array.from({ length: dimension }, (_, axis) => `${domain === 'points' ? position : frequency}${axis + 1}`);
}

/** Vectors of `dimension` numbers laid end to end, as the columns x1, x2, … or t1, t2, …, or if physical r1… or f1…. */
export function coordinateColumns(
  domain: Domain,
  values: Float64Array,
  dimension: number,
  physical: boolean = false,
): Column[] {
  const all = { values, complex: false };
  return coordinateNames(domain, dimension, physical).map((name, axis) => ({
    name,
    ...(dimension === 1 ? all : strided(all, axis, dimension, values.length / dimension)),
  }));
}

/** A writer asks for each cell of a row in turn, and an exact row is costly. */
function lastKept<Row>(rowAt: (row: number) => Row): (row: number) => Row {
  let last: { readonly row: number; readonly value: Row } | undefined;
  return (row) => (last?.row === row ? last : (last = { row, value: rowAt(row) })).value;
}

/** How a result is shown. */
export interface Presentation {
  /** That of a batch, with the number of points or frequencies last. */
  readonly shape?: readonly number[];
  /** The shape that `fitGrid` found. Each signal takes it, in NumPy's order. */
  readonly grid?: readonly number[];
  readonly view?: View;
  readonly unit?: string;
  /** Lays the values on the lattice box around the points or frequencies, with NaN where there is none. */
  readonly asGrid?: boolean;
  /** A sound's samples are the values in turn, at this rate. Without it they lie at the points, `view.spacing` apart. */
  readonly rate?: number;
}

/**
 * The plan's points or frequencies as a table. Frequencies keep every digit; points do with `exact`, as fractions.
 * Physical coordinates are floats. With `asGrid` there is a row for each cell of the lattice box, NaN where it is vacant.
 */
export function coordinateTable(
  plan: Plan,
  domain: Domain,
  {
    exact = false,
    view = {},
    asGrid = false,
  }: { readonly exact?: boolean } & Pick<Presentation, 'view' | 'asGrid'> = {},
): Table {
  const rowCount = countAt(plan.system, plan.depth, domain);
  const pointAt = lastKept(plan.exactPoint);
  const frequencyAt = lastKept((row) => (view.centre ? centredFrequency(plan, row, view) : plan.exactFrequency(row)));
  const coordinates = coordinatesOf(plan, domain, view);
  const columns = coordinateColumns(domain, coordinates, plan.system.ambientDimension, view.physical).map(
    (column, axis): Column => {
      if (view.physical) return column;
      if (domain === 'points') {
        return { ...column, exactText: exact ? (row) => formatFraction(pointAt(row)[axis]) : undefined };
      }
      const exactText = (row: number): string | undefined =>
        Number.isSafeInteger(column.values[row]) ? undefined : String(frequencyAt(row)[axis]);
      return { ...column, exactText };
    },
  );
  if (!asGrid) return { kind: 'table', rowCount, columns };
  const { shape, owners } = latticeBox(plan, domain, view, columns.length);
  const cells = columns.map((column): Column => ({
    ...column,
    values: spread(column, rowCount, owners),
    exactText: (cell) => (owners[cell] === VACANT ? undefined : column.exactText?.(owners[cell])),
  }));
  return { kind: 'table', rowCount: owners.length, shape, columns: cells };
}

/** One signal's shape, all the values in that layout, and the coordinates of its cells. */
interface Layout {
  readonly own?: readonly number[];
  readonly values: Float64Array;
  columns(): Column[];
}

function layOut(plan: Plan, domain: Domain, values: Float64Array, { grid, view = {}, asGrid }: Presentation): Layout {
  const numbers = { values, complex: true };
  if (asGrid) {
    const count = countAt(plan.system, plan.depth, domain);
    const box = latticeBox(plan, domain, view, values.length / (2 * count));
    const cells = (): Float64Array => mapped(fromLattice(plan, domain, view), cellsOf(box));
    return {
      own: box.shape,
      values: spread(numbers, count, box.owners),
      columns: () => coordinateColumns(domain, cells(), box.shape.length, view.physical),
    };
  }
  const columns = (): Column[] => [...coordinateTable(plan, domain, { view }).columns];
  if (!grid) return { values, columns };
  return {
    own: grid,
    values: toArrayOrder(numbers, domain, grid),
    columns: () =>
      columns().map((column) => ({ name: column.name, complex: false, values: toArrayOrder(column, domain, grid) })),
  };
}

/**
 * A signal or spectrum with its coordinates in a view, for any writer.
 *
 * @example
 * const view = { physical: true, spacing: fitted.spacing };
 * registry.writerFor('out.csv')(presentResult(plan, 'frequencies', plan.forward(fitted.values), { view }));
 */
export function presentResult(
  plan: Plan,
  domain: Domain,
  values: Float64Array,
  presentation: Presentation = {},
): NumericArray {
  const count = countAt(plan.system, plan.depth, domain);
  const batch = values.length / (2 * count);
  const { shape = batch > 1 ? [batch, count] : [count], grid, view = {}, unit, rate, asGrid } = presentation;
  const { own, values: laid, columns } = layOut(plan, domain, values, presentation);
  const dimension = plan.system.ambientDimension;
  function render(): NumericArray {
    if (dimension === 2)
      return grid ? { kind: 'array', shape: grid, values, complex: true } : renderPicture(plan, values, view);
    if (rate === undefined || asGrid) return renderSound(plan, values, view);
    return { kind: 'array', shape: [batch, count], values, complex: true };
  }
  return {
    kind: 'array',
    shape: own ? [...shape.slice(0, -1), ...own] : shape,
    values: laid,
    complex: true,
    coordinates: { domain, shape: own, physical: view.physical, columns },
    result: { outline: { domain, dimension, batch, rate, spacing: view.spacing, unit }, render },
  };
}

/**
 * A signal or spectrum with its coordinates. `shape` is that of a batch, with the number of points or frequencies
 * last. With the `grid` that `fitGrid` found, each signal takes that shape, in NumPy's order.
 *
 * @example
 * registry.writerFor('out.csv')(resultDataset(plan, 'frequencies', plan.forward(signal)));
 */
export function resultDataset(
  plan: Plan,
  domain: Domain,
  values: Float64Array,
  shape: readonly number[] = [countAt(plan.system, plan.depth, domain)],
  grid?: readonly number[],
): NumericArray {
  return presentResult(plan, domain, values, { shape, grid });
}

/** A dataset as rows, for a writer of tables: any batch number, any coordinates, then `re` and `im` or `value`. */
export function asTable(dataset: Dataset): Table {
  if (dataset.kind === 'table') return dataset;
  const rowCount = product(dataset.shape);
  const size = flatShape(dataset).at(-1) ?? 1;
  let labels = dataset.coordinates?.columns() ?? [];
  if (rowCount > size) {
    const filled = (valueAt: (row: number) => number): Float64Array =>
      new Float64Array(rowCount).map((_, row) => valueAt(row));
    const repeated = labels.map(({ name, values, exactText }): Column => ({
      name,
      complex: false,
      values: filled((row) => values[row % size]),
      exactText: exactText && ((row) => exactText(row % size)),
    }));
    labels = [{ name: BATCH_COLUMN, complex: false, values: filled((row) => Math.floor(row / size)) }, ...repeated];
  }
  const flat = { values: dataset.values, complex: false };
  const values = dataset.complex
    ? ['re', 'im'].map((name, part) => ({ name, ...strided(flat, part, 2, rowCount) }))
    : [{ name: dataset.valueName ?? 'value', ...flat }];
  return { kind: 'table', rowCount, columns: [...labels, ...values, ...(dataset.derivedColumns?.() ?? [])] };
}
