export type { FormatAdapter, ReadOptions } from './adapter.ts';
export type { ArrayAxis, Column, Dataset, Domain, Numbers, NumericArray, Outline, Scale, Table } from './dataset.ts';
export { fitDataset, type Fitted } from './fit/fit.ts';
export { fitGrid, type FittedGrid, type GridFamily } from './fit/grid.ts';
export { fitPoints, type FittedPoints } from './fit/positions.ts';
export type { FitMode, FitOptions, PointSource } from './fit/request.ts';
export { fileLimits } from './limits.ts';
export { createRegistry, type Registry } from './registry.ts';
export { asTable, coordinateTable, presentResult, resultDataset, type Presentation } from './results.ts';
