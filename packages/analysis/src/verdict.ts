import { createSystem, type RunControls, type System, type SystemDefinition, type SystemKind } from '@fractal-fft/core';
import { checkpoint, readOptions } from '@fractal-fft/core/internal';
import { readInteger } from './arguments.ts';
import { judgeCompleteness, type Shift } from './completeness.ts';
import { judgeDimension } from './dimension.ts';
import { conditionError, digitsLeft, roundTo } from './precision.ts';

/** What can be said of a system. */
export interface Verdict {
  readonly kind: SystemKind;
  /** Of M₁. Null when singular to double precision. */
  readonly conditionNumber: number | null;
  /** The Hausdorff dimension d·log K / log |det R|. NaN unless R is a similarity and the pieces do not overlap. */
  readonly dimension: number;
  readonly depth: number;
  /** How many of its 16 digits an inverse may lose at that depth. Null when there is no inverse. */
  readonly digitsLost: number | null;
  /** Whether the frequencies are complete for the limit measure. Null when not decided. */
  readonly complete: boolean | null;
  /** The extreme cycles other than {0}, as exact fractions. */
  readonly cycles: readonly (readonly string[])[];
  /** If 0 is not a frequency digit, what holds for each shift that makes it one. */
  readonly shifts: readonly Shift[];
  /** The same in plain words, a sentence or two for each question. */
  readonly summary: Readonly<Record<'kind' | 'inverse' | 'completeness', string>> & { readonly dimension: string };
}

const DOUBLE_DIGITS = 16;
const DEFAULT_POINTS = 2 ** 20;

function describeKind(system: System): string {
  const { kind, conditionNumber } = system;
  if (kind === 'hadamard')
    return 'M₁ is Hadamard, with condition number 1, so the exponentials are orthogonal at every depth.';
  if (kind === 'singular')
    return 'M₁ is singular to double precision: the exponentials are dependent, or too nearly so for a double to tell.';
  const shown = roundTo(conditionNumber, digitsLeft(conditionError(system, 1), 4));
  return `M₁ is invertible but not Hadamard, with condition number ${shown < 1e4 ? shown : shown.toExponential()}, so the exponentials are a basis but not orthogonal.`;
}

function describeInverse(digitsLost: number | null, depth: number): string {
  if (digitsLost === null)
    return 'There is no inverse in double precision. The forward transform and the adjoint still work.';
  if (digitsLost === 0) return 'The inverse loses no digits at any depth.';
  return `At depth ${depth}, the inverse may lose ${digitsLost >= DOUBLE_DIGITS ? 'all' : `up to ${digitsLost.toFixed(1)}`} of its ${DOUBLE_DIGITS} digits.`;
}

/**
 * A system's kind, conditioning, dimension and completeness. `depth` defaults to about a million points.
 *
 * @example
 * checkSystem({ matrix: 4, digits: [0, 2], frequencyDigits: [0, 3] }).cycles; // [['1']]
 */
export function checkSystem(
  definition: SystemDefinition,
  options?: RunControls & { readonly depth?: number },
): Verdict {
  const given = readOptions(options);
  const system = createSystem(definition);
  const { kind, digitCount } = system;
  const depth = readInteger('depth', given.depth ?? Math.round(Math.log(DEFAULT_POINTS) / Math.log(digitCount)), 1);
  const conditionNumber = kind === 'singular' ? null : system.conditionNumber;
  const digitsLost = conditionNumber && Math.min(DOUBLE_DIGITS, depth * Math.log10(conditionNumber));
  const { words, ...completeness } = judgeCompleteness(system, given);
  const { dimension, words: dimensionWords } = judgeDimension(system);
  checkpoint(given, 1);
  return {
    kind,
    conditionNumber,
    dimension,
    depth,
    digitsLost,
    ...completeness,
    summary: {
      kind: describeKind(system),
      inverse: describeInverse(digitsLost, depth),
      completeness: words,
      dimension: dimensionWords,
    },
  };
}
