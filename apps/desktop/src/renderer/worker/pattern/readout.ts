/** Puts a pattern's figure on the screen, so that the two show the same, and reads values off it. */
import { patternOrigin, type Chart, type Panel, type PatternValues, type Raster } from '@fractal-fft/plot';
import {
  channelsOf,
  colourIndex,
  colourScaleFor,
  columnExtremes,
  extentOf,
  padded,
  quantityLabels,
  type Span,
} from '@fractal-fft/plot/parts';
import { formatComplex, formatNumber } from '../../model/messages.ts';
import type { PatternTask } from '../../model/pattern/jobs.ts';
import { lengthOf, reachOf } from '../../model/pattern/sampling.ts';
import type { Axis, Drawing, Inspected, Pair, Window } from '../../model/view/settings.ts';

/** A panel, and what it was made from. */
export interface Described {
  readonly task: PatternTask;
  readonly pattern: PatternValues;
  readonly panel: Panel;
  /** The greatest magnitude. */
  readonly peak: number;
}

export interface Guide {
  readonly name: string;
  readonly line: readonly [from: Pair, to: Pair];
}

/** The pointer picks the highest point of a curve within this share of the view, so that a thin peak can be read. */
const POINTER_REACH = 0.003;

const shifted = ([low, high]: Span, by: number): Span => [low + by, high + by];
const negated = ([low, high]: Span): Span => [-high, -low];

/** The first and last frequency on each axis of the panel. */
function endsOf({ task, pattern: { frequencies } }: Described): Span[] {
  if ('window' in frequencies) return task.axes.map((axis) => frequencies.window[axis]);
  return 'along' in frequencies ? [[frequencies.along[0], frequencies.along[frequencies.along.length - 1]]] : [];
}

function drawImage(described: Described, raster: Raster): Drawing {
  const { columns, rows, values, quantity, floor, yDown } = raster;
  const natural = colourScaleFor(quantity, values);
  const scale = { ...natural, low: floor ?? natural.low };
  const palette = Uint8Array.from(scale.colours.flatMap((colour) => [...channelsOf(colour), 255]));
  const [colours, pixels] = [new Uint32Array(palette.buffer), new Uint32Array(values.length)];
  for (let row = 0; row < rows; row++) {
    const from = (yDown ? rows - 1 - row : row) * columns;
    for (let column = 0; column < columns; column++)
      pixels[row * columns + column] = colours[colourIndex(scale, values[from + column])];
  }
  const [across, up] = endsOf(described).map(patternOrigin);
  const y = shifted(raster.y, up);
  return {
    kind: 'cloud',
    window: { x: shifted(raster.x, across), y: yDown ? negated(y) : y },
    x: { label: raster.xLabel, origin: across },
    y: { label: raster.yLabel, origin: yDown ? -up : up, isReversed: yDown },
    colourLabel: raster.colourLabel ?? quantityLabels[quantity],
    scale,
    pixels: new Uint8ClampedArray(pixels.buffer),
    width: columns,
    height: rows,
  };
}

/** Where a chart's points lie on the screen's axes. */
function placed(
  described: Described,
  { series, logX }: Chart,
  place: number = 0,
): { xs: Float64Array; ys: Float64Array; origin: number } {
  const [xs, ys] = [new Float64Array(series[place].x), new Float64Array(series[place].y)];
  if (logX) return { xs: xs.map(Math.log10), ys: ys.map(Math.log10), origin: 0 };
  const origin = patternOrigin(endsOf(described)[0]);
  return { xs: origin === 0 ? xs : xs.map((position) => position + origin), ys, origin };
}

function drawCurve(described: Described, chart: Chart, columns: number): Drawing {
  const { xs, ys, origin } = placed(described, chart);
  const x = extentOf(xs);
  const { lowest, highest } = columnExtremes(xs, ys, x, columns);
  const shown = new Set([...lowest, ...highest].filter((index) => index >= 0).sort((first, second) => first - second));
  const [low, high] = extentOf(ys);
  const axis = (label: string): Axis => ({ label, isDecades: chart.logX });
  return {
    kind: 'graph',
    window: { x, y: padded(chart.logX ? [low, high] : [Math.min(0, low), Math.max(0, high)], 0.06) },
    x: { ...axis(chart.xLabel), origin },
    y: axis(chart.yLabel),
    style: 'line',
    baseline: 0,
    kept: Float64Array.from([...shown].flatMap((index) => [xs[index], ys[index]])),
    removed: new Float64Array(0),
  };
}

export function drawPattern(described: Described, columns: number): Drawing {
  const { panel } = described;
  return panel.kind === 'raster' ? drawImage(described, panel) : drawCurve(described, panel as Chart, columns);
}

/** The straight line that a chart has beside its curve, if any. */
export function guideOf(described: Described): Guide | undefined {
  const { panel } = described;
  if (panel.kind !== 'chart' || panel.series.length < 2) return undefined;
  const { xs, ys } = placed(described, panel, 1);
  return {
    name: panel.series[1].name ?? '',
    line: [
      [xs[0], ys[0]],
      [xs[1], ys[1]],
    ],
  };
}

function reading(
  { task, pattern, peak }: Described,
  index: number,
  position: Pair,
  frequency: readonly number[],
): Inspected {
  const digits = Math.log10(reachOf(task.view.flat()) / lengthOf(task.view[0])) + 5;
  const entries = frequency.map((entry) => Number(entry.toPrecision(Math.min(17, Math.max(5, Math.round(digits))))));
  const text = entries.join(', ').replaceAll('-', '−');
  if (task.part === 'radial')
    return {
      index,
      position,
      caption: 'Mean intensity',
      coordinates: `|q| = ${text}`,
      value: formatNumber(pattern.values[index], 6),
    };
  const [re, im] = pattern.values.subarray(2 * index);
  const magnitude = Math.hypot(re, im);
  const level = magnitude > 0 ? ` (${formatNumber(Number((20 * Math.log10(magnitude / peak)).toFixed(1)))} dB)` : '';
  return {
    index,
    position,
    caption: `Magnitude ${formatNumber(magnitude)}${level}`,
    coordinates: `q = ${entries.length > 1 ? `(${text})` : text}`,
    value: formatComplex(re, im),
  };
}

function frequencyAt({ task: { job }, pattern: { frequencies, values } }: Described, index: number): number[] {
  if (job.cut) {
    const [[from, to], steps] = [job.cut, values.length / 2 - 1];
    return from.map((start, axis) => start + index * ((to[axis] - start) / steps));
  }
  if (!('window' in frequencies)) return 'radii' in frequencies ? [frequencies.radii[index]] : [];
  let rest = index;
  return frequencies.window.map((span, axis) => {
    const size = frequencies.size[axis];
    const step = rest % size;
    rest = Math.floor(rest / size);
    return span[0] + step * (lengthOf(span) / (size - 1 || 1));
  });
}

const wrapped = (index: number, count: number): number => ((index % count) + count) % count;

function inspectImage(described: Described, { yDown }: Raster, target: Pair | number): Inspected | null {
  const { job, axes } = described.task;
  const [columns, rows] = axes.map((axis) => job.size?.[axis] ?? 1);
  const sign = yDown ? -1 : 1;
  // The keys count from the middle, where there is most to read.
  const middle = (rows >> 1) * columns + (columns >> 1);
  let index: number;
  if (typeof target === 'number') index = wrapped(target + middle, columns * rows);
  else {
    const [column, row] = endsOf(described).map((span, axis) =>
      Math.round(
        ((axis === 0 ? target[0] : sign * target[1]) - span[0]) / (lengthOf(span) / ([columns, rows][axis] - 1)),
      ),
    );
    if (!(column >= 0 && column < columns && row >= 0 && row < rows)) return null;
    index = row * columns + column;
  }
  const frequency = frequencyAt(described, index);
  const position: Pair = [frequency[axes[0]], sign * frequency[axes[1]]];
  return { ...reading(described, index, position, frequency), index: index - middle };
}

function indexNear(xs: Float64Array, ys: Float64Array, x: number, reach: number): number {
  let [nearest, highest] = [0, -1];
  for (let index = 0; index < xs.length; index++) {
    const distance = Math.abs(xs[index] - x);
    if (distance < Math.abs(xs[nearest] - x)) nearest = index;
    if (distance <= reach && (highest < 0 || ys[index] > ys[highest])) highest = index;
  }
  return highest < 0 ? nearest : highest;
}

export function inspectPattern(described: Described, target: Pair | number, shown: Window): Inspected | null {
  const { panel } = described;
  if (panel.kind === 'raster') return inspectImage(described, panel, target);
  const { xs, ys } = placed(described, panel as Chart);
  const index =
    typeof target === 'number'
      ? wrapped(target, xs.length)
      : indexNear(xs, ys, target[0], POINTER_REACH * lengthOf(shown.x));
  return reading(described, index, [xs[index], ys[index]], frequencyAt(described, index));
}
