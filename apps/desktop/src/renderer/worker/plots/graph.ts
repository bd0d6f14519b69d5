/** Thins a graph of any number of points to what its pixels can show, and finds the stem under the pointer. */
import type { Chart } from '@fractal-fft/plot';
import { createOutline, extentOf, padded, type Span } from '@fractal-fft/plot/parts';
import type { DrawRequest } from '../../model/view/settings.ts';
import type { Canvas } from './dots.ts';
import type { Scene } from './scene.ts';
import { BLOCK, spanOf } from './columns.ts';

const MOST_DOTTED_POINTS = 130;

export const within = (value: number, [low, high]: Span): boolean => value >= low && value <= high;

export function graphOf(
  { xs, ys, mask, quantity, isGapless }: Scene,
  { view, width, window }: DrawRequest,
): Pick<Chart, 'x' | 'y' | 'series'> {
  const x = window?.x ?? padded(spanOf(xs), 0.03);
  // A margin on each side lets a line run in from the points just outside.
  const outlines = [0, 1].map(() => createOutline([2 * x[0] - x[1], 2 * x[1] - x[0]], 6 * width));
  for (let first = 0; first < xs.length; first += BLOCK) {
    const [across, up] = [xs.block(first), ys.block(first)];
    for (const isKept of mask ? [0, 1] : [1]) outlines[isKept].add(across, up, mask?.subarray(first), isKept);
  }
  const [removed, kept] = outlines.map((outline) => outline.points());
  const visible = [kept, removed].flatMap((points) => points.y.filter((_, at) => within(points.x[at], x)));
  const baseline = quantity === 'decibels' ? Math.min(-10, 10 * Math.floor(extentOf(visible)[0] / 10)) : 0;
  const y = padded(extentOf([...visible, baseline]), 0.06);
  const stems = { style: 'stems', baseline } as const;
  // What a filter splits in two cannot be one line.
  if (removed.x.length > 0)
    return {
      x,
      y,
      series: [
        { ...removed, ...stems, name: 'Removed', isPale: true },
        { ...kept, ...stems, name: 'Kept' },
      ],
    };
  const line = kept.x.length <= MOST_DOTTED_POINTS ? 'line' : 'curve';
  const style = view.style ?? (isGapless && xs.length > MOST_DOTTED_POINTS ? 'line' : 'stems');
  return { x, y, series: [{ ...kept, baseline, style: style === 'line' ? line : 'stems' }] };
}

/** Among the stems about as near as the nearest, the longest, which hides the others. −1 if none is within `reach` CSS pixels. */
export function nearestStem(
  { xs, ys, quantity }: Scene,
  { window, width, height, pixelRatio }: Canvas,
  [x, y]: readonly [number, number],
  reach: number,
): number {
  const across = width / pixelRatio / (window.x[1] - window.x[0]);
  // Being in line with a stem counts for more than being near its tip.
  const down = (0.03 * height) / pixelRatio / (window.y[1] - window.y[0]);
  let [best, bestDistance, bestLength] = [-1, reach, -Infinity];
  for (let first = 0; first < xs.length; first += BLOCK) {
    const [places, tips] = [xs.block(first), ys.block(first)];
    for (let place = 0; place < places.length; place++) {
      const exact = Math.sqrt(((places[place] - x) * across) ** 2 + ((tips[place] - y) * down) ** 2);
      const distance = Math.floor(exact / 1.5) * 1.5;
      const length = quantity === 'decibels' ? tips[place] : Math.abs(tips[place]);
      if (distance < bestDistance || (distance === bestDistance && length > bestLength))
        [best, bestDistance, bestLength] = [first + place, distance, length];
    }
  }
  return best;
}
