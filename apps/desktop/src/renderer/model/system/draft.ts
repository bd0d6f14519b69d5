/** A system as it stands in the editor: text that may not yet make sense. */
import { basisOf, presetOf, type LevelChoice, type SystemChoice } from './choice.ts';
import { formatRows, parseBasis, parseDigits, parseMatrix, type Cells } from './text.ts';

export type LevelText = Record<keyof LevelChoice, string>;

export interface Draft {
  levels: LevelText[];
  /** Empty for the square lattice. */
  basis: string;
}

export interface UsualBasis {
  readonly name: string;
  readonly text: string;
}

const USUAL_BASES: readonly UsualBasis[] = [
  { name: 'Hexagonal', text: '1 1/2\n0 √3/2' },
  { name: 'Diamond', text: '1/√2 -1/√2\n1/√2 1/√2' },
  { name: 'Tetrahedral', text: '1 1/2 1/2\n0 √3/2 √3/6\n0 0 √(2/3)' },
  { name: 'Body-centred', text: '-1/2 1/2 1/2\n1/2 -1/2 1/2\n1/2 1/2 -1/2' },
];

const sideOf = ({ text }: UsualBasis): number => text.split('\n').length;

export const usualBases = (dimension: number): UsualBasis[] => [
  { name: ['Unit step', 'Square'][dimension - 1] ?? 'Cubic', text: '' },
  ...USUAL_BASES.filter((usual) => sideOf(usual) === dimension),
];

/** A usual basis gives way to the square one while the matrix has another dimension. What was typed stays. */
export const basisText = ({ basis }: Draft, dimension: number): string =>
  USUAL_BASES.some((usual) => usual.text === basis && sideOf(usual) !== dimension) ? '' : basis;

const scaling = (factor: number, dimension: number): number[][] =>
  Array.from({ length: dimension }, (_, row) =>
    Array.from({ length: dimension }, (_, column) => (row === column ? factor : 0)),
  );

function formatBasis(basis: Cells | undefined): string {
  if (!basis || formatRows(basis) === formatRows(scaling(1, basis.length))) return '';
  const text = formatRows(basis);
  return USUAL_BASES.find((usual) => formatRows(parseBasis(usual.text, sideOf(usual))) === text)?.text ?? text;
}

const levelText = ({ matrix, digits, frequencyDigits }: Record<keyof LevelChoice, Cells>): LevelText => ({
  matrix: formatRows(matrix),
  digits: formatRows(digits),
  frequencyDigits: formatRows(frequencyDigits),
});

export const draftOf = (system: SystemChoice): Draft => ({
  levels: system.levels.map(levelText),
  basis: formatBasis(basisOf(system)),
});

/** Two halves along the first axis, which is Hadamard in every dimension. */
export function newLevel(dimension: number): LevelText {
  const digits = [0, 1].map((step) => scaling(step, dimension)[0]);
  return levelText({ matrix: scaling(2, dimension), digits, frequencyDigits: digits });
}

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

function recordIn(text: string): Record<string, unknown> | undefined {
  try {
    const file: unknown = JSON.parse(text);
    return isRecord(file) ? file : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined unless the text has a mask, maps, or a matrix and digits off any lattice. Data may have a column of numbers under such a name. */
export function fractalFileIn(text: string): Record<string, unknown> | undefined {
  const file = recordIn(text);
  if (!file || 'levels' in file) return undefined;
  if ('matrix' in file) {
    const isWhole = [file.matrix, file.digits].flat(2).every(Number.isInteger);
    return Array.isArray(file.digits) && !isWhole && !('frequencyDigits' in file) ? file : undefined;
  }
  const rows = file.maps ?? file.mask;
  return Array.isArray(rows) && rows.some((row) => isRecord(row) || typeof row === 'string') ? file : undefined;
}

/** Undefined if the text is no system file. One with mistakes is still a draft, so that they can be mended. */
export function draftOfFile(text: string): Draft | undefined {
  const file = recordIn(text);
  if (!file) return undefined;
  const levels: unknown[] = Array.isArray(file.levels) && isRecord(file.levels[0]) ? file.levels : [file];
  const isLevel = (level: unknown): level is Record<string, unknown> =>
    isRecord(level) && 'matrix' in level && 'digits' in level;
  if (!levels.every(isLevel)) return undefined;
  // A null or an empty text would print as nothing, and the entry would be lost without a word.
  const cellOf = (entry: unknown): unknown => (typeof entry === 'number' ? entry : JSON.stringify(entry));
  const rowsOf = (given: unknown): unknown[][] => [given ?? []].flat().map((row) => [row].flat().map(cellOf));
  return {
    levels: levels.map(({ matrix, digits, frequencyDigits }) =>
      levelText({ matrix: rowsOf(matrix), digits: rowsOf(digits), frequencyDigits: rowsOf(frequencyDigits) }),
    ),
    basis: Array.isArray(file.basis) && Array.isArray(file.basis[0]) ? formatBasis(rowsOf(file.basis)) : '',
  };
}

export function parseFractal(text: LevelText, dimension?: number): Omit<LevelChoice, 'frequencyDigits'> {
  const matrix = parseMatrix(text.matrix);
  const side = matrix.length;
  if (side !== (dimension ?? side)) {
    throw new Error(
      `Matrix: it is ${side}×${side}, but that of level 0 is ${dimension}×${dimension}. Give every level the same dimension.`,
    );
  }
  return { matrix, digits: parseDigits('Digits', text.digits, side) };
}

/** That of the first level's matrix, as far as it has been typed. */
export function draftDimension({ levels: [{ matrix }] }: Draft): number {
  try {
    return parseMatrix(matrix).length;
  } catch {
    return matrix.trim().split('\n').length;
  }
}

/** Levels count from 0, as they do in the verdict and on the command line. */
export function parseDraft(draft: Draft): SystemChoice {
  const dimension = draftDimension(draft);
  const levels = draft.levels.map((text, place) => {
    try {
      const fractal = parseFractal(text, dimension);
      return { ...fractal, frequencyDigits: parseDigits('Frequency digits', text.frequencyDigits, dimension) };
    } catch (cause) {
      if (draft.levels.length === 1) throw cause;
      throw new Error(`In level ${place}: ${(cause as Error).message}`, { cause });
    }
  });
  const basis = basisText(draft, dimension);
  if (basis.trim() !== '') return { levels, basis: parseBasis(basis, dimension) };
  // With none, a preset's levels would bring the preset's own basis back.
  return presetOf({ levels })?.basis ? { levels, basis: scaling(1, dimension) } : { levels };
}

/** What can be drawn of a draft whose frequency digits are not ready. */
export function pointsOfDraft({ levels, basis }: Draft): SystemChoice | undefined {
  try {
    return parseDraft({ levels: levels.map((level) => ({ ...level, frequencyDigits: level.digits })), basis });
  } catch {
    return undefined;
  }
}
