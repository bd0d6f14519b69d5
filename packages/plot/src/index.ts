export { conditioningPanels, uncertaintyPanels } from './analysis-panels.ts';
export type { Chart, Series } from './chart.ts';
export { colourBarOf, layOutFigure, unitMmFor, type Panel, type Sheet } from './figure.ts';
export {
  patternDecibels,
  patternOrigin,
  patternPanels,
  type PatternQuantity,
  type PatternValues,
} from './pattern-panels.ts';
export type { Raster } from './raster.ts';
export { figureSvg, sheetSvg } from './svg.ts';
export { valuesPanel } from './values-panel.ts';
