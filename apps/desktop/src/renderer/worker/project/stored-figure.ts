import * as v from 'valibot';
import { defaultFigureSettings } from '../../model/figure.ts';

export const storedFigure = v.optional(v.object({ widthMm: v.number() }), defaultFigureSettings);
