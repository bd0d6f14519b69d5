import { exactInverse, toIntegers, withFirstLevel } from '@fractal-fft/core/internal';

type Rows = readonly (readonly number[])[];

/** A named system. It can be passed wherever a system can. */
export interface Preset {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  /** The Hausdorff dimension of the attractor. */
  readonly dimension: number;
  /** A depth that shows the shape and transforms at once. */
  readonly defaultDepth: number;
  readonly matrix: Rows;
  readonly digits: Rows;
  readonly frequencyDigits: Rows;
  /** Present if the lattice is not square. Its columns are the steps in space along the lattice's axes. */
  readonly basis?: Rows;
  /** Present if it is a list of levels. `matrix` and the digits are then only the first level's, and copies leave them out. */
  readonly levels?: readonly { readonly matrix: Rows; readonly digits: Rows; readonly frequencyDigits: Rows }[];
}

type Level = Pick<Preset, 'matrix' | 'digits' | 'frequencyDigits'>;
type Entry = Pick<Preset, 'name' | 'title' | 'description' | 'defaultDepth'> &
  Partial<Pick<Preset, 'dimension' | 'basis'>> &
  (Level | { readonly levels: readonly Level[] });

/** d·log ΠKₙ / log Π|det Rₙ|, which is the Hausdorff dimension if every direction shrinks alike and no pieces overlap. */
function similarityDimension(levels: readonly Level[]): number {
  const logProduct = (factor: (level: Level) => number): number =>
    levels.reduce((sum, level) => sum + Math.log(factor(level)), 0);
  return (
    (levels[0].matrix.length * logProduct(({ digits }) => digits.length)) /
    logProduct(({ matrix }) => Number(exactInverse(toIntegers(matrix)).denominator))
  );
}

/** An entry gives its own `dimension` where that is not the similarity dimension. */
export function definePreset(entry: Entry): Preset {
  const levels = Object.freeze('levels' in entry ? entry.levels : [entry]);
  for (const { matrix, digits, frequencyDigits } of levels.map((level) => Object.freeze(level)))
    for (const rows of [matrix, digits, frequencyDigits]) Object.freeze(rows).forEach(Object.freeze);
  if (entry.basis) Object.freeze(entry.basis).forEach(Object.freeze);
  const preset = { ...entry, dimension: entry.dimension ?? similarityDimension(levels) };
  return Object.freeze('levels' in preset ? withFirstLevel(preset) : preset);
}

/** `factor` times the identity matrix. */
export function scaling(factor: number, axes: number): number[][] {
  return Array.from({ length: axes }, (_, row) =>
    Array.from({ length: axes }, (_, column) => (row === column ? factor : 0)),
  );
}

/** All of {0, …, base − 1}ᵈ, the first coordinate varying fastest. */
export function cubeDigits(base: number, axes: number): number[][] {
  let digits: number[][] = [[]];
  for (let axis = 0; axis < axes; axis++) {
    const shorter = digits;
    digits = Array.from({ length: base }, (_, last) => shorter.map((digit) => [...digit, last])).flat();
  }
  return digits;
}
