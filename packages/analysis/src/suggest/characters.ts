/**
 * The rows that M₁ can have. A frequency digit c matters only through its phases c·A(b − b₀) mod 1, and these form a
 * finite group: a quotient of ℤᵈ/Rᵀℤᵈ.
 */
import { FractalFftError, type Level, type RunControls } from '@fractal-fft/core';
import { applyMatrix, checkpoint, dot, exactInverse, modulo, toIntegers } from '@fractal-fft/core/internal';
import { fractionalDigits } from './fractions.ts';

export interface Character {
  /** A smallest frequency digit that gives this row. */
  readonly digit: readonly number[];
  /** Interleaved. */
  readonly row: Float64Array;
}

export interface Characters {
  /** Smallest first, starting with the digit 0. */
  readonly list: readonly Character[];
  readonly complete: boolean;
  /** Roughly the microseconds of exact arithmetic on the matrix that checking one choice takes. */
  readonly checkCost: number;
}

const MOST_CHARACTERS = 2 ** 15;
const MOST_ENTRIES = 2 ** 19;
/** In products of 64-bit words. It shortens the list only for a determinant past 2⁶⁴. */
const MOST_WORK = 2 ** 23;
const ROWS_PER_REPORT = 2 ** 10;

export function sizeOf(digit: readonly number[]): number {
  return digit.reduce((sum, entry) => sum + entry * entry, 0);
}

/** The numerators of A(b − b₀) mod 1. Two digits that share them give M₁ two equal columns, whatever the frequencies. */
function residuesOf({ matrix, digits }: Level): { residues: bigint[][]; denominator: bigint } {
  const { numerators, denominator } = exactInverse(toIntegers(matrix));
  const images = toIntegers(digits).map((digit) => applyMatrix(numerators, digit));
  const residues = images.map((image) => image.map((entry, axis) => modulo(entry - images[0][axis], denominator)));
  const keys = residues.map(String);
  const repeat = keys.findIndex((key, index) => keys.indexOf(key) < index);
  if (repeat < 0) return { residues, denominator };
  throw new FractalFftError(
    'CONGRUENT_DIGITS',
    `The digits [${digits[keys.indexOf(keys[repeat])].join(', ')}] and [${digits[repeat].join(', ')}] are congruent modulo the matrix, ` +
      'so M₁ is singular for every choice of frequencies. Change one of them, or use a larger matrix.',
  );
}

export function listCharacters(level: Level, controls: RunControls): Characters {
  const { residues, denominator } = residuesOf(level);
  const [digitCount, ambientDimension] = [level.digitCount, level.matrix.length];
  const words = Math.ceil(denominator.toString(2).length / 64);
  const rowWork = digitCount * ambientDimension * words;
  const limit = Math.min(MOST_CHARACTERS, MOST_ENTRIES / digitCount, MOST_WORK / rowWork);
  const seen = new Set<string>();
  const list: Character[] = [];
  function add(digit: readonly number[]): void {
    const exact = digit.map(BigInt);
    const phases = residues.map((residue) => modulo(dot(exact, residue), denominator));
    if (seen.size === seen.add(phases.map((phase) => phase.toString(16)).join()).size) return;
    if (list.length % ROWS_PER_REPORT === 0) checkpoint(controls, 0);
    const row = new Float64Array(2 * phases.length);
    phases.forEach((phase, column) => {
      const angle = (2 * Math.PI * Number(phase)) / Number(denominator);
      row.set([Math.cos(angle), -Math.sin(angle)], 2 * column);
    });
    list.push({ digit, row });
  }

  const origin = level.matrix.map(() => 0);
  const moved = (digit: readonly number[], axis: number, step: number): number[] =>
    digit.with(axis, digit[axis] + step);
  add(origin);
  // Breadth first, so that each row is met at one of its smallest digits.
  let expanded = 0;
  for (; expanded < list.length && list.length <= limit; expanded++) {
    for (const step of [1, -1]) origin.forEach((_, axis) => add(moved(list[expanded].digit, axis, step)));
  }
  const complete = expanded === list.length;
  if (!complete) for (const digit of fractionalDigits(level, residues, denominator, limit / 2)) add(digit);
  list.sort((first, second) => sizeOf(first.digit) - sizeOf(second.digit));
  return { list, complete, checkCost: (ambientDimension ** 4 * words) / 10 };
}
