import type { Drawing, Window } from '../model/view/settings.ts';
import { FONT, paintAxes, paintBox, paintColourBar, type Ink } from './axes.ts';
import { toCanvas, type Box, type Layout } from './layout.ts';

const MOST_DOTS = 260;
/** In pixels. Dots that are closer than this on a line only thicken it. */
const DOT_ROOM = 6;

const images = new WeakMap<Drawing, OffscreenCanvas>();

export function inkOf(element: Element): Ink {
  const style = getComputedStyle(element);
  const [paper, text, faint, line, accent] = ['paper', 'text', 'faint', 'line', 'accent'].map((name) =>
    style.getPropertyValue(`--${name}`),
  );
  return { paper, text, faint, line, accent };
}

function paintGraph(
  context: CanvasRenderingContext2D,
  area: Box,
  window: Window,
  drawing: Drawing & { kind: 'graph' },
  ink: Ink,
): void {
  const floor = toCanvas(area, window, [0, drawing.baseline])[1];
  const dotted = drawing.kept.length + drawing.removed.length <= 2 * MOST_DOTS;
  for (const pairs of [drawing.removed, drawing.kept]) {
    const points = Array.from({ length: pairs.length / 2 }, (_, index) =>
      toCanvas(area, window, [pairs[2 * index], pairs[2 * index + 1]]),
    );
    context.strokeStyle = context.fillStyle = pairs === drawing.kept ? ink.accent : ink.faint;
    context.globalAlpha = pairs === drawing.kept ? 1 : 0.5;
    // What a filter splits in two cannot be one line.
    const asLine = drawing.style === 'line' && drawing.removed.length === 0;
    const path = new Path2D();
    for (const [x, y] of points) {
      if (asLine) path.lineTo(x, y);
      else path.rect(x - 0.6, Math.min(y, floor) - 0.5, 1.2, Math.abs(y - floor) + 1);
    }
    context.lineJoin = 'round';
    if (asLine) context.stroke(path);
    else context.fill(path);
    const mostDots = asLine ? Math.min(MOST_DOTS, area.width / DOT_ROOM) : MOST_DOTS;
    for (const [x, y] of points.length <= mostDots && (dotted || pairs === drawing.kept) ? points : []) {
      context.beginPath();
      context.arc(x, y, 2.2, 0, 2 * Math.PI);
      context.fill();
    }
  }
  context.globalAlpha = 1;
}

function paintPixels(
  context: CanvasRenderingContext2D,
  area: Box,
  window: Window,
  drawing: Drawing & { kind: 'cloud' },
): void {
  let image = images.get(drawing);
  if (!image) {
    images.set(drawing, (image = new OffscreenCanvas(drawing.width, drawing.height)));
    image.getContext('2d')?.putImageData(new ImageData(drawing.pixels, drawing.width), 0, 0);
  }
  const { x, y } = drawing.window;
  const [[left, top], [right, bottom]] = [toCanvas(area, window, [x[0], y[1]]), toCanvas(area, window, [x[1], y[0]])];
  context.drawImage(image, left, top, right - left, bottom - top);
}

/** `window` may differ from the drawing's own, which lets a pan or zoom show at once while the next drawing is made. */
export function paintPlot(
  canvas: HTMLCanvasElement,
  layout: Layout,
  drawing: Drawing,
  window: Window,
  options: { ink: Ink; pixelRatio: number },
): void {
  const { ink, pixelRatio } = options;
  const { area } = layout;
  canvas.width = Math.round(layout.width * pixelRatio);
  canvas.height = Math.round(layout.height * pixelRatio);
  const context = canvas.getContext('2d');
  if (!context) return;
  context.scale(pixelRatio, pixelRatio);
  context.fillStyle = ink.paper;
  context.fillRect(0, 0, layout.width, layout.height);
  context.textBaseline = 'middle';
  context.font = FONT;

  const edges = drawing.kind === 'cloud' ? drawing.edges : undefined;
  if (!edges) paintAxes(context, layout, window, drawing, ink);
  if (drawing.kind === 'cloud') paintColourBar(context, layout, drawing.scale, drawing.colourLabel, ink);
  context.beginPath();
  context.rect(area.left, area.top, area.width, area.height);
  context.clip();
  if (edges) paintBox(context, area, window, edges, ink);
  if (drawing.kind === 'graph') paintGraph(context, area, window, drawing, ink);
  else paintPixels(context, area, window, drawing);
}
