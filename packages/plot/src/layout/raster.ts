import type { Plot } from './arrange.ts';
import { colourBarFor, drawColourBar, type ColourBar, type Coloured } from './colour-bar.ts';
import { colourIndex, colourScaleFor, greyScaleFor } from '../scales/colour.ts';
import { drawFrame, placeIn, type Axes, type View } from './frame.ts';
import { CLEAR } from '../formats/png.ts';
import { boundsOf, boxAround, lineThrough, rectangle, rightOf, type Bitmap, type Box, type Shape } from './shapes.ts';
import { drawSpaceFrame, type BoxEdge } from './space-frame.ts';
import type { Grid } from '../sampling/thinning.ts';

/** Values on a rectangle, drawn as a bitmap between labelled axes. `x` and `y` are its outer edges. */
export interface Raster extends Axes, Coloured, Grid {
  readonly kind: 'raster';
  /** Row by row from the greatest y. NaN is transparent. */
  readonly values: Float64Array;
  /** 1 for each value that is drawn pale. */
  readonly pale?: Uint8Array;
  /** From 0 to 255 for each value, which gives dots soft rims on a screen. Print has only `pale` and NaN. */
  readonly opacities?: Uint8Array;
  /** The low end of the colours, if it is not the least value. */
  readonly floor?: number;
  readonly grey?: boolean;
  /** The radius of a dashed circle about the origin. */
  readonly circle?: number;
  /** Width over height. By default, a unit is equally long on both axes. */
  readonly aspect?: number;
  /** Of the box around a three-dimensional view, which takes the place of the axes. */
  readonly edges?: readonly BoxEdge[];
  readonly zLabel?: string;
  /** How far the dots of the data may reach past the edges, in the units of `x`. */
  readonly overhang?: number;
}

/** Behind a grey picture, so that a hole is not taken for a white pixel. */
const HOLE_COLOUR = '#dbe9f7';
const PALE_OPACITY = 0.4;

export function rasterBar(raster: Raster): ColourBar {
  const { values, quantity, grey, floor } = raster;
  const fitted = raster.scale ?? (grey ? greyScaleFor(values) : colourScaleFor(quantity, values));
  return colourBarFor(raster, { ...fitted, low: floor ?? fitted.low }, values.includes(NaN));
}

function bitmapOf(raster: Raster, bar: ColourBar, box: Box, isPale: boolean): Bitmap {
  const { columns, rows, values, pale, opacities, yDown } = raster;
  // One entry of the palette is kept for transparency, so the middle colour is dropped.
  const scale = { ...bar, colours: bar.colours.filter((_, index) => index !== bar.colours.length / 2) };
  // Some viewers blur a bitmap that they enlarge, whatever it asks, so large cells are repeated here.
  const [across, down] = [box.width / columns, box.height / rows].map((ratio) => Math.max(1, Math.round(ratio)));
  const stride = across * columns;
  const pixels = new Uint8Array(stride * down * rows);
  for (let row = 0; row < rows; row++) {
    const [from, to] = [(yDown ? rows - 1 - row : row) * columns, row * down * stride];
    for (let column = 0; column < columns; column++) {
      const value = values[from + column];
      const index =
        Number.isNaN(value) || Boolean(pale?.[from + column]) !== isPale ? CLEAR : colourIndex(scale, value);
      for (let copy = 0; copy < across; copy++) pixels[to + column * across + copy] = index;
    }
    for (let copy = 1; copy < down; copy++) pixels.copyWithin(to + copy * stride, to, to + stride);
  }
  const isCoarse = columns <= box.width && rows <= box.height;
  return {
    kind: 'bitmap',
    box,
    columns: stride,
    pixels,
    palette: scale.colours,
    isCoarse,
    opacities,
    opacity: isPale ? PALE_OPACITY : undefined,
  };
}

function circleIn({ circle, yDown }: Raster, area: Box, view: View): Shape[] {
  if (!circle) return [];
  const place = placeIn(area, view, yDown);
  const turns = Array.from({ length: 361 }, (_, degree) => (degree * Math.PI) / 180);
  const data = lineThrough(turns.map((angle) => place([circle * Math.cos(angle), circle * Math.sin(angle)])));
  return [
    { kind: 'clipped', box: area, shapes: [{ kind: 'path', data, lineWidth: 1.4, colour: '#ffffff', dashes: [5, 3] }] },
  ];
}

export function rasterPlot(raster: Raster): Plot {
  const { x, y, edges, xLabel, yLabel, zLabel = '', aspect = (x[1] - x[0]) / (y[1] - y[0]) } = raster;
  const bar = rasterBar(raster);
  const hasTint = raster.grey && !raster.colourMap && raster.values.includes(NaN);
  function layers(area: Box, screenView?: View): [behind: Shape[], front: Shape[]] {
    const view = screenView ?? raster;
    const space =
      edges && drawSpaceFrame({ ...view, edges, overhang: raster.overhang }, [xLabel, yLabel, zLabel], area);
    // A screen shows a margin around a picture, and that is no hole.
    const tint: Shape[] = hasTint && !screenView ? [{ kind: 'path', data: rectangle(area), colour: HOLE_COLOUR }] : [];
    const [behind, axes] = space
      ? [[space.behind], space.axes]
      : [tint, drawFrame(raster, view, area, { hasGrid: screenView !== undefined })];
    // Beside a low strip the bar reaches down to the numbers, and a box may have an axis on any side.
    const from = rightOf(!screenView && (space || aspect > 3) ? boundsOf([...behind, ...axes]) : area);
    return [behind, [...axes, ...drawColourBar(bar, area, from)]];
  }
  const bitmapsIn = (box: Box): Bitmap[] =>
    (raster.pale ? [true, false] : [false]).map((isPale) => bitmapOf(raster, bar, box, isPale));
  let unscaled: Bitmap[] | undefined;
  /** The pixels are coloured once, and each step of a pan only moves them. */
  function onScreen(area: Box, view: View): Shape {
    unscaled ??= bitmapsIn({ left: 0, top: 0, width: raster.columns, height: raster.rows });
    const place = placeIn(area, view, raster.yDown);
    const box = boxAround([place([x[0], y[0]]), place([x[1], y[1]])]);
    return { kind: 'clipped', box: area, shapes: unscaled.map((bitmap) => ({ ...bitmap, box })) };
  }
  return {
    title: raster.title,
    note: raster.note,
    aspect,
    view: { x, y },
    surround: (area, screenView) => layers(area, screenView).flat(),
    draw(area, screenView) {
      const [behind, front] = layers(area, screenView);
      return [
        ...behind,
        ...(screenView ? [onScreen(area, screenView)] : bitmapsIn(area)),
        ...circleIn(raster, area, screenView ?? raster),
        ...front,
      ];
    },
  };
}
