import { equalAspect, padded } from './axis.ts';
import { colourIndex, colourScaleFor } from './colour.ts';
import { extentOf, type Quantity } from './quantity.ts';
import { drawColourBar, RIGHT } from './svg-colour-bar.ts';
import { AREA, drawFrame, PANEL, round, type Labels } from './svg-frame.ts';
import { cellWinners } from './thinning.ts';

/** Points in a plane, coloured by a value. */
export interface Cloud extends Labels {
  readonly kind: 'cloud';
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly values: Float64Array;
  readonly quantity: Quantity;
  /** The second coordinate grows downward, as the rows of an image do. */
  readonly yDown?: boolean;
}

const CELL_SIZE = 2;

export function drawCloud(cloud: Cloud): { svg: string; height: number } {
  const [width, height] = [RIGHT - AREA.left, AREA.bottom - AREA.top];
  const [x, y] = equalAspect(padded(extentOf(cloud.x), 0.05), padded(extentOf(cloud.y), 0.05), width, height);
  const frame = drawFrame(cloud, x, y, { right: RIGHT, yDown: cloud.yDown });
  const scale = colourScaleFor(cloud.quantity, cloud.values);
  const priorities = cloud.quantity === 'decibels' ? cloud.values : cloud.values.map(Math.abs);
  const grid = { x, y, columns: width / CELL_SIZE, rows: height / CELL_SIZE };
  // The strongest are drawn last, on top. Neighbours in that order often share a colour, and then share a path.
  const drawn = cellWinners(cloud.x, cloud.y, priorities, grid)
    .filter((index) => index >= 0)
    .sort((first, second) => priorities[first] - priorities[second]);
  const paths = new Map<number, string>();
  for (const index of drawn) {
    const colour = colourIndex(scale, cloud.values[index]);
    paths.set(
      colour,
      `${paths.get(colour) ?? ''}M${round(frame.toX(cloud.x[index]))} ${round(frame.toY(cloud.y[index]))}h0`,
    );
  }
  const size = round(Math.max(1.6 * CELL_SIZE, Math.min(10, (0.5 * height) / Math.sqrt(drawn.length))));
  const dots = [...paths].map(([colour, path]) => `<path d="${path}" stroke="${scale.colours[colour]}"/>`);
  const svg = [
    frame.svg,
    `<g stroke-width="${size}" stroke-linecap="round">`,
    ...dots,
    '</g>',
    drawColourBar(scale, cloud.quantity),
  ];
  return { svg: svg.join('\n'), height: PANEL.height };
}
