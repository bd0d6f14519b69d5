import type { BeamFigures } from '@fractal-fft/diffraction';
import type { Dataset } from '@fractal-fft/io';
import type { BeamValues, PatternValues } from '@fractal-fft/plot';
import type { PanelValues } from './present.ts';

/** What every kind of job gives. */
export interface Outcome {
  readonly dataset: Dataset;
  /** Empty unless the job has a plot. */
  readonly panels: readonly (PanelValues | PatternValues | BeamValues)[];
  /** Those of a beam, which the dataset holds as one row. */
  readonly figures?: BeamFigures;
  /** How a transform was done, such as "depth 3, engine simd", and the time that it took. */
  readonly timing?: { readonly method: string; readonly milliseconds: number };
}
