/** The series and frames that pandas writes with `to_hdf`. */
import type { Column, Numbers, Table } from '@fractal-fft/io';
import { isCoordinateName, requireWithin } from '@fractal-fft/io/internal';
import { emptyVariable, type ArrayVariable, type Variable } from '../variables.ts';
import { describeDataset } from './datasets.ts';
import { textOf, TYPE_CLASS, type Hdf5File } from './file.ts';

/** pandas marks with `value_type` what only looks like numbers: dates, and the stand-in for an empty array. */
export function describeBlock(file: Hdf5File, path: string, name: string): Variable {
  const attributes = file.attributeNames(path);
  if (!attributes.includes('value_type') || !attributes.includes('CLASS'))
    return describeDataset(file, path, name, false);
  if (attributes.includes('shape')) return emptyVariable(name);
  return { name, holds: 'dates or other labels', remedy: 'Save the numeric columns alone.' };
}

/** Undefined unless the labels are text or real numbers. */
function labelsAt(file: Hdf5File, path: string): string[] | undefined {
  const { type, size, vlen, shape } = file.metadata(path);
  if (shape?.length !== 1 || vlen) return undefined;
  requireWithin('columns', shape[0], 'columns');
  if (type === TYPE_CLASS.string) {
    const bytes = file.bytes(path);
    return Array.from({ length: shape[0] }, (_, place) => textOf(bytes.subarray(place * size, (place + 1) * size)));
  }
  const labels = describeDataset(file, path, path, false);
  return 'read' in labels ? Array.from(labels.read().values, String) : undefined;
}

function columnOf({ values, complex }: Numbers, place: number, columnCount: number): Numbers {
  const width = complex ? 2 : 1;
  const at = (index: number): number =>
    values[(Math.floor(index / width) * columnCount + place) * width + (index % width)];
  return { values: new Float64Array(values.length / columnCount).map((_, index) => at(index)), complex };
}

/** The index is left out, unless it is named as a coordinate and so says where each row belongs. */
function indexColumns(file: Hdf5File, path: string, rowCount: number): Column[] {
  const name = file.textAttribute(path, 'name');
  const index = describeBlock(file, path, name);
  return isCoordinateName(name) && 'read' in index && String(index.shape) === String(rowCount)
    ? [{ name, ...index.read() }]
    : [];
}

/** A frame keeps the columns of each type in one block, with the shape (rows, columns). */
function describeFrame(file: Hdf5File, name: string, paths: ReadonlySet<string>): Variable | undefined {
  const order = paths.has(`${name}/axis0`) ? labelsAt(file, `${name}/axis0`) : undefined;
  const blocks: { labels: string[]; array: ArrayVariable }[] = [];
  for (let stem; order && paths.has(`${(stem = `${name}/block${blocks.length}`)}_items`);) {
    const [labels, array] = [labelsAt(file, `${stem}_items`), describeBlock(file, `${stem}_values`, name)];
    if (!labels || !('read' in array) || array.shape.length !== 2 || array.shape[1] !== labels.length) return undefined;
    blocks.push({ labels, array });
  }
  const rowCount = blocks[0]?.array.shape[0];
  if (!order || blocks.length === 0 || blocks.some(({ array }) => array.shape[0] !== rowCount)) return undefined;
  const columnCount = blocks.reduce((sum, { labels }) => sum + labels.length, 0);
  if (columnCount !== order.length) return undefined;

  const readTable = (): Table => {
    requireWithin('values', rowCount * columnCount, 'cells');
    const places = new Map(order.map((label, place) => [label, place]));
    const columns = blocks.flatMap(({ labels, array }) => {
      const numbers = array.read();
      return labels.map((label, place) => ({ name: label, ...columnOf(numbers, place, labels.length) }));
    });
    columns.sort((first, second) => (places.get(first.name) ?? 0) - (places.get(second.name) ?? 0));
    // Numbers as names would clash with the positions that --column takes.
    const isNamed = file.metadata(`${name}/axis0`).type === TYPE_CLASS.string;
    const index = paths.has(`${name}/axis1`) ? indexColumns(file, `${name}/axis1`, rowCount) : [];
    const named = isNamed ? columns : columns.map((column) => ({ ...column, name: '' }));
    return { kind: 'table', rowCount, columns: [...index, ...named] };
  };
  return { name, readTable };
}

/** Undefined where the layout is not one of these, so that the user chooses among the datasets inside. */
export function pandasVariable(file: Hdf5File, name: string, paths: ReadonlySet<string>): Variable | undefined {
  const type = file.textAttribute(name, 'pandas_type');
  if (type === 'series') return describeBlock(file, `${name}/values`, name);
  if (type === 'frame') return describeFrame(file, name, paths);
  if (!type.endsWith('_table')) return undefined;
  const table = describeDataset(file, `${name}/table`, name, false);
  if ('readTable' in table) return table;
  return { name, holds: 'a pandas table in blocks', remedy: "Save it with format='fixed', or data_columns=True." };
}
