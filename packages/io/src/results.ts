/** Datasets for what a plan produces, ready for an adapter to write. */
import { formatFraction, type Plan } from '@fractal-fft/core';
import { countAt } from '@fractal-fft/core/internal';
import {
  flatShape,
  product,
  strided,
  type Column,
  type Dataset,
  type Domain,
  type NumericArray,
  type Table,
} from './dataset.ts';
import { toArrayOrder } from './grid-layout.ts';

/** The column that tells the signals of a batch apart in a table. */
export const BATCH_COLUMN = 'batch';

export function coordinateNames(domain: Domain, dimension: number): string[] {
  return Array.from({ length: dimension }, (_, axis) => `${domain === 'points' ? 'x' : 't'}${axis + 1}`);
}

/** Vectors of `dimension` numbers laid end to end, as the columns x1, x2, … or t1, t2, …. */
export function coordinateColumns(domain: Domain, values: Float64Array, dimension: number): Column[] {
  const all = { values, complex: false };
  return coordinateNames(domain, dimension).map((name, axis) => ({
    name,
    ...(dimension === 1 ? all : strided(all, axis, dimension, values.length / dimension)),
  }));
}

/** A writer asks for each cell of a row in turn, and an exact row is costly. */
function lastKept<Row>(rowAt: (row: number) => Row): (row: number) => Row {
  let last: { readonly row: number; readonly value: Row } | undefined;
  return (row) => (last?.row === row ? last : (last = { row, value: rowAt(row) })).value;
}

/** The plan's points or frequencies as a table. Frequencies keep every digit; points do with `exact`, as fractions. */
export function coordinateTable(
  plan: Plan,
  domain: Domain,
  { exact = false }: { readonly exact?: boolean } = {},
): Table {
  const [pointAt, frequencyAt] = [lastKept(plan.exactPoint), lastKept(plan.exactFrequency)];
  const columns = coordinateColumns(domain, plan[domain](), plan.system.ambientDimension).map(
    (column, axis): Column => {
      if (domain === 'points') {
        return { ...column, exactText: exact ? (row) => formatFraction(pointAt(row)[axis]) : undefined };
      }
      const exactText = (row: number): string | undefined =>
        Number.isSafeInteger(column.values[row]) ? undefined : String(frequencyAt(row)[axis]);
      return { ...column, exactText };
    },
  );
  return { kind: 'table', rowCount: countAt(plan.system, plan.depth, domain), columns };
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
  const columns = (): Column[] => [...coordinateTable(plan, domain).columns];
  if (!grid) return { kind: 'array', shape, values, complex: true, coordinates: { domain, columns } };
  const gridColumns = (): Column[] =>
    columns().map((column) => ({ name: column.name, complex: false, values: toArrayOrder(column, domain, grid) }));
  return {
    kind: 'array',
    shape: [...shape.slice(0, -1), ...grid],
    values: toArrayOrder({ values, complex: true }, domain, grid),
    complex: true,
    coordinates: { domain, shape: grid, columns: gridColumns },
  };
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
    : [{ name: 'value', ...flat }];
  return { kind: 'table', rowCount, columns: [...labels, ...values] };
}
