export type { EstimateControls } from './estimate.ts';
export { beam, type Beam, type BeamCut, type BeamFigures, type BeamOptions } from './far-field/beam.ts';
export { anglesOf, type Angles, type Directions, type Steering } from './far-field/directions.ts';
export type { Element } from './far-field/element.ts';
export { createFarFieldPlan, farField, type FarFieldOptions } from './far-field/far-field.ts';
export {
  frequencyList,
  patternLimits,
  readFrequencies,
  type CheckedFrequencies,
  type Frequencies,
  type FrequencyCut,
  type FrequencyWindow,
} from './frequencies.ts';
export type { MeasureOptions } from './measure/options.ts';
export { measure } from './measure/measure.ts';
export { radialIntensity, type RadialOptions } from './measure/radial.ts';
export type { DigitWeights, Weights } from './measure/weights.ts';
export {
  createPatternPlan,
  pattern,
  type PatternOptions,
  type PatternPlan,
  type PatternPlanOptions,
  type PatternRunOptions,
} from './pattern.ts';
export { pointBounds } from './points/bounds.ts';
export type {
  AffineMap,
  DigitsDefinition,
  FractalDefinition,
  MapDefinition,
  MapsDefinition,
  MaskDefinition,
} from './points/definitions.ts';
export { createFractal, type Fractal, type FractalLevel, type FractalLike } from './points/fractal.ts';
export { createPointSet, type PointList, type PointSet, type PointSetOptions } from './points/point-set.ts';
export type { RadialIntensity, Radii } from './radial/mean.ts';
export { radialPattern } from './radial/radial-pattern.ts';
