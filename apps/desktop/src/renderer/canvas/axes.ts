import { fittingMarks, type ColourScale, type Span } from '@fractal-fft/plot/parts';
import type { Axis, Edge, Window } from '../model/view/settings.ts';
import { toCanvas, type Box, type Layout } from './layout.ts';

export interface Ink {
  readonly paper: string;
  readonly text: string;
  readonly faint: string;
  readonly line: string;
  readonly accent: string;
}

type Context = CanvasRenderingContext2D;

export const FONT = '11px "Inter Variable", system-ui, sans-serif';
const LINE_HEIGHT = 13;

type Marks = ReturnType<typeof fittingMarks>;

const levelMarks = (context: Context, axis: Axis, span: Span, length: number): Marks =>
  fittingMarks(axis, span, { length, spacing: 70, needed: ({ label }) => context.measureText(label).width + 10 });

const uprightMarks = (axis: Axis, span: Span, length: number): Marks =>
  fittingMarks(axis, span, { length, spacing: Math.min(55, length / 3), needed: () => LINE_HEIGHT });

function write(
  context: Context,
  text: string,
  x: number,
  y: number,
  align: CanvasTextAlign,
  { angle = 0, room }: { angle?: number; room?: number } = {},
): void {
  context.save();
  context.translate(x, y);
  context.rotate(angle);
  context.textAlign = align;
  context.fillText(text, 0, 0, room);
  context.restore();
}

/** A centred label, moved in if it would pass the edge of the canvas. */
function writeCentred(context: Context, text: string, x: number, y: number, width: number): void {
  const half = context.measureText(text).width / 2;
  write(context, text, Math.max(half + 2, Math.min(width - half - 2, x)), y, 'center');
}

export function paintAxes(
  context: Context,
  { area, width }: Layout,
  window: Window,
  axes: { x: Axis; y: Axis },
  ink: Ink,
): void {
  const bottom = area.top + area.height;
  context.fillStyle = ink.line;
  context.globalAlpha = 0.45;
  const across = levelMarks(context, axes.x, window.x, area.width).map(({ position, label }) => ({
    at: toCanvas(area, window, [position, 0])[0],
    label,
  }));
  const up = uprightMarks(axes.y, window.y, area.height).map(({ position, label }) => ({
    at: toCanvas(area, window, [0, position])[1],
    label,
  }));
  for (const { at } of across) context.fillRect(Math.floor(at), area.top, 1, area.height);
  for (const { at } of up) context.fillRect(area.left, Math.floor(at), area.width, 1);
  context.globalAlpha = 1;
  context.strokeStyle = ink.line;
  context.strokeRect(area.left - 0.5, area.top - 0.5, area.width + 1, area.height + 1);

  context.fillStyle = ink.faint;
  for (const { at, label } of across) writeCentred(context, label, at, bottom + 11, width);
  for (const { at, label } of up) write(context, label, area.left - 5, at, 'right', { room: area.left - 21 });
  context.fillStyle = ink.text;
  const titleOf = ({ label, isLog }: Axis): string => (isLog ? `${label} (log)` : label);
  write(context, titleOf(axes.x), area.left + area.width / 2, bottom + 26, 'center');
  write(context, titleOf(axes.y), 10, area.top + area.height / 2, 'center', { angle: -Math.PI / 2 });
}

export function paintBox(context: Context, area: Box, window: Window, edges: readonly Edge[], ink: Ink): void {
  const [centreX, centreY] = toCanvas(area, window, [0, 0]);
  context.fillStyle = ink.faint;
  for (const { from, to, label } of edges) {
    const [[x0, y0], [x1, y1]] = [toCanvas(area, window, from), toCanvas(area, window, to)];
    context.strokeStyle = label ? ink.faint : ink.line;
    context.beginPath();
    context.moveTo(x0, y0);
    context.lineTo(x1, y1);
    context.stroke();
    if (!label || Math.hypot(x1 - x0, y1 - y0) < 12) continue;
    const angle = Math.abs(x1 - x0) < 1e-6 ? -Math.PI / 2 : Math.atan((y1 - y0) / (x1 - x0));
    const [x, y, normalX, normalY] = [(x0 + x1) / 2, (y0 + y1) / 2, -Math.sin(angle), Math.cos(angle)];
    const outwards = 17 * Math.sign((x - centreX) * normalX + (y - centreY) * normalY);
    // A short edge has room for the name only.
    const text = context.measureText(label).width < Math.hypot(x1 - x0, y1 - y0) + 16 ? label : label.split(':')[0];
    write(context, text, x + outwards * normalX, y + outwards * normalY, 'center', { angle });
  }
}

export function paintColourBar(
  context: Context,
  { bar, width }: Layout,
  { low, high, colours }: ColourScale,
  title: string,
  ink: Ink,
): void {
  if (!bar) return;
  const upright = bar.height > bar.width;
  const bottom = bar.top + bar.height;
  const gradient = upright
    ? context.createLinearGradient(0, bottom, 0, bar.top)
    : context.createLinearGradient(bar.left, 0, bar.left + bar.width, 0);
  colours.forEach((colour, step) => gradient.addColorStop(step / (colours.length - 1), colour));
  context.fillStyle = gradient;
  context.fillRect(bar.left, bar.top, bar.width, bar.height);

  context.fillStyle = ink.faint;
  const marks = upright
    ? uprightMarks({ label: title }, [low, high], bar.height)
    : levelMarks(context, { label: title }, [low, high], bar.width);
  for (const { position, label } of marks) {
    const share = (position - low) / (high - low);
    if (upright) write(context, label, bar.left + bar.width + 4, bottom - share * bar.height, 'left', { room: 36 });
    else writeCentred(context, label, bar.left + share * bar.width, bottom + 9, width);
  }
  context.fillStyle = ink.text;
  if (upright) write(context, title, width - 9, bar.top + bar.height / 2, 'center', { angle: -Math.PI / 2 });
  else write(context, title, bar.left + bar.width / 2, 8, 'center');
}
