/** What adapters read and write: numbers with a shape or with column names, not yet tied to a system. */
import { product } from '@fractal-fft/core/internal';
import type { Domain, Message } from '@fractal-fft/core';

export type { Domain };

/** Real numbers, or complex ones interleaved as (re, im). */
export interface Numbers {
  readonly values: Float64Array;
  readonly complex: boolean;
}

/** How far apart the samples are. */
export interface Scale {
  /** The step along each axis, first coordinate first. */
  readonly spacing?: readonly number[];
  /** The unit of positions, such as `s`, `year` or `mm`. */
  readonly unit?: string;
}

/** What is known of a result before it is computed. */
export interface Outline extends Scale {
  readonly domain: Domain;
  readonly dimension?: number;
  readonly batch?: number;
  /** Samples a second, if the values are a sound's samples in turn. */
  readonly rate?: number;
  /** True for a list of points or frequencies with no values. */
  readonly coordinatesOnly?: boolean;
}

/** One column of a table. A cell that is not a number is NaN in `values`. */
export interface Column extends Numbers {
  /** Empty if the file gives none. */
  readonly name: string;
  /** From a row of units below the header. */
  readonly unit?: string;
  /** True for labels, dates and empty columns, which are never taken for the values unless asked for. */
  readonly textual?: boolean;
  /** True for a column with no name and no contents. It is kept so that positions count what the user sees. */
  readonly blank?: boolean;
  /** True for dates or clock times that only rise or only fall, in steps that differ. */
  readonly unevenTimes?: boolean;
  /** For dates or clock times: milliseconds since 1970, or NaN where a cell is none. */
  readonly moments?: Float64Array;
  /** The first cell that is not a finite number, as it was written, and what to do if the reader knows better. */
  readonly fault?: {
    readonly row: number;
    readonly text: string;
    readonly remedy?: string;
    readonly remedyParts?: Message;
  };
  /** A cell's exact text, where a float cannot hold it. */
  readonly exactText?: (row: number) => string | undefined;
}

/** Columns of equal length. */
export interface Table extends Scale {
  readonly kind: 'table';
  readonly rowCount: number;
  readonly columns: readonly Column[];
  /** If the rows are the cells of a box in C order, its shape, which formats with arrays keep. */
  readonly shape?: readonly number[];
  /** Where a row is in the file, such as "line 12". */
  readonly place?: (row: number) => string;
  /** Where an empty line was skipped that could also be a missing value, as it could in a single column. */
  readonly gap?: string;
  /** Where a comment was skipped that could also be a row whose first number went wrong, as `#1.5` could. */
  readonly struck?: string;
  /** Whether its one column was written as a single row of numbers. */
  readonly isRowVector?: boolean;
  /** What the reader decided or skipped, in sentences for the user. */
  readonly notes?: readonly string[];
}

/** Where the samples lie along one axis of an array. */
export interface ArrayAxis {
  /** What the file calls it. */
  readonly name: string;
  /** One for each sample, or the first two if the file gives only a step. */
  readonly positions: Float64Array;
  /** The unit of the positions, such as `day`. */
  readonly unit?: string;
  /** The relative rounding of the positions, if they were stored as less than doubles. */
  readonly precision?: number;
}

/** An array in C order. A sound has the shape (channels, frames) and an image (rows, columns). */
export interface NumericArray extends Numbers, Scale {
  readonly kind: 'array';
  readonly shape: readonly number[];
  readonly medium?: 'sound' | 'image';
  /** For a real image of several channels: their axis in `shape`, and a name for each, which may be empty. */
  readonly channels?: { readonly axis: number; readonly names: readonly string[] };
  /** What a table calls the values, if they are real. The default is `value`. */
  readonly valueName?: string;
  /** What a table adds after the values. */
  derivedColumns?(): Column[];
  /** Where an element is in the file, such as "byte 128". */
  readonly place?: (index: number) => string;
  readonly notes?: readonly string[];
  /** Why an element is NaN, if the file marks it as missing: such as "its _FillValue". */
  readonly missing?: (index: number) => string | undefined;
  /** An entry for each axis of `shape`. A fit takes its spacing from those that it transforms along. */
  readonly axes?: readonly (ArrayAxis | undefined)[];
  /** The points or frequencies along the last axis, or along the last axes if `shape` gives those, in C order. */
  readonly coordinates?: {
    readonly domain: Domain;
    readonly shape?: readonly number[];
    readonly physical?: boolean;
    /** What a file of named arrays calls them, if they are no points or frequencies but stand for those. */
    readonly name?: string;
    columns(): Column[];
  };
  /** For a plan's result: what it is, and its values as a picture's pixels or a sound's frames, NaN off the fractal. */
  readonly result?: { readonly outline: Outline; render(): NumericArray };
}

/** One table or array. */
export type Dataset = Table | NumericArray;

/** A shape with the axes that the coordinates run along joined into one, which is last. */
export function flatShape({ shape, coordinates }: NumericArray): readonly number[] {
  const own = coordinates?.shape;
  return own ? [...shape.slice(0, -own.length), product(own)] : shape;
}

/** `count` of the numbers, starting at `start` and `step` apart. */
export function strided({ values, complex }: Numbers, start: number, step: number, count: number): Numbers {
  const width = complex ? 2 : 1;
  const picked = new Float64Array(count * width);
  for (let index = 0; index < count; index++) {
    for (let part = 0; part < width; part++)
      picked[index * width + part] = values[(start + index * step) * width + part];
  }
  return { values: picked, complex };
}

/** The numbers as (re, im) pairs. Complex ones are not copied. */
export function interleaved({ values, complex }: Numbers): Float64Array {
  if (complex) return values;
  const pairs = new Float64Array(2 * values.length);
  for (let index = 0; index < values.length; index++) pairs[2 * index] = values[index];
  return pairs;
}

/** The index of the first value that is NaN or infinite, or −1. */
export function firstNonFinite({ values, complex }: Numbers): number {
  // The exponent bits are several times faster to test than the floats while the code is still cold.
  const words = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  for (let word = 1; word < words.length; word += 2) {
    if ((words[word] & 0x7ff00000) === 0x7ff00000) return word >> (complex ? 2 : 1);
  }
  return -1;
}

export function placeOf(table: Table, row: number): string {
  return table.place?.(row) ?? `row ${row + 1}`;
}
