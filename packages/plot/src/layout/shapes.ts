/** What a figure is made of once it is laid out. SVG, PDF and PNG are all drawn from these, with y running down. */
import { widthOf, wrap } from './text.ts';

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export type Point = readonly [x: number, y: number];

interface Path {
  readonly kind: 'path';
  /** In the syntax of SVG. */
  readonly data: string;
  /** It is filled, unless it has a line width. */
  readonly lineWidth?: number;
  /** Absent for the colour of the text. */
  readonly colour?: string;
  readonly opacity?: number;
  readonly dashes?: readonly [on: number, off: number];
  readonly isRound?: boolean;
  /** The room that the layout must leave for it. */
  readonly box?: Box;
}

export interface Text {
  readonly kind: 'text';
  readonly text: string;
  /** On the baseline. */
  readonly at: Point;
  readonly size: number;
  /** The share of the text that lies before `at`. */
  readonly anchor: 0 | 0.5 | 1;
  /** Clockwise, in degrees. */
  readonly angle: number;
}

export interface Bitmap {
  readonly kind: 'bitmap';
  readonly box: Box;
  readonly columns: number;
  /** Rows from the top. Each is an index into `palette`, or `CLEAR`. */
  readonly pixels: Uint8Array;
  readonly palette: readonly string[];
  readonly opacity?: number;
  /** Of each pixel, from 0 to 255. Only a canvas paints these. */
  readonly opacities?: Uint8Array;
  /** Its pixels are large enough to be seen, and should keep their edges. */
  readonly isCoarse: boolean;
}

interface Clipped {
  readonly kind: 'clipped';
  readonly box: Box;
  readonly shapes: readonly Shape[];
}

export type Shape = Path | Text | Bitmap | Clipped;

/** Of ticks and labels. All lengths in a layout are in the same unit. */
export const TEXT_SIZE = 12;
/** As shares of the size: from one baseline to the next, and how far text reaches above and below its own. */
export const LINE = { height: 1.25, above: 0.92, below: 0.26, middle: 0.36 };
export const RULE_WIDTH = 0.8;

export const round = (value: number): number => Math.round(value * 100) / 100;
export const moveTo = ([x, y]: Point): string => `M${round(x)} ${round(y)}`;
export const lineThrough = (points: readonly Point[]): string =>
  points
    .map(moveTo)
    .join('')
    .replace(/(?!^)M/g, 'L');
export const segment = (from: Point, to: Point): string => lineThrough([from, to]);
/** With a round line, a dot. Some viewers skip a line that has no length at all. */
export const dotAt = (point: Point): string => `${moveTo(point)}h.01`;
export const rectangle = ({ left, top, width, height }: Box): string =>
  `${moveTo([left, top])}h${round(width)}v${round(height)}h${round(-width)}z`;
export const rightOf = (box: Box): number => box.left + box.width;
export const bottomOf = (box: Box): number => box.top + box.height;

export function text(words: string, at: Point, anchor: Text['anchor'] = 0.5, size: number = TEXT_SIZE): Text {
  return { kind: 'text', text: words, at, anchor, size, angle: 0 };
}

/** A label along an edge, on as many lines as it needs. It starts at `from`, and grows in the direction `outward`. */
export function labelBeside(words: string, from: Point, outward: Point, room: number): Text[] {
  const lines = wrap(words, TEXT_SIZE, room);
  // Upright text reads upwards on either side.
  const isBelow = Math.abs(outward[1]) < 1e-6 ? outward[0] > 0 : outward[1] > 0;
  const [downX, downY] = outward.map((part) => (isBelow ? part : -part));
  const angle = (Math.atan2(-downX, downY) * 180) / Math.PI;
  return lines.map((line, row) => {
    const down =
      TEXT_SIZE * (isBelow ? LINE.above + row * LINE.height : -LINE.below - (lines.length - 1 - row) * LINE.height);
    return { ...text(line, [from[0] + down * downX, from[1] + down * downY]), angle };
  });
}

function cornersOf(shape: Shape): Point[] {
  if (shape.kind !== 'text') {
    const { box } = shape;
    return box
      ? [
          [box.left, box.top],
          [rightOf(box), bottomOf(box)],
        ]
      : [];
  }
  const { at, size, anchor, angle } = shape;
  const width = widthOf(shape.text, size);
  const [cosine, sine] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  return [-anchor * width, (1 - anchor) * width].flatMap((along) =>
    [-LINE.above * size, LINE.below * size].map((down): Point => [
      at[0] + along * cosine - down * sine,
      at[1] + along * sine + down * cosine,
    ]),
  );
}

export function boxAround(corners: readonly Point[]): Box {
  const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis]));
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return { left, top, width: Math.max(...xs) - left, height: Math.max(...ys) - top };
}

/** The least box around some shapes. */
export const boundsOf = (shapes: readonly Shape[]): Box => boxAround(shapes.flatMap(cornersOf));

export const overlap = (first: Box, second: Box): boolean =>
  first.left < rightOf(second) &&
  second.left < rightOf(first) &&
  first.top < bottomOf(second) &&
  second.top < bottomOf(first);
