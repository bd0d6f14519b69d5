/** Chooses the colours of a panel's values, and draws the bar that explains them. */
import { shortNumber } from '../scales/axis.ts';
import { colourScaleFor, coloursOf, type ColourMap, type ColourScale } from '../scales/colour.ts';
import { LEAST_LABEL_ROOM, TICK, uprightTicks } from './frame.ts';
import { printedLabel } from '../scales/ticks.ts';
import { extentOf, quantityLabels, type Quantity } from '../scales/quantity.ts';
import {
  boundsOf,
  labelBeside,
  LINE,
  lineThrough,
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
import type { Span } from '../sampling/thinning.ts';

/** Values that are shown as colours. */
export interface Coloured {
  readonly values: Float64Array;
  readonly quantity: Quantity;
  /** By default, the quantity's name. */
  readonly colourLabel?: string;
  /** By default, one that suits the values. */
  readonly scale?: ColourScale;
  /** These replace the colours of the scale, and its ends. */
  readonly colourMap?: ColourMap;
  readonly low?: number;
  readonly high?: number;
}

export interface ColourBar extends ColourScale {
  readonly label: string;
  /** Whether there are values below the scale, and above it. */
  readonly clips: readonly [below: boolean, above: boolean];
  /** Decibels stop at a round floor, which stands for all that is weaker. */
  readonly isFloored: boolean;
}

const BAR = { gap: 10, width: 11, point: 9, leastHeight: 70, steps: 128 };

export function colourBarFor(
  panel: Coloured,
  fitted: ColourScale = colourScaleFor(panel.quantity, panel.values),
  hasHoles: boolean = true,
): ColourBar {
  const { values, quantity, colourMap, colourLabel = quantityLabels[quantity] } = panel;
  const { low = fitted.low, high = fitted.high } = panel;
  const [least, most]: Span = extentOf(values);
  const rounding = 1e-9 * (high - low);
  return {
    low,
    high,
    colours: colourMap ? coloursOf(colourMap, hasHoles) : fitted.colours,
    label: colourLabel,
    clips: [least < low - rounding, most > high + rounding],
    isFloored: quantity === 'decibels' && least === low && low % 10 === 0,
  };
}

/** The bar is as high as the area, and starts at `from`. An end is pointed if values pass it. */
export function drawColourBar(
  { low, high, colours, label, clips, isFloored }: ColourBar,
  area: Box,
  from: number,
): Shape[] {
  const height = Math.max(BAR.leastHeight, area.height);
  const box = { left: from + BAR.gap, top: area.top + (area.height - height) / 2, width: BAR.width, height };
  const [left, right, middle] = [box.left, rightOf(box), box.left + BAR.width / 2];
  const [top, bottom] = [box.top + (clips[1] ? BAR.point : 0), box.top + height - (clips[0] ? BAR.point : 0)];
  const lowEnd: Point[] = [
    [left, bottom],
    [middle, box.top + height],
    [right, bottom],
  ];
  const highEnd: Point[] = [
    [right, top],
    [middle, box.top],
    [left, top],
  ];
  // Each band runs on under the next, so that no viewer shows seams.
  const bands = Array.from({ length: BAR.steps }, (_, band): Shape => {
    const [start, end] = [band, Math.min(BAR.steps, band + 3)].map(
      (step) => bottom - (step * (bottom - top)) / BAR.steps,
    );
    const colour = colours[Math.round((band / (BAR.steps - 1)) * (colours.length - 1))];
    return { kind: 'path', data: rectangle({ ...box, top: end, height: start - end }), colour };
  });
  const points = [lowEnd, highEnd].flatMap((corners, end): Shape[] =>
    clips[end] ? [{ kind: 'path', data: `${lineThrough(corners)}z`, colour: colours.at(-end) }] : [],
  );
  const round = uprightTicks({}, [low, high], bottom - top);
  const clearOfFloor = low + ((high - low) * LINE.height * TEXT_SIZE) / (bottom - top);
  const ticks = isFloored
    ? [{ value: low, label: shortNumber(low) }, ...round.filter(({ value }) => value > clearOfFloor)]
    : round;
  const ys = ticks.map(({ value }) => bottom - ((value - low) / (high - low)) * (bottom - top));
  const tickLines = ys.map((y) => segment([right, y], [right + TICK.length, y]));
  const marked: Shape[] = [
    { kind: 'path', data: `${lineThrough([...lowEnd, ...highEnd])}z${tickLines.join('')}`, lineWidth: RULE_WIDTH, box },
    ...ticks.map((tick, at) =>
      text(
        (isFloored && tick.value === low ? '≤ ' : '') + printedLabel(tick, ticks),
        [right + TICK.length + TICK.gap, ys[at] + LINE.middle * TEXT_SIZE],
        0,
      ),
    ),
  ];
  const start: Point = [rightOf(boundsOf(marked)) + 3, box.top + height / 2];
  return [...bands, ...points, ...marked, ...labelBeside(label, start, [1, 0], Math.max(LEAST_LABEL_ROOM, height))];
}
