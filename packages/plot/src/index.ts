export { conditioningPanels, uncertaintyPanels } from './analysis-panels.ts';
export { figureSvg, type Panel } from './figure.ts';
export { patternDecibels, patternPanels, type PatternValues } from './pattern-panels.ts';
export type { Chart, Series } from './svg-chart.ts';
export { valuesPanel } from './values-panel.ts';
