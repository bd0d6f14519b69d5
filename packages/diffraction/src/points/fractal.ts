/** Any iterated function system, checked. Only an integer one with frequency digits is also a `System`. */
import { createSystem, FractalFftError, limits, type System, type SystemLike } from '@fractal-fft/core';
import {
  contracts,
  describe,
  diagonal,
  exactInverse,
  exactLevel,
  exactly,
  frequencyDigitsBeside,
  givenGrid,
  isList,
  isListed,
  listedLevels,
  maskSystem,
  msg,
  option,
  readBasis,
  rounded,
  type ExactLevel,
} from '@fractal-fft/core/internal';
import {
  checkedDimension,
  isRecord,
  readList,
  readMaps,
  readSquare,
  readVector,
  type AffineMap,
  type FractalDefinition,
  type Rows,
} from './definitions.ts';

export interface FractalLevel {
  /** The number of its maps. */
  readonly digitCount: number;
  /** By how much it refines the lattice: R if the fractal lies on one, and otherwise the identity. */
  readonly matrix: Rows;
  /** Its maps, whichever way they were given. For a matrix and digits they are rounded. */
  maps(): readonly AffineMap[];
}

/** A checked, frozen fractal. */
export interface Fractal {
  readonly ambientDimension: number;
  /** Level n of a point set is `levels[n % levels.length]`. */
  readonly levels: readonly FractalLevel[];
  /** Whether it was given as a list of levels, whose length is then its own depth. */
  readonly isListed: boolean;
  /** Whether its matrices and digits are whole numbers, so that a spacing is the step of its finest lattice. */
  readonly isOnLattice: boolean;
  /** Present if it has the exact transform. */
  readonly system?: System;
  /** That, or else the same lattice with 0 as its only frequency, if a system can hold its digits. */
  readonly lattice?: System;
  /** The levels as fractions. Present if the maps of each level share their linear part, which gives exact phases. */
  readonly exactLevels?: readonly ExactLevel[];
  /** The point to which the maps are applied. */
  readonly start: readonly number[];
  /** Of the maps, if they were given any. */
  readonly weights?: readonly number[];
  readonly basis?: Rows;
}

/** What `createFractal` takes. */
export type FractalLike = FractalDefinition | Fractal;

interface Digits {
  readonly matrix: Rows;
  readonly digits: Rows;
}

const checkedFractals = new WeakSet<object>();

const isWhole = (value: unknown): boolean =>
  isList(value) ? Array.from(value).every(isWhole) : typeof value === 'bigint' || Number.isSafeInteger(value);
const zerosOf = (dimension: number): number[] => new Array<number>(dimension).fill(0);
const identityOf = (dimension: number): Rows => diagonal(zerosOf(dimension).fill(1));

function roundedMaps({ matrix, digits }: Digits): AffineMap[] {
  const { linear, shifts, denominator } = exactLevel({ matrix, digits });
  const toFloats = (rows: readonly (readonly bigint[])[]): number[][] => rounded({ numerators: rows, denominator });
  const shared = toFloats(linear);
  return toFloats(shifts as bigint[][]).map((shift) => ({ linear: shared, shift }));
}

/** A long level of a grid lists its digits only when they are read, so nothing here reads them. */
function ofDigits(
  levels: readonly (Digits & { digitCount: number })[],
  isOnLattice: boolean,
): Omit<Fractal, 'isListed'> {
  const ambientDimension = levels[0].matrix.length;
  return {
    ambientDimension,
    isOnLattice,
    levels: levels.map((level) => ({
      digitCount: level.digitCount,
      matrix: isOnLattice ? level.matrix : identityOf(ambientDimension),
      maps: () => roundedMaps(level),
    })),
    exactLevels: levels.map(exactLevel),
    start: zerosOf(ambientDimension),
  };
}

function ofSystem(system: System): Fractal {
  return { ...ofDigits(system.levels, true), isListed: isListed(system), system, lattice: system, basis: system.basis };
}

function ofMaps(definition: Record<string, unknown>): Fractal {
  refuseIdleKeys(definition, ['start']);
  const { maps, start, weights } = readMaps(definition);
  const dimension = start.length;
  const isShared = maps.every(({ linear }) => String(linear) === String(maps[0].linear));
  const exact = isShared ? exactly([...maps[0].linear, ...maps.map(({ shift }) => shift)]) : undefined;
  return {
    ambientDimension: dimension,
    isListed: false,
    isOnLattice: false,
    levels: [{ digitCount: maps.length, matrix: identityOf(dimension), maps: () => maps }],
    exactLevels: exact && [
      {
        linear: exact.numerators.slice(0, dimension),
        shifts: exact.numerators.slice(dimension),
        denominator: exact.denominator,
      },
    ],
    start,
    weights,
    basis: readBasis(definition, dimension),
  };
}

function readDigits(prefix: string, given: unknown, dimension: number): Digits & { digitCount: number } {
  const { matrix: rows, digits: list } = Object(given) as Record<string, unknown>;
  const matrix = readSquare(`${prefix}matrix`, rows, dimension);
  const digits = readList(`${prefix}digits`, list, prefix ? 1 : 2).map((digit, index) =>
    readVector(`${prefix}digits[${index}]`, digit, dimension),
  );
  if (exactInverse(exactly(matrix).numerators).denominator === 0n) {
    throw new FractalFftError(
      'MATRIX_SINGULAR',
      `${prefix}matrix is singular, so it has no inverse to shrink the digits by. Use a matrix whose determinant is not 0.`,
    );
  }
  if (prefix || contracts(roundedMaps({ matrix, digits: digits.slice(0, 1) })[0].linear))
    return { matrix, digits, digitCount: digits.length };
  throw new FractalFftError(
    'MATRIX_NOT_EXPANDING',
    'matrix has an eigenvalue of modulus 1 or less, so its inverse does not contract. It is the expansion, so write 2.5 for a ratio of 0.4.',
  );
}

/** Other keys are the caller's own notes. But these would look as if they counted. */
function refuseIdleKeys(given: Record<string, unknown>, used: readonly string[]): void {
  const idle = Object.keys(given).find((key) => /^(weights?|start)$/i.test(key) && !used.includes(key));
  if (idle === undefined) return;
  throw new FractalFftError(
    'INVALID_SYSTEM',
    msg`The fractal has the key ${describe(idle)}, which would have no effect. Only maps take a "start", and each map its "weight". Otherwise give ${option('weights')} to the measure.`,
  );
}

function ofDefinition(given: unknown): Fractal {
  if (!isRecord(given)) {
    throw new FractalFftError(
      'INVALID_SYSTEM',
      `The fractal is ${describe(given)}. Give a preset, or an object with matrix and digits, with a mask, or with maps.`,
    );
  }
  const asSystem = given as unknown as SystemLike;
  if (givenGrid(asSystem)) return ofSystem(createSystem(asSystem));
  const listed = listedLevels(asSystem) as readonly unknown[] | undefined;
  // Beside a matrix or levels, these keys are some note of the caller's own.
  const isOtherForm = !listed && given.matrix === undefined;
  if (isOtherForm && given.maps !== undefined && given.mask === undefined) return ofMaps(given);
  if (isOtherForm && given.mask !== undefined && given.maps === undefined) {
    refuseIdleKeys(given, []);
    const { frequencyDigits, ...fractal } = maskSystem(given.mask);
    const frame = frequencyDigits.length <= limits.digits ? frequencyDigits : undefined;
    return ofDefinition({ ...fractal, frequencyDigits: frequencyDigitsBeside(given) ?? frame, basis: given.basis });
  }
  if (isOtherForm)
    throw new FractalFftError(
      'INVALID_SYSTEM',
      'The fractal needs exactly one of matrix, levels, mask and maps. Give one.',
    );

  const entries = (listed ?? [given]) as Record<string, unknown>[];
  const isMalformed =
    !Array.isArray(entries) || entries.length === 0 || entries.length > limits.levels || !entries.every(isRecord);
  const isOnLattice = !isMalformed && entries.every(({ matrix, digits }) => isWhole([matrix, digits]));
  // A system names what is wrong with a list.
  if (isMalformed || (isOnLattice && entries.every(({ frequencyDigits }) => frequencyDigits !== undefined)))
    return ofSystem(createSystem(asSystem));
  refuseIdleKeys(given, []);
  const dimension = checkedDimension(isList(entries[0].matrix) ? entries[0].matrix.length : 1);
  const levels = entries.map((level, index) => readDigits(listed ? `levels[${index}].` : '', level, dimension));
  const basis = readBasis(given, dimension);
  const fits =
    isOnLattice &&
    levels.every(({ digits }) => digits.length <= limits.digits && new Set(digits.map(String)).size === digits.length);
  const completed = levels.map((level) => ({ ...level, frequencyDigits: [zerosOf(dimension)] }));
  const lattice = fits ? createSystem(listed ? { levels: completed, basis } : { ...completed[0], basis }) : undefined;
  return { ...ofDigits(levels, isOnLattice), isListed: listed !== undefined, lattice, basis };
}

/**
 * Checks a fractal in any of its forms. One that is passed in again is returned as it is.
 *
 * @example
 * createFractal({ matrix: 2.5, digits: [0, 1.5] }); // the Cantor set of ratio 0.4
 * createFractal({ mask: ['#.#', '.#.', '#.#'] }).system?.kind; // 'tight-frame'
 */
export function createFractal(definition: FractalLike): Fractal {
  if (checkedFractals.has(definition)) return definition as Fractal;
  const fractal = Object.freeze(ofDefinition(definition));
  checkedFractals.add(fractal);
  return fractal;
}
