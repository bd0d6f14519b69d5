/** Puts a figure's plot on the screen, in the page's font and colours. Lengths are in CSS pixels. */
import { boundsOf, chartColours, type Box, type Plot, type View } from '@fractal-fft/plot/parts';
import type { PlotKind } from '../model/view/gestures.ts';
import { paintShape } from './sheet.ts';

/** Pixels to a unit of the layout. It keeps a dense curve under a pixel wide, which a canvas strokes much faster. */
const SCALE = 0.9;

/** The least room to the left of a label. */
const EDGE = 2;

const scaled = ({ left, top, width, height }: Box, factor: number): Box => ({
  left: left * factor,
  top: top * factor,
  width: width * factor,
  height: height * factor,
});

/** Where the data go. The margins are fixed, so that the worker can be asked for pixels before the labels are known. */
export function usualArea(width: number, height: number, kind: PlotKind): Box {
  const [left, right, bottom] = { graph: [60, 14, 38], plane: [50, 66, 38], space: [30, 66, 20] }[kind];
  return { left, top: 8, width: Math.max(10, width - left - right), height: Math.max(10, height - 8 - bottom) };
}

/** The area, made smaller if a label would be pushed off the canvas. A picture keeps its proportions. */
export function fittedArea(plot: Plot, view: View, area: Box, canvasWidth: number): Box {
  const boundsAround = (box: Box): Box => scaled(boundsOf(plot.surround(scaled(box, 1 / SCALE), view)), SCALE);
  const bounds = boundsAround(area);
  const [left, right] = [EDGE - bounds.left, bounds.left + bounds.width - canvasWidth].map((excess) =>
    Math.max(0, Math.ceil(excess)),
  );
  const width = Math.max(10, area.width - left - right);
  const height = plot.aspect ? (area.height * width) / area.width : area.height;
  const narrowed = { left: area.left + left, top: area.top + (area.height - height) / 2, width, height };
  // A polar plot has a label above its area.
  const above = Math.max(0, Math.ceil(-boundsAround(narrowed).top));
  return { ...narrowed, top: narrowed.top + above, height: Math.max(10, height - above) };
}

export function paintPlot(canvas: HTMLCanvasElement, plot: Plot, view: View, area: Box): void {
  const context = canvas.getContext('2d');
  if (!context) return;
  const style = getComputedStyle(canvas);
  const [paper, text, rule, accent] = ['paper', 'text', 'faint', 'accent'].map((name) =>
    style.getPropertyValue(`--${name}`),
  );
  const colours = { [chartColours.first]: accent, [chartColours.pale]: `color-mix(in srgb, ${rule}, ${paper})` };
  context.fillStyle = paper;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(devicePixelRatio * SCALE, devicePixelRatio * SCALE);
  const ink = { font: style.fontFamily, text, rule, colours, blendsPixels: true };
  for (const shape of plot.draw(scaled(area, 1 / SCALE), view)) paintShape(context, shape, ink);
}
