export type { Completeness, Shift } from './verdict/completeness.ts';
export { isSelfDual, rescaledFrequencies } from './norms/dual.ts';
export {
  filterMask,
  filterSignal,
  filterSpectrum,
  relativeError,
  type Filtered,
  type FilteredSpectrum,
  type FilterOptions,
  type FilterRule,
} from './filter/filter.ts';
export { formulaSignal } from './formula/evaluate.ts';
export type { EstimateControls } from './controls.ts';
export type { Convergence, IterationOptions } from './norms/lanczos.ts';
export { countOperations, type OperationCount } from './operation-count.ts';
export { operatorNorm, type OperatorNorm } from './norms/operator-norm.ts';
export { pointBounds } from './pattern/bounds.ts';
export {
  frequencyList,
  patternLimits,
  readFrequencies,
  type CheckedFrequencies,
  type Frequencies,
  type FrequencyCut,
  type FrequencyWindow,
} from './pattern/frequencies.ts';
export type { MeasureOptions } from './pattern/measure-factors.ts';
export type { DigitWeights, Weights } from './pattern/measure-weights.ts';
export { measure } from './pattern/measure.ts';
export { pattern, type PatternOptions } from './pattern/pattern.ts';
export { radialIntensity, type RadialIntensity, type RadialOptions } from './pattern/radial.ts';
export { knownDigits } from './precision.ts';
export type { ProjectionControls, ProjectionConvergence, ProjectionStep } from './filter/projection.ts';
export { cutsMirrorImages } from './filter/radius.ts';
export { impulseSignal, noiseSignal, toneReader, toneSignal, type SignalOptions } from './signals.ts';
export { suggestFrequencies, type Candidate, type Fractal, type Suggestions } from './suggest/suggest.ts';
export {
  uncertainty,
  uncertaintySystem,
  type SystemUncertaintyOptions,
  type Uncertainty,
  type UncertaintyLevel,
  type UncertaintyOptions,
} from './norms/uncertainty.ts';
export { checkSystem, type LevelVerdict, type Verdict } from './verdict/verdict.ts';
export type { EngineOptions } from './plans.ts';
