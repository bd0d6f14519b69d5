/** A signal with each element at its true size. An element with no size is a dot. */
import type { Chart, Panel } from '@fractal-fft/plot';
import { axisName, equalAspect, extentOf, padded, quantityOf, type Span } from '@fractal-fft/plot/parts';
import { formatComplex } from '../../model/messages.ts';
import type { ShownElement } from '../../model/pattern/far-field.ts';
import type { Inspected, Pair, PlotSize, Window } from '../../model/view/settings.ts';
import { physicalText } from '../plots/coordinates.ts';

export interface PlacedSignal {
  readonly points: Float64Array;
  readonly bounds: readonly Span[];
  /** Complex. */
  readonly values: Float64Array;
  readonly unit?: string;
}

export interface ElementsRequest extends PlotSize {
  readonly element?: ShownElement;
  readonly window?: Window;
  /** The second coordinate runs down. */
  readonly picture?: boolean;
}

/** The outline of the sum of the elements on a line. */
function outline(points: Float64Array, heights: Float64Array, half: number): Chart['series'][number] {
  const sorted = Uint32Array.from(points.keys()).sort((first, second) => points[first] - points[second]);
  const [x, y] = [0, 1].map(() => new Float64Array(4 * sorted.length));
  for (let [begun, ended, level, at] = [0, 0, 0, 0]; ended < sorted.length; at += 2) {
    const begins = begun < sorted.length && points[sorted[begun]] - half < points[sorted[ended]] + half * (1 - 1e-9);
    const [index, sign] = begins ? [sorted[begun++], 1] : [sorted[ended++], -1];
    x[at] = x[at + 1] = Math.max(at > 0 ? x[at - 1] : -Infinity, points[index] - sign * half);
    y[at] = level;
    y[at + 1] = level += sign * heights[index];
  }
  return { x, y, style: 'curve' };
}

export function elementsPanel({ points, bounds, values, unit }: PlacedSignal, request: ElementsRequest): Panel {
  const { element, window, width, height, pixelRatio, picture } = request;
  const dimension = bounds.length;
  const isReal = values.every((part, at) => at % 2 === 0 || part === 0);
  const quantity = isReal && extentOf(values)[0] < 0 ? 'real' : 'magnitude';
  const shown = quantityOf(values, quantity);
  const half = (element?.size ?? 0) / 2;
  const [xLabel, yLabel] = [0, 1].map((axis) => axisName('x', axis, dimension) + (unit ? ` (${unit})` : ''));
  if (dimension === 1) {
    const series = element ? outline(points, shown, half) : { x: points, y: shown, style: 'stems' as const };
    const name = quantity === 'real' ? 'Value' : 'Magnitude';
    return { kind: 'chart', title: 'Signal', xLabel, yLabel: name, x: window?.x, series: [series] };
  }
  const [across, up] = bounds.map(([low, high]) => padded([low - half, high + half], 0.04));
  const upright = window && (picture ? ([-window.y[1], -window.y[0]] as const) : window.y);
  const [x, y] = equalAspect(window?.x ?? across, upright ?? up, width, height);
  const perUnit = width / (x[1] - x[0]);
  const dot = Math.min(2.5 * pixelRatio, (0.25 * Math.min(width, height)) / Math.sqrt(shown.length));
  const radius = (element ? half * perUnit : dot) + 1e-9;
  const isRound = element?.isRound ?? true;
  const pixels = new Float64Array(width * height).fill(NaN);
  const paint = (column: number, row: number, value: number): void => {
    if (!(Math.abs(pixels[row * width + column]) >= Math.abs(value))) pixels[row * width + column] = value;
  };
  shown.forEach((value, index) => {
    const left = (points[dimension * index] - x[0]) * perUnit - 0.5;
    const top = (y[1] - points[dimension * index + 1]) * perUnit - 0.5;
    // An element smaller than a pixel still gets one.
    const reach = Math.max(0.5, radius);
    for (let row = Math.max(0, Math.ceil(top - reach)); row <= Math.min(height - 1, top + reach); row++) {
      const chord = isRound && radius > 1 ? Math.sqrt(radius ** 2 - (row - top) ** 2) : reach;
      for (let column = Math.max(0, Math.ceil(left - chord)); column <= Math.min(width - 1, left + chord); column++)
        paint(column, row, value);
    }
  });
  return {
    kind: 'raster',
    title: 'Signal',
    ...{ xLabel, yLabel, x, y, quantity },
    columns: width,
    rows: height,
    values: pixels,
    yDown: picture,
  };
}

/** The element nearest to a position on the panel, or the one with an index. */
export function inspectElement(
  { points, bounds: { length: dimension }, values, unit }: PlacedSignal,
  target: Pair | number,
  picture: boolean,
): Inspected {
  const count = values.length / 2;
  const heightOf = (index: number): number => (dimension > 1 ? (picture ? -1 : 1) * points[dimension * index + 1] : 0);
  let index = typeof target === 'number' ? ((target % count) + count) % count : 0;
  for (let other = 0, least = Infinity; typeof target !== 'number' && other < count; other++) {
    const [across, up] = [points[dimension * other] - target[0], dimension > 1 ? heightOf(other) - target[1] : 0];
    if (across * across + up * up < least) [index, least] = [other, across * across + up * up];
  }
  const text = physicalText([...points.subarray(dimension * index, dimension * (index + 1))]);
  return {
    index,
    coordinates: `x = ${dimension > 1 ? `(${text})` : text}${unit ? ` ${unit}` : ''}`,
    value: formatComplex(values[2 * index], values[2 * index + 1]),
    position: [points[dimension * index], heightOf(index)],
  };
}
