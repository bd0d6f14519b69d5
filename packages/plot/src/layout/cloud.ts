import type { Plot } from './arrange.ts';
import { equalAspect, padded } from '../scales/axis.ts';
import { colourBarFor, drawColourBar, type Coloured } from './colour-bar.ts';
import { colourIndex, type ColourScale } from '../scales/colour.ts';
import { drawFrame, placeIn, type Axes, type View } from './frame.ts';
import { extentOf } from '../scales/quantity.ts';
import { dotAt, rightOf, round, type Box, type Shape } from './shapes.ts';
import { addWinners, noWinners } from '../sampling/thinning.ts';

/** Points in a plane, coloured by a value. */
export interface Cloud extends Axes, Coloured {
  readonly kind: 'cloud';
  readonly x: Float64Array;
  readonly y: Float64Array;
}

const CELL_SIZE = 2;

function drawDots(cloud: Cloud, scale: ColourScale, view: View, area: Box): Shape[] {
  const priorities = cloud.quantity === 'decibels' ? cloud.values : cloud.values.map(Math.abs);
  const [columns, rows] = [area.width, area.height].map((side) => Math.ceil(side / CELL_SIZE));
  const winners = noWinners(columns * rows);
  addWinners(winners, { ...view, columns, rows }, [cloud.x, cloud.y, priorities]);
  // The strongest are drawn last, on top. Neighbours in that order often share a colour, and then share a path.
  const drawn = winners.indices
    .filter((index) => index >= 0)
    .sort((first, second) => priorities[first] - priorities[second]);
  const place = placeIn(area, view, cloud.yDown);
  const paths = new Map<string, string>();
  for (const index of drawn) {
    const colour = scale.colours[colourIndex(scale, cloud.values[index])];
    paths.set(colour, (paths.get(colour) ?? '') + dotAt(place([cloud.x[index], cloud.y[index]])));
  }
  const lineWidth = round(Math.max(1.6 * CELL_SIZE, Math.min(10, (0.5 * area.height) / Math.sqrt(drawn.length))));
  return [...paths].map(([colour, data]) => ({ kind: 'path', data, colour, lineWidth, isRound: true }));
}

export function cloudPlot(cloud: Cloud): Plot {
  const bar = colourBarFor(cloud, cloud.scale);
  const [across, up] = [cloud.x, cloud.y].map((positions) => padded(extentOf(positions), 0.05));
  const viewIn = ({ width, height }: Box): View => {
    const [x, y] = equalAspect(across, up, width, height);
    return { x, y };
  };
  const surround = (area: Box): Shape[] => [
    ...drawFrame(cloud, viewIn(area), area, { hasGrid: true }),
    ...drawColourBar(bar, area, rightOf(area)),
  ];
  return {
    title: cloud.title,
    note: cloud.note,
    view: { x: across, y: up },
    surround,
    draw: (area) => [...surround(area), ...drawDots(cloud, bar, viewIn(area), area)],
  };
}
