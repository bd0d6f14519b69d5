import type { RunControls } from '@fractal-fft/core';

/** The controls for a part of some work, which runs from `start` to `end` of the whole. */
export function partOf({ onProgress, signal }: RunControls, start: number, end: number): RunControls {
  return {
    signal,
    onProgress: onProgress && ((fraction) => onProgress(fraction === 1 ? end : start + fraction * (end - start))),
  };
}
