import { centredWithin, type Plot } from './arrange.ts';
import { padded } from '../scales/axis.ts';
import { isGrey, type ColourMap } from '../scales/colour.ts';
import { drawFrame, placeIn, type Axes, type View } from './frame.ts';
import { legendOf } from './legend.ts';
import { extentOf } from '../scales/quantity.ts';
import {
  dotAt,
  lineThrough,
  moveTo,
  round,
  segment,
  text,
  TEXT_SIZE,
  type Box,
  type Point,
  type Shape,
} from './shapes.ts';
import { widthOf } from './text.ts';
import { createOutline, type Span } from '../sampling/thinning.ts';
import { periodOf } from '../scales/units.ts';

/** `stems` may come in any order and any number. The other styles are joined in order, and a `curve` may be of any length. */
export interface Series {
  readonly name?: string;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  readonly style?: 'line' | 'curve' | 'dashed' | 'stems';
  /** Where stems start, if not at 0. */
  readonly baseline?: number;
  /** It is drawn in pale grey, and leaves the colours to the others. */
  readonly isPale?: boolean;
}

/** A point that is ringed and named. */
export interface Mark {
  readonly x: number;
  readonly y: number;
  readonly text: string;
}

/** Curves on a pair of axes. `x` and `y` are the spans that are shown, and by default hold every point. */
export interface Chart extends Axes, Partial<View> {
  readonly kind: 'chart';
  readonly series: readonly Series[];
  readonly logX?: boolean;
  readonly logY?: boolean;
  /** A second axis along the top, which gives the period, `scale`/|x|. */
  readonly periodAxis?: { readonly title: string; readonly scale: number };
  readonly mark?: Mark;
  /** Draws x as an angle in degrees on a half circle, and y as the radius. */
  readonly polar?: { readonly marks: readonly Mark[] };
  /** A grey one makes the curves grey. */
  readonly colourMap?: ColourMap;
}

/** Distinct for readers with a colour deficiency, and legible on white and on black. */
const SERIES_COLOURS = ['#2b7bd6', '#e06c1f', '#1a9e77', '#c45ba5', '#8a8f98', '#b59a00', '#49b6d6', '#d6404e'];
const SERIES_GREYS = ['#000000', '#555555', '#999999'];
const PALE = '#c4c4c4';
/** The colours that a themed screen replaces with its own. */
export const chartColours = { first: SERIES_COLOURS[0], pale: PALE };
const DASHES = [6, 4] as const;
const MOST_DOTTED_STEMS = 130;
const COLUMNS_PER_UNIT = 2;
/** The share of the y axis that is added above the curves, for a mark's text. */
const HEADROOM = 0.12;

const positionsOf = (values: ArrayLike<number>, log: boolean | undefined): ArrayLike<number> =>
  log ? Float64Array.from(values, Math.log10) : values;

function drawSeries(series: Series, colour: string, view: View, area: Box): Shape[] {
  const { x, y, style = 'line', baseline = 0 } = series;
  const place = placeIn(area, view);
  const [[low, high], columns] = [view.x, COLUMNS_PER_UNIT * area.width];
  const placed = (points: Pick<Series, 'x' | 'y'>): Point[] =>
    Array.from(points.x, (across, index) => place([across, points.y[index]])).filter((point) =>
      point.every(Number.isFinite),
    );
  const thinned = (span: Span, count: number): Point[] =>
    placed(createOutline(span, Math.ceil(count)).add(x, y).points());
  const dots = (points: readonly Point[]): Shape => ({
    kind: 'path',
    data: points.map(dotAt).join(''),
    lineWidth: 4.5,
    isRound: true,
    colour,
  });
  if (style === 'stems') {
    const tips = thinned(view.x, columns);
    const data = tips.map((tip) => `${moveTo(tip)}V${round(place([0, baseline])[1]) + 0.01}`).join('');
    // Dots that run into each other would hide their stems.
    const hasDots =
      tips.length <= MOST_DOTTED_STEMS && tips.slice(1).every(([foot], before) => foot - tips[before][0] >= 1);
    return [{ kind: 'path', data, lineWidth: 1, isRound: true, colour }, ...(hasDots ? [dots(tips)] : [])];
  }
  // A margin on each side lets a curve run in from the points just outside.
  const points = style === 'curve' ? thinned([2 * low - high, 2 * high - low], 3 * columns) : placed(series);
  const line: Shape = {
    kind: 'path',
    data: lineThrough(points),
    colour,
    lineWidth: style === 'curve' ? 1.1 : 1.6,
    ...(style === 'dashed' ? { dashes: DASHES } : { isRound: true }),
  };
  return style === 'line' || points.length === 1 ? [line, dots(points)] : [line];
}

/** The text goes above every curve, with a line down to its point. It is set smaller if the area is narrow. */
function drawMark(words: string, [x, y]: Point, colour: string, area: Box): Shape[] {
  const size = Math.min(TEXT_SIZE, (area.width - 8) / widthOf(words, 1));
  const middle = centredWithin(area, x, widthOf(words, size) + 8);
  return [
    { kind: 'path', data: segment([x, area.top + 21], [x, y - 5]), lineWidth: 1, dashes: [2, 2], colour },
    { kind: 'path', data: `${moveTo([x - 5, y])}a5 5 0 1 0 10 0a5 5 0 1 0 -10 0`, lineWidth: 1.5, colour },
    text(words, [middle, area.top + 16], 0.5, size),
  ];
}

function viewOf({ x, y, logX, logY, mark }: Chart, series: readonly Series[], isWhole: boolean): View {
  const across = extentOf(series.flatMap((entry) => extentOf(entry.x)));
  const heights = series.flatMap((entry) => [
    ...extentOf(entry.y),
    ...(entry.style === 'stems' ? [entry.baseline ?? 0] : []),
  ]);
  const [low, high] = padded(extentOf(heights), 0.06);
  const given = (span: Span | undefined, log?: boolean): Span | undefined =>
    span && log ? [Math.log10(span[0]), Math.log10(span[1])] : span;
  return {
    x:
      given(x, logX) ??
      (isWhole && !logX && across[0] === across[1] ? [across[0] - 1, across[0] + 1] : padded(across, 0.03)),
    y: given(y, logY) ?? [low, mark ? high + HEADROOM * (high - low) : high],
  };
}

const paletteOf = ({ colourMap }: Chart): string[] => (isGrey(colourMap) ? SERIES_GREYS : SERIES_COLOURS);

/** How each series looks, in the plot and in its legend. */
export function entriesOf(chart: Chart): Parameters<typeof legendOf>[0] {
  const palette = paletteOf(chart);
  let used = 0;
  return chart.series.map(({ name = '', style, isPale }) => ({
    name,
    colour: isPale ? PALE : palette[used++ % palette.length],
    dashes: style === 'dashed' ? DASHES : undefined,
  }));
}

export function chartPlot(chart: Chart): Plot {
  const { logX, logY, periodAxis, mark } = chart;
  const series = chart.series.map((entry) => ({
    ...entry,
    x: positionsOf(entry.x, logX),
    y: positionsOf(entry.y, logY),
  }));
  const isWhole = chart.series.every((entry) => Array.prototype.every.call(entry.x, Number.isInteger));
  const whole = viewOf(
    chart,
    series.filter(({ x }) => x.length > 0),
    isWhole,
  );
  const axes = { xTicks: { isDecades: logX, isWhole }, yTicks: { isDecades: logY }, ...chart };
  const topAxis = periodAxis && { ...periodAxis, labelFor: (value: number) => periodOf(value / periodAxis.scale) };
  const entries = entriesOf(chart);
  const surround = (area: Box, view = whole): Shape[] => drawFrame(axes, view, area, { hasGrid: true, topAxis });
  return {
    title: chart.title,
    note: chart.note,
    view: whole,
    surround,
    footer: (width) => legendOf(entries, width),
    draw: (area, view = whole) => [
      ...surround(area, view),
      {
        kind: 'clipped',
        box: area,
        shapes: series.flatMap((entry, index) => drawSeries(entry, entries[index].colour, view, area)),
      },
      ...(mark ? drawMark(mark.text, placeIn(area, view)([mark.x, mark.y]), paletteOf(chart)[1], area) : []),
    ],
  };
}
