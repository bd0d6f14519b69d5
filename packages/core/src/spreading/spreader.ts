/** What an engine does for a non-uniform FFT: spread a block of points onto a grid, or interpolate the grid at them. */

/** Each point covers `width` cells on each of up to three axes. The width is even, from 4 to 16. */
export interface SpreadingShape {
  readonly dimension: number;
  readonly width: number;
}

export type SpreadingDirection = 'spread' | 'interpolate';

/** An engine's memory for a non-uniform FFT, laid out as `SPREADING` says, and the code that works on it. */
export interface Spreader {
  readonly memory: Float64Array;
  readonly threads: number;
  /** Runs the parts from 0 to `parts` − 1, in any order or all at once. */
  run(shape: SpreadingShape, direction: SpreadingDirection, parts: number): void;
}

export const MOST_WIDTH = 16;
export const MOST_PARTS = 16;
export const MOST_BLOCK_POINTS = 2 ** 14;

/** The coefficients of the polynomial that gives one tap of the spreading kernel. */
export const termsFor = (width: number): number => (width < 10 ? width + 2 : width);

const KIB = 1024;

/**
 * Where things lie in a spreader's memory, in bytes. The caller keeps every point's cells inside the grid.
 *
 * To spread, each part takes every point, but only those rows of the last axis whose number is its own modulo the number
 * of parts. So no two parts write one cell, and the sums are the same on any number of threads.
 */
export const SPREADING = {
  /** Int32: the number of parts, which is a power of two, and then the bytes from one row to the next, and from one plane. */
  settings: 0,
  /** Int32, for each part: its first point, and the one after its last. It has at least one. */
  ranges: 64,
  /** Float64 [power][tap], with rows of `MOST_WIDTH`. Tap k at z equals tap width − 1 − k at −z. */
  coefficients: KIB,
  /** Room for each part's taps, 512 bytes apart. */
  taps: 4 * KIB,
  /** Int32 [point][axis]: the first cell that is covered. */
  starts: 16 * KIB,
  /** Float64 [point][axis]: the polynomials' argument, from −1 to 1. */
  offsets: 17 * KIB + 12 * MOST_BLOCK_POINTS,
  /** Complex, for each point. */
  values: 18 * KIB + 36 * MOST_BLOCK_POINTS,
  /** Complex, with the first axis varying fastest. */
  grid: 20 * KIB + 52 * MOST_BLOCK_POINTS,
} as const;
