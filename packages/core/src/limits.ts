import { FractalFftError, requireInteger } from './errors.ts';

/** The largest inputs that the core accepts. Anything larger is refused before memory is allocated. */
export const limits: {
  /** Points in one signal. */
  readonly points: number;
  /** Rows of the matrix. */
  readonly ambientDimension: number;
  /** Digits of a system. */
  readonly digits: number;
  /** Numbers in the array of all points or all frequencies. */
  readonly coordinates: number;
} = Object.freeze({ points: 2 ** 26, ambientDimension: 16, digits: 256, coordinates: 2 ** 28 });

/** An inverse whose condition number passes this may lose half of a double's 16 digits. */
export const HALF_THE_DIGITS = 1e8;

/** Kᴺ by repeated products, since `**` need not be exact. */
export function power(base: number, exponent: number): number {
  let result = 1;
  for (let step = 0; step < exponent && result < Infinity; step++) result *= base;
  return result;
}

export function deepestWithin(digitCount: number, points: number): number {
  let depth = 0;
  while (power(digitCount, depth + 1) <= points) depth++;
  return depth;
}

/** The number of points at a depth, refused if it passes `most`. */
export function checkedSize(digitCount: number, depth: number, most: number = limits.points): number {
  const size = power(digitCount, requireInteger('depth', depth, 0));
  if (size <= most) return size;
  throw new FractalFftError(
    'SIZE_LIMIT',
    `Depth ${depth} gives ${digitCount}^${depth} points, but the limit is ${most}. ` +
      `Use a depth of at most ${deepestWithin(digitCount, most)}.`,
  );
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
