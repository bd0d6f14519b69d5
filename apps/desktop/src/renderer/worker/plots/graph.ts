/** Thins a graph of any number of points to what its pixels can show, and finds the stem under the pointer. */
import { extentOf, padded, type Span } from '@fractal-fft/plot/parts';
import type { Drawing, DrawRequest } from '../../model/view/settings.ts';
import type { Canvas } from './dots.ts';
import type { Scene } from './scene.ts';
import { BLOCK, spanOf } from './columns.ts';

export const within = (value: number, [low, high]: Span): boolean => value >= low && value <= high;

/** For what the filter removes and for what it keeps: the lowest and highest of each column, as (x, y) pairs from the left. */
function outlines({ xs, ys, mask }: Scene, [left, right]: Span, columns: number): Float64Array[] {
  const scale = columns / (right - left);
  // For each column, and within it for removed and kept: x and y of the lowest, then of the highest.
  const extremes = new Float64Array(8 * columns).fill(NaN);
  for (let first = 0; first < xs.length; first += BLOCK) {
    const [across, up] = [xs.block(first), ys.block(first)];
    for (let place = 0; place < across.length; place++) {
      const x = across[place];
      const y = up[place];
      if (!(x >= left && x <= right)) continue;
      const at = 8 * Math.min(columns - 1, Math.floor((x - left) * scale)) + 4 * (mask ? mask[first + place] : 1);
      if (!(y >= extremes[at + 1])) {
        extremes[at] = x;
        extremes[at + 1] = y;
      }
      if (!(y <= extremes[at + 3])) {
        extremes[at + 2] = x;
        extremes[at + 3] = y;
      }
    }
  }
  return [0, 4].map((offset) => {
    const pairs: number[] = [];
    for (let at = offset; at < extremes.length; at += 8) {
      if (Number.isNaN(extremes[at])) continue;
      const [earlier, later] = extremes[at] <= extremes[at + 2] ? [at, at + 2] : [at + 2, at];
      pairs.push(extremes[earlier], extremes[earlier + 1]);
      if (extremes[at + 1] < extremes[at + 3]) pairs.push(extremes[later], extremes[later + 1]);
    }
    return Float64Array.from(pairs);
  });
}

export function drawGraph(scene: Scene, { view, width, window }: DrawRequest): Drawing {
  const x = window?.x ?? padded(spanOf(scene.xs), 0.03);
  // A margin on each side lets a line run in from the points just outside.
  const [removed, kept] = outlines(scene, [2 * x[0] - x[1], 2 * x[1] - x[0]], 3 * width);
  const visible = [kept, removed].flatMap((pairs) => [
    ...pairs.filter((_, at) => at % 2 === 1 && within(pairs[at - 1], x)),
  ]);
  const baseline = scene.quantity === 'decibels' ? Math.min(-10, 10 * Math.floor(extentOf(visible)[0] / 10)) : 0;
  const y = padded(extentOf([...visible, baseline]), 0.06);
  return { kind: 'graph', window: { x, y }, x: scene.x, y: scene.y, style: view.style, baseline, kept, removed };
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
