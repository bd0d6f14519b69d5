import { createSystem, type RunControls, type System, type SystemKind, type SystemLike } from '@fractal-fft/core';
import { checkpoint, isListed, readOptions, requireInteger, sum } from '@fractal-fft/core/internal';
import { judgeCompleteness, type Completeness, type Shift } from './completeness.ts';
import { judgeDimension } from './dimension.ts';
import { usesAt } from '../level-facts.ts';
import { knownDigits, roundTo } from '../precision.ts';

/** What can be said of one level's matrix. */
export interface LevelVerdict {
  readonly kind: SystemKind;
  /** Null when singular to double precision. */
  readonly conditionNumber: number | null;
  readonly digitCount: number;
  readonly frequencyDigitCount: number;
}

/** What can be said of a system. */
export interface Verdict {
  readonly kind: SystemKind;
  /** Of M₁, or of the worst level. Null when singular to double precision. */
  readonly conditionNumber: number | null;
  /** The Hausdorff dimension d·log K / log |det R|. NaN unless R is a similarity and the pieces do not overlap. */
  readonly dimension: number;
  readonly depth: number;
  /** How many of its 16 digits an inverse may lose at that depth. Null when there is no level-by-level inverse. */
  readonly digitsLost: number | null;
  /** Whether the frequencies are complete for the limit measure. Null when not decided. */
  readonly complete: boolean | null;
  /** The extreme cycles other than {0}, as exact fractions. Above one dimension, a point is a list of them. */
  readonly cycles: Completeness['cycles'];
  /** In one dimension, if 0 is not a frequency digit, what holds for each shift that makes it one. */
  readonly shifts: readonly Shift[];
  /** One for each level of a list, and otherwise one. */
  readonly levels: readonly LevelVerdict[];
  /** The same in plain words, a sentence or two for each question. */
  readonly summary: Readonly<Record<'kind' | 'inverse' | 'completeness', string>> & { readonly dimension: string };
}

const DOUBLE_DIGITS = 16;
const DEFAULT_POINTS = 2 ** 20;

function describeKind({ kind, conditionNumber, levels }: System): string {
  const isSingle = levels.length === 1;
  const worst = levels.findIndex((level) => level.kind === kind && level.conditionNumber === conditionNumber);
  const { digitCount, frequencyDigitCount } = levels[worst];
  const subject = isSingle ? 'M₁' : `The matrix of level ${worst}`;
  if (kind === 'hadamard')
    return `${isSingle ? 'M₁' : 'Every level'} is Hadamard, with condition number 1, so the exponentials are orthogonal at every depth.`;
  if (kind === 'tight-frame')
    return `${isSingle ? 'M₁' : 'Every level'} has orthogonal columns, with condition number 1, so the exponentials are a tight frame at every depth.`;
  if (kind === 'singular') {
    if (frequencyDigitCount < digitCount)
      return `${subject} is singular: it has ${digitCount} digits but only ${frequencyDigitCount} for the frequencies.`;
    return isSingle && frequencyDigitCount === digitCount
      ? 'M₁ is singular to double precision: the exponentials are dependent, or too nearly so for a double to tell.'
      : `${subject} is singular to double precision: its columns are dependent, or too nearly so for a double to tell.`;
  }
  const rounded = roundTo(conditionNumber, knownDigits(conditionNumber, 4));
  const condition = `with condition number ${rounded < 1e4 ? rounded : rounded.toExponential()}${isSingle ? '' : ` at worst, in level ${worst}`}`;
  if (levels.some((level) => level.frequencyDigitCount > level.digitCount))
    return `${isSingle ? 'M₁' : 'Every level'} has independent columns, ${condition}, so the exponentials are a frame.`;
  return `${isSingle ? 'M₁ is invertible but not' : 'Every level is invertible but not all are'} Hadamard, ${condition}, so the exponentials are a basis but not orthogonal.`;
}

function defaultDepth(system: System): number {
  if (isListed(system)) return system.levels.length;
  const [{ digitCount, frequencyDigitCount }] = system.levels;
  return Math.round(Math.log(DEFAULT_POINTS) / Math.log(Math.max(digitCount, frequencyDigitCount)));
}

const finiteOrNull = (value: number): number | null => (value < Infinity ? value : null);

function describeInverse({ conditionNumber, levels }: System, digitsLost: number | null, depth: number): string {
  if (digitsLost === null)
    return `There is no ${levels.length > 1 ? 'level-by-level ' : ''}inverse in double precision. The forward transform and the adjoint still work.`;
  if (digitsLost === 0)
    return `The inverse loses no digits at ${conditionNumber === 1 ? 'any depth' : `depth ${depth}`}.`;
  return `At depth ${depth}, the inverse may lose ${digitsLost >= DOUBLE_DIGITS ? 'all' : `up to ${digitsLost.toFixed(1)}`} of its ${DOUBLE_DIGITS} digits.`;
}

/**
 * A system's kind, conditioning, dimension and completeness. `depth` defaults to the length of a list of levels, and
 * otherwise to about a million points.
 *
 * @example
 * checkSystem({ matrix: 4, digits: [0, 2], frequencyDigits: [0, 3] }).cycles; // [['1']]
 */
export function checkSystem(definition: SystemLike, options?: RunControls & { readonly depth?: number }): Verdict {
  const given = readOptions(options);
  const system = createSystem(definition);
  const depth = requireInteger('depth', given.depth ?? defaultDepth(system), 1);
  const lost = finiteOrNull(
    sum(usesAt(system, depth).map(({ level, uses }) => uses * Math.log10(level.conditionNumber))),
  );
  const digitsLost = lost && Math.min(DOUBLE_DIGITS, lost);
  const { words, ...completeness } = judgeCompleteness(system, given);
  const { dimension, words: dimensionWords } = judgeDimension(system);
  checkpoint(given, 1);
  return {
    kind: system.kind,
    conditionNumber: finiteOrNull(system.conditionNumber),
    dimension,
    depth,
    digitsLost,
    ...completeness,
    levels: system.levels.map(({ kind, conditionNumber, digitCount, frequencyDigitCount }) => ({
      kind,
      conditionNumber: finiteOrNull(conditionNumber),
      digitCount,
      frequencyDigitCount,
    })),
    summary: {
      kind: describeKind(system),
      inverse: describeInverse(system, digitsLost, depth),
      completeness: words,
      dimension: dimensionWords,
    },
  };
}
