/** Paints a figure that is laid out, for its preview and its PNG. */
import type { Sheet } from '@fractal-fft/plot';
import { channelsOf, runsOf, withResolution, type Bitmap, type Shape, type Text } from '@fractal-fft/plot/parts';
import { FIGURE_FONT } from './figure-font.ts';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Small text is measured in whole pixels, so it is set large and scaled down. */
const SET_SIZE = 100;

function paintText(context: Context, { text, at, size, anchor, angle }: Text): void {
  const setScale = (scale: number): string => (context.font = `${SET_SIZE * scale}px "${FIGURE_FONT}", sans-serif`);
  const runs = runsOf(text).map((run) => (setScale(run.scale), { ...run, width: context.measureText(run.text).width }));
  context.translate(...at);
  context.rotate((angle * Math.PI) / 180);
  context.scale(size / SET_SIZE, size / SET_SIZE);
  let x = -anchor * runs.reduce((total, { width }) => total + width, 0);
  for (const run of runs) {
    setScale(run.scale);
    context.fillText(run.text, x, -run.rise * SET_SIZE);
    x += run.width;
  }
}

function paintBitmap(context: Context, { box, columns, pixels, palette, opacity = 1 }: Bitmap): void {
  const table = new Uint8Array(4 * 256);
  table.set(palette.flatMap((colour) => [...channelsOf(colour), 255]));
  const image = new ImageData(columns, pixels.length / columns);
  const [colours, words] = [new Uint32Array(table.buffer), new Uint32Array(image.data.buffer)];
  for (let pixel = 0; pixel < pixels.length; pixel++) words[pixel] = colours[pixels[pixel]];
  const source = new OffscreenCanvas(image.width, image.height);
  source.getContext('2d')?.putImageData(image, 0, 0);
  context.imageSmoothingEnabled = context.getTransform().a * box.width < columns;
  context.imageSmoothingQuality = 'high';
  context.globalAlpha = opacity;
  context.drawImage(source, box.left, box.top, box.width, box.height);
}

function paintShape(context: Context, shape: Shape): void {
  context.save();
  if (shape.kind === 'text') paintText(context, shape);
  else if (shape.kind === 'bitmap') paintBitmap(context, shape);
  else if (shape.kind === 'clipped') {
    context.beginPath();
    context.rect(shape.box.left, shape.box.top, shape.box.width, shape.box.height);
    context.clip();
    for (const inner of shape.shapes) paintShape(context, inner);
  } else {
    const { data, lineWidth, colour = '#000', opacity = 1, dashes = [], isRound } = shape;
    context.fillStyle = context.strokeStyle = colour;
    context.globalAlpha = opacity;
    context.setLineDash([...dashes]);
    if (isRound) context.lineCap = context.lineJoin = 'round';
    if (lineWidth === undefined) context.fill(new Path2D(data));
    else {
      context.lineWidth = lineWidth;
      context.stroke(new Path2D(data));
    }
  }
  context.restore();
}

/** Over the whole canvas, on white. The figures' font must have been loaded. */
export function paintSheet(context: Context, { width, height, shapes }: Sheet): void {
  const { canvas } = context;
  context.fillStyle = '#fff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.fillStyle = '#000';
  context.scale(canvas.width / width, canvas.height / height);
  for (const shape of shapes) paintShape(context, shape);
}

export async function sheetPng(
  sheet: Sheet,
  [width, height]: readonly [number, number],
  dotsPerInch: number,
): Promise<Uint8Array> {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser cannot make a picture of this size. Lower the resolution.');
  paintSheet(context, sheet);
  return withResolution(new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer()), dotsPerInch);
}
