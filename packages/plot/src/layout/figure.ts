/** Lays panels out on a sheet, which any format can then draw. */
import { arrange, type Plot } from './arrange.ts';
import { chartPlot, type Chart } from './chart.ts';
import { cloudPlot, type Cloud } from './cloud.ts';
import { colourBarFor, type ColourBar } from './colour-bar.ts';
import { polarPlot } from './polar.ts';
import { rasterBar, rasterPlot, type Raster } from './raster.ts';
import { TEXT_SIZE, type Shape } from './shapes.ts';

/** One plot of a figure. */
export type Panel = Chart | Cloud | Raster;

/** In pixels, with text of 12. Or, for print, in millimetres, with text of so many points. */
export type FigureSize =
  | { readonly width: number; readonly height: number }
  | { readonly widthMm: number; readonly heightMm: number; readonly textPoints: number };

/** A figure that is laid out. */
export interface Sheet {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  /** The printed length of the unit of the shapes, if the figure has a size in print. */
  readonly unitMm?: number;
  readonly shapes: readonly Shape[];
  /** The text leaves too little room for the data. */
  readonly isCramped: boolean;
}

const PANEL = { width: 520, height: 380 };
/** Between panels, so that a label is not taken for its neighbour's. */
const GUTTER = 16;
const MM_PER_POINT = 25.4 / 72;

export function plotOf(panel: Panel): Plot {
  if (panel.kind === 'chart') return panel.polar ? polarPlot(panel, panel.polar.marks) : chartPlot(panel);
  return panel.kind === 'cloud' ? cloudPlot(panel) : rasterPlot(panel);
}

/** The colours, their range and their label, as a panel would be drawn. A chart has none. */
export function colourBarOf(panel: Panel): ColourBar | undefined {
  if (panel.kind === 'chart') return undefined;
  return panel.kind === 'cloud' ? colourBarFor(panel, panel.scale) : rasterBar(panel);
}

/** The length in millimetres of a layout's unit, for text of so many points. */
export const unitMmFor = (textPoints: number): number => (textPoints * MM_PER_POINT) / TEXT_SIZE;

function measure(size: FigureSize): Pick<Sheet, 'width' | 'height' | 'unitMm'> {
  if ('width' in size) return { width: size.width, height: size.height };
  const unitMm = unitMmFor(size.textPoints);
  return { width: size.widthMm / unitMm, height: size.heightMm / unitMm, unitMm };
}

/** Panels in rows, with as many in each as makes them largest. */
export function layOutFigure(
  panels: readonly Panel[],
  size: FigureSize = { width: panels.length * PANEL.width, height: PANEL.height },
): Sheet {
  const sheet = measure(size);
  const cellFor = (columns: number): { columns: number; width: number; height: number } => ({
    columns,
    width: (sheet.width + GUTTER) / columns - GUTTER,
    height: (sheet.height + GUTTER) / Math.ceil(panels.length / columns) - GUTTER,
  });
  const scaleOf = ({ width, height }: typeof PANEL): number => Math.min(width / PANEL.width, height / PANEL.height);
  const { columns, width, height } = panels
    .map((_, index) => cellFor(index + 1))
    .reduce((best, cell) => (scaleOf(cell) > scaleOf(best) ? cell : best), cellFor(1));
  const arranged = panels.map((panel, index) =>
    arrange(plotOf(panel), {
      left: (index % columns) * (width + GUTTER),
      top: Math.floor(index / columns) * (height + GUTTER),
      width,
      height,
    }),
  );
  return {
    ...sheet,
    title: panels.flatMap(({ title }) => title.trim() || []).join('; '),
    shapes: arranged.flatMap(({ shapes }) => shapes),
    isCramped: arranged.some(({ isCramped }) => isCramped),
  };
}
