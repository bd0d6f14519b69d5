/** Reads values off a pattern's panel, for the pointer and the keys. */
import { patternOrigin, type Chart, type Panel, type PatternValues, type Raster } from '@fractal-fft/plot';
import type { Span } from '@fractal-fft/plot/parts';
import { formatComplex, formatNumber } from '../../model/messages.ts';
import { sizeOf, type PatternTask } from '../../model/pattern/jobs.ts';
import { lengthOf, reachOf } from '../../model/pattern/sampling.ts';
import type { Inspected, Pair, Window } from '../../model/view/settings.ts';

/** A panel, and what it was made from. */
export interface Described {
  readonly task: PatternTask;
  readonly pattern: PatternValues;
  readonly panel: Panel;
  /** The greatest magnitude. */
  readonly peak: number;
}

/** The pointer picks the highest point of a curve within this share of the view, so that a thin peak can be read. */
const POINTER_REACH = 0.003;

/** The first and last frequency on each axis of the panel. */
function endsOf({ task, pattern: { frequencies } }: Described): Span[] {
  if ('window' in frequencies) return task.axes.map((axis) => frequencies.window[axis]);
  return 'along' in frequencies ? [[frequencies.along[0], frequencies.along[frequencies.along.length - 1]]] : [];
}

/** The frequency from which the panel counts along each of its axes. */
export function originOf(described: Described): Pair {
  const [across = 0, up = 0] = endsOf(described).map(patternOrigin);
  return [across, up];
}

/** Where a curve's points lie in the page's window. */
function placed(described: Described, { series: [{ x, y }], logX }: Chart): Float64Array[] {
  const [xs, ys, [origin]] = [new Float64Array(x), new Float64Array(y), originOf(described)];
  return logX ? [xs.map(Math.log10), ys.map(Math.log10)] : [xs.map((position) => position + origin), ys];
}

/** The unit of a position, or the angles of a direction in the plane. */
function suffixOf({ coordinate, unit }: PatternValues, position: readonly number[]): string {
  if (coordinate === 'θ') return '°';
  if (coordinate === 'X') return unit ? ` ${unit}` : '';
  const sine = Math.hypot(...position);
  if (coordinate !== 'u' || position.length !== 2 || sine > 1) return '';
  const [theta, phi] = [Math.asin(sine), Math.atan2(position[1], position[0])].map((angle) =>
    formatNumber((180 * angle) / Math.PI, 4),
  );
  return `, θ = ${theta}°, φ = ${phi}°`;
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
    coordinates: `${pattern.coordinate ?? 'q'} = ${entries.length > 1 ? `(${text})` : text}${suffixOf(pattern, frequency)}`,
    value: formatComplex(re, im),
  };
}

function frequencyAt(
  { task: { job, perFrequency = 1 }, pattern: { frequencies, values } }: Described,
  index: number,
): number[] {
  if ('cut' in job && job.cut) {
    const [[from, to], steps] = [job.cut, values.length / 2 - 1];
    return from.map((start, axis) => perFrequency * (start + index * ((to[axis] - start) / steps)));
  }
  if ('along' in frequencies) return [frequencies.along[index]];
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
  const [columns, rows] = axes.map((axis) => sizeOf(job)[axis] ?? 1);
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
  const [xs, ys] = placed(described, panel as Chart);
  const index =
    typeof target === 'number'
      ? wrapped(target, xs.length)
      : indexNear(xs, ys, target[0], POINTER_REACH * lengthOf(shown.x));
  return reading(described, index, [xs[index], ys[index]], frequencyAt(described, index));
}
