export { formats } from './formats.ts';
export { catalogued, fractalOf, presetNamed, systemOf, withDefinition } from './fractal.ts';
export type { Host, Work } from './host.ts';
export {
  GRID,
  POINTS,
  sidesOf,
  type BeamJob,
  type CoordinatesJob,
  type FileSource,
  type FilterJob,
  type Job,
  type MeasureJob,
  type PatternJob,
  type Range,
  type SignalJob,
  type Source,
  type TransformJob,
} from './job.ts';
export { filterJob } from './kinds/filter.ts';
export type { Outcome } from './outcome.ts';
export { farFieldIn, lengthIn } from './patterns/lengths.ts';
export { loadPoints, type LoadedPoints } from './patterns/points.ts';
export { planJob } from './plan.ts';
export { panelOf, presentJob, type PanelValues } from './present.ts';
export { runJob, runSampledJob } from './run.ts';
export { depthOf, usageError, viewOf } from './setting.ts';
export { loadSource, parseTone, type Loaded } from './source.ts';
export { convergenceWarnings, filterWarnings, inverseWarnings, leastSquaresWarnings } from './warnings.ts';
