import { FractalFftError, type RunControls } from '@fractal-fft/core';

/** The controls for a part of some work, which runs from `start` to `end` of the whole. */
export function partOf({ onProgress, signal }: RunControls, start: number, end: number): RunControls {
  return {
    signal,
    onProgress: onProgress && ((fraction) => onProgress(fraction === 1 ? end : start + fraction * (end - start))),
  };
}

export function requireWhole(
  name: string,
  value: number,
  least: number,
  most: number = Number.MAX_SAFE_INTEGER,
): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new FractalFftError('INVALID_OPTION', `${name} is ${String(value)}. Use a whole number ${range}.`);
}
