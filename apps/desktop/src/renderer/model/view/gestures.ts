/** What the pointer and the keys do to a plot. Positions and distances are in shares of its area. */
import { orbitBy, panWindow, zoomWindow, type Inspected, type Orbit, type Pair, type Window } from './settings.ts';

export type PlotKind = 'graph' | 'plane' | 'space';

export interface Viewpoint {
  readonly window: Window;
  readonly orbit: Orbit;
}

/** What a plot's owner does about the gestures. Positions here are in the window's coordinates. */
export interface PlotActions {
  /** Undefined resets the view. */
  zoom(window: Window | undefined): void;
  /** The value nearest to a position, or the one with an index. Undefined if a newer question took its place. */
  inspect(target: Pair | number, shown: Window): Promise<Inspected | null | undefined>;
  readonly choose?: (index: number) => void;
  /** With a tool, a drag draws and does not move the view. */
  readonly tool?: { readonly shape: 'box' | 'line'; draw(from: Pair, to: Pair): void };
  /** A cut, drawn over a picture. */
  readonly line?: readonly [from: Pair, to: Pair];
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
