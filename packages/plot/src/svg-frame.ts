import { scaleLinear, scaleLog } from 'd3-scale';
import { ticksFor } from './axis.ts';
import type { Span } from './thinning.ts';

export const PANEL = { width: 520, height: 380 };
export const AREA = { left: 70, top: 40, bottom: 328 };

export interface Labels {
  readonly title: string;
  readonly xLabel: string;
  readonly yLabel: string;
  /** Says what the panel leaves out or merges. */
  readonly note?: string;
}

export interface Frame {
  readonly svg: string;
  readonly toX: (value: number) => number;
  readonly toY: (value: number) => number;
}

/** Text as XML character data. Control characters and noncharacters are not allowed there even when escaped. */
export function escapeText(text: string): string {
  return text
    .replace(/[\p{Cc}\uFFFE\uFFFF]/gu, ' ')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export const round = (value: number): number => Math.round(value * 10) / 10;

export function label(x: number, y: number, text: string, attributes = 'text-anchor="middle"'): string {
  return `<text x="${round(x)}" y="${round(y)}" ${attributes}>${escapeText(text)}</text>`;
}

/** The edges of the axes, where they differ from `AREA`, and how they are scaled. */
interface FrameOptions {
  readonly right: number;
  readonly left?: number;
  readonly top?: number;
  readonly bottom?: number;
  readonly logX?: boolean;
  readonly logY?: boolean;
  readonly wholeX?: boolean;
  readonly yDown?: boolean;
  /** Ticks outside the axes replace the grid, which would show through a picture's holes. */
  readonly outerTicks?: boolean;
  /** A second reading of the x axis, along the top. */
  readonly topAxis?: { readonly title: string; readonly labelFor: (x: number) => string };
}

/** A title is set smaller when it would run past its panel. */
function drawTitle(title: string): string {
  const size = Math.min(14, round((PANEL.width - AREA.left - 6) / (0.56 * title.length)));
  return label(AREA.left, AREA.top - 14, title, `font-size="${size}" font-weight="600"`);
}

export function drawFrame(labels: Labels, x: Span, y: Span, options: FrameOptions): Frame {
  const { left, top, bottom, right, logX, logY, wholeX, yDown, outerTicks, topAxis } = { ...AREA, ...options };
  const toX = logX ? scaleLog(x, [left, right]) : scaleLinear(x, [left, right]);
  const toY = logY ? scaleLog(y, [bottom, top]) : scaleLinear(y, yDown ? [top, bottom] : [bottom, top]);
  const xTicks = ticksFor(x, Math.min(6, Math.ceil((right - left) / 60)), logX).filter(
    ({ value }) => !wholeX || Number.isInteger(value),
  );
  const yTicks = ticksFor(y, Math.min(6, Math.ceil((bottom - top) / 35)), logY);
  const grid = [
    ...xTicks.map(({ value }) => `M${round(toX(value))} ${outerTicks ? bottom + 4 : top}V${bottom}`),
    ...yTicks.map(({ value }) => `M${left} ${round(toY(value))}H${outerTicks ? left - 4 : right}`),
  ];
  const svg = [
    `<path d="${grid.join('')}" stroke="currentColor" stroke-opacity="${outerTicks ? 0.45 : 0.1}"/>`,
    `<rect x="${left}" y="${top}" width="${right - left}" height="${bottom - top}" fill="none" stroke="currentColor" stroke-opacity="0.45"/>`,
    ...xTicks.map((tick) => label(toX(tick.value), bottom + 17, tick.label)),
    ...yTicks.map((tick) => label(left - 7, toY(tick.value) + 4, tick.label, 'text-anchor="end"')),
    drawTitle(labels.title),
    ...(topAxis ? xTicks.map(({ value }) => label(toX(value), top - 7, topAxis.labelFor(value))) : []),
    ...(topAxis ? [label((left + right) / 2, top - 25, topAxis.title)] : []),
    ...(labels.note ? [label(AREA.left, AREA.top - 3, labels.note, 'font-size="9" fill-opacity="0.7"')] : []),
    label((left + right) / 2, bottom + 39, labels.xLabel),
    label(-(top + bottom) / 2, left - AREA.left + 17, labels.yLabel, 'text-anchor="middle" transform="rotate(-90)"'),
  ].join('\n');
  return { svg, toX, toY };
}
