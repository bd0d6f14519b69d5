/** Fits one panel into its room: the data get all that the measured text leaves. */
import type { Labels, View } from './frame.ts';
import { bottomOf, boundsOf, LINE, rightOf, text, type Box, type Shape } from './shapes.ts';
import { widthOf, wrap } from './text.ts';

/** A panel that can be drawn in any area. */
export interface Plot extends Pick<Labels, 'title' | 'note'> {
  /** The area's width over its height, if that is not free. */
  readonly aspect?: number;
  /** The positions that it shows. On a logarithmic axis they are log₁₀ of the values. */
  readonly view: View;
  /** What goes around the area. It is asked for often, to be measured. */
  surround(area: Box, screenView?: View): Shape[];
  /** All of it, from back to front. A screen gives its own view, so that a pan or zoom shows before new data come. */
  draw(area: Box, screenView?: View): Shape[];
  /** What goes under it all, within a width. `draw` is given the room, and the middle of the area. */
  footer?(width: number): { height: number; draw(room: Box, middle: number): Shape[] };
}

export interface Arranged {
  readonly shapes: readonly Shape[];
  /** The text leaves too little room for the data. */
  readonly isCramped: boolean;
}

const MARGIN = 4;
const SIZES = { title: 13.5, note: 10.5 };
const TITLE_GAP = 4;
/** A thinner strip could not be read, so it is stretched to this. */
const LEAST_SIDE = 18;
const LEAST_ROOM = 45;
const MOST_TRIES = 10;
const STRETCHED = 'Stretched to be seen.';

/** The middle of something so wide, as near to `wanted` as the room allows. */
export const centredWithin = (room: Box, wanted: number, width: number): number =>
  Math.max(room.left + width / 2, Math.min(rightOf(room) - width / 2, wanted));

/** The largest area whose surroundings fit, and their bounds. Both start at the origin. */
function largestArea(
  { aspect, surround }: Plot,
  width: number,
  height: number,
): { area: Box; bounds: Box; isCramped: boolean } {
  let free = [width - 70, height - 45];
  for (let tries = 1; ; tries++) {
    const fitted = Math.min(free[1], free[0] / (aspect ?? 1));
    const sides = (aspect ? [fitted * aspect, fitted] : free).map((side) => Math.max(LEAST_SIDE, side));
    const area = { left: 0, top: 0, width: sides[0], height: sides[1] };
    const bounds = boundsOf(surround(area));
    const fits = bounds.width <= width + 0.5 && bounds.height <= height + 0.5;
    if ((fits && tries > 2) || tries === MOST_TRIES)
      return { area, bounds, isCramped: !fits || Math.min(...free) < LEAST_ROOM };
    const left = [width - bounds.width + area.width, height - bounds.height + area.height];
    // A larger area may get longer numbers and so less room. From here on it only shrinks, so that this ends.
    free = tries > 2 ? left.map((side, axis) => Math.min(side, free[axis]) - 1) : left;
  }
}

export function arrange(plot: Plot, cell: Box, notesStretching: boolean = false): Arranged {
  const room = {
    left: cell.left + MARGIN,
    top: cell.top + MARGIN,
    width: cell.width - 2 * MARGIN,
    height: cell.height - 2 * MARGIN,
  };
  const heading = (['title', 'note'] as const).flatMap((part) =>
    wrap(plot[part] ?? '', SIZES[part], room.width).map((line) => ({ line, size: SIZES[part] })),
  );
  const above = heading.reduce((height, { size }) => height + LINE.height * size, heading.length > 0 ? TITLE_GAP : 0);
  const footer = plot.footer?.(room.width);
  const between = room.height - above - (footer?.height ?? 0);
  const { area: sized, bounds, isCramped } = largestArea(plot, room.width, between);
  const isStretched = plot.aspect !== undefined && Math.abs(sized.width / sized.height / plot.aspect - 1) > 0.02;
  if (isStretched && !isCramped && !notesStretching)
    return arrange({ ...plot, note: `${STRETCHED} ${plot.note ?? ''}` }, cell, true);

  let y = room.top + (between - bounds.height) / 2;
  const area = {
    ...sized,
    left: room.left + (room.width - bounds.width) / 2 - bounds.left,
    top: y + above - bounds.top,
  };
  const middle = area.left + area.width / 2;
  const headed = heading.map(({ line, size }) => {
    const at = [centredWithin(room, middle, widthOf(line, size)), y + LINE.above * size] as const;
    y += LINE.height * size;
    return text(line, at, 0.5, size);
  });
  const below = footer?.draw({ ...room, top: area.top + bottomOf(bounds) }, middle) ?? [];
  return { shapes: [...headed, ...plot.draw(area), ...below], isCramped };
}
