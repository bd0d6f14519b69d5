import type { RunControls } from '@fractal-fft/core';

/** The controls of work that can tell its length beforehand. */
export interface EstimateControls extends RunControls {
  /** Called once before the work starts, with a rough number of seconds. It is from a count of operations, not a clock. */
  readonly onEstimate?: (seconds: number) => void;
}

const PRODUCTS_PER_SECOND = 2e8;

/** Announces work that is worth so many complex products. */
export function announce({ onEstimate }: EstimateControls, products: number): void {
  onEstimate?.(products / PRODUCTS_PER_SECOND);
}
