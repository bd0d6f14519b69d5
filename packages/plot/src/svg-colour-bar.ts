import { ticksFor } from './axis.ts';
import type { ColourScale } from './colour.ts';
import { quantityLabels, type Quantity } from './quantity.ts';
import { AREA, label, PANEL } from './svg-frame.ts';

/** Where the axes end, in a panel that has a colour bar. */
export const RIGHT = PANEL.width - 100;
const BAR = { left: RIGHT + 12, width: 12, steps: 48 };

export function drawColourBar(scale: ColourScale, quantity: Quantity): string {
  const { top, bottom } = AREA;
  const { low, high, colours } = scale;
  const title = quantityLabels[quantity];
  const step = (bottom - top) / BAR.steps;
  const bands = Array.from({ length: BAR.steps }, (_, band) => {
    const colour = colours[Math.floor(((band + 0.5) / BAR.steps) * colours.length)];
    return `<rect x="${BAR.left}" y="${bottom - (band + 1) * step}" width="${BAR.width}" height="${step + 0.5}" fill="${colour}"/>`;
  });
  const ticks = ticksFor([low, high], 5).map((tick) =>
    label(
      BAR.left + BAR.width + 5,
      bottom + 4 - ((tick.value - low) / (high - low)) * (bottom - top),
      quantity === 'decibels' && tick.value === low ? `≤ ${tick.label}` : tick.label,
      'text-anchor="start"',
    ),
  );
  return [
    bands.join(''),
    ...ticks,
    label(-(top + bottom) / 2, PANEL.width - 14, title, 'text-anchor="middle" transform="rotate(-90)"'),
  ].join('\n');
}
