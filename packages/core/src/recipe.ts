import { FractalFftError } from './errors.ts';
import { phaseTables } from './exact/phases.ts';
import { rootsOf } from './exact/turns.ts';
import { power } from './limits.ts';
import { invert, transposeScaled } from './linear/complex-matrix.ts';
import { digitOrders, type DigitOrder, type Order } from './order.ts';
import type { System } from './system.ts';

/** Where the factor 1/Kᴺ goes, as in NumPy: on `inverse` (`backward`), on `forward`, or its root on both (`ortho`). */
export type Norm = 'backward' | 'ortho' | 'forward';
/** The three operators of a plan. */
export type Direction = 'forward' | 'inverse' | 'adjoint';

/**
 * One direction of a transform, as plain data that can be printed or sent to a worker. It stands for the matrix
 *
 *     entry(j, k) = scale · Πₙ butterfly[jₙ][kₙ] · exp(−2πi Σ_{m<n} phases[n−m−1][jₘ][kₙ])
 *
 * where k₀… are the digits of an input index and j₀… those of an output index. With their digits numbered from the
 * other end, the adjoint and the inverse have this form too, so an engine implements one algorithm.
 */
export interface Recipe {
  readonly digitCount: number;
  readonly depth: number;
  /** digitCount ** depth. */
  readonly size: number;
  /** A K×K complex matrix, row by row, interleaved. */
  readonly butterfly: Float64Array;
  /** K×K tables of phases in turns. Each is a pair to be added; the first parts of any phases add without rounding. */
  readonly phases: readonly Float64Array[];
  readonly inputOrder: DigitOrder;
  readonly outputOrder: DigitOrder;
  readonly scale: number;
}

export const norms: readonly Norm[] = ['backward', 'ortho', 'forward'];

const opposite: Record<DigitOrder, DigitOrder> = { most: 'least', least: 'most' };

export function createRecipe(system: System, depth: number, order: Order, norm: Norm, direction: Direction): Recipe {
  if (direction === 'inverse' && system.kind === 'singular') {
    throw new FractalFftError(
      'SINGULAR_SYSTEM',
      'This system has no inverse transform, because its matrix M₁ is singular to double precision. ' +
        'Choose other frequencyDigits, or use the adjoint.',
    );
  }
  const { digitCount } = system;
  const size = power(digitCount, depth);
  const [firstPhases, ...phases] = phaseTables(system, Math.max(depth, 1));
  const butterfly = rootsOf(firstPhases);
  const { points, frequencies } = digitOrders[order];
  const divisor = { backward: 1, ortho: Math.sqrt(size), forward: size }[norm];
  const scale = 1 / divisor;
  const forward = { digitCount, depth, size, butterfly, phases, scale, inputOrder: points, outputOrder: frequencies };
  if (direction === 'forward') return forward;

  const adjoint = {
    ...forward,
    butterfly: transposeScaled(butterfly, 1, -1),
    phases: phases.map((table) => transposeScaled(table, -1, -1)),
    inputOrder: opposite[frequencies],
    outputOrder: opposite[points],
  };
  if (direction === 'adjoint') return adjoint;
  if (system.kind === 'hadamard') return { ...adjoint, scale: divisor / size };
  return { ...adjoint, butterfly: invert(butterfly), scale: divisor };
}
