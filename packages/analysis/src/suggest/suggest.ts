import {
  createSystem,
  FractalFftError,
  type Level,
  type RunControls,
  type System,
  type SystemDefinition,
  type SystemLike,
  type SystemKind,
} from '@fractal-fft/core';
import { checkpoint, isListed, partOf, readOptions } from '@fractal-fft/core/internal';
import { listCharacters, sizeOf, type Character } from './characters.ts';
import { searchConditioning } from './conditioning-search.ts';
import { searchCliques } from './hadamard-search.ts';
import { separatingGroups } from './tight-frame.ts';

/** A matrix and its digits. */
export type Fractal = Pick<SystemDefinition, 'matrix' | 'digits'>;

/** One choice of frequency digits. */
export interface Candidate {
  readonly frequencyDigits: readonly (readonly number[])[];
  readonly kind: SystemKind;
  readonly conditionNumber: number;
}

/** What `suggestFrequencies` found. */
export interface Suggestions {
  /** Up to five, best first: by condition number, then by the size of the digits. Empty for a list: see `levels`. */
  readonly candidates: readonly Candidate[];
  /** Whether it is settled if a Hadamard choice exists. If so, and the first candidate is not one, there is none. */
  readonly exhaustive: boolean;
  /** Whether no choice at all is better conditioned than the first. */
  readonly optimal: boolean;
  /** Where no Hadamard choice was found: more frequency digits than digits, with condition number 1. Otherwise null. */
  readonly tightFrame: Candidate | null;
  /** For a list, what was found for each level. `exhaustive` and `optimal` then speak of them all. */
  readonly levels?: readonly Suggestions[];
  /** The same in plain words. */
  readonly summary: string;
}

const MOST_CANDIDATES = 5;

function better(first: Candidate, second: Candidate): number {
  const gap = Math.log(first.conditionNumber / second.conditionNumber);
  return Math.abs(gap) > 1e-9 ? gap : sizeOf(first.frequencyDigits.flat()) - sizeOf(second.frequencyDigits.flat());
}

function describe(best: Candidate | undefined, exhaustive: boolean, optimal: boolean): string {
  if (best?.kind === 'hadamard') return 'A Hadamard choice exists.';
  const hadamard = exhaustive
    ? 'No Hadamard choice exists: the search covered every class of frequency digits.'
    : 'No Hadamard choice was found, but the search reached its bound, so one may exist.';
  if (!best) return `${hadamard} Nor was any choice found that is invertible in double precision.`;
  return `${hadamard} ${optimal ? 'No choice is better conditioned than the first.' : 'These are the best conditioned that were found.'}`;
}

function suggestForLevel(level: Level, controls: RunControls): Suggestions {
  const { matrix, digits, digitCount } = level;
  const characters = listCharacters(level, controls);
  const { list, complete } = characters;
  const places = new Map(list.map((character, place) => [character, place]));
  const tried = new Map<string, Candidate>();
  function evaluate(choice: readonly Character[]): Candidate {
    const frequencyDigits = choice
      .toSorted((first, second) => Number(places.get(first)) - Number(places.get(second)))
      .map(({ digit }) => digit);
    const { kind, conditionNumber } =
      tried.get(frequencyDigits.join()) ?? createSystem({ levels: [{ matrix, digits, frequencyDigits }] });
    const candidate = { frequencyDigits, kind, conditionNumber };
    tried.set(frequencyDigits.join(), candidate);
    return candidate;
  }

  let hadamardCount = 0;
  const accept = (clique: readonly Character[]): boolean => {
    if (evaluate(clique).kind === 'hadamard') hadamardCount++;
    return hadamardCount === MOST_CANDIDATES;
  };
  const finished = searchCliques(characters, digitCount, accept, partOf(controls, 0, 0.5));
  const found = hadamardCount > 0;
  const triedAll =
    found ||
    searchConditioning(characters, digitCount, (choice) => evaluate(choice).conditionNumber, partOf(controls, 0.5, 1));
  checkpoint(controls, 1);

  const candidates = [...tried.values()]
    .filter(({ kind }) => kind !== 'singular')
    .sort(better)
    .slice(0, MOST_CANDIDATES);
  const isHadamard = candidates[0]?.kind === 'hadamard';
  const exhaustive = isHadamard || (complete && finished);
  const optimal = isHadamard || (complete && triedAll);
  const frame = isHadamard
    ? undefined
    : separatingGroups(characters, digitCount).find((group) => evaluate(group).kind === 'tight-frame');
  const tightFrame = frame ? evaluate(frame) : null;
  const offer = frame
    ? ` With ${frame.length} frequency digits there is a tight frame, whose condition number is 1.`
    : '';
  return { candidates, exhaustive, optimal, tightFrame, summary: describe(candidates[0], exhaustive, optimal) + offer };
}

/** Checks a fractal as a system, with its digits standing in for the frequency digits. */
function readFractal(fractal: Fractal | { readonly levels: readonly Fractal[] }): System {
  const completed = (given: unknown): unknown => {
    if (typeof given !== 'object' || given === null) return given;
    const { matrix, digits } = given as Fractal;
    return { ...given, matrix, digits, frequencyDigits: digits };
  };
  // The copy leaves out the `levels` that a checked system with one matrix hides.
  const { levels, matrix } = { ...fractal } as Partial<Fractal> & { levels?: unknown };
  if (!Array.isArray(levels)) return createSystem(completed(fractal) as SystemLike);
  const list = { ...fractal, levels: levels.map(completed) };
  return createSystem((matrix === undefined ? list : completed(list)) as SystemLike);
}

function describeLevels(levels: readonly Suggestions[]): string {
  const lacking = levels.flatMap(({ candidates }, index) => (candidates[0]?.kind === 'hadamard' ? [] : [index]));
  if (lacking.length === 0) return 'A Hadamard choice exists for every level.';
  const verb = lacking.some((index) => !levels[index].exhaustive) ? 'was found' : 'exists';
  const offer = lacking.every((index) => levels[index].tightFrame)
    ? ' A tight frame does the same work with more frequencies.'
    : '';
  return `No Hadamard choice ${verb} for level${lacking.length > 1 ? 's' : ''} ${lacking.join(', ')}.${offer}`;
}

/**
 * Finds frequency digits for a matrix and its digits, or for each level of a list: Hadamard ones if there are any, else
 * the best conditioned and a tight frame. Throws `CONGRUENT_DIGITS` if two digits are congruent modulo the matrix.
 *
 * @example
 * suggestFrequencies({ matrix: 4, digits: [0, 2] }).candidates[0].frequencyDigits; // [[0], [1]]
 */
export function suggestFrequencies(
  fractal: Fractal | { readonly levels: readonly Fractal[] },
  options?: RunControls,
): Suggestions {
  const controls = readOptions(options);
  const system = readFractal(fractal);
  if (!isListed(system)) return suggestForLevel(system.levels[0], controls);
  const distinct = [...new Set(system.levels)];
  const found = distinct.map((level, done) => {
    try {
      return suggestForLevel(level, partOf(controls, done / distinct.length, (done + 1) / distinct.length));
    } catch (error) {
      if (!(error instanceof FractalFftError) || error.code !== 'CONGRUENT_DIGITS') throw error;
      throw new FractalFftError(error.code, `In level ${system.levels.indexOf(level)}: ${error.message}`, {
        cause: error,
      });
    }
  });
  const levels = system.levels.map((level) => found[distinct.indexOf(level)]);
  return {
    candidates: [],
    exhaustive: levels.every(({ exhaustive }) => exhaustive),
    optimal: levels.every(({ optimal }) => optimal),
    tightFrame: null,
    levels,
    summary: describeLevels(levels),
  };
}
