/** Pictures of a transform at real frequencies: on a window, at a list, or averaged over directions. */
import { shortNumber } from '../scales/axis.ts';
import type { Panel } from '../layout/figure.ts';
import { component, DECIBEL_FLOOR, extentOf, quantityLabels, quantityOf, type Quantity } from '../scales/quantity.ts';
import type { Chart, Series } from '../layout/chart.ts';
import type { Raster } from '../layout/raster.ts';
import type { Span } from '../sampling/thinning.ts';
import { axisName, unitWords, withUnit } from '../scales/units.ts';

interface Window {
  readonly window: readonly Span[];
  readonly size: readonly number[];
}

interface Radii {
  readonly radii: Float64Array;
  /** The set's similarity dimension, or NaN if it has none. */
  readonly dimension: number;
  readonly isWeighted?: boolean;
}

/** A straight cut: where each frequency lies along it, and what that measures. */
interface Cut {
  readonly along: Float64Array;
  readonly name: string;
}

/** The intensity is the squared magnitude. */
export type PatternQuantity = Quantity | 'intensity';

export interface PatternValues {
  readonly title: string;
  readonly frequencies: Window | { readonly at: Float64Array } | Cut | Radii;
  /** Complex, with a window's first coordinate fastest. For radii, the real intensities. */
  readonly values: Float64Array;
  readonly physical?: boolean;
  /** The unit of physical positions. */
  readonly unit?: string;
  /** What the coordinates are, if not frequencies: angles, lengths on a screen, or direction cosines. */
  readonly coordinate?: 'θ' | 'X' | 'u';
  /** It goes with a picture, whose second coordinate runs down. */
  readonly picture?: boolean;
  /** For a window or a cut. By default an image shows decibels, as a curve over angles does. On a screen a curve shows the intensity, and otherwise the magnitude. */
  readonly quantity?: PatternQuantity;
  /** On each side of an image. */
  readonly mostPixels?: number;
}

/** An axis of a window along which the frequency changes. `stride` parts its neighbours among the values. */
interface Axis {
  readonly name: string;
  readonly span: Span;
  readonly size: number;
  readonly stride: number;
}

/** A little more than a panel shows, and few enough for a small file. */
const MOST_PIXELS_ACROSS = 400;
/** A window that is longer than this for its width is drawn square. */
const MOST_ELONGATION = 3;
/** A pattern's zeros would take up most of the colours, so about this share of its values may lie below the scale. */
const DARKEST_SHARE = 0.1;
const FLOOR_STEP = 10;
const HIGHEST_FLOOR = -20;
/** An axis that lies more than so many of its lengths from 0 would need too many digits at each tick. */
const MOST_REMOTENESS = 100;

/** A round lower end that suits some decibels. */
function floorOf(levels: Float64Array): number {
  const counts = new Uint32Array(1 - DECIBEL_FLOOR / FLOOR_STEP);
  for (let index = 0; index < levels.length; index++) counts[Math.floor(-levels[index] / FLOOR_STEP)]++;
  let [floor, below] = [DECIBEL_FLOOR, counts[counts.length - 1]];
  while (floor < HIGHEST_FLOOR && (below += counts[-floor / FLOOR_STEP - 1]) <= DARKEST_SHARE * levels.length)
    floor += FLOOR_STEP;
  return floor;
}

/** Decibels below the strongest of some complex values, down to the floor at which a pattern is drawn. */
export function patternDecibels(values: Float64Array): { readonly decibels: Float64Array; readonly floor: number } {
  const levels = quantityOf(values, 'decibels');
  const floor = floorOf(levels);
  return { decibels: levels.map((level) => Math.max(floor, level)), floor };
}

const shownOf = (values: Float64Array, quantity: PatternQuantity): Float64Array =>
  quantity === 'intensity' ? quantityOf(values, 'magnitude').map((size) => size * size) : quantityOf(values, quantity);

const labelOf = (quantity: PatternQuantity): string =>
  quantity === 'intensity' ? 'Intensity' : quantityLabels[quantity];

/** The round frequency from which the panels count along an axis that runs between two others. Mostly it is 0. */
export function patternOrigin([from, to]: Span): number {
  const [middle, length] = [from / 2 + to / 2, Math.abs(to - from)];
  if (length === 0 || Math.abs(middle) <= MOST_REMOTENESS * length) return 0;
  const digits = Math.floor(Math.log10(Math.abs(middle))) - Math.floor(Math.log10(length)) + 1;
  return Number(middle.toPrecision(Math.min(17, digits)));
}

const countedFrom = (name: string, origin: number): string =>
  origin === 0 ? name : `${name} ${origin < 0 ? '+' : '−'} ${Math.abs(origin)}`;

function axisLabel(name: string, { physical, unit, coordinate }: PatternValues): string {
  if (coordinate) return withUnit(name, { θ: 'degrees', X: unit, u: 'direction cosine' }[coordinate]);
  return physical ? withUnit(name, unitWords(unit).frequency) : name;
}

/** The edges of the visible region that lie on a curve over one direction cosine. */
function horizons(along: Float64Array, shown: Float64Array): Series[] {
  const [low, high] = extentOf(along);
  return [-1, 1]
    .filter((edge) => edge >= low && edge <= high)
    .map((edge, at) => ({
      name: at === 0 ? 'Edge of the visible region' : undefined,
      x: [edge, edge],
      y: extentOf(shown),
      style: 'dashed',
      isPale: true,
    }));
}

function magnitudeChart({ title }: PatternValues, xLabel: string, series: Series): Chart {
  return { kind: 'chart', title, xLabel, yLabel: quantityLabels.magnitude, series: [series] };
}

/** `stride` parts neighbours among the values. */
function curve(pattern: PatternValues, { along, name }: Cut, stride: number = 1): Chart {
  const { title, values, coordinate } = pattern;
  const quantity =
    pattern.quantity ?? (coordinate === 'θ' ? 'decibels' : coordinate === 'X' ? 'intensity' : 'magnitude');
  const shown = coordinate && quantity === 'decibels' ? patternDecibels(values).decibels : shownOf(values, quantity);
  const origin = patternOrigin([along[0], along[along.length - 1]]);
  return {
    kind: 'chart',
    title,
    xLabel: axisLabel(countedFrom(name, origin), pattern),
    yLabel: labelOf(quantity),
    series: [
      {
        x: origin === 0 ? along : along.map((position) => position - origin),
        y: stride === 1 ? shown.subarray(0, along.length) : along.map((_, step) => shown[step * stride]),
        style: 'curve',
      },
      ...(name === 'u' && origin === 0 ? horizons(along, shown) : []),
    ],
  };
}

/** The pixel of each step along an axis, and the axis's outer edges. */
function pixelsAlong(
  { name, span, size }: Axis,
  most: number,
): { pixels: Int32Array; count: number; edges: Span; name: string } {
  const count = Math.ceil(size / Math.ceil(size / most));
  const origin = patternOrigin(span);
  const [from, to] = span.map((end) => end - origin);
  const half = Math.abs(to - from) / (size - 1) / 2;
  return {
    pixels: new Int32Array(size).map((_, step) => (((from < to ? step : size - 1 - step) + 0.5) * count) / size),
    count,
    edges: [Math.min(from, to) - half, Math.max(from, to) + half],
    name: countedFrom(name, origin),
  };
}

/** The strongest value over each pixel of two axes, so that no peak is lost. */
function image(pattern: PatternValues, magnitudes: Float64Array, [first, second, hidden]: Axis[]): Raster {
  const { quantity = 'decibels', mostPixels = MOST_PIXELS_ACROSS } = pattern;
  const [across, up] = [pixelsAlong(first, mostPixels), pixelsAlong(second, mostPixels)];
  const [columns, rows, x, y] = [across.count, up.count, across.edges, up.edges];
  const strongest = new Float64Array(columns * rows).fill(-1);
  const winners = new Float64Array(2 * columns * rows);
  for (let index = 0; index < magnitudes.length; index++) {
    const row = rows - 1 - up.pixels[((index / second.stride) | 0) % second.size];
    const pixel = row * columns + across.pixels[((index / first.stride) | 0) % first.size];
    if (!(magnitudes[index] > strongest[pixel])) continue;
    strongest[pixel] = magnitudes[index];
    winners[2 * pixel] = pattern.values[2 * index];
    winners[2 * pixel + 1] = pattern.values[2 * index + 1];
  }
  const values = shownOf(winners, quantity);
  const elongation = (x[1] - x[0]) / (y[1] - y[0]);
  const along = hidden ? `, all along ${hidden.name}` : '';
  const hasCircle = across.name === 'u₁' && up.name === 'u₂';
  const notes = [
    values.length < magnitudes.length && `Each pixel is the strongest of its values${along}.`,
    hasCircle && 'The visible region lies inside the dashed circle.',
  ];
  return {
    kind: 'raster',
    title: pattern.title,
    xLabel: axisLabel(across.name, pattern),
    yLabel: axisLabel(up.name, pattern),
    note: notes.filter(Boolean).join(' ') || undefined,
    circle: hasCircle ? 1 : undefined,
    ...{ x, y, columns, rows, values },
    ...(quantity === 'intensity' ? { quantity: 'magnitude', colourLabel: labelOf(quantity) } : { quantity }),
    floor: quantity === 'decibels' ? floorOf(values) : undefined,
    yDown: pattern.picture,
    aspect: Math.max(elongation, 1 / elongation) > MOST_ELONGATION ? 1 : undefined,
  };
}

/** An axis with one frequency is a cut, so a window of fewer dimensions is left. */
function windowPanels(pattern: PatternValues, { window, size }: Window): Panel[] {
  const all = window.map((span, axis): Axis => ({
    name: axisName(pattern.coordinate ?? 'q', axis, window.length),
    span,
    size: size[axis],
    stride: size.slice(0, axis).reduce((total, length) => total * length, 1),
  }));
  const changing = all.filter(({ span, size: count }) => count > 1 && span[0] !== span[1]);
  const axes = changing.length > 0 ? changing : all.slice(0, 1);
  const cuts = all
    .filter((axis) => !axes.includes(axis))
    .map(({ name, span }) => `${name} = ${shortNumber(span[0], Math.abs(span[0]) / 1e5)}`);
  const cut = { ...pattern, title: [pattern.title, ...cuts].join(', ') };
  if (axes.length === 1) {
    const [{ name, span, size: count, stride }] = axes;
    const along = new Float64Array(count).map((_, step) => span[0] + (step * (span[1] - span[0])) / (count - 1 || 1));
    return [curve(cut, { along, name }, stride)];
  }
  const magnitudes = quantityOf(pattern.values, 'magnitude');
  const [first, second, third] = axes;
  const views = axes.length === 2 ? [axes] : [axes, [first, third, second], [second, third, first]];
  return views.map((view) => image(cut, magnitudes, view));
}

function listPanels(pattern: PatternValues, at: Float64Array): Panel[] {
  const y = quantityOf(pattern.values, 'magnitude');
  const [dimension, letter] = [at.length / y.length, pattern.coordinate ?? 'q'];
  if (dimension === 1) return [magnitudeChart(pattern, axisLabel(letter, pattern), { x: at, y, style: 'stems' })];
  const byRow = magnitudeChart(pattern, 'Row of the list, from 0', { x: y.map((_, row) => row), y, style: 'stems' });
  if (dimension > 2) return [byRow];
  const cloud: Panel = {
    kind: 'cloud',
    title: pattern.title,
    xLabel: axisLabel(`${letter}₁`, pattern),
    yLabel: axisLabel(`${letter}₂`, pattern),
    x: component(at, 0, 2),
    y: component(at, 1, 2),
    values: patternDecibels(pattern.values).decibels,
    quantity: 'decibels',
    yDown: pattern.picture,
  };
  return [cloud, byRow];
}

/** The ripples are too deep for a fitted slope to mean much. The line has theory's, and half the curve lies above it. */
function slopeLine({ radii, dimension, isWeighted }: Radii, intensity: Float64Array): Series {
  const heights = intensity.map((value, index) => Math.log(value) + dimension * Math.log(radii[index])).sort();
  const x = extentOf(radii);
  return {
    name: `Slope −D = −${Number(dimension.toFixed(3))}${isWeighted ? ', for equal weights' : ''}`,
    x,
    y: x.map((radius) => Math.exp(heights[heights.length >> 1] - dimension * Math.log(radius))),
    style: 'dashed',
  };
}

function radialPanel(pattern: PatternValues, radii: Radii): Chart {
  // On a line an intensity can be zero, which a logarithmic axis cannot show.
  const least = (extentOf(pattern.values)[1] || 1) * Number.EPSILON;
  const y = pattern.values.map((value) => Math.max(least, value));
  const curve: Series = { name: 'Mean over directions', x: radii.radii, y, style: 'curve' };
  return {
    kind: 'chart',
    title: pattern.title,
    xLabel: axisLabel('|q|', pattern),
    yLabel: 'Intensity',
    note: y.includes(least) ? `Values below ${shortNumber(least)} are drawn there.` : undefined,
    logX: true,
    logY: true,
    series: Number.isNaN(radii.dimension) ? [curve] : [curve, slopeLine(radii, y)],
  };
}

/** A curve in one dimension, a decibel image in two, and in three the view along each axis. */
export function patternPanels(pattern: PatternValues): Panel[] {
  const { frequencies } = pattern;
  if ('radii' in frequencies) return [radialPanel(pattern, frequencies)];
  if ('along' in frequencies) return [curve(pattern, frequencies)];
  return 'at' in frequencies ? listPanels(pattern, frequencies.at) : windowPanels(pattern, frequencies);
}
