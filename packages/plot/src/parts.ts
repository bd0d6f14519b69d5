/** The pieces that figures are made of, for drawing on a canvas or in a PDF. */
export { equalAspect, padded, shortNumber } from './scales/axis.ts';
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
export { fittingMarks, fromLogAxis, toLogAxis } from './scales/ticks.ts';
export { bitmapPng, withResolution } from './formats/png.ts';
export { component, extentOf, quantityLabels, quantityOf, type Quantity } from './scales/quantity.ts';
export { rasterise } from './sampling/rasterise.ts';
export type { Bitmap, Shape, Text } from './layout/shapes.ts';
export { runsOf } from './layout/text.ts';
export { columnExtremes, type Span } from './sampling/thinning.ts';
export { axisName, unitWords, withUnit } from './scales/units.ts';
export { isMostlyGaps } from './panels/values-panel.ts';
