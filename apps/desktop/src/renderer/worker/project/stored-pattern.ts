import * as v from 'valibot';
import { defaultPatternSettings as defaults } from '../../model/pattern/settings.ts';
import { count } from './parts.ts';

const pair = v.strictTuple([v.number(), v.number()]);
const onAxes = <Entry extends v.GenericSchema>(
  entry: Entry,
): v.GenericSchema<v.InferInput<Entry>[], v.InferOutput<Entry>[]> =>
  v.pipe(v.array(entry), v.minLength(1), v.maxLength(2));

/** A zoom can pass the range of doubles. JSON cannot hold that, so the choice goes back to the page. */
const finiteOrNull = <Ends>(ends: Ends): Ends | null => ([ends].flat(2).every(Number.isFinite) ? ends : null);

export const storedPattern = v.optional(
  v.object({
    subject: v.optional(v.picklist(['signal', 'measure', 'limit']), defaults.subject),
    quantity: v.nullish(v.picklist(['decibels', 'intensity', 'magnitude', 'phase', 'real', 'imaginary']), null),
    weights: v.optional(v.string(), defaults.weights),
    plane: v.optional(v.strictTuple([count, count]), [...defaults.plane]),
    window: v.nullish(v.pipe(onAxes(pair), v.transform(finiteOrNull)), null),
    size: v.nullish(onAxes(count), null),
    cut: v.nullish(v.pipe(v.strictTuple([pair, pair]), v.transform(finiteOrNull)), null),
    showsRadial: v.optional(v.boolean(), defaults.showsRadial),
    radii: v.nullish(v.pipe(pair, v.transform(finiteOrNull)), null),
    range: v.nullish(pair, null),
    wavelength: v.nullish(v.string(), null),
    elementShape: v.optional(v.picklist(['square', 'disc']), defaults.elementShape),
    elementSize: v.nullish(v.string(), null),
    steer: v.nullish(onAxes(v.number()), null),
    screen: v.nullish(v.string(), null),
    frame: v.nullish(v.string(), null),
  }),
  {},
);
