import type { Panel } from './figure.ts';
import { component, extentOf, quantityLabels, quantityOf, type Quantity } from './quantity.ts';

/** Complex values on points or frequencies. */
export interface LocatedValues {
  readonly title: string;
  readonly domain: 'points' | 'frequencies';
  /** d numbers for each value. */
  readonly coordinates: Float64Array;
  readonly values: Float64Array;
  /** The frequencies are the shortest aliases. */
  readonly centre?: boolean;
  /** The coordinates are physical, and so centred too. */
  readonly physical?: boolean;
  /** The unit of physical positions, in both domains: `s`, not `Hz`. */
  readonly unit?: string;
  /** The data are an image, or its spectrum. */
  readonly picture?: boolean;
}

/** Frequencies that fill less of their range than this would be drawn as a few clumps. */
const LEAST_DENSITY = 1 / 4;

/** Whether one-dimensional frequencies are better drawn by their index. */
export function isMostlyGaps(frequencies: Float64Array): boolean {
  const [low, high] = extentOf(frequencies);
  return frequencies.length < LEAST_DENSITY * (high - low);
}

/** The real part for values that are real, and the magnitude for any others. */
export function naturalQuantity(values: Float64Array): Quantity {
  const reach = (part: number): number => Math.max(...extentOf(component(values, part, 2)).map(Math.abs));
  return reach(1) <= 1e-9 * reach(0) ? 'real' : 'magnitude';
}

/** A signal or spectrum as stems in one dimension, and otherwise as a cloud over the first two coordinates. */
export function valuesPanel({ title, domain, coordinates, values }: LocatedValues): Panel {
  const count = values.length / 2;
  const dimension = coordinates.length / count;
  const letter = domain === 'points' ? 'x' : 't';
  const quantity = domain === 'points' ? naturalQuantity(values) : dimension > 1 ? 'decibels' : 'magnitude';
  const shown = quantityOf(values, quantity);
  if (dimension > 1) {
    const [x, y] = [0, 1].map((axis) => component(coordinates, axis, dimension));
    return { kind: 'cloud', title, xLabel: `${letter}1`, yLabel: `${letter}2`, x, y, values: shown, quantity };
  }
  const byIndex = domain === 'frequencies' && isMostlyGaps(coordinates);
  const x = byIndex ? coordinates.map((_, index) => index) : coordinates;
  return {
    kind: 'chart',
    title,
    xLabel: byIndex ? 'Index of the frequency' : letter,
    yLabel: quantityLabels[quantity],
    series: [{ x, y: shown, style: 'stems' }],
  };
}
