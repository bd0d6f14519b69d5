import {
  createSystem,
  formatFraction,
  type RunControls,
  type System,
  type SystemDefinition,
  type SystemKind,
} from '@fractal-fft/core';
import { checkpoint, requireInteger, similarityDimension } from '@fractal-fft/core/internal';
import { extremeCycles } from './extreme-cycles.ts';

/** What can be said of a system. */
export interface Verdict {
  readonly kind: SystemKind;
  /** Of M₁. Null when singular. */
  readonly conditionNumber: number | null;
  /** d·log K / log |det R|. It is the Hausdorff dimension when R is a similarity and the pieces do not overlap. */
  readonly dimension: number;
  readonly depth: number;
  /** How many of its 16 digits an inverse may lose at that depth. Null when there is no inverse. */
  readonly digitsLost: number | null;
  /** Whether the frequencies are complete for the limit measure. Null when not decided. */
  readonly complete: boolean | null;
  /** The extreme cycles other than {0}, as exact fractions. */
  readonly cycles: readonly (readonly string[])[];
  /** The same in plain words, a sentence or two for each question. */
  readonly summary: Readonly<Record<'kind' | 'inverse' | 'completeness', string>>;
}

const DOUBLE_DIGITS = 16;
const DEFAULT_POINTS = 2 ** 20;

function judgeCompleteness(
  system: System,
  controls: RunControls,
): Pick<Verdict, 'complete' | 'cycles'> & { words: string } {
  const undecided = (reason: string): ReturnType<typeof judgeCompleteness> => ({
    complete: null,
    cycles: [],
    words: `Completeness is not decided: ${reason}.`,
  });
  if (system.kind !== 'hadamard') return undecided('the test by extreme cycles needs a Hadamard system');
  if (system.ambientDimension > 1) return undecided('the test by extreme cycles holds in one dimension only');

  // Moving either digit set only multiplies rows or columns of M_N by phases, so each is taken to hold 0.
  const originOf = (rows: System['digits']): number => (rows.some(([digit]) => digit === 0) ? 0 : rows[0][0]);
  const [digits, frequencyDigits] = [system.digits, system.frequencyDigits].map((rows) =>
    rows.map(([digit]) => BigInt(digit) - BigInt(originOf(rows))),
  );
  const cycles = extremeCycles(BigInt(system.matrix[0][0]), digits, frequencyDigits, controls)?.map((cycle) =>
    cycle.map(formatFraction),
  );
  if (!cycles) return undecided('the frequency digits are too large to search for extreme cycles');

  const moved =
    originOf(system.frequencyDigits) === 0
      ? ''
      : ` This is for the frequency digits moved to hold 0: {${frequencyDigits.join(', ')}}.`;
  const words =
    cycles.length === 0
      ? 'The frequencies are complete: they give an orthonormal basis for the limit measure, since {0} is the only extreme cycle.'
      : `The frequencies are not complete for the limit measure, since there ${cycles.length === 1 ? 'is an extreme cycle' : `are ${cycles.length} extreme cycles`} ` +
        'other than {0}. The transform at each finite depth is unaffected.';
  return { complete: cycles.length === 0, cycles, words: words + moved };
}

function describeKind({ kind, conditionNumber }: System): string {
  if (kind === 'hadamard')
    return 'M₁ is Hadamard, with condition number 1, so the exponentials are orthogonal at every depth.';
  if (kind === 'singular') return 'M₁ is singular, so the exponentials are linearly dependent.';
  return `M₁ is invertible but not Hadamard, with condition number ${Number(conditionNumber.toPrecision(4))}, so the exponentials are a basis but not orthogonal.`;
}

function describeInverse(digitsLost: number | null, depth: number): string {
  if (digitsLost === null) return 'There is no inverse. The forward transform and the adjoint still work.';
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
  options: RunControls & { readonly depth?: number } = {},
): Verdict {
  const system = createSystem(definition);
  const { kind, digitCount } = system;
  const depth = requireInteger(
    'depth',
    options.depth ?? Math.round(Math.log(DEFAULT_POINTS) / Math.log(digitCount)),
    1,
  );
  const conditionNumber = kind === 'singular' ? null : system.conditionNumber;
  const digitsLost = conditionNumber && Math.min(DOUBLE_DIGITS, depth * Math.log10(conditionNumber));
  const { words, ...completeness } = judgeCompleteness(system, options);
  checkpoint(options, 1);
  return {
    kind,
    conditionNumber,
    dimension: similarityDimension(system.matrix, digitCount),
    depth,
    digitsLost,
    ...completeness,
    summary: { kind: describeKind(system), inverse: describeInverse(digitsLost, depth), completeness: words },
  };
}
