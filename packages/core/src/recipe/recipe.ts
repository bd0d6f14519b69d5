import { FractalFftError } from '../errors.ts';
import { phaseTables } from '../exact/phases.ts';
import { rootsOf } from '../exact/turns.ts';
import { countAt, levelsAt } from '../system/levels.ts';
import { leftInverse, transposeScaled } from '../linear/complex-matrix.ts';
import { memoize } from '../memoize.ts';
import { digitOrders, type DigitOrder, type Order } from '../order.ts';
import { isListed, type Level, type System } from '../system/system.ts';

/** Where the division by the number of points goes, as in NumPy: on `inverse` (`backward`), on `forward`, or its root on both (`ortho`). */
export type Norm = 'backward' | 'ortho' | 'forward';
/** The three operators of a plan. */
export type Direction = 'forward' | 'inverse' | 'adjoint';

/** Stage n turns input digit kₙ into output digit jₙ. */
export interface Stage {
  readonly inputCount: number;
  readonly outputCount: number;
  /** A complex matrix [jₙ][kₙ], row by row, interleaved. */
  readonly butterfly: Float64Array;
  /**
   * For each earlier stage m, a table [jₘ][kₙ] of phases in turns. Each is a pair to be added; the first parts of any
   * phases add without rounding.
   */
  readonly phases: readonly Float64Array[];
}

/**
 * One direction of a transform, as plain data that can be printed or sent to a worker. It stands for the matrix
 *
 *     entry(j, k) = scale · Πₙ stages[n].butterfly[jₙ][kₙ] · exp(−2πi Σ_{m<n} stages[n].phases[m][jₘ][kₙ])
 *
 * where k₀… are the digits of an input index and j₀… those of an output index. With their digits numbered from the
 * other end, the adjoint and the inverse have this form too, so an engine implements one algorithm.
 */
export interface StagedRecipe {
  readonly stages: readonly Stage[];
  /** The products of the stages' counts. */
  readonly inputSize: number;
  readonly outputSize: number;
  readonly inputOrder: DigitOrder;
  readonly outputOrder: DigitOrder;
  readonly scale: number;
}

export const norms: readonly Norm[] = ['backward', 'ortho', 'forward'];

/** What `forward` and `adjoint` divide by. */
export function normDivisor(norm: Norm, size: number): number {
  return { backward: 1, ortho: Math.sqrt(size), forward: size }[norm];
}

const opposite: Record<DigitOrder, DigitOrder> = { most: 'least', least: 'most' };

export function requireInverse(system: System, depth: number): void {
  const levels = levelsAt(system, Math.max(depth, 1));
  const singular = levels.findIndex(({ kind }) => kind === 'singular');
  if (singular < 0) return;
  const { digitCount, frequencyDigitCount } = levels[singular];
  const matrix =
    isListed(system) || frequencyDigitCount > digitCount ? `the matrix of level ${singular}` : 'its matrix M₁';
  const [cause, remedy] =
    frequencyDigitCount < digitCount
      ? [`level ${singular} has ${digitCount} digits but only ${frequencyDigitCount} frequencyDigits`, 'Give it more']
      : [`${matrix} is singular to double precision`, 'Choose other frequencyDigits'];
  // The levels of a list can make up for each other, so their product may have an inverse all the same.
  const inverse = system.levels.length > 1 ? 'level-by-level inverse' : 'inverse transform';
  throw new FractalFftError(
    'SINGULAR_SYSTEM',
    `This system has no ${inverse}, because ${cause}. ${remedy}, or use the adjoint.`,
  );
}

/** The stages that take the levels from the last to the first, each by `butterflyOf`. */
function reversedStages(
  levels: readonly Level[],
  forward: readonly Stage[],
  butterflyOf: (level: Level, butterfly: Float64Array) => Float64Array,
): Stage[] {
  const butterflies = memoize((level: Level) => butterflyOf(level, forward[levels.indexOf(level)].butterfly));
  const negated = new Map<Float64Array, Float64Array>();
  return forward
    .map(({ inputCount, outputCount }, level): Stage => {
      const phases = forward.slice(level + 1).map(({ phases: { [level]: table }, inputCount: columns }) => {
        if (!negated.has(table)) negated.set(table, transposeScaled(table, columns, -1, -1));
        return negated.get(table) as Float64Array;
      });
      const butterfly = butterflies(levels[level]);
      return { inputCount: outputCount, outputCount: inputCount, butterfly, phases: phases.reverse() };
    })
    .reverse();
}

export function createRecipe(
  system: System,
  depth: number,
  order: Order,
  norm: Norm,
  direction: Direction,
): StagedRecipe {
  const levels = levelsAt(system, depth);
  const tables = phaseTables(system.levels, depth);
  // Levels that are alike share their tables, and so share what is made from them.
  const butterflies = memoize((level: Level) => rootsOf(tables[levels.indexOf(level)].at(-1) as Float64Array));
  const stages = levels.map((level, index): Stage => ({
    inputCount: level.digitCount,
    outputCount: level.frequencyDigitCount,
    butterfly: butterflies(level),
    phases: tables[index].slice(0, -1),
  }));
  const [size, frequencyCount] = [countAt(system, depth), countAt(system, depth, 'frequencies')];
  const { points, frequencies } = digitOrders[order];
  const divisor = normDivisor(norm, size);
  if (direction === 'forward') {
    const scale = 1 / divisor;
    return { stages, inputSize: size, outputSize: frequencyCount, inputOrder: points, outputOrder: frequencies, scale };
  }

  // Where the columns are orthogonal, the adjoint undoes a level, but for a factor.
  const byAdjoint = (level: Level): boolean => direction === 'adjoint' || level.kind !== 'invertible';
  const gain = levels.filter(byAdjoint).reduce((total, level) => total * level.frequencyDigitCount, 1);
  return {
    stages: reversedStages(levels, stages, (level, butterfly) =>
      byAdjoint(level) ? transposeScaled(butterfly, level.digitCount, 1, -1) : leftInverse(butterfly, level.digitCount),
    ),
    inputSize: frequencyCount,
    outputSize: size,
    inputOrder: opposite[frequencies],
    outputOrder: opposite[points],
    scale: direction === 'adjoint' ? 1 / divisor : divisor / gain,
  };
}
