import type { Message, RunControls } from '@fractal-fft/core';

/** The controls of work that can tell its length beforehand. */
export interface EstimateControls extends RunControls {
  /**
   * Called once before the work starts, with a rough number of seconds. It is from a count of operations, not a clock.
   * If long work would be much shorter at a looser tolerance, `looser` says which, and how short.
   */
  readonly onEstimate?: (seconds: number, looser?: { readonly tolerance: number; readonly seconds: number }) => void;
  /** Called if the result will be less than was asked for, as when rounded points spoil the accuracy. */
  readonly onWarning?: (warning: Message) => void;
}

export function announce({ onEstimate }: EstimateControls, nanoseconds: number): void {
  onEstimate?.(nanoseconds / 1e9);
}

export function warnOfRounding({ onWarning }: EstimateControls, error: number, tolerance: number): void {
  if (error <= tolerance) return;
  onWarning?.(
    `The points are rounded to doubles. At these frequencies that adds an error of about ${error.toExponential(0)}, ` +
      `which is more than the tolerance of ${tolerance.toExponential(0)}. Lower frequencies are more accurate.`,
  );
}
