import { colourMaps } from '@fractal-fft/plot/parts';
import * as v from 'valibot';
import { defaultFigureSettings as defaults, FIGURE_FORMATS } from '../../model/figure/settings.ts';

/** A size that is out of range is the dialog's to report, and no reason to refuse a project. */
export const storedFigure = v.optional(
  v.object({
    format: v.optional(v.picklist(FIGURE_FORMATS), defaults.format),
    widthMm: v.optional(v.number(), defaults.widthMm),
    heightMm: v.optional(v.number(), defaults.heightMm),
    textPoints: v.optional(v.number(), defaults.textPoints),
    dotsPerInch: v.optional(v.number(), defaults.dotsPerInch),
    colourMap: v.optional(v.nullable(v.picklist(colourMaps)), defaults.colourMap),
  }),
  defaults,
);
