/** The pieces that figures are made of, for drawing on a canvas or in a PDF. */
export { equalAspect, padded, shortNumber } from './axis.ts';
export {
  channelsOf,
  colourIndex,
  colourMaps,
  colourScaleFor,
  greyScaleFor,
  isGrey,
  type ColourMap,
  type ColourScale,
} from './colour.ts';
export { fittingMarks, fromLogAxis, toLogAxis } from './graduation.ts';
export { bitmapPng, withResolution } from './png.ts';
export { component, extentOf, quantityLabels, quantityOf, type Quantity } from './quantity.ts';
export { rasterise } from './rasterise.ts';
export type { Bitmap, Shape, Text } from './shapes.ts';
export { runsOf } from './text.ts';
export { columnExtremes, type Span } from './thinning.ts';
export { axisName, unitWords, withUnit } from './units.ts';
export { isMostlyGaps } from './values-panel.ts';
