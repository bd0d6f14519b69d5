import { scaleLinear, scaleLog } from 'd3-scale';
import { ticksFor } from './axis.ts';
import type { Span } from './thinning.ts';

export const PANEL = { width: 520, height: 380 };
export const AREA = { left: 70, top: 40, bottom: 328 };

export interface Labels {
  readonly title: string;
  readonly xLabel: string;
  readonly yLabel: string;
}

export interface Frame {
  readonly svg: string;
  readonly toX: (value: number) => number;
  readonly toY: (value: number) => number;
}

/** Text as XML character data. Control characters are not allowed there even when escaped. */
export function escapeText(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export const round = (value: number): number => Math.round(value * 10) / 10;

export function label(x: number, y: number, text: string, attributes = 'text-anchor="middle"'): string {
  return `<text x="${round(x)}" y="${round(y)}" ${attributes}>${escapeText(text)}</text>`;
}

export function drawFrame(
  labels: Labels,
  x: Span,
  y: Span,
  options: { right: number; logX?: boolean; logY?: boolean; wholeX?: boolean },
): Frame {
  const { left, top, bottom } = AREA;
  const { right, logX, logY, wholeX } = options;
  const toX = logX ? scaleLog(x, [left, right]) : scaleLinear(x, [left, right]);
  const toY = logY ? scaleLog(y, [bottom, top]) : scaleLinear(y, [bottom, top]);
  const xTicks = ticksFor(x, 6, logX).filter(({ value }) => !wholeX || Number.isInteger(value));
  const yTicks = ticksFor(y, 6, logY);
  const grid = [
    ...xTicks.map(({ value }) => `M${round(toX(value))} ${top}V${bottom}`),
    ...yTicks.map(({ value }) => `M${left} ${round(toY(value))}H${right}`),
  ];
  const svg = [
    `<path d="${grid.join('')}" stroke="currentColor" stroke-opacity="0.1"/>`,
    `<rect x="${left}" y="${top}" width="${right - left}" height="${bottom - top}" fill="none" stroke="currentColor" stroke-opacity="0.45"/>`,
    ...xTicks.map((tick) => label(toX(tick.value), bottom + 17, tick.label)),
    ...yTicks.map((tick) => label(left - 7, toY(tick.value) + 4, tick.label, 'text-anchor="end"')),
    label(left, top - 14, labels.title, 'font-size="14" font-weight="600"'),
    label((left + right) / 2, bottom + 39, labels.xLabel),
    label(-(top + bottom) / 2, 17, labels.yLabel, 'text-anchor="middle" transform="rotate(-90)"'),
  ].join('\n');
  return { svg, toX, toY };
}
