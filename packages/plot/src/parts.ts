/** The pieces that figures are made of, for drawing on a canvas. */
export { equalAspect, padded, shortNumber, ticksFor } from './axis.ts';
export { colourIndex, colourScaleFor, type ColourScale } from './colour.ts';
export { component, extentOf, quantityLabels, quantityOf, type Quantity } from './quantity.ts';
export { cellWinners, columnExtremes, type Span } from './thinning.ts';
export { isMostlyGaps, naturalQuantity } from './values-panel.ts';
