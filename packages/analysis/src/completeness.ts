import { formatFraction, type Level, type RunControls, type System } from '@fractal-fft/core';
import { product } from '@fractal-fft/core/internal';
import { partOf } from './controls.ts';
import { extremeCycles } from './extreme-cycles.ts';
import { periodOf } from './level-facts.ts';

/** What the test by extreme cycles finds. */
export interface Completeness {
  /** Whether the frequencies are complete for the limit measure. Null when not decided. */
  readonly complete: boolean | null;
  /** The extreme cycles other than {0}, as exact fractions. */
  readonly cycles: readonly (readonly string[])[];
}

/** What holds once one frequency digit is subtracted from them all. */
export interface Shift extends Completeness {
  readonly subtracted: number;
}

const MOST_PIECES = 2 ** 22;
/** With more digits than this, a shift is named by what it subtracts. */
const MOST_DIGITS_SHOWN = 6;
const MOST_MERGED_DIGITS = 2 ** 16;

/** A system with one matrix, in one dimension. */
interface Line {
  readonly scale: bigint;
  readonly digits: readonly bigint[];
  readonly frequencyDigits: readonly bigint[];
}

const moved = (digits: readonly bigint[], origin: bigint): bigint[] => digits.map((digit) => digit - origin);

/** The system whose one level does the work of several. It has the same limit measure and the same frequencies. */
function merged(levels: readonly Level[]): Line {
  return levels.reduce<Line>(
    ({ scale, digits, frequencyDigits }, level) => {
      const factor = BigInt(level.matrix[0][0]);
      return {
        scale: scale * factor,
        digits: digits.flatMap((digit) => level.digits.map(([finer]) => digit * factor + BigInt(finer))),
        frequencyDigits: frequencyDigits.flatMap((digit) =>
          level.frequencyDigits.map(([higher]) => digit + scale * BigInt(higher)),
        ),
      };
    },
    { scale: 1n, digits: [0n], frequencyDigits: [0n] },
  );
}

/** Moving the digits only multiplies the rows of M_N by phases, so they are taken to hold 0. */
function testShift(line: Line, subtracted: number, mostPieces: number, controls: RunControls): Completeness {
  const cycles = extremeCycles(
    line.scale,
    moved(line.digits, line.digits[0]),
    moved(line.frequencyDigits, BigInt(subtracted)),
    mostPieces,
    controls,
  );
  return { complete: cycles ? !cycles.length : null, cycles: cycles?.map((cycle) => cycle.map(formatFraction)) ?? [] };
}

function describeShifts(shifts: readonly Shift[]): string {
  const ascending = shifts.map(({ subtracted }) => BigInt(subtracted));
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
      .map(({ subtracted }) => (isShort ? `{${moved(ascending, BigInt(subtracted)).join(', ')}}` : subtracted));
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
  if (system.ambientDimension > 1) return undecided('the test by extreme cycles holds in one dimension only');

  const period = periodOf(system);
  const digitCount = product(period.map((level) => level.digitCount));
  if (digitCount === 1) return undecided('the test by extreme cycles needs more than one point');
  if (digitCount > MOST_MERGED_DIGITS) return undecided('the levels have too many points to search for extreme cycles');

  const line = merged(period);
  if (!line.frequencyDigits.includes(0n)) {
    // Each level of a list could be moved by itself, so shifts are tried for one level only.
    const origins = period.length > 1 ? [] : period[0].frequencyDigits.flat().sort((first, second) => first - second);
    const { length } = origins;
    return undecided(
      'without 0 among the frequency digits, the frequencies of successive depths are not nested, and have no limit',
      origins.map((subtracted, place) => ({
        subtracted,
        ...testShift(line, subtracted, MOST_PIECES / length, partOf(controls, place / length, (place + 1) / length)),
      })),
    );
  }

  const { complete, cycles } = testShift(line, 0, MOST_PIECES, controls);
  if (complete === null) return undecided('the frequency digits are too large to search for extreme cycles');
  const words = complete
    ? 'The frequencies are complete: they give an orthonormal basis for the limit measure, since {0} is the only extreme cycle.'
    : `The frequencies are not complete for the limit measure, since there ${cycles.length === 1 ? 'is an extreme cycle' : `are ${cycles.length} extreme cycles`} ` +
      'other than {0}. The transform at each finite depth is unaffected.';
  return { complete, cycles, shifts: [], words };
}
