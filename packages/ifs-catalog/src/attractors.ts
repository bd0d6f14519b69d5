/** Well-known fractals that have no integer matrix, and so no exact transform. They have points, patterns and measures. */
import type { Preset } from './preset.ts';

interface AttractorMap {
  readonly scale?: number;
  readonly angle?: number;
  readonly linear?: Preset['matrix'];
  readonly shift: readonly number[];
  readonly weight?: number;
}

/** A named fractal. It can be passed wherever `@fractal-fft/diffraction` takes one. */
export type Attractor = Pick<Preset, 'name' | 'title' | 'description' | 'defaultDepth'> & {
  /** The Hausdorff dimension, if it is known. */
  readonly dimension: number | null;
} & ({ readonly maps: readonly AttractorMap[] } | Pick<Preset, 'matrix' | 'digits'>);

export type AttractorName =
  | 'koch-curve'
  | 'koch-snowflake'
  | 'heighway-dragon'
  | 'levy-curve'
  | 'barnsley-fern'
  | 'sierpinski-pentagon'
  | 'golden-bernoulli';

const [THIRD, ROOT_3, GOLDEN] = [1 / 3, Math.sqrt(3), (1 + Math.sqrt(5)) / 2];

/** The corners of a regular polygon, anticlockwise from the top. */
const corners = (count: number, radius: number): number[][] =>
  Array.from({ length: count }, (_, corner) => (2 * Math.PI * corner) / count).map((angle) =>
    // Rounding leaves sin π just off 0.
    [-Math.sin(angle), Math.cos(angle)].map((part) => (Math.abs(part) < 1e-15 ? 0 : radius * part)),
  );

// prettier-ignore
const entries = {
  'koch-curve': {
    title: 'Koch curve',
    description: 'Each segment becomes four of a third its length, with a peak in the middle. It runs from (0, 0) to (1, 0).',
    defaultDepth: 6,
    dimension: Math.log(4) / Math.log(3),
    maps: [
      { scale: THIRD, angle: 0, shift: [0, 0] },
      { scale: THIRD, angle: 60, shift: [THIRD, 0] },
      { scale: THIRD, angle: -60, shift: [0.5, ROOT_3 / 6] },
      { scale: THIRD, angle: 0, shift: [2 / 3, 0] },
    ],
  },
  'koch-snowflake': {
    title: 'Koch snowflake',
    description: 'The filled snowflake is seven smaller ones: a turned one in the middle, and six around it. The weights are their areas, so the measure is even.',
    defaultDepth: 5,
    dimension: 2,
    maps: [
      { scale: 1 / ROOT_3, angle: 30, shift: [0, 0], weight: 3 },
      ...corners(6, 2 / 3).map((shift) => ({ scale: THIRD, angle: 0, shift, weight: 1 })),
    ],
  },
  'heighway-dragon': {
    title: 'Heighway dragon',
    description: 'The curve of a strip of paper that is folded in half again and again. It fills an area, and tiles the plane.',
    defaultDepth: 14,
    dimension: 2,
    maps: [{ scale: Math.SQRT1_2, angle: 45, shift: [0, 0] }, { scale: Math.SQRT1_2, angle: 135, shift: [1, 0] }],
  },
  'levy-curve': {
    title: 'Lévy C curve',
    description: 'Each segment becomes the two short sides of a right isosceles triangle, always on the same side.',
    defaultDepth: 14,
    dimension: 2,
    maps: [{ scale: Math.SQRT1_2, angle: 45, shift: [0, 0] }, { scale: Math.SQRT1_2, angle: -45, shift: [0.5, 0.5] }],
  },
  'barnsley-fern': {
    title: 'Barnsley fern',
    description: 'Four affine maps make the stem, the rest of the frond, and its two lowest leaflets. The frond shrinks so slowly that only the limit measure reaches its tip.',
    defaultDepth: 9,
    dimension: null,
    maps: [
      { linear: [[0, 0], [0, 0.16]], shift: [0, 0], weight: 0.01 },
      { linear: [[0.85, 0.04], [-0.04, 0.85]], shift: [0, 1.6], weight: 0.85 },
      { linear: [[0.2, -0.26], [0.23, 0.22]], shift: [0, 1.6], weight: 0.07 },
      { linear: [[-0.15, 0.28], [0.26, 0.24]], shift: [0, 0.44], weight: 0.07 },
    ],
  },
  'sierpinski-pentagon': {
    title: 'Sierpiński pentagon',
    description: 'Five pentagons that just touch. No lattice has its five-fold symmetry, and its pattern is ten-fold, like that of a quasicrystal.',
    defaultDepth: 5,
    dimension: Math.log(5) / Math.log(GOLDEN + 1),
    maps: corners(5, GOLDEN - 1).map((shift) => ({ scale: 2 - GOLDEN, angle: 0, shift })),
  },
  'golden-bernoulli': {
    title: 'Golden Bernoulli convolution',
    description: 'The sums ±φ⁻¹ ± φ⁻² ± … fill an interval, but Erdős showed that their measure is singular: its transform does not decay.',
    defaultDepth: 12,
    dimension: 1,
    matrix: [[GOLDEN]], digits: [[-1], [1]],
  },
} satisfies Record<AttractorName, object>;

function frozen<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

/**
 * The attractors by name.
 *
 * @example
 * measure(attractors['koch-curve'], { window: [[-50, 50]], size: [512] });
 */
export const attractors: Readonly<Record<AttractorName, Attractor>> = frozen(
  Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, { name, ...entry }])) as unknown as Record<
    AttractorName,
    Attractor
  >,
);
