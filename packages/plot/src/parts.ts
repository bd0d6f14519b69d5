/** The pieces that figures are made of, for drawing on a canvas or in a PDF. */
export { equalAspect, padded } from './scales/axis.ts';
export {
  channelsOf,
  colourIndex,
  colourMaps,
  colourScaleFor,
  greyScaleFor,
  isGrey,
  type ColourMap,
  type ColourScale,
} from './scales/colour.ts';
export { toLogAxis, type TickRule } from './scales/ticks.ts';
export { bitmapPng, withResolution } from './formats/png.ts';
export { component, extentOf, quantityLabels, quantityOf, type Quantity } from './scales/quantity.ts';
export { rasterise } from './sampling/rasterise.ts';
export type { Plot } from './layout/arrange.ts';
export { chartColours } from './layout/chart.ts';
export { plotOf } from './layout/figure.ts';
export { placeIn, type View } from './layout/frame.ts';
export { boundsOf, type Bitmap, type Box, type Shape, type Text } from './layout/shapes.ts';
export type { BoxEdge } from './layout/space-frame.ts';
export { runsOf } from './layout/text.ts';
export { addWinners, createOutline, noWinners, type Span, type Winners } from './sampling/thinning.ts';
export { axisName, unitWords, withUnit } from './scales/units.ts';
export { isMostlyGaps } from './panels/values-panel.ts';
