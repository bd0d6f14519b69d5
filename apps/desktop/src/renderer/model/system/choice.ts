/** A document's system: always a list of levels. A system with one matrix is a list of one. */
import { limits, type Domain, type SystemKind, type SystemLike } from '@fractal-fft/core';
import { countAt, deepestWithin } from '@fractal-fft/core/internal';
import { presets, type Preset } from '@fractal-fft/ifs-catalog';

export type Rows = readonly (readonly number[])[];

export interface LevelChoice {
  readonly matrix: Rows;
  readonly digits: Rows;
  readonly frequencyDigits: Rows;
}

export interface SystemChoice {
  /** The list repeats past its end. */
  readonly levels: readonly LevelChoice[];
  /** Without one, a system that is a preset has that preset's. */
  readonly basis?: Rows;
}

type LevelOrList<Level> = (Level & { readonly levels?: readonly Level[] }) | { readonly levels: readonly Level[] };

const levelsOf = <Level>(given: LevelOrList<Level>): readonly Level[] => given.levels ?? [given as Level];

/** Takes a preset, a checked system or either form of a system file, and keeps only what defines it. */
export function systemOf(given: LevelOrList<LevelChoice> & { readonly basis?: Rows }): SystemChoice {
  return {
    levels: levelsOf(given).map(({ matrix, digits, frequencyDigits }) => ({ matrix, digits, frequencyDigits })),
    ...(given.basis && { basis: given.basis }),
  };
}

/** The system as a system file has it, where one level stands by itself. */
export function definitionOf({ levels, basis }: SystemChoice): SystemLike {
  return { ...(levels.length === 1 ? levels[0] : { levels }), ...(basis && { basis }) };
}

export const dimensionOf = ({ levels }: SystemChoice): number => levels[0].matrix.length;

export const allPresets: readonly Preset[] = Object.values(presets);

export function presetOf(system: SystemChoice): Preset | undefined {
  return allPresets.find(
    (preset) =>
      JSON.stringify(systemOf(preset)) === JSON.stringify(systemOf({ ...system, basis: system.basis ?? preset.basis })),
  );
}

export const basisOf = (system: SystemChoice): Rows | undefined => system.basis ?? presetOf(system)?.basis;

interface Alphabets {
  readonly digits: readonly unknown[];
  readonly frequencyDigits?: readonly unknown[];
}

export function countsOf(given: LevelOrList<Alphabets>): Parameters<typeof countAt>[0] {
  return {
    levels: levelsOf(given).map(({ digits, frequencyDigits = digits }) => ({
      digitCount: digits.length,
      frequencyDigitCount: frequencyDigits.length,
    })),
  };
}

/** A stored depth may be any number, so one past the limit is not counted out. */
export const sizeAt = (system: SystemChoice, depth: number, domain?: Domain): number =>
  depth > limits.levels ? Infinity : countAt(countsOf(system), depth, domain);

/** The greatest depth at which no stage has more than so many values, but at least 1. */
export const depthWithin = (system: LevelOrList<Alphabets>, most: number): number =>
  Math.max(1, deepestWithin(countsOf(system), most));

const MOST_DESCRIBED = 4;

/** For each level K, or "K → L" where it has another number of frequency digits. */
export function describeDigits({ levels }: SystemChoice): string {
  const counts = levels.map(({ digits, frequencyDigits }) =>
    [...new Set([digits.length, frequencyDigits.length])].join(' → '),
  );
  return (counts.length > MOST_DESCRIBED ? [...counts.slice(0, MOST_DESCRIBED - 1), '…'] : counts).join(', ');
}

export const describeKind = (kind: SystemKind): string =>
  kind === 'hadamard' ? 'orthogonal' : kind === 'tight-frame' ? 'tight frame' : 'not orthogonal';

export function describeSystem(system: SystemChoice): string {
  const { length } = system.levels;
  return `${dimensionOf(system)}-D, ${length > 1 ? `${length} levels of ` : ''}${describeDigits(system)} digits`;
}
