/**
 * The DFT of any length n, by Bluestein's method. With the chirp c(k) = exp(−πi k²/n), it is c · ((c·x) ∗ c̄).
 *
 * The convolution needs a period of 2m, for a fast length m ≥ n. Its even and its odd frequencies are taken apart, by
 * FFTs of length m, so that no FFT passes the size limit and none is spent on the padding's zeros.
 */
import { writeRoot } from '../exact/turns.ts';
import { partOf, type Executor } from '../executor.ts';
import { allocate } from '../limits.ts';
import type { Multiply } from '../linear/multiply.ts';
import { range } from '../order.ts';
import type { Plan } from '../plan/plan.ts';

/** Short signals of a batch are transformed together, up to this many values. */
const VALUES_PER_BLOCK = 2 ** 13;
const COARSE_STEPS = 2 ** 26;

interface Tables {
  readonly chirp: Float64Array;
  /** exp(−πi k/m) for k below n, which moves a spectrum by half a step, from the even frequencies to the odd. */
  readonly shift: Float64Array;
  /** The spectrum of c̄ over 2m: its even frequencies, then its odd ones. */
  readonly response: Float64Array;
}

/** exp(−2πi numerator(k) / denominator) for k below `count`. Every product here is below 2⁵³, and so is exact. */
function roots(count: number, numerator: (index: number) => number, denominator: number): Float64Array {
  const table = allocate(2 * count);
  for (let index = 0; index < count; index++) {
    const scaled = (numerator(index) % denominator) * COARSE_STEPS;
    const rest = scaled % denominator;
    writeRoot((scaled - rest) / denominator / COARSE_STEPS, rest / denominator / COARSE_STEPS, table, 2 * index);
  }
  return table;
}

function createTables(length: number, fft: Plan): Tables {
  const chirp = roots(length, (index) => index * index, 2 * length);
  const shift = roots(fft.size, (index) => index, 2 * fft.size);
  const odd = 2 * fft.size;
  const response = allocate(2 * odd);
  const conjugateAt = (at: number, part: number): number => (at < chirp.length ? (1 - 2 * part) * chirp[at + part] : 0);
  for (let at = 0; at < odd; at += 2) {
    // c̄ is even, so its value at k + m, which is that at k − m, is that at m − k.
    const re = conjugateAt(at, 0) - conjugateAt(odd - at, 0);
    const im = conjugateAt(at, 1) - conjugateAt(odd - at, 1);
    response[at] = conjugateAt(at, 0) + conjugateAt(odd - at, 0);
    response[at + 1] = conjugateAt(at, 1) + conjugateAt(odd - at, 1);
    response[odd + at] = re * shift[at] - im * shift[at + 1];
    response[odd + at + 1] = re * shift[at + 1] + im * shift[at];
  }
  return {
    chirp,
    shift: shift.subarray(0, chirp.length),
    response: fft.forward(response, { batch: 2, out: response }),
  };
}

/**
 * Given an unscaled `fft` of at least `length` points, returns what makes each direction: the DFT, or with a sign of −1
 * its conjugate, times a scale. They share their tables, which are made on first use.
 */
export function createBluestein(
  length: number,
  fft: Plan,
  allocateWork: (length: number) => Float64Array,
  multiply: Multiply,
): (sign: number, scale: number) => Executor {
  const perBlock = Math.ceil(VALUES_PER_BLOCK / (2 * fft.size));
  const stride = 4 * fft.size;
  let tables: Tables | undefined;
  let spare: Float64Array | undefined;

  return (sign, scale) => (input, output, controls) => {
    const { chirp, shift, response } = (tables ??= createTables(length, fft));
    // Taken while in use, since a progress callback may run this plan again.
    const work = spare ?? allocateWork(perBlock * stride);
    spare = undefined;
    const batch = input.length / (2 * length);
    for (let first = 0; first < batch; first += perBlock) {
      const count = Math.min(perBlock, batch - first);
      const out = work.subarray(0, count * stride);
      const transform = (half: number): void => {
        const [start, end] = [half, half + 1].map((halves) => (first + (halves * count) / 2) / batch);
        const { onProgress, signal } = partOf(controls, start, end);
        fft.forward(out, { batch: 2 * count, out, onProgress, signal });
      };
      const lines = range(0, count).map((line) => ({
        start: 2 * length * (first + line),
        even: work.subarray(line * stride),
        odd: work.subarray(line * stride + stride / 2),
      }));
      for (const { start, even, odd } of lines) {
        multiply(even.fill(0, chirp.length, stride / 2), input.subarray(start), chirp, sign, 1, 1, false);
        multiply(odd.fill(0, chirp.length, stride / 2), even, shift, 1, 1, 1, false);
      }
      transform(0);
      // The product is conjugated, so that the forward FFT also serves for the way back.
      for (const { even } of lines) multiply(even, even, response, 1, 1, -1, false);
      transform(1);
      for (const { start, even, odd } of lines) {
        multiply(even, odd, shift, 1, 1, 1, true);
        multiply(
          output.subarray(start),
          even,
          chirp,
          -1,
          scale / (2 * fft.size),
          (sign * scale) / (2 * fft.size),
          false,
        );
      }
    }
    spare = work;
  };
}
