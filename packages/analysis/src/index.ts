export {
  frequencyList,
  measure,
  pattern,
  patternLimits,
  pointBounds,
  radialIntensity,
  readFrequencies,
  type CheckedFrequencies,
  type DigitWeights,
  type EstimateControls,
  type Frequencies,
  type FrequencyCut,
  type FrequencyWindow,
  type MeasureOptions,
  type PatternOptions,
  type RadialIntensity,
  type RadialOptions,
  type Weights,
} from '@fractal-fft/diffraction';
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
export { formulaSignal, formulaValue } from './formula/evaluate.ts';
export type { Convergence, IterationOptions } from './norms/lanczos.ts';
export { countOperations, type OperationCount } from './operation-count.ts';
export { operatorNorm, type OperatorNorm } from './norms/operator-norm.ts';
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
export { checkFractal, type FractalVerdict } from './verdict/fractal-verdict.ts';
