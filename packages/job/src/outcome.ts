import type { Dataset } from '@fractal-fft/io';
import type { PatternValues } from '@fractal-fft/plot';
import type { PanelValues } from './present.ts';

/** What every kind of job gives. */
export interface Outcome {
  readonly dataset: Dataset;
  /** Empty unless the job has a plot. */
  readonly panels: readonly (PanelValues | PatternValues)[];
  /** How a transform was done, such as "depth 3, engine simd", and the time that it took. */
  readonly timing?: { readonly method: string; readonly milliseconds: number };
}
