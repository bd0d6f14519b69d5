import type { Plan } from '@fractal-fft/core';
import type { Dataset } from '@fractal-fft/io';
import type { PanelValues } from './present.ts';

/** What every kind of job gives. */
export interface Outcome {
  readonly plan: Plan;
  readonly dataset: Dataset;
  /** Empty unless the job has a plot. */
  readonly panels: readonly PanelValues[];
  /** The time that a transform took. */
  readonly milliseconds?: number;
}
