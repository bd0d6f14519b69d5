/** Spreading and interpolation in plain TypeScript, in one part. */
import { allocate } from '../limits.ts';
import { MOST_WIDTH, SPREADING, termsFor, type Spreader } from './spreader.ts';

export function createScalarSpreader(length: number): Spreader {
  const memory = allocate(length);
  const integers = new Int32Array(memory.buffer);
  const taps = new Float64Array(3 * MOST_WIDTH);

  function writeTaps(offset: number, width: number, start: number): void {
    for (let tap = 0; tap < width; tap++) {
      let sum = 0;
      for (let power = termsFor(width) - 1; power >= 0; power--)
        sum = sum * offset + memory[SPREADING.coefficients / 8 + power * MOST_WIDTH + tap];
      taps[start + tap] = sum;
    }
  }

  const run: Spreader['run'] = ({ dimension, width }, direction) => {
    const strides = [2, integers[SPREADING.settings / 4 + 1] / 8, integers[SPREADING.settings / 4 + 2] / 8];
    const [rows, planes] = [dimension > 1 ? width : 1, dimension > 2 ? width : 1];
    const isSpreading = direction === 'spread';
    taps.fill(1);
    for (let point = 0; point < integers[SPREADING.ranges / 4 + 1]; point++) {
      let corner = SPREADING.grid / 8;
      for (let axis = 0; axis < dimension; axis++) {
        corner += strides[axis] * integers[SPREADING.starts / 4 + point * dimension + axis];
        writeTaps(memory[SPREADING.offsets / 8 + point * dimension + axis], width, axis * MOST_WIDTH);
      }
      const value = SPREADING.values / 8 + 2 * point;
      let re = isSpreading ? memory[value] : 0;
      let im = isSpreading ? memory[value + 1] : 0;
      for (let plane = 0; plane < planes; plane++) {
        for (let row = 0; row < rows; row++) {
          const rowWeight = taps[MOST_WIDTH + row] * taps[2 * MOST_WIDTH + plane];
          for (let tap = 0, at = corner + row * strides[1] + plane * strides[2]; tap < width; tap++, at += 2) {
            const weight = rowWeight * taps[tap];
            if (isSpreading) {
              memory[at] += weight * re;
              memory[at + 1] += weight * im;
            } else {
              re += weight * memory[at];
              im += weight * memory[at + 1];
            }
          }
        }
      }
      memory[value] = re;
      memory[value + 1] = im;
    }
  };
  return { memory, threads: 1, run };
}
