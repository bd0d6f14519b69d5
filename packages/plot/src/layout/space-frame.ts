/** The box around a three-dimensional view, with an axis along three of its edges. */
import { LEAST_LABEL_ROOM, placeIn, TICK, type View } from './frame.ts';
import { fittingTicks, printedLabel, type TickRule } from '../scales/ticks.ts';
import {
  bottomOf,
  boundsOf,
  boxAround,
  labelBeside,
  LINE,
  lineThrough,
  overlap,
  rightOf,
  RULE_WIDTH,
  text,
  TEXT_SIZE,
  type Box,
  type Point,
  type Shape,
} from './shapes.ts';
import { widthOf } from './text.ts';
import type { Span } from '../sampling/thinning.ts';

/** Its ends are positions in the view. */
export interface BoxEdge {
  readonly from: Point;
  readonly to: Point;
  /** The axis that runs along it, from the low end of `span` at `from`. */
  readonly ruler?: { readonly axis: TickRule; readonly span: Span };
}

/** An edge that points nearly at the eye has no room for ticks. */
const LEAST_LENGTH = 24;
const STEPS = 256;
const TEXT_HEIGHT = LINE.height * TEXT_SIZE;

const along = (from: Point, [x, y]: Point, distance: number): Point => [from[0] + distance * x, from[1] + distance * y];

const isIn = (area: Box, [x, y]: Point): boolean =>
  x >= area.left - 1 && x <= rightOf(area) + 1 && y >= area.top - 1 && y <= bottomOf(area) + 1;

/** `taken` is what other axes have drawn. Where two meet at a corner, the later one leaves out its number. */
function drawRuler(
  { from, to, ruler }: BoxEdge,
  label: string,
  { centre, area, clearance }: { centre: Point; area: Box; clearance: number },
  taken: readonly Shape[],
): Shape[] {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (!ruler || length < LEAST_LENGTH) return [];
  const { axis, span } = ruler;
  const direction: Point = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  const side = (from[0] - centre[0]) * direction[1] > (from[1] - centre[1]) * direction[0] ? 1 : -1;
  const outward: Point = [side * direction[1], -side * direction[0]];
  const [sideways, upward] = outward.map(Math.abs);
  const ticks = fittingTicks(axis, span, {
    length,
    spacing: 50,
    needed: (tick, all) => Math.min((widthOf(printedLabel(tick, all), TEXT_SIZE) + 8) / upward, TEXT_HEIGHT / sideways),
  });
  const shapes: Shape[] = [];
  let depth = 0;
  for (const tick of ticks) {
    const onEdge = along(from, direction, (length * (tick.position - span[0])) / (span[1] - span[0]));
    if (!isIn(area, onEdge)) continue;
    const foot = along(onEdge, outward, clearance);
    const words = printedLabel(tick, ticks);
    const thickness = widthOf(words, TEXT_SIZE) * sideways + TEXT_SIZE * upward;
    const [x, y] = along(foot, outward, TICK.length + TICK.gap + thickness / 2);
    const number = text(words, [x, y + LINE.middle * TEXT_SIZE]);
    depth = Math.max(depth, thickness);
    shapes.push({ kind: 'path', data: lineThrough([foot, along(foot, outward, TICK.length)]), lineWidth: RULE_WIDTH });
    if (
      !taken.some(
        (other) => other.kind === 'text' && other.angle === 0 && overlap(boundsOf([other]), boundsOf([number])),
      )
    )
      shapes.push(number);
  }
  if (shapes.length === 0) return [];
  // A zoom may leave only a part of the edge in view.
  const seen = Array.from({ length: STEPS + 1 }, (_, step) => along(from, direction, (step * length) / STEPS))
    .filter((point) => isIn(area, point))
    .map((point) => along(point, outward, clearance));
  if (seen.length === 0) return [];
  const [first, last] = [seen[0], seen[seen.length - 1]];
  const start = along(
    [(first[0] + last[0]) / 2, (first[1] + last[1]) / 2],
    outward,
    TICK.length + 2 * TICK.gap + depth,
  );
  return [
    { kind: 'path', data: lineThrough([first, last]), lineWidth: RULE_WIDTH, box: boxAround([first, last]) },
    ...shapes,
    ...labelBeside(label, start, outward, Math.max(LEAST_LABEL_ROOM, length)),
  ];
}

/** The edges go behind the data, and the axes stand clear of them. `labels` are for the edges that have rulers, in order. */
export function drawSpaceFrame(
  view: View & { readonly edges: readonly BoxEdge[]; readonly overhang?: number },
  labels: readonly string[],
  area: Box,
): { behind: Shape; axes: Shape[] } {
  const place = placeIn(area, view);
  const placed = view.edges.map((edge) => ({ ...edge, from: place(edge.from), to: place(edge.to) }));
  const [x, y] = [0, 1].map(
    (axis) => placed.reduce((sum, { from, to }) => sum + from[axis] + to[axis], 0) / (2 * placed.length),
  );
  const clearance = TICK.gap + ((view.overhang ?? 0) * area.width) / (view.x[1] - view.x[0]);
  const axes: Shape[] = [];
  placed
    .filter(({ ruler }) => ruler)
    .forEach((edge, axis) => axes.push(...drawRuler(edge, labels[axis], { centre: [x, y], area, clearance }, axes)));
  const data = placed.map(({ from, to }) => lineThrough([from, to])).join('');
  return {
    behind: { kind: 'clipped', box: area, shapes: [{ kind: 'path', data, lineWidth: RULE_WIDTH, opacity: 0.25 }] },
    axes,
  };
}
