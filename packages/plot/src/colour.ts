import { scaleLinear } from 'd3-scale';
import { interpolateSinebow, interpolateViridis } from 'd3-scale-chromatic';
import { extentOf, type Quantity } from './quantity.ts';

/** Values from `low` to `high`, spread over a list of CSS colours. */
export interface ColourScale {
  readonly low: number;
  readonly high: number;
  readonly colours: readonly string[];
}

const STEPS = 256;
/** The usual diverging colours pass through white, where a fractal's thin parts would vanish from a page. */
const diverging = scaleLinear([0, 0.25, 0.5, 0.75, 1], ['#2450c8', '#4fa8e0', '#d4cfba', '#f59a38', '#d41f3a']);

const sample = (interpolate: (share: number) => string): string[] =>
  Array.from({ length: STEPS }, (_, step) => interpolate(step / (STEPS - 1)));

/** Cyclic for a phase, diverging about zero for values of both signs, and viridis otherwise. */
export function colourScaleFor(quantity: Quantity, values: Float64Array): ColourScale {
  if (quantity === 'phase') return { low: -Math.PI, high: Math.PI, colours: sample(interpolateSinebow) };
  const [low, high] = extentOf(values);
  if (quantity === 'decibels') return { low: Math.min(low, -1), high: 0, colours: sample(interpolateViridis) };
  const reach = Math.max(-low, high) || 1;
  if (low >= -1e-9 * reach) return { low: 0, high: reach, colours: sample(interpolateViridis) };
  return { low: -reach, high: reach, colours: sample(diverging) };
}

/** Black to white. An image's own range, [0, 1], is kept if the values use much of it and none would be clipped. */
export function greyScaleFor(values: Float64Array): ColourScale {
  const colours = sample(scaleLinear([0, 1], ['#000', '#fff']));
  const [low, high] = extentOf(values);
  if (high - low <= 1e-9 * Math.abs(high)) return { low: Math.min(0, low), high: Math.max(1, high), colours };
  return low >= -1e-9 && high <= 1 + 1e-9 && high - low > 0.5 ? { low: 0, high: 1, colours } : { low, high, colours };
}

/** The index in `colours` for a value. */
export function colourIndex({ low, high, colours }: ColourScale, value: number): number {
  return Math.max(0, Math.min(colours.length - 1, Math.floor(((value - low) / (high - low)) * colours.length))) || 0;
}
