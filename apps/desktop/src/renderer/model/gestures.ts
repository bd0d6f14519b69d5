/** What the pointer and the keys do to a plot. Positions and distances are in shares of its area. */
import { orbitBy, panWindow, zoomWindow, type Orbit, type Window } from './view.ts';

type Pair = readonly [number, number];
export type PlotKind = 'graph' | 'plane' | 'space';

export interface Viewpoint {
  readonly window: Window;
  readonly orbit: Orbit;
}

const KEY_STEP = 0.08;
const KEY_ZOOM = 1.5;
const WHEEL_ZOOM_PER_PIXEL = 0.002;
const ARROWS: Record<string, Pair | undefined> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Dragging turns a three-dimensional view, unless Shift is held, and slides any other. */
export function afterDrag(
  kind: PlotKind,
  { window, orbit }: Viewpoint,
  [across, up]: Pair,
  shift: boolean,
): Partial<Viewpoint> {
  if (kind === 'space' && !shift) return { orbit: orbitBy(orbit, [-across, -up]) };
  return { window: panWindow(window, [-across, kind === 'graph' ? 0 : -up]) };
}

export function afterWheel(kind: PlotKind, { window }: Viewpoint, at: Pair, pixels: number): Partial<Viewpoint> {
  return {
    window: zoomWindow(
      window,
      at,
      Math.exp(WHEEL_ZOOM_PER_PIXEL * Math.max(-300, Math.min(300, pixels))),
      kind !== 'graph',
    ),
  };
}

/** Undefined for a key that does not move the view. */
export function afterKey(
  kind: PlotKind,
  viewpoint: Viewpoint,
  key: string,
  shift: boolean,
): Partial<Viewpoint> | undefined {
  const arrow = ARROWS[key];
  if (arrow) return afterDrag(kind, viewpoint, [KEY_STEP * arrow[0], KEY_STEP * arrow[1]], shift);
  if (!['+', '=', '-'].includes(key)) return undefined;
  return { window: zoomWindow(viewpoint.window, [0.5, 0.5], key === '-' ? KEY_ZOOM : 1 / KEY_ZOOM, kind !== 'graph') };
}
