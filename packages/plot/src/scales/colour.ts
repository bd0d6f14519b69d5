import { scaleLinear } from 'd3-scale';
import { interpolateCividis, interpolateMagma, interpolateSinebow, interpolateViridis } from 'd3-scale-chromatic';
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

const greys = (from: number, to: number) => (share: number) => {
  const level = Math.round(from + share * (to - from));
  return `rgb(${level}, ${level}, ${level})`;
};

/** The colours that a figure may be given. `grey` runs from black to white, and `reversed-grey` the other way. */
export const colourMaps = ['viridis', 'magma', 'cividis', 'diverging', 'cyclic', 'grey', 'reversed-grey'] as const;
export type ColourMap = (typeof colourMaps)[number];

export const isGrey = (map: ColourMap | undefined): boolean => map === 'grey' || map === 'reversed-grey';

/** Where the paper shows through holes, grey stops short of white, so that no value is taken for one. */
export function coloursOf(map: ColourMap, hasHoles: boolean = false): string[] {
  const lightest = hasHoles ? 224 : 255;
  return sample(
    {
      viridis: interpolateViridis,
      magma: interpolateMagma,
      cividis: interpolateCividis,
      diverging,
      cyclic: interpolateSinebow,
      grey: greys(0, lightest),
      'reversed-grey': greys(lightest, 0),
    }[map],
  );
}

/** The red, green and blue of `#rrggbb` or `rgb(r, g, b)`. */
export function channelsOf(colour: string): number[] {
  if (colour.startsWith('#')) return [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  return colour.slice('rgb('.length, -1).split(',').map(Number);
}

/** Cyclic for a phase, diverging about zero for values of both signs, and viridis otherwise. */
export function colourScaleFor(quantity: Quantity, values: Float64Array): ColourScale {
  if (quantity === 'phase') return { low: -Math.PI, high: Math.PI, colours: coloursOf('cyclic') };
  const [low, high] = extentOf(values);
  if (quantity === 'decibels') return { low: Math.min(low, -1), high: 0, colours: coloursOf('viridis') };
  const reach = Math.max(-low, high) || 1;
  // A constant, such as an evenly lit mask, would be all in the top colour, which is pale.
  if (low > (1 - 1e-9) * reach)
    return { low: 0, high: reach, colours: sample((share) => interpolateViridis(share / 2)) };
  if (low >= -1e-9 * reach) return { low: 0, high: reach, colours: coloursOf('viridis') };
  return { low: -reach, high: reach, colours: coloursOf('diverging') };
}

/** Black to white. An image's own range, [0, 1], is kept if the values use much of it and none would be clipped. */
export function greyScaleFor(values: Float64Array): ColourScale {
  const colours = coloursOf('grey');
  const [low, high] = extentOf(values);
  if (high - low <= 1e-9 * Math.abs(high)) return { low: Math.min(0, low), high: Math.max(1, high), colours };
  return low >= -1e-9 && high <= 1 + 1e-9 && high - low > 0.5 ? { low: 0, high: 1, colours } : { low, high, colours };
}

/** The index in `colours` for a value. */
export function colourIndex({ low, high, colours }: ColourScale, value: number): number {
  return Math.max(0, Math.min(colours.length - 1, Math.floor(((value - low) / (high - low)) * colours.length))) || 0;
}
