/** Where the marks of an axis or a colour bar go, in a figure and on the screen. */
import { shortNumber, ticksFor, type Tick } from './axis.ts';
import type { Span } from '../sampling/thinning.ts';

/** How positions along an axis stand for its values. By default they are the same. */
export interface Graduation {
  /** Positions are sign(t)·log₁₀(1 + |t|), which has room for 0 and negative values. */
  readonly isLog?: boolean;
  /** Positions are log₁₀ of the values. */
  readonly isDecades?: boolean;
  readonly isWhole?: boolean;
  /** Positions are negated, so that values grow downwards. */
  readonly isReversed?: boolean;
  /** The position that is marked 0. After a deep zoom it keeps the numbers short, and the label names it. */
  readonly origin?: number;
}

export interface Graduated extends Tick {
  readonly position: number;
}

export const toLogAxis = (value: number): number => Math.sign(value) * Math.log10(1 + Math.abs(value));
export const fromLogAxis = (position: number): number => Math.sign(position) * (10 ** Math.abs(position) - 1);

const MOST_TRIED = 24;

function marksFor(graduation: Graduation, span: Span, count: number): Graduated[] {
  const { isLog, isDecades, isWhole, isReversed, origin } = graduation;
  const placed = (ticks: readonly Tick[], place: (value: number) => number): Graduated[] =>
    ticks.map((tick) => ({ ...tick, position: place(tick.value) }));
  if (origin)
    return marksFor({ ...graduation, origin: 0 }, [span[0] - origin, span[1] - origin], count).map((mark) => ({
      ...mark,
      position: mark.position + origin,
    }));
  if (isReversed)
    return marksFor({ ...graduation, isReversed: false }, [-span[1], -span[0]], count).map((mark) => ({
      ...mark,
      position: -mark.position,
    }));
  if (isDecades) return placed(ticksFor([10 ** span[0], 10 ** span[1]], count, true), Math.log10);
  if (!isLog)
    return placed(
      ticksFor(span, count).filter(({ value }) => !isWhole || Number.isInteger(value)),
      Number,
    );
  if (span[1] - span[0] < 2) return placed(ticksFor([fromLogAxis(span[0]), fromLogAxis(span[1])], count), toLogAxis);
  const powers = ticksFor(span, count)
    .filter(({ value }) => Number.isInteger(value))
    .map(({ value }) => Math.sign(value) * Number(`1e${Math.abs(value)}`));
  return placed(
    powers.map((value) => ({ value, label: shortNumber(value) })),
    toLogAxis,
  );
}

/** How long an axis is, how far apart its marks would best be, and how much of its length a mark's label needs. */
interface Room {
  readonly length: number;
  readonly spacing: number;
  needed(mark: Graduated, all: readonly Graduated[]): number;
}

/** Round values whose labels do not touch. There are at least two, since one alone gives no scale. */
export function fittingMarks(graduation: Graduation, span: Span, { length, spacing, needed }: Room): Graduated[] {
  const fit = (marks: readonly Graduated[]): boolean =>
    marks.slice(1).every((mark, before) => {
      const apart = (length * Math.abs(mark.position - marks[before].position)) / (span[1] - span[0]);
      return apart >= (needed(mark, marks) + needed(marks[before], marks)) / 2;
    });
  const wanted = Math.max(2, Math.min(8, Math.round(length / spacing)));
  let fewest: Graduated[] = [];
  for (let count = wanted; count > 0; count--) {
    const marks = marksFor(graduation, span, count);
    if (marks.length < 2) break;
    if (fit(marks)) return marks;
    fewest = marks;
  }
  for (let count = wanted + 1; count <= MOST_TRIED && fewest.length < 2; count++)
    fewest = marksFor(graduation, span, count);
  if (fewest.length < 2)
    return graduation.isWhole
      ? fittingMarks({ ...graduation, isWhole: false }, span, { length, spacing, needed })
      : fewest;
  for (let stride = 1; ; stride++) {
    const marks = fewest.filter((_, place) => place % stride === 0);
    if (stride === fewest.length - 1 || fit(marks)) return marks;
  }
}

/** A mark's label as it is printed: all of an axis in one notation, with powers of ten set as such. */
export function printedLabel({ value, label }: Tick, all: readonly Tick[]): string {
  if (value === 0 || !all.some((tick) => tick.label.includes('e'))) return label;
  const exact = Number(label.replaceAll('−', '-'));
  const sizes = all.map((tick) => Math.abs(tick.value)).filter(Boolean);
  const arePowers = sizes.every((size) => size.toExponential().startsWith('1e'));
  if (!arePowers && sizes.every((size) => size >= 1e-4 && size < 1e6)) return String(exact).replace('-', '−');
  const [digits, exponent] = exact.toExponential().replace('+', '').replaceAll('-', '−').split('e');
  return `${arePowers ? digits.slice(0, -1) : `${digits}×`}10^{${exponent}}`;
}
