import { padded } from './axis.ts';
import { extentOf } from './quantity.ts';
import { AREA, drawFrame, label, PANEL, round, type Frame, type Labels } from './svg-frame.ts';
import { columnExtremes, type Span } from './thinning.ts';
import { periodOf } from './units.ts';

/** `stems` may come in any order and any number. The other styles are joined in order, and a `curve` may be of any length. */
export interface Series {
  readonly name?: string;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  readonly style?: 'line' | 'curve' | 'dashed' | 'stems';
}

/** A point that is ringed and named. */
export interface Mark {
  readonly x: number;
  readonly y: number;
  readonly text: string;
}

/** Curves on a pair of axes. */
export interface Chart extends Labels {
  readonly kind: 'chart';
  readonly series: readonly Series[];
  readonly logX?: boolean;
  readonly logY?: boolean;
  /** A second axis along the top, which gives the period, `scale`/|x|. */
  readonly periodAxis?: { readonly title: string; readonly scale: number };
  readonly mark?: Mark;
}

/** Distinct for readers with a colour deficiency, and legible on white and on black. */
const SERIES_COLOURS = ['#2b7bd6', '#e06c1f', '#1a9e77', '#c45ba5', '#8a8f98', '#b59a00', '#49b6d6', '#d6404e'];
const RIGHT = PANEL.width - 20;
const LEGEND = { rowHeight: 18, characterWidth: 7.2, swatch: 38 };
const MOST_DOTTED_STEMS = 130;
const TOP_AXIS_HEIGHT = 36;
/** The share of the y axis that is added above the curves, for a mark's text. */
const HEADROOM = 0.1;

function spanOf(lists: readonly ArrayLike<number>[], log: boolean | undefined, margin: number): Span {
  if (!log) return padded(extentOf(lists.flatMap(extentOf)), margin);
  const [low, high] = padded(extentOf(lists.flatMap((list) => Array.from(list, Math.log10))), margin);
  return [10 ** low, 10 ** high];
}

/** The indices, in order, of the lowest and highest points in each half of a pixel. `across` is in pixels. */
function outline(across: Float64Array, y: ArrayLike<number>): number[] {
  const { lowest, highest } = columnExtremes(across, y, [AREA.left, RIGHT], 2 * (RIGHT - AREA.left));
  return [...new Set([...lowest, ...highest])].filter((index) => index >= 0).sort((first, second) => first - second);
}

function drawSeries({ x, y, style = 'line' }: Series, colour: string, span: Span, { toX, toY }: Frame): string {
  const at = (index: number): number[] => [round(toX(x[index])), round(toY(y[index]))];
  const dots = (indices: readonly number[]): string =>
    `<path d="${indices.map((index) => `M${at(index).join(' ')}h0`).join('')}" stroke="${colour}" stroke-width="5" stroke-linecap="round"/>`;
  if (style === 'stems') {
    const { lowest, highest } = columnExtremes(x, y, span, 2 * (RIGHT - AREA.left));
    const drawn = [...new Set([...lowest, ...highest])].filter((index) => index >= 0 && Number.isFinite(y[index]));
    const stems = drawn.map((index) => `M${at(index).join(' ')}V${round(toY(0))}`).join('');
    return `<path d="${stems}" stroke="${colour}" stroke-linecap="round"/>${drawn.length <= MOST_DOTTED_STEMS ? dots(drawn) : ''}`;
  }
  const joined = style === 'curve' ? outline(Float64Array.from(x, toX), y) : Array.from(x, (_, index) => index);
  const drawn = joined.filter((index) => at(index).every(Number.isFinite));
  const dash = style === 'dashed' ? ' stroke-dasharray="6 4"' : '';
  const line = `<polyline points="${drawn.map(at).join(' ')}" fill="none" stroke="${colour}" ${style === 'curve' ? 'stroke-width="1.2" stroke-linejoin="round"' : 'stroke-width="1.8"'}${dash}/>`;
  return style === 'line' || drawn.length === 1 ? line + dots(drawn) : line;
}

/** The legend goes under the axes, where it cannot cover a curve. */
function drawLegend(series: readonly Series[]): { svg: string; height: number } {
  let [x, y] = [AREA.left, PANEL.height + 8];
  const entries = series.flatMap(({ name, style }, index) => {
    if (name === undefined) return [];
    const width = LEGEND.swatch + LEGEND.characterWidth * name.length;
    if (x > AREA.left && x + width > PANEL.width) [x, y] = [AREA.left, y + LEGEND.rowHeight];
    const dash = style === 'dashed' ? ' stroke-dasharray="6 4"' : '';
    const swatch = `<path d="M${round(x)} ${y - 4}h18" stroke="${SERIES_COLOURS[index % SERIES_COLOURS.length]}" stroke-width="2.5"${dash}/>`;
    const text = label(x + 23, y, name, 'text-anchor="start"');
    x += width;
    return [swatch + text];
  });
  return { svg: entries.join('\n'), height: entries.length > 0 ? y + 14 : PANEL.height };
}

/** The text goes above every curve, with a line down to its point. */
function drawMark({ x, y, text }: Mark, top: number, { toX, toY }: Frame): string {
  const half = Math.min(RIGHT - AREA.left, LEGEND.characterWidth * text.length) / 2;
  const [across, down, colour] = [round(toX(x)), round(toY(y)), SERIES_COLOURS[1]];
  const middle = Math.max(AREA.left + half, Math.min(RIGHT - half, across));
  return [
    `<path d="M${across} ${top + 22}V${round(down - 5)}" stroke="${colour}" stroke-dasharray="2 2"/>`,
    `<circle cx="${across}" cy="${down}" r="5" fill="none" stroke="${colour}" stroke-width="1.5"/>`,
    label(middle, top + 17, text, 'text-anchor="middle" font-weight="600"'),
  ].join('\n');
}

export function drawChart(chart: Chart): { svg: string; height: number } {
  const { series, logX, logY, periodAxis, mark } = chart;
  const x = spanOf(
    series.map((entry) => entry.x),
    logX,
    0.03,
  );
  const [low, high] = spanOf(
    series.flatMap((entry) => (entry.style === 'stems' ? [entry.y, [0]] : [entry.y])),
    logY,
    0.06,
  );
  const wholeX = series.every((entry) => Array.prototype.every.call(entry.x, Number.isInteger));
  const y: Span = [low, mark ? high + HEADROOM * (high - low) : high];
  const topAxis = periodAxis && { ...periodAxis, labelFor: (value: number) => periodOf(value / periodAxis.scale) };
  const top = AREA.top + (topAxis ? TOP_AXIS_HEIGHT : 0);
  const frame = drawFrame(chart, x, y, { right: RIGHT, top, topAxis, logX, logY, wholeX });
  const legend = drawLegend(series);
  const curves = series.map((entry, index) =>
    drawSeries(entry, SERIES_COLOURS[index % SERIES_COLOURS.length], x, frame),
  );
  const marks = mark ? [drawMark(mark, top, frame)] : [];
  return { svg: [frame.svg, ...curves, ...marks, legend.svg].join('\n'), height: legend.height };
}
