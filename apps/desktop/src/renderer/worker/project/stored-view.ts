/** The view settings, as each format stores them. */
import * as v from 'valibot';
import { defaultView } from '../../model/view/settings.ts';
import { count } from './parts.ts';
import { storedFigure } from './stored-figure.ts';
import { storedPattern } from './stored-pattern.ts';

const quantity = v.nullable(v.picklist(['magnitude', 'decibels', 'phase', 'real', 'imaginary']));

export const viewOne = v.object({
  signalQuantity: quantity,
  spectrumQuantity: quantity,
  spectrumAxis: v.nullable(v.picklist(['frequency', 'index', 'log', 'rescaled'])),
  style: v.nullable(v.picklist(['stems', 'line'])),
  axes: v.pipe(v.array(count), v.minLength(2), v.maxLength(3)),
  chosen: v.nullable(count),
  orbit: v.object({ turn: v.number(), tilt: v.number() }),
  studies: v.optional(
    v.object({
      normDepth: v.nullable(count),
      countDepth: v.nullable(count),
      base: count,
      alphabet: v.string(),
      frequencyAlphabet: v.optional(v.string(), ''),
      uncertaintyDepth: count,
    }),
    defaultView.studies,
  ),
});

export const viewTwo = v.object({
  ...viewOne.entries,
  picture: v.boolean(),
  pattern: storedPattern,
  figure: storedFigure,
});

export const upgradedView = (view: v.InferOutput<typeof viewOne>): v.InferOutput<typeof viewTwo> =>
  v.parse(viewTwo, { ...view, picture: true });
