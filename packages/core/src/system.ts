import { phaseTables } from './exact/phases.ts';
import { rootsOf } from './exact/turns.ts';
import { conditioning, type SystemKind } from './linear/conditioning.ts';
import { readDefinition, type DigitSystem, type SystemDefinition } from './system-input.ts';

/** A checked, frozen system, with what is known of its one-level matrix M₁. */
export interface System extends DigitSystem {
  /** d, the number of coordinates of a point. */
  readonly ambientDimension: number;
  /** K. There are Kᴺ points at depth N. */
  readonly digitCount: number;
  readonly kind: SystemKind;
  /** The 2-norm condition number of M₁: 1 when Hadamard, Infinity when singular. */
  readonly conditionNumber: number;
}

const checkedSystems = new WeakSet<SystemDefinition>();

/**
 * Checks a definition and classifies it. A system that is passed in again is returned as it is.
 *
 * @example
 * createSystem({ matrix: 4, digits: [0, 2], frequencyDigits: [0, 1] }).kind; // 'hadamard'
 */
export function createSystem(definition: SystemDefinition): System {
  if (checkedSystems.has(definition)) return definition as System;
  const checked = readDefinition(definition);
  const { matrix, digits, frequencyDigits } = checked;
  // A leading spread would make V8 keep a new hidden class for every system.
  const system = Object.freeze({
    matrix,
    digits,
    frequencyDigits,
    ambientDimension: matrix.length,
    digitCount: digits.length,
    ...conditioning(rootsOf(phaseTables(checked, 1)[0])),
  });
  checkedSystems.add(system);
  return system;
}
