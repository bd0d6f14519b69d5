import { createSystem, type RunControls, type SystemDefinition, type SystemKind } from '@fractal-fft/core';
import { checkpoint, readOptions } from '@fractal-fft/core/internal';
import { partOf } from '../controls.ts';
import { listCharacters, sizeOf, type Character } from './characters.ts';
import { searchConditioning } from './conditioning-search.ts';
import { searchCliques } from './hadamard-search.ts';

/** One choice of frequency digits. */
export interface Candidate {
  readonly frequencyDigits: readonly (readonly number[])[];
  readonly kind: SystemKind;
  readonly conditionNumber: number;
}

/** What `suggestFrequencies` found. */
export interface Suggestions {
  /** Up to five, best first: by condition number, then by the size of the digits. */
  readonly candidates: readonly Candidate[];
  /** Whether it is settled if a Hadamard choice exists. If so, and the first candidate is not one, there is none. */
  readonly exhaustive: boolean;
  /** Whether no choice at all is better conditioned than the first. */
  readonly optimal: boolean;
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

/**
 * Finds frequency digits for a matrix and its digits: Hadamard ones if there are any, else the best conditioned.
 * Throws `CONGRUENT_DIGITS` if two digits are congruent modulo the matrix.
 *
 * @example
 * suggestFrequencies({ matrix: 4, digits: [0, 2] }).candidates[0].frequencyDigits; // [[0], [1]]
 */
export function suggestFrequencies(
  fractal: Pick<SystemDefinition, 'matrix' | 'digits'>,
  options?: RunControls,
): Suggestions {
  const controls = readOptions(options);
  const system = createSystem(
    fractal && { matrix: fractal.matrix, digits: fractal.digits, frequencyDigits: fractal.digits },
  );
  const characters = listCharacters(system, controls);
  const { list, complete } = characters;
  const places = new Map(list.map((character, place) => [character, place]));
  const tried = new Map<string, Candidate>();
  function evaluate(choice: readonly Character[]): Candidate {
    const frequencyDigits = choice
      .toSorted((first, second) => Number(places.get(first)) - Number(places.get(second)))
      .map(({ digit }) => digit);
    const { kind, conditionNumber } = tried.get(frequencyDigits.join()) ?? createSystem({ ...system, frequencyDigits });
    const candidate = { frequencyDigits, kind, conditionNumber };
    tried.set(frequencyDigits.join(), candidate);
    return candidate;
  }

  let hadamardCount = 0;
  const accept = (clique: readonly Character[]): boolean =>
    (hadamardCount += Number(evaluate(clique).kind === 'hadamard')) === MOST_CANDIDATES;
  const finished = searchCliques(characters, system.digitCount, accept, partOf(controls, 0, 0.5));
  const found = hadamardCount > 0;
  const triedAll =
    found ||
    searchConditioning(
      characters,
      system.digitCount,
      (choice) => evaluate(choice).conditionNumber,
      partOf(controls, 0.5, 1),
    );
  checkpoint(controls, 1);

  const candidates = [...tried.values()]
    .filter(({ kind }) => kind !== 'singular')
    .sort(better)
    .slice(0, MOST_CANDIDATES);
  const isHadamard = candidates[0]?.kind === 'hadamard';
  const [exhaustive, optimal] = [isHadamard || (complete && finished), isHadamard || (complete && triedAll)];
  return { candidates, exhaustive, optimal, summary: describe(candidates[0], exhaustive, optimal) };
}
