/** Numbers, ranges and weights as they are typed, in a flag or in a field. */
import type { FarFieldSetting, MeasureJob, Range, Weight } from '../job.ts';

/** Spaces part the entries too, since PowerShell passes 0,2 as "0 2". */
export const entriesOf = (text: string): string[] => text.trim().split(/\s*,\s*|\s+/);

/** A number, or a fraction such as 1/8000. Anything else is NaN. Our plots print a true minus sign, so it may be pasted. */
export function realNumber(text: string): number {
  const parts = text.replaceAll('−', '-').split('/');
  const [numerator, denominator = 1, ...more] = parts.map((part) => (part === '' ? NaN : Number(part)));
  return more.length === 0 ? numerator / denominator : NaN;
}

/** A number in the unit of the positions, or text that ends in a metric unit, such as `632.8nm`. */
export type Length = number | string;

const PREFIX_DECADES: Readonly<Record<string, number>> = {
  p: -12,
  n: -9,
  u: -6,
  µ: -6,
  μ: -6,
  m: -3,
  c: -2,
  '': 0,
  k: 3,
};

/** The power of ten by which a unit differs from the metre. Undefined if it is no metric length. */
export function decadesOf(unit: string = ''): number | undefined {
  if (/^[\u00c5\u212b]$/.test(unit)) return -10;
  const prefix = /^([pnuµμmck]?)m$/.exec(unit)?.[1];
  return prefix === undefined ? undefined : PREFIX_DECADES[prefix];
}

/** Undefined unless it is a finite number, with a metric unit or none. */
export function splitLength(length: Length): { readonly value: number; readonly unit?: string } | undefined {
  const [, digits, unit] = /^\s*(.*?)\s*([pnuµμmck]?m|[\u00c5\u212b])?\s*$/su.exec(String(length)) ?? [];
  const value = realNumber(digits);
  return Number.isFinite(value) ? { value, unit } : undefined;
}

/** Such as `square:0.01` or `disc:50um`. */
export function parseElement(text: string): FarFieldSetting['element'] {
  const [, shape, size] = /^(square|cube|disc|ball):(.*)$/.exec(text.trim().replace(/^disk/, 'disc')) ?? [];
  const { value = NaN, unit } = splitLength(size) ?? {};
  return value > 0 ? { shape: shape as 'square', size: unit ? size : value } : undefined;
}

/** The steps of a spacing. Undefined unless all are positive and finite. */
export function stepsIn(text: string): number[] | undefined {
  const steps = entriesOf(text).map(realNumber);
  return steps.every((step) => step > 0 && step < Infinity) ? steps : undefined;
}

/** LO:HI. Undefined unless both are finite numbers. */
export function rangeOf(text: string): Range | undefined {
  const ends = text.split(':').map((end) => realNumber(end.trim()));
  return ends.length === 2 && ends.every(Number.isFinite) ? [ends[0], ends[1]] : undefined;
}

/** As Python and MATLAB print them: 2, -0.5j, (1+2j), 1e-3-2i. */
function parseWeight(entry: string): Weight {
  const text = entry.replaceAll('−', '-').replace(/^\((.*)\)$/, '$1');
  const parts = /^(?:(.*[\d.])(?=[+-]))?([+-]?)(.*)[ij]$/i.exec(text);
  const weight: Weight = parts
    ? [realNumber(parts[1] ?? '0'), realNumber(parts[2] + (parts[3] || '1'))]
    : realNumber(text);
  if ([weight].flat().every(Number.isFinite)) return weight;
  throw new Error(
    `${JSON.stringify(entry)} is not a finite number. Give one for each digit, such as 1,0.5,1/3 or 1,1+2j.`,
  );
}

type Weighting = Pick<MeasureJob, 'weights' | 'levelWeights'>;

/** Semicolons part the levels of a list. */
export function parseWeights(text: string): Weighting {
  const levels = text.split(';').map((level) => entriesOf(level).map(parseWeight));
  return levels.length === 1 ? { weights: levels[0] } : { levelWeights: levels };
}

export function printWeights({ weights, levelWeights = weights && [weights] }: Weighting): string | undefined {
  const print = (weight: Weight): string =>
    typeof weight === 'number' ? String(weight) : `${weight[0]}${weight[1] < 0 ? '' : '+'}${weight[1]}j`;
  return levelWeights?.map((level) => level.map(print).join()).join(';');
}
