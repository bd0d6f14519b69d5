import { phaseTables } from '../exact/phases.ts';
import { rootsOf } from '../exact/turns.ts';
import { readBasis } from '../geometry/basis.ts';
import { gridLevels, isLong, readShape } from '../grid/levels.ts';
import { conditioning, kindOfAll, type SystemKind } from '../linear/conditioning.ts';
import { givenGrid, listedLevels, readLevels, type DigitSystem, type SystemLike } from './system-input.ts';

/** One checked level, with what is known of its matrix exp(−2πi c·R⁻¹b). */
export interface Level extends DigitSystem {
  /** K and L. */
  readonly digitCount: number;
  readonly frequencyDigitCount: number;
  readonly kind: SystemKind;
  /** The 2-norm condition number: 1 when Hadamard or a tight frame, Infinity when singular. */
  readonly conditionNumber: number;
}

/** A checked, frozen system. Where its levels differ, `matrix`, the digits and `digitCount` are the first level's. */
export interface System extends DigitSystem {
  /** Level n of a plan is `levels[n % levels.length]`. A system with one matrix has one level. */
  readonly levels: readonly Level[];
  /** The form of its definition. Copies and JSON hold that form alone, and leave this field out. */
  readonly givenAs: 'matrix' | 'levels' | 'grid';
  /** The shape of a grid whose axes have a prime factor above 256. Each such axis is one level. */
  readonly grid?: readonly number[];
  /** G, which places the lattice in space. Present only if it was given. */
  readonly basis?: DigitSystem['matrix'];
  /** d, the number of coordinates of a point. */
  readonly ambientDimension: number;
  /** K. With one level, there are Kᴺ points at depth N. */
  readonly digitCount: number;
  /** That of the worst level. */
  readonly kind: SystemKind;
  /** The 2-norm condition number of M₁, or of the worst level: 1 when Hadamard, Infinity when singular. */
  readonly conditionNumber: number;
}

const checkedSystems = new WeakSet<SystemLike>();

function classify(level: DigitSystem): Level {
  const { matrix, digits, frequencyDigits } = level;
  // A leading spread would make V8 keep a new hidden class for every system.
  return Object.freeze({
    matrix,
    digits,
    frequencyDigits,
    digitCount: digits.length,
    frequencyDigitCount: frequencyDigits.length,
    ...conditioning(rootsOf(phaseTables([level], 1)[0][0]), digits.length),
  });
}

/** A long level is a DFT, so it needs no look at its digits. */
function classifyGridLevel(level: DigitSystem): Level {
  const digitCount = Math.max(...level.matrix.flat());
  if (!isLong({ digitCount })) return classify(level);
  const facts = { digitCount, frequencyDigitCount: digitCount, kind: 'hadamard', conditionNumber: 1 } as const;
  return Object.freeze(Object.assign(level, facts));
}

/** Adds properties that copies and JSON leave out, so that those hold a system in the one form that it was given in. */
function withHidden<Shown extends object, Hidden extends object>(shown: Shown, hidden: Hidden): Shown & Hidden {
  for (const [name, value] of Object.entries(hidden)) Object.defineProperty(shown, name, { value });
  return shown as Shown & Hidden;
}

/** Lets a list of levels stand where one matrix is expected. */
export function withFirstLevel<List extends { readonly levels: readonly DigitSystem[] }>(
  list: List,
): List & DigitSystem & { readonly digitCount: number } {
  const [first] = list.levels as readonly Partial<Level>[];
  for (const name of ['matrix', 'digits', 'frequencyDigits'] as const)
    Object.defineProperty(list, name, { get: () => first[name] });
  return withHidden(list as List & DigitSystem, { digitCount: first.digitCount ?? list.levels[0].digits.length });
}

/** Whether a system was given as a list of levels, whose length is then its own depth. */
export function isListed(system: System): boolean {
  return system.givenAs !== 'matrix';
}

/**
 * Checks a definition and classifies it. A system that is passed in again is returned as it is.
 *
 * @example
 * createSystem({ matrix: 4, digits: [0, 2], frequencyDigits: [0, 1] }).kind; // 'hadamard'
 */
export function createSystem(definition: SystemLike): System {
  if (checkedSystems.has(definition)) return definition as System;
  const shape = givenGrid(definition);
  const grid = shape && Object.freeze(readShape(shape));
  const [given, classifyLevel] = grid ? [gridLevels(grid), classifyGridLevel] : [readLevels(definition), classify];
  // Equal levels become one object, by which the planner knows that they can share.
  const known = new Map<string, Level>();
  const levels = Object.freeze(
    given.map((level) => {
      const key = JSON.stringify(level);
      if (!known.has(key)) known.set(key, classifyLevel(level));
      return known.get(key) as Level;
    }),
  );
  const ambientDimension = levels[0].matrix.length;
  const kind = kindOfAll(levels);
  const conditionNumber = Math.max(...levels.map((level) => level.conditionNumber));
  const basis = readBasis(definition, ambientDimension);
  const placed = basis && { basis };
  let system: System;
  if (grid) {
    const shown = { grid, ambientDimension, kind, conditionNumber, ...placed };
    system = withFirstLevel(withHidden(shown, { givenAs: 'grid', levels } as const));
  } else if (listedLevels(definition)) {
    const shown = { levels, ambientDimension, kind, conditionNumber, ...placed };
    system = withFirstLevel(withHidden(shown, { givenAs: 'levels' } as const));
  } else {
    const [{ matrix, digits, frequencyDigits, digitCount }] = levels;
    const shown = { matrix, digits, frequencyDigits, ambientDimension, digitCount, kind, conditionNumber, ...placed };
    system = withHidden(shown, { givenAs: 'matrix', levels } as const);
  }
  Object.freeze(system);
  checkedSystems.add(system);
  return system;
}
