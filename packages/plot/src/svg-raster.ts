import { colourIndex, colourScaleFor, greyScaleFor } from './colour.ts';
import { CLEAR, pngUrl } from './png.ts';
import type { Quantity } from './quantity.ts';
import { drawColourBar, RIGHT } from './svg-colour-bar.ts';
import { AREA, drawFrame, PANEL, type Labels } from './svg-frame.ts';
import type { Grid } from './thinning.ts';

/** Values on a rectangle, drawn as a bitmap between labelled axes. `x` and `y` are its outer edges. */
export interface Raster extends Labels, Grid {
  readonly kind: 'raster';
  /** Row by row from the greatest y. NaN is transparent. */
  readonly values: Float64Array;
  readonly quantity: Quantity;
  /** The low end of the colours, if it is not the least value. */
  readonly floor?: number;
  readonly grey?: boolean;
  /** The second coordinate grows downward, as the rows of an image do. */
  readonly yDown?: boolean;
  /** Width over height. By default, a unit is equally long on both axes. */
  readonly aspect?: number;
}

/** A thinner strip could not be read, so it is stretched to this. */
const LEAST_SIDE = 16;
/** Behind a grey picture, so that a hole is not taken for a white pixel. */
const HOLE_COLOUR = '#dbe9f7';

export function drawRaster(raster: Raster): { svg: string; height: number } {
  const { x, y, columns, rows, values, quantity, grey, yDown, aspect = (x[1] - x[0]) / (y[1] - y[0]) } = raster;
  const trueHeight = Math.min(AREA.bottom - AREA.top, (RIGHT - AREA.left) / aspect);
  const sides = [trueHeight * aspect, trueHeight];
  const [width, height] = sides.map((side) => Math.round(Math.max(LEAST_SIDE, side)));
  const left = Math.round((AREA.left + RIGHT - width) / 2);
  const top = Math.round((AREA.top + AREA.bottom - height) / 2);
  const note = Math.min(...sides) < LEAST_SIDE ? `Stretched to be seen. ${raster.note ?? ''}` : raster.note;
  const edges = { left, top, right: left + width, bottom: top + height };
  const frame = drawFrame({ ...raster, note }, x, y, { ...edges, yDown, outerTicks: true });

  const fitted = grey ? greyScaleFor(values) : colourScaleFor(quantity, values);
  const scale = { ...fitted, low: raster.floor ?? fitted.low };
  // One entry of the palette is kept for transparency, so the middle colour is dropped.
  const palette = { ...scale, colours: scale.colours.filter((_, index) => index !== scale.colours.length / 2) };
  // Some viewers blur a bitmap that they enlarge, whatever it asks, so large cells are repeated here.
  const [across, down] = [width / columns, height / rows].map((ratio) => Math.max(1, Math.round(ratio)));
  const stride = across * columns;
  const pixels = new Uint8Array(stride * down * rows).map((_, index) => {
    const row = Math.floor(index / stride / down);
    const value = values[(yDown ? rows - 1 - row : row) * columns + Math.floor((index % stride) / across)];
    return Number.isNaN(value) ? CLEAR : colourIndex(palette, value);
  });
  const box = `x="${left}" y="${top}" width="${width}" height="${height}"`;
  const rendering = columns <= width && rows <= height ? ' image-rendering="optimizeSpeed"' : '';
  const svg = [
    ...(grey ? [`<rect ${box} fill="${HOLE_COLOUR}"/>`] : []),
    `<image ${box} preserveAspectRatio="none"${rendering} href="${pngUrl(pixels, stride, palette.colours)}"/>`,
    frame.svg,
    drawColourBar(scale, quantity),
  ];
  return { svg: svg.join('\n'), height: PANEL.height };
}
