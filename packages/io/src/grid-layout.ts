/** Between the order of a full grid's plan, which is natural, and the order of an array. */
import { product } from '@fractal-fft/core/internal';
import type { Domain, Numbers } from './dataset.ts';

/** A square of this side, read across and written down, stays in the cache. */
const TILE = 32;

/** Reverses the axes of each array of this shape in `values`. */
function reverseAxes({ values, complex }: Numbers, shape: readonly number[]): Float64Array {
  const lengths = shape.filter((length) => length > 1);
  if (lengths.length < 2) return values;
  const width = complex ? 2 : 1;
  const size = width * product(lengths);
  const [rows, columns] = [lengths[0], lengths[lengths.length - 1]];
  const [rowStep, columnStep] = [size / rows, size / columns];
  const reversed = new Float64Array(values.length);

  function swapOuterAxes(from: number, to: number): void {
    for (let top = 0; top < rows; top += TILE) {
      const bottom = Math.min(rows, top + TILE);
      for (let column = 0; column < columns; column++) {
        let [source, target] = [from + top * rowStep + column * width, to + column * columnStep + top * width];
        for (let row = top; row < bottom; row++, source += rowStep, target += width) {
          reversed[target] = values[source];
          if (complex) reversed[target + 1] = values[source + 1];
        }
      }
    }
  }
  function walkInnerAxes(axis: number, from: number, to: number): void {
    if (axis === lengths.length - 1) return swapOuterAxes(from, to);
    const [fromStep, toStep] = [width * product(lengths.slice(axis + 1)), width * product(lengths.slice(0, axis))];
    for (let at = 0; at < lengths[axis]; at++) walkInnerAxes(axis + 1, from + at * fromStep, to + at * toStep);
  }
  for (let start = 0; start < values.length; start += size) walkInnerAxes(1, start, start);
  return reversed;
}

/** Level 0 is the slowest digit of a point's index but the fastest of a frequency's, so a spectrum's axes are reversed. */
export function toArrayOrder(numbers: Numbers, domain: Domain, grid: readonly number[]): Float64Array {
  return domain === 'points' ? numbers.values : reverseAxes(numbers, grid.toReversed());
}

export function toPlanOrder(numbers: Numbers, domain: Domain, grid: readonly number[]): Float64Array {
  return domain === 'points' ? numbers.values : reverseAxes(numbers, grid);
}
