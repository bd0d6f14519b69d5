import { renderMessage, type Message } from '@fractal-fft/core';
import type { Column } from '@fractal-fft/io';
import { isCoordinateName } from '@fractal-fft/io/internal';
import {
  arePairs,
  isNumberLike,
  parseFraction,
  parseNumber,
  parsePair,
  UNCALCULATED,
  type CellValue,
  type DecimalMark,
} from './numbers.ts';
import { followTimeSteps } from './time-steps.ts';

/** A cell as text, or as a number where the format has those. */
export type Cell = string | number;

export interface ColumnBuilder {
  add(cell: Cell): void;
  /** `firstRowRemedy` is the advice for a fault in the first row, where that row may be no data at all. */
  finish(firstRowRemedy?: Message): Column;
}

/** A column with no number in this many filled cells is taken for labels, and only searched for plain numbers. */
const LABELS_BEFORE_GIVING_UP = 1000;

export const UNCALCULATED_REMEDY =
  'It is a formula with no stored value. Open the workbook in a spreadsheet, recalculate it and save it.';

/** `firstCells` show how the column writes its numbers. They are not added. */
export function createColumnBuilder(name: string, decimal: DecimalMark, firstCells: readonly Cell[]): ColumnBuilder {
  const holdsPairs = arePairs(firstCells, decimal);
  const isCoordinate = isCoordinateName(name);
  const timeSteps = followTimeSteps(firstCells[0] ?? '');
  const longIntegers = new Map<number, string>();
  let values = new Float64Array(16);
  let [rowCount, width, labels] = [0, 1, 0];
  let [numeric, readable] = [false, false];
  let fault: Column['fault'];

  function resize(capacity: number, newWidth: number): void {
    const resized = new Float64Array(capacity * newWidth);
    if (newWidth === width) resized.set(values);
    else for (let row = 0; row < rowCount; row++) resized[2 * row] = values[row];
    [values, width] = [resized, newWidth];
  }

  function parse(cell: string): CellValue | undefined {
    if (cell === '' || (!numeric && labels >= LABELS_BEFORE_GIVING_UP && !/^[+-]?\d*[.,]?\d+(e|$)/i.test(cell)))
      return undefined;
    const value =
      (holdsPairs ? parsePair(cell) : parseNumber(cell, decimal)) ?? (isCoordinate ? parseFraction(cell) : undefined);
    if (isCoordinate && cell.length > 15 && /^-?\d+$/.test(cell)) longIntegers.set(rowCount, cell);
    if (value === undefined && !numeric) {
      numeric = isNumberLike(cell);
      labels++;
    }
    return value;
  }

  return {
    add(cell) {
      timeSteps?.add(cell);
      const value = typeof cell === 'number' ? cell : parse(cell);
      if (rowCount * width === values.length) resize(2 * rowCount, width);
      if (typeof value === 'object' && width === 1) resize(values.length, 2);
      const re = typeof value === 'object' ? value[0] : (value ?? NaN);
      const im = typeof value === 'object' ? value[1] : 0;
      values[rowCount * width] = re;
      if (width === 2) values[2 * rowCount + 1] = im;
      if (value !== undefined) numeric = readable = true;
      if (!Number.isFinite(re) || !Number.isFinite(im)) fault ??= { row: rowCount, text: String(cell) };
      rowCount++;
    },
    finish(firstRowRemedy) {
      const remedy =
        fault?.text === UNCALCULATED
          ? UNCALCULATED_REMEDY
          : fault?.row === 0 && fault.text !== '' && readable
            ? firstRowRemedy
            : undefined;
      const exactText = longIntegers.size > 0 ? (row: number): string | undefined => longIntegers.get(row) : undefined;
      return {
        name,
        values: values.subarray(0, rowCount * width),
        complex: width === 2,
        textual: !numeric,
        blank: name === '' && !numeric && labels === 0,
        fault: fault && remedy ? { ...fault, remedy: renderMessage(remedy), remedyParts: remedy } : fault,
        exactText,
        unevenTimes: timeSteps?.areUneven(),
        moments: timeSteps?.moments(),
      };
    },
  };
}
