export { conditioningPanels, uncertaintyPanels } from './panels/analysis-panels.ts';
export { beamPanel, type BeamValues } from './panels/beam-panel.ts';
export type { Chart, Series } from './layout/chart.ts';
export { colourBarOf, layOutFigure, unitMmFor, type Panel, type Sheet } from './layout/figure.ts';
export {
  patternDecibels,
  patternOrigin,
  patternPanels,
  type PatternQuantity,
  type PatternValues,
} from './panels/pattern-panels.ts';
export type { Raster } from './layout/raster.ts';
export { figureSvg, sheetSvg } from './formats/svg.ts';
export { valuesPanel } from './panels/values-panel.ts';
