import { createSystem, FractalFftError, limits, type RunControls } from '@fractal-fft/core';
import { readOptions, requireInteger } from '@fractal-fft/core/internal';
import { cubeDigits, definePreset, scaling, type Preset } from './preset.ts';
import { seededSubsets } from './random-subsets.ts';

const DEFAULT_POINTS = 4096;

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
  base = requireInteger('The base', base, 2);
  dimension = requireInteger('The dimension', dimension, 1);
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
 * alphabet, as in the fractal uncertainty principle. The two alphabets may differ in size.
 *
 * @example
 * cantorSet(5, [1, 3]).dimension; // log 2 / log 5
 */
export function cantorSet(
  base: number,
  alphabet: readonly number[],
  frequencyAlphabet: readonly number[] = alphabet,
): Preset {
  base = requireInteger('The base', base, 2);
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
    defaultDepth: defaultDepth(Math.max(digits.length, frequencyDigits.length)),
    matrix,
    digits,
    frequencyDigits,
  });
}

/**
 * A Cantor set with a new alphabet of `letterCount` digits at each level, drawn uniformly. A seed (default 0) always
 * gives the same alphabets, and more `levels` only add to them; the default gives about 4096 points. Each level's
 * frequencies use its own alphabet, as in `cantorSet`, unless there is a `frequencyAlphabet`.
 *
 * @example
 * createPlan(randomCantorSet(10, 3, { levels: 6, seed: 1 }), { depth: 6 }); // 729 points
 */
export function randomCantorSet(
  base: number,
  letterCount: number,
  options?: { readonly levels?: number; readonly seed?: number; readonly frequencyAlphabet?: readonly number[] },
): Preset {
  const settings = readOptions<NonNullable<typeof options> & RunControls>(options);
  base = requireInteger('The base', base, 2, Number.MAX_SAFE_INTEGER);
  letterCount = requireInteger('The number of letters', letterCount, 2, Math.min(base, limits.digits));
  const seed = requireInteger('seed', settings.seed ?? 0, 0, Number.MAX_SAFE_INTEGER);
  const nextAlphabet = seededSubsets(base, letterCount, seed);
  const nextLevel = (): Pick<Preset, 'matrix' | 'digits' | 'frequencyDigits'> => {
    const { matrix, digits, frequencyDigits } = cantorSet(base, nextAlphabet(), settings.frequencyAlphabet);
    return { matrix, digits, frequencyDigits };
  };
  const first = nextLevel();
  const usualDepth = defaultDepth(Math.max(letterCount, first.frequencyDigits.length));
  const levelCount = requireInteger('levels', settings.levels ?? usualDepth, 1, limits.levels);
  return definePreset({
    name: `random-cantor-${base}-${letterCount}-${seed}`,
    title: `Random Cantor set in base ${base}`,
    description: `Each of ${levelCount} levels keeps its own ${letterCount} of the ${base} digits, drawn with seed ${seed}.`,
    defaultDepth: Math.min(levelCount, usualDepth),
    levels: [first, ...Array.from({ length: levelCount - 1 }, nextLevel)],
  });
}
