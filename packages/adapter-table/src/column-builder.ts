import type { Column } from '@fractal-fft/io';
import { isCoordinateName } from '@fractal-fft/io/internal';
import { isNumberLike, parseFraction, parseNumber, type CellValue, type DecimalMark } from './numbers.ts';

/** A cell as text, or as a number where the format has those. */
export type Cell = string | number;

export interface ColumnBuilder {
  add(cell: Cell): void;
  /** Undefined for a column with no name and no contents. */
  finish(): Column | undefined;
}

/** A column with no number in this many filled cells is taken for labels, and no longer parsed. */
const LABELS_BEFORE_GIVING_UP = 1000;

export function createColumnBuilder(name: string, decimal: DecimalMark): ColumnBuilder {
  const isCoordinate = isCoordinateName(name);
  const longIntegers = new Map<number, string>();
  let values = new Float64Array(16);
  let [rowCount, width, labels] = [0, 1, 0];
  let numeric = false;
  let fault: Column['fault'];

  function resize(capacity: number, newWidth: number): void {
    const resized = new Float64Array(capacity * newWidth);
    if (newWidth === width) resized.set(values);
    else for (let row = 0; row < rowCount; row++) resized[2 * row] = values[row];
    [values, width] = [resized, newWidth];
  }

  function parse(cell: string): CellValue | undefined {
    if (cell === '' || (!numeric && labels >= LABELS_BEFORE_GIVING_UP)) return undefined;
    const value = parseNumber(cell, decimal) ?? (isCoordinate ? parseFraction(cell) : undefined);
    if (isCoordinate && cell.length > 15 && /^-?\d+$/.test(cell)) longIntegers.set(rowCount, cell);
    if (value === undefined && !numeric) {
      numeric = isNumberLike(cell);
      labels++;
    }
    return value;
  }

  return {
    add(cell) {
      const value = typeof cell === 'number' ? cell : parse(cell);
      if (rowCount * width === values.length) resize(2 * rowCount, width);
      if (typeof value === 'object' && width === 1) resize(values.length, 2);
      const re = typeof value === 'object' ? value[0] : (value ?? NaN);
      const im = typeof value === 'object' ? value[1] : 0;
      values[rowCount * width] = re;
      if (width === 2) values[2 * rowCount + 1] = im;
      if (value !== undefined) numeric = true;
      if (!Number.isFinite(re) || !Number.isFinite(im)) fault ??= { row: rowCount, text: String(cell) };
      rowCount++;
    },
    finish() {
      if (name === '' && !numeric && labels === 0) return undefined;
      const exactText = longIntegers.size > 0 ? (row: number): string | undefined => longIntegers.get(row) : undefined;
      return {
        name,
        values: values.subarray(0, rowCount * width),
        complex: width === 2,
        textual: !numeric,
        fault,
        exactText,
      };
    },
  };
}
