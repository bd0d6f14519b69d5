import type { PlotKind } from '../model/view/gestures.ts';
import type { Window } from '../model/view/settings.ts';

/** In CSS pixels. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly area: Box;
  /** The colour bar: beside a wide plot, and above any other. */
  readonly bar?: Box;
}

const BAR_THICKNESS = 9;
const WIDE = 1.3;

export function layOut(width: number, height: number, kind: PlotKind): Layout {
  const isWide = width > WIDE * height;
  const hasBar = kind !== 'graph';
  const [left, bottom] = kind === 'space' ? [8, 6] : [kind === 'graph' ? 60 : 52, 36];
  const [right, top] = [hasBar && isWide ? 76 : 14, hasBar && !isWide ? 46 : 8];
  const area = {
    left,
    top,
    width: Math.max(10, Math.floor(width - left - right)),
    height: Math.max(10, Math.floor(height - top - bottom)),
  };
  const bar = isWide
    ? { left: left + area.width + 10, top, width: BAR_THICKNESS, height: area.height }
    : { left: Math.max(left, 20), top: 17, width: area.width - Math.max(0, 20 - left), height: BAR_THICKNESS };
  return { width, height, area, bar: hasBar ? bar : undefined };
}

/** From a window's coordinates to the canvas's. */
export function toCanvas(
  { left, top, width, height }: Box,
  { x, y }: Window,
  position: readonly [number, number],
): [number, number] {
  return [left + ((position[0] - x[0]) / (x[1] - x[0])) * width, top + ((y[1] - position[1]) / (y[1] - y[0])) * height];
}

/** From the canvas's coordinates to shares of the area, counted from its bottom left. */
export function toShares({ left, top, width, height }: Box, x: number, y: number): [number, number] {
  return [(x - left) / width, 1 - (y - top) / height];
}
