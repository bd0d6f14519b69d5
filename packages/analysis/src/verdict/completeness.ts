import { formatFraction, type Level, type RunControls, type System } from '@fractal-fft/core';
import { applyMatrix, multiply, partOf, product, toIntegers, transpose } from '@fractal-fft/core/internal';
import type { Vector } from './attractor-cover.ts';
import { extremeCycles, type WholeSystem } from './extreme-cycles.ts';
import { periodOf } from '../level-facts.ts';

/** What the test by extreme cycles finds. */
export interface Completeness {
  /** Whether the frequencies are complete for the limit measure. Null when not decided. */
  readonly complete: boolean | null;
  /** The extreme cycles other than {0}, as exact fractions. Above one dimension, a point is a list of them. */
  readonly cycles: readonly (readonly (string | readonly string[])[])[];
}

/** What holds once one frequency digit is subtracted from them all. */
export interface Shift extends Completeness {
  readonly subtracted: number;
}

const MOST_PIECES = 2 ** 22;
/** With more digits than this, a shift is named by what it subtracts. */
const MOST_DIGITS_SHOWN = 6;
const MOST_MERGED_DIGITS = 2 ** 16;

const OBSTACLES = {
  flat: 'the digits and their images under the matrix do not span the space, so the extreme cycles cannot be listed',
  'too-large': 'the frequency digits are too large to search for extreme cycles',
};

const moved = (digits: readonly Vector[], origin: Vector): Vector[] =>
  digits.map((digit) => digit.map((entry, axis) => entry - origin[axis]));

const sumsOf = (firsts: readonly Vector[], seconds: readonly Vector[]): Vector[] =>
  firsts.flatMap((first) => seconds.map((second) => first.map((entry, axis) => entry + second[axis])));

/** The system whose one level does the work of several. It has the same limit measure and the same frequencies. */
function merged(levels: readonly Level[]): WholeSystem {
  return levels
    .map<WholeSystem>((level) => ({
      matrix: toIntegers(level.matrix),
      digits: toIntegers(level.digits),
      frequencyDigits: toIntegers(level.frequencyDigits),
    }))
    .reduce((coarse, fine) => ({
      matrix: multiply(fine.matrix, coarse.matrix),
      digits: sumsOf(
        coarse.digits.map((digit) => applyMatrix(fine.matrix, digit)),
        fine.digits,
      ),
      frequencyDigits: sumsOf(
        coarse.frequencyDigits,
        fine.frequencyDigits.map((digit) => applyMatrix(transpose(coarse.matrix), digit)),
      ),
    }));
}

/** Moving the digits only multiplies the rows of M_N by phases, so they are taken to hold 0. */
function testShift(
  { matrix, digits, frequencyDigits }: WholeSystem,
  origin: Vector,
  mostPieces: number,
  controls: RunControls,
): Completeness & { obstacle?: string } {
  const found = extremeCycles(
    { matrix, digits: moved(digits, digits[0]), frequencyDigits: moved(frequencyDigits, origin) },
    mostPieces,
    controls,
  );
  if (typeof found === 'string') return { complete: null, cycles: [], obstacle: OBSTACLES[found] };
  const isLine = matrix.length === 1;
  return {
    complete: found.length > 0 ? false : isLine || null,
    cycles: found.map((cycle) => cycle.map((point) => (isLine ? formatFraction(point[0]) : point.map(formatFraction)))),
  };
}

function describeShifts(shifts: readonly Shift[]): string {
  const ascending = shifts.map(({ subtracted }) => [BigInt(subtracted)]);
  const isShort = shifts.length <= MOST_DIGITS_SHOWN;
  const findings = (
    [
      [true, 'complete'],
      [false, 'not complete'],
      [null, 'too large to search'],
    ] as const
  ).flatMap(([verdict, words]) => {
    const names = shifts
      .filter(({ complete }) => complete === verdict)
      .map(({ subtracted }) => (isShort ? `{${moved(ascending, [BigInt(subtracted)]).join(', ')}}` : subtracted));
    return names.length > 0 ? [`${words} ${isShort ? 'as' : 'on subtracting'} ${names.join(' or ')}`] : [];
  });
  return `Moved to hold 0, they are ${findings.join(', and ')}.`;
}

export function judgeCompleteness(
  system: System,
  controls: RunControls,
): Completeness & { shifts: readonly Shift[]; words: string } {
  const undecided = (reason: string, shifts: readonly Shift[] = []): ReturnType<typeof judgeCompleteness> => ({
    complete: null,
    cycles: [],
    shifts,
    words: `Completeness is not decided: ${reason}.${shifts.length > 0 ? ` ${describeShifts(shifts)}` : ''}`,
  });
  if (system.kind !== 'hadamard') return undecided('the test by extreme cycles needs a Hadamard system');

  const period = periodOf(system);
  const digitCount = product(period.map((level) => level.digitCount));
  if (digitCount === 1) return undecided('the test by extreme cycles needs more than one point');
  if (digitCount > MOST_MERGED_DIGITS) return undecided('the levels have too many points to search for extreme cycles');

  const whole = merged(period);
  const zero = whole.frequencyDigits.find((digit) => digit.every((entry) => entry === 0n));
  if (!zero) {
    // Each level of a list could be moved by itself, so shifts are tried for one level only, and on the line.
    const origins =
      period.length > 1 || system.ambientDimension > 1
        ? []
        : period[0].frequencyDigits.flat().sort((first, second) => first - second);
    const { length } = origins;
    return undecided(
      'without 0 among the frequency digits, the frequencies of successive depths are not nested, and have no limit',
      origins.map((subtracted, place) => {
        const part = partOf(controls, place / length, (place + 1) / length);
        const { complete, cycles } = testShift(whole, [BigInt(subtracted)], MOST_PIECES / length, part);
        return { subtracted, complete, cycles };
      }),
    );
  }

  const { complete, cycles, obstacle } = testShift(whole, zero, MOST_PIECES, controls);
  if (complete === null)
    return undecided(obstacle ?? '{0} is the only extreme cycle, which proves completeness in one dimension only');
  const words = complete
    ? 'The frequencies are complete: they give an orthonormal basis for the limit measure, since {0} is the only extreme cycle.'
    : `The frequencies are ${system.ambientDimension > 1 ? 'incomplete' : 'not complete'} for the limit measure, since there ${cycles.length === 1 ? 'is an extreme cycle' : `are ${cycles.length} extreme cycles`} ` +
      'other than {0}. The transform at each finite depth is unaffected.';
  return { complete, cycles, shifts: [], words };
}
