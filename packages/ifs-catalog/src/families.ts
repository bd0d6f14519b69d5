import { createSystem, FractalFftError, limits } from '@fractal-fft/core';
import { requireInteger } from '@fractal-fft/core/internal';
import { cubeDigits, definePreset, scaling, type Preset } from './preset.ts';

const DEFAULT_POINTS = 4096;

/** A whole number of at least `least`, which may have been given as a bigint. */
function readInteger(name: string, value: number | bigint, least: number): number {
  return requireInteger(name, typeof value === 'bigint' ? Number(value) : value, least);
}

function defaultDepth(digitCount: number): number {
  return Math.max(1, Math.round(Math.log(DEFAULT_POINTS) / Math.log(digitCount)));
}

/**
 * The full grid of side baseᴺ in the unit cube, whose transform is the ordinary DFT in `dimension` dimensions.
 *
 * @example
 * createPlan(fullGrid(5), { depth: 4 }); // the FFT of length 625
 */
export function fullGrid(base: number, dimension: number = 1): Preset {
  base = readInteger('The base', base, 2);
  dimension = readInteger('The dimension', dimension, 1);
  if (base ** dimension > limits.digits + 0.5) {
    throw new FractalFftError(
      'SIZE_LIMIT',
      `That grid has ${base}^${dimension} digits, but the limit is ${limits.digits}. Use a smaller base or dimension.`,
    );
  }
  const digits = cubeDigits(base, dimension);
  return definePreset({
    name: `grid-${base}-${dimension}d`,
    title: `Full grid in base ${base}`,
    description: `The ordinary ${dimension}-dimensional DFT on a grid whose side is a power of ${base}.`,
    defaultDepth: defaultDepth(digits.length),
    matrix: scaling(base, dimension),
    digits,
    frequencyDigits: digits,
  });
}

/**
 * The numbers in [0, 1] whose digits in a base all come from an alphabet. By default the frequencies use the same
 * alphabet, as in the fractal uncertainty principle.
 *
 * @example
 * cantorSet(5, [1, 3]).dimension; // log 2 / log 5
 */
export function cantorSet(
  base: number,
  alphabet: readonly number[],
  frequencyAlphabet: readonly number[] = alphabet,
): Preset {
  base = readInteger('The base', base, 2);
  const { matrix, digits, frequencyDigits } = createSystem({
    matrix: base,
    digits: alphabet,
    frequencyDigits: frequencyAlphabet,
  });
  for (const [letter] of digits) requireInteger('A digit of the alphabet', letter, 0, base - 1);
  return definePreset({
    name: `cantor-${base}-${alphabet.join('.')}`,
    title: `Cantor set in base ${base}`,
    description: `The numbers whose digits in base ${base} all lie in {${alphabet.join(', ')}}.`,
    defaultDepth: defaultDepth(digits.length),
    matrix,
    digits,
    frequencyDigits,
  });
}
