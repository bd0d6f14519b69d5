/** Paints the shapes of a figure on a canvas: for the screen, an export's preview and a PNG. */
import type { Sheet } from '@fractal-fft/plot';
import { channelsOf, runsOf, withResolution, type Bitmap, type Shape, type Text } from '@fractal-fft/plot/parts';
import { FIGURE_FONT } from './figure-font.ts';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** What differs between paper and a themed screen. */
interface Ink {
  readonly font: string;
  readonly text: string;
  /** Of paths that have no colour of their own. */
  readonly rule: string;
  /** Replacements for the figure's colours. */
  readonly colours?: Readonly<Record<string, string>>;
  /** An enlarged bitmap is smoothed, where print keeps the edges of its pixels. */
  readonly blendsPixels?: boolean;
}

const PRINT: Ink = { font: `"${FIGURE_FONT}", sans-serif`, text: '#000', rule: '#000' };

const images = new WeakMap<Uint8Array, OffscreenCanvas>();

/** Small text is measured in whole pixels, so it is set large and scaled down. */
const SET_SIZE = 100;

function paintText(context: Context, { text, at, size, anchor, angle }: Text, ink: Ink): void {
  const setScale = (scale: number): string => (context.font = `${SET_SIZE * scale}px ${ink.font}`);
  const runs = runsOf(text).map((run) => (setScale(run.scale), { ...run, width: context.measureText(run.text).width }));
  context.fillStyle = ink.text;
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

function imageOf({ columns, pixels, palette, opacities }: Bitmap): OffscreenCanvas {
  const table = new Uint8Array(4 * 256);
  table.set(palette.flatMap((colour) => [...channelsOf(colour), 255]));
  const image = new ImageData(columns, pixels.length / columns);
  const [colours, words] = [new Uint32Array(table.buffer), new Uint32Array(image.data.buffer)];
  for (let pixel = 0; pixel < pixels.length; pixel++) words[pixel] = colours[pixels[pixel]];
  if (opacities) for (let pixel = 0; pixel < pixels.length; pixel++) image.data[4 * pixel + 3] = opacities[pixel];
  const source = new OffscreenCanvas(image.width, image.height);
  source.getContext('2d')?.putImageData(image, 0, 0);
  images.set(pixels, source);
  return source;
}

function paintBitmap(context: Context, bitmap: Bitmap, { blendsPixels }: Ink): void {
  const { box, columns, pixels, opacity = 1 } = bitmap;
  context.imageSmoothingEnabled = blendsPixels ?? context.getTransform().a * box.width < columns;
  context.imageSmoothingQuality = blendsPixels ? 'low' : 'high';
  context.globalAlpha = opacity;
  context.drawImage(images.get(pixels) ?? imageOf(bitmap), box.left, box.top, box.width, box.height);
}

export function paintShape(context: Context, shape: Shape, ink: Ink): void {
  context.save();
  if (shape.kind === 'text') paintText(context, shape, ink);
  else if (shape.kind === 'bitmap') paintBitmap(context, shape, ink);
  else if (shape.kind === 'clipped') {
    context.beginPath();
    context.rect(shape.box.left, shape.box.top, shape.box.width, shape.box.height);
    context.clip();
    for (const inner of shape.shapes) paintShape(context, inner, ink);
  } else {
    const { data, lineWidth, colour = ink.rule, opacity = 1, dashes = [], isRound } = shape;
    context.fillStyle = context.strokeStyle = ink.colours?.[colour] ?? colour;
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
  context.scale(canvas.width / width, canvas.height / height);
  for (const shape of shapes) paintShape(context, shape, PRINT);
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
