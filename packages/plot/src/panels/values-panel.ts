import type { Panel } from '../layout/figure.ts';
import { strongestPeak } from './peak.ts';
import { component, extentOf, quantityLabels, quantityOf, type Quantity } from '../scales/quantity.ts';
import { rasterise } from '../sampling/rasterise.ts';
import type { Chart } from '../layout/chart.ts';
import type { Cloud } from '../layout/cloud.ts';
import { axisName, periodUnit, unitWords, withUnit } from '../scales/units.ts';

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
function naturalQuantity(values: Float64Array): Quantity {
  const reach = (part: number): number => Math.max(...extentOf(component(values, part, 2)).map(Math.abs));
  return reach(1) <= 1e-9 * reach(0) ? 'real' : 'magnitude';
}

const sentences = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' ');

function missingNote(shown: Float64Array): string | false {
  const count = shown.reduce((total, value) => total + (Number.isFinite(value) ? 0 : 1), 0);
  return count > 0 && `Not finite, so not drawn: ${count} of ${shown.length}.`;
}

function linePanel({ title, domain, coordinates, values, centre, physical, unit }: LocatedValues): Chart {
  const quantity = domain === 'points' ? naturalQuantity(values) : 'magnitude';
  const y = quantityOf(values, quantity);
  const chart = (xLabel: string, x = coordinates): Chart => ({
    kind: 'chart',
    title,
    xLabel,
    yLabel: quantityLabels[quantity],
    note: sentences(missingNote(y)),
    series: [{ x, y, style: 'stems' }],
  });
  const words = unitWords(unit);
  if (domain === 'points') return chart(physical ? withUnit(words.isTime ? 'Time' : 'Position', words.length) : 'x');
  if (physical) {
    const period = periodUnit(Math.max(...extentOf(coordinates).map(Math.abs)) / 100, words);
    return {
      ...chart(withUnit('Frequency', words.frequency)),
      periodAxis: { title: withUnit('Period', period.name), scale: period.scale },
      mark: strongestPeak(coordinates, y, words),
    };
  }
  if (centre || !isMostlyGaps(coordinates)) return chart('t');
  const indices = coordinates.map((_, index) => index);
  return chart('Index of the frequency', indices);
}

function cloudPanel(located: LocatedValues, dimension: number): Cloud {
  const { title, domain, coordinates, values, physical, unit, picture } = located;
  const quantity = domain === 'points' ? naturalQuantity(values) : 'decibels';
  const shown = quantityOf(values, quantity);
  const words = unitWords(unit);
  const [xLabel, yLabel] = [0, 1].map((axis) => {
    const name = (letter: string): string => axisName(letter, axis, dimension);
    if (domain === 'points') return physical ? withUnit(name('r'), words.length) : name('x');
    return physical ? withUnit(name('f'), words.frequency) : name('t');
  });
  const [x, y] = [0, 1].map((axis) => component(coordinates, axis, dimension));
  const note = sentences(
    dimension > 2 && `The first 2 of ${dimension} coordinates; the strongest values are in front.`,
    missingNote(shown),
  );
  return { kind: 'cloud', title, xLabel, yLabel, note, x, y, values: shown, quantity, yDown: picture };
}

/** The cloud as a raster, if its points are dense enough for one. */
function densePanel(cloud: Cloud, { domain, physical, unit, picture }: LocatedValues): Panel {
  const grey = picture === true && domain === 'points';
  const pixels = rasterise(cloud, { isPicture: grey, isDense: picture });
  if (!pixels) return cloud;
  const { isMerged, gridAspect, ...grid } = pixels;
  // With no spacing, any grid fills the unit square, and only its pixels tell a picture's proportions.
  const hasNoSpacing = !physical || (!unit && [grid.x, grid.y].every(([low, high]) => Math.abs(high - low - 1) < 1e-9));
  return {
    ...cloud,
    ...grid,
    kind: 'raster',
    grey,
    aspect: grey && hasNoSpacing ? gridAspect : undefined,
    note: sentences(isMerged && `Each pixel is the ${grey ? 'mean' : 'strongest'} of its values.`, cloud.note),
  };
}

/** A signal or spectrum: stems in one dimension, and otherwise a raster or a cloud over the first two coordinates. */
export function valuesPanel(located: LocatedValues): Panel {
  const dimension = located.coordinates.length / (located.values.length / 2);
  if (!(dimension > 1)) return linePanel(located);
  const cloud = cloudPanel(located, dimension);
  return dimension === 2 ? densePanel(cloud, located) : cloud;
}
