/** A pair of axes around an area: the rules, the ticks and the labels. */
import { fittingTicks, printedLabel, type PlacedTick, type TickRule } from '../scales/ticks.ts';
import {
  bottomOf,
  boundsOf,
  labelBeside,
  LINE,
  rectangle,
  rightOf,
  RULE_WIDTH,
  segment,
  text,
  TEXT_SIZE,
  type Box,
  type Point,
  type Shape,
} from './shapes.ts';
import { widthOf } from './text.ts';
import type { Span } from '../sampling/thinning.ts';

/** The words of a panel. One that is empty takes no room. */
export interface Labels {
  readonly title: string;
  readonly xLabel: string;
  readonly yLabel: string;
  /** Says what the panel leaves out or merges. */
  readonly note?: string;
}

export interface Axes extends Labels {
  readonly xTicks?: TickRule;
  readonly yTicks?: TickRule;
  /** The second coordinate grows downward, as the rows of an image do. */
  readonly yDown?: boolean;
}

/** The positions that an area shows. */
export interface View {
  readonly x: Span;
  readonly y: Span;
}

interface FrameOptions {
  readonly hasGrid?: boolean;
  /** A second reading of the x axis, along the top. */
  readonly topAxis?: { readonly title: string; readonly labelFor: (x: number) => string };
}

export const TICK = { length: 4, gap: 3 };
/** A label may be this long beside a shorter axis. */
export const LEAST_LABEL_ROOM = 130;

/** From positions to the sheet. */
export function placeIn(area: Box, { x, y }: View, yDown: boolean = false): (point: Point) => Point {
  return ([across, up]) => [
    area.left + (area.width * (across - x[0])) / (x[1] - x[0]),
    area.top + (area.height * (yDown ? up - y[0] : y[1] - up)) / (y[1] - y[0]),
  ];
}

/** Ticks for an upright axis or bar. */
export const uprightTicks = (rule: TickRule, span: Span, length: number): PlacedTick[] =>
  fittingTicks(rule, span, { length, spacing: 42, needed: () => LINE.height * TEXT_SIZE });

/** A short axis may have no room even for its two labels, which then move apart. */
function spread(places: readonly number[], needed: number): readonly number[] {
  if (places.length !== 2 || Math.abs(places[1] - places[0]) >= needed) return places;
  const half = (Math.sign(places[1] - places[0]) * needed) / 2;
  return [-half, half].map((step) => (places[0] + places[1]) / 2 + step);
}

export function drawFrame(axes: Axes, view: View, area: Box, { hasGrid, topAxis }: FrameOptions = {}): Shape[] {
  const { left, top, width, height } = area;
  const [right, bottom, place] = [rightOf(area), bottomOf(area), placeIn(area, view, axes.yDown)];
  const across = fittingTicks(axes.xTicks ?? {}, view.x, {
    length: width,
    spacing: 55,
    needed: (tick, all) =>
      10 +
      Math.max(
        ...[printedLabel(tick, all), topAxis?.labelFor(tick.value) ?? ''].map((label) => widthOf(label, TEXT_SIZE)),
      ),
  });
  const up = uprightTicks(axes.yTicks ?? {}, view.y, height);
  const xs = across.map(({ position }) => place([position, 0])[0]);
  const ys = up.map(({ position }) => place([0, position])[1]);
  const uprights = (from: number, to: number): string => xs.map((x) => segment([x, from], [x, to])).join('');
  const levels = (from: number, to: number): string => ys.map((y) => segment([from, y], [to, y])).join('');
  const tickLines =
    uprights(bottom, bottom + TICK.length) +
    levels(left - TICK.length, left) +
    (topAxis ? uprights(top - TICK.length, top) : '');

  const widths = across.map((tick) => widthOf(printedLabel(tick, across), TEXT_SIZE));
  const [labelXs, labelYs] = [spread(xs, (widths[0] + widths[1]) / 2 + 6), spread(ys, LINE.height * TEXT_SIZE)];
  const reach = TICK.length + TICK.gap;
  const marked: Shape[] = [
    { kind: 'path', data: rectangle(area) + tickLines, lineWidth: RULE_WIDTH, box: area },
    ...across.map((tick, at) =>
      text(printedLabel(tick, across), [labelXs[at], bottom + reach + LINE.above * TEXT_SIZE]),
    ),
    ...(topAxis ? across.map(({ value }, at) => text(topAxis.labelFor(value), [xs[at], top - reach - 1])) : []),
  ];
  const beside = up.map((tick, at) =>
    text(printedLabel(tick, up), [left - reach, labelYs[at] + LINE.middle * TEXT_SIZE], 1),
  );
  const bounds = boundsOf([...marked, ...beside]);
  const [wide, high] = [width, height].map((length) => Math.max(LEAST_LABEL_ROOM, length));
  const grid: Shape = {
    kind: 'path',
    data: uprights(top, bottom) + levels(left, right),
    lineWidth: RULE_WIDTH,
    opacity: 0.1,
  };
  return [
    ...(hasGrid ? [grid] : []),
    ...marked,
    ...beside,
    ...labelBeside(topAxis?.title ?? '', [left + width / 2, bounds.top - 2], [0, -1], wide),
    ...labelBeside(axes.xLabel, [left + width / 2, bottomOf(bounds) + 2], [0, 1], wide),
    ...labelBeside(axes.yLabel, [bounds.left - 4, top + height / 2], [-1, 0], high),
  ];
}
