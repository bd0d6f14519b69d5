import { plotOf } from '@fractal-fft/plot/parts';

/** The pixels that the screen paints for a raster. */
export function bitmapOnScreen(panel) {
  const plot = plotOf(panel);
  const shapes = plot.draw({ left: 0, top: 0, width: 300, height: 300 }, plot.view);
  return shapes.flatMap(({ shapes = [] }) => shapes).find(({ kind }) => kind === 'bitmap');
}
