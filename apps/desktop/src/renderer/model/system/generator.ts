/** A generator: the cells of a grid that are kept, each to be divided in the same way. */
import { limits } from '@fractal-fft/core';
import { maskSystem } from '@fractal-fft/core/internal';
import type { Document } from '../document.ts';
import { basisOf, systemOf, type SystemChoice } from './choice.ts';
import type { Mask } from './fractal.ts';

export const MOST_CELLS_ACROSS = 64;
export const CARPET: Mask = ['###', '#.#', '###'];

const maskBy = (columns: number, rows: number, isKept: (column: number, row: number) => boolean): Mask =>
  Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => (isKept(column, row) ? '#' : '.')).join(''),
  );

export const resized = (mask: Mask, columns: number, rows: number): Mask =>
  maskBy(columns, rows, (column, row) => mask[row]?.[column] === '#');

export const withCell = (mask: Mask, column: number, row: number, isKept: boolean): Mask =>
  mask.with(row, mask[row].slice(0, column) + (isKept ? '#' : '.') + mask[row].slice(column + 1));

export const inverted = (mask: Mask): Mask =>
  maskBy(mask[0].length, mask.length, (column, row) => mask[row][column] !== '#');

/** Each pixel is a cell, and the light ones are kept. */
export const maskOfPixels = ({ width, height, data }: Pick<ImageData, 'width' | 'height' | 'data'>): Mask =>
  maskBy(width, height, (column, row) => {
    const [red, green, blue, opacity] = data.subarray(4 * (row * width + column));
    return ((red + green + blue) / 3) * (opacity / 255) >= 128;
  });

/** The generator whose points a system has, if there is one. */
export function maskOf(system: SystemChoice): Mask | undefined {
  const [{ matrix, digits }, ...others] = system.levels;
  const [columns, rows = 1] = matrix.map((row, axis) => row[axis]);
  const isGrid =
    matrix.length <= 2 &&
    matrix.every((row, axis) => row.every((entry, at) => (at === axis ? entry > 1 : entry === 0))) &&
    Math.max(columns, rows) <= MOST_CELLS_ACROSS &&
    digits.every(([x, y = 0]) => x >= 0 && x < columns && y >= 0 && y < rows);
  if (!isGrid || others.length > 0 || basisOf(system)) return undefined;
  return maskBy(columns, rows, (column, row) => digits.some(([x, y = 0]) => x === column && y === rows - 1 - row));
}

/** A system where one can hold the grid's cells as its frequency digits. Undefined with fewer than two cells kept. */
export function changeTo(mask: Mask): Pick<Partial<Document>, 'system' | 'fractal'> | undefined {
  if (mask.join('').replaceAll('.', '').length < 2) return undefined;
  return mask.length * mask[0].length > limits.digits ? { fractal: { mask } } : { system: systemOf(maskSystem(mask)) };
}
