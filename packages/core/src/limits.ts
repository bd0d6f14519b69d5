import { FractalFftError } from './errors.ts';

/** The largest inputs that the core accepts. Anything larger is refused before memory is allocated. */
export const limits: {
  /** Points in one signal, frequencies in one spectrum, and values at any stage between them. */
  readonly points: number;
  /** Rows of the matrix. */
  readonly ambientDimension: number;
  /** Digits of a system. */
  readonly digits: number;
  /** Levels in a list, and the depth of a plan. */
  readonly levels: number;
  /** Numbers in the array of all points or all frequencies. */
  readonly coordinates: number;
} = Object.freeze({ points: 2 ** 26, ambientDimension: 16, digits: 256, levels: 128, coordinates: 2 ** 28 });

/** An inverse whose condition number passes this may lose half of a double's 16 digits. */
export const HALF_THE_DIGITS = 1e8;

export const sum = (terms: readonly number[]): number => terms.reduce((total, term) => total + term, 0);

export function product(factors: readonly number[]): number {
  return factors.reduce((total, factor) => total * factor, 1);
}

export function allocate(length: number): Float64Array<ArrayBuffer> {
  try {
    return new Float64Array(length);
  } catch (cause) {
    throw new FractalFftError(
      'OUT_OF_MEMORY',
      `There is no room for an array of ${Math.ceil(length / 2 ** 17)} MiB. Use a smaller depth or batch.`,
      { cause },
    );
  }
}

export const factorial = (count: number): number => (count > 1 ? count * factorial(count - 1) : 1);
