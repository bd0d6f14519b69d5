import { limits, viewMatrix, type System } from '@fractal-fft/core';
import { deepestWithin, exactInverse, isListed, levelsAt, msg, product, toIntegers } from '@fractal-fft/core/internal';
import { isDiagonal, mapped, spansOf, toLattice, type Rows, type Span } from '../lattice.ts';
import { allocateSignals } from './by-index.ts';
import { geometry, gridOffer } from './depth.ts';
import type { Placed, SystemRequest } from './request.ts';

/** A point this close to a sample, in grid steps, takes that sample's value exactly. */
const ON_SAMPLE = 1e-9;

/** A list of levels whose terms have not died away after so many rounds is taken not to contract. */
const MOST_ROUNDS = 4096;
const OUTLINE_POINTS = 2 ** 18;

function contractionOf(matrix: Rows): Rows {
  const { numerators, denominator } = exactInverse(toIntegers(matrix));
  return numerators.map((row) => row.map((entry) => Number(entry) / Number(denominator)));
}

/** A₀⋯Aₙ v for each vector v. */
function shrink(contractions: readonly Rows[], vectors: Rows): Rows {
  return contractions.reduceRight(
    (terms, matrix) =>
      terms.map((term) => matrix.map((row) => row.reduce((sum, entry, axis) => sum + entry * term[axis], 0))),
    vectors,
  );
}

/** The attractor is the set of sums Σ A₀⋯Aₙbₙ, so its extent along an axis is the sum of each term's extent. */
function attractorBox(system: System, frame: Rows): Span[] | undefined {
  const contractions = system.levels.map(({ matrix }) => contractionOf(matrix));
  const box = contractions[0].map((): Span => [0, 0]);
  const units = box.map((_, unit) => box.map((_, axis) => Number(axis === unit)));
  const images = shrink(contractions, units);
  const round = box.map((_, axis) => images.map((image) => image[axis]));
  for (const [level, { digits }] of system.levels.entries()) {
    let terms = shrink(contractions.slice(0, level + 1), digits);
    for (let rounds = 0; ; rounds++, terms = shrink([round], terms)) {
      const framed = shrink([frame], terms);
      box.forEach((span, axis) => {
        span[0] += Math.min(...framed.map((term) => term[axis]));
        span[1] += Math.max(...framed.map((term) => term[axis]));
      });
      if (terms.every((term) => term.every((entry) => Math.abs(entry) <= 1e-18))) break;
      if (isListed(system) && rounds === MOST_ROUNDS) return undefined;
    }
  }
  return box;
}

/** What the grid spans: the unit cube, or else the attractor, or the points themselves if the levels have none. */
function spannedBox(system: System, points: Float64Array, frame: Rows): Span[] {
  if (isDiagonal(frame) && points.every((coordinate) => coordinate >= 0 && coordinate <= 1))
    return frame.map((row, axis) => [Math.min(0, row[axis]), Math.max(0, row[axis])]);
  return attractorBox(system, frame) ?? spansOf(mapped(frame, points), frame.length);
}

/** The first depth whose cells are as fine as the grid's, and no less than the length of a list. */
function matchingDepth(system: SystemRequest['system'], samples: number): number {
  const divisions = system.levels.map(({ matrix, digitCount }) =>
    Math.max(Number(exactInverse(toIntegers(matrix)).denominator), digitCount),
  );
  const deepest = deepestWithin(system, limits.points);
  let depth = Math.min(('pointsAt' in system ? system.isListed : isListed(system)) ? divisions.length : 0, deepest);
  if (product(divisions) === 1) return depth;
  while (depth < deepest && product(levelsAt({ levels: divisions }, depth)) < samples) depth++;
  return depth;
}

/** How a grid lies over the points at a depth. */
interface Overlay {
  readonly depth: number;
  /** The points and the box around them, in the coordinates that run along the grid. */
  readonly points: Float64Array;
  readonly box: readonly Span[];
  /** How many samples the box spans along each axis. */
  readonly window: readonly number[];
  readonly spacing?: readonly number[];
}

interface Frame extends Pick<Overlay, 'points' | 'box'> {
  /** The lattice steps to a unit on each axis, if the lattice runs along the axes. */
  readonly refinements?: readonly number[];
}

function frameOf(request: SystemRequest, depth: number, hasSteps: boolean): Frame {
  const { system, physical } = request;
  const view = { physical, spacing: hasSteps ? [1] : undefined };
  if ('pointsAt' in system) {
    // The box of many points stands for the attractor's, so that a picture lies in one place at every depth.
    const outline = system.pointsAt(Math.max(depth, deepestWithin(system, OUTLINE_POINTS)), view);
    return { points: system.pointsAt(depth, view), box: spansOf(outline, system.ambientDimension) };
  }
  const plan = geometry(system, request, depth);
  const [frame, own, lattice] = [viewMatrix(plan, 'points', view), plan.points(), toLattice(plan)];
  return {
    points: physical ? mapped(frame, own) : own,
    box: spannedBox(system, own, frame),
    refinements: isDiagonal(lattice) ? lattice.map((row, axis) => Math.abs(row[axis])) : undefined,
  };
}

function overlay(
  request: SystemRequest,
  depth: number,
  lengths: readonly number[],
  steps?: readonly number[],
): Overlay {
  const { system, physical } = request;
  const { points, box, refinements } = frameOf(request, depth, steps !== undefined);
  const spans = box.map(([low, high]) => high - low);
  const scales = spans.map((span, axis) => (lengths[axis] * (steps?.[axis] ?? 1)) / span);
  // A spacing acts before the basis, so under a skew basis it cannot describe a squeezed picture.
  const isSkew = physical && steps && system.basis && !isDiagonal(system.basis);
  const least = Math.min(...scales);
  const used = scales.map((scale) => (request.keepAspect || isSkew || scale === Infinity ? least : scale));
  const window = lengths.map((length, axis) =>
    used[axis] < scales[axis] ? (length * used[axis]) / scales[axis] : length,
  );
  const divisors = physical ? used.map(() => 1) : refinements;
  const spacing = steps && least < Infinity ? divisors?.map((divisor, axis) => used[axis] / divisor) : undefined;
  return { depth, points, box, window, spacing };
}

/** Reads each grid in `values` at the points, linearly along each axis. The last axis of `shape` is x1, and `steps` are the grid's. */
export function placeBySampling(
  request: SystemRequest,
  values: Float64Array,
  shape: readonly number[],
  steps?: readonly number[],
): Placed {
  const { system } = request;
  const dimension = system.ambientDimension;
  const samples = product(shape);
  const lengths = shape.toReversed();
  const whole = overlay(request, request.depth ?? matchingDepth(system, samples), lengths, steps);
  const depth =
    request.depth ?? matchingDepth(system, Math.round(product(whole.window.map((length) => Math.max(1, length)))));
  const { points, box, window, spacing } = depth === whole.depth ? whole : overlay(request, depth, lengths, steps);
  const size = points.length / dimension;
  const margins = lengths.map((length, axis) => Math.floor((length - window[axis]) / 2 + ON_SAMPLE));
  const batch = values.length / (2 * samples);
  const sampled = allocateSignals(batch, size);

  /** Adds the share of the neighbouring samples along this axis and the ones after it. */
  function gather(point: number, axis: number, sample: number, stride: number, weight: number): void {
    if (axis === dimension) {
      for (let signal = 0; signal < batch; signal++) {
        sampled[2 * (signal * size + point)] += weight * values[2 * (signal * samples + sample)];
        sampled[2 * (signal * size + point) + 1] += weight * values[2 * (signal * samples + sample) + 1];
      }
      return;
    }
    const length = lengths[axis];
    const share = (points[point * dimension + axis] - box[axis][0]) / (box[axis][1] - box[axis][0] || 1);
    const position = Math.min(Math.max(margins[axis] + share * window[axis], 0), length - 1);
    const before = Math.floor(position + ON_SAMPLE);
    const beyond = position - before < ON_SAMPLE ? 0 : position - before;
    gather(point, axis + 1, sample + before * stride, stride * length, weight * (1 - beyond));
    if (beyond > 0) gather(point, axis + 1, sample + (before + 1) * stride, stride * length, weight * beyond);
  }
  for (let point = 0; point < size; point++) gather(point, 0, 0, 1, 1);

  const kept = window.map((length) => Math.max(1, Math.round(length))).join('×');
  if (kept !== lengths.join('×'))
    request.notes.push(`Kept the middle ${kept} of ${lengths.join('×')} values, to keep their proportions.`);
  // With a spacing, the box is in steps of the lattice.
  const units = box.map((_, axis) => (request.physical && spacing ? spacing[axis] : 1));
  const spans = box
    .map((span, axis) => `[${span.map((end) => Number((end * units[axis]).toPrecision(6))).join(', ')}]`)
    .join(' × ');
  const isResized = request.depth === undefined && (size !== samples || new Set(shape).size > 1);
  request.notes.push(
    msg`Sampled a grid of ${lengths.join('×')} values over ${spans} at the ${size} points of depth ${depth}.${isResized ? gridOffer(request) : ''}`,
  );
  return { values: sampled, depth, spacing };
}
