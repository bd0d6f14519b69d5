/** Where the ticks of an axis or a colour bar go, in a figure and on the screen. */
import { shortNumber, ticksFor, type Tick } from './axis.ts';
import type { Span } from '../sampling/thinning.ts';

/** How positions along an axis stand for its values. By default they are the same. */
export interface TickRule {
  /** Positions are sign(t)·log₁₀(1 + |t|), which has room for 0 and negative values. */
  readonly isLog?: boolean;
  /** Positions are log₁₀ of the values. */
  readonly isDecades?: boolean;
  readonly isWhole?: boolean;
  /** Positions are negated, so that values grow downwards. */
  readonly isReversed?: boolean;
}

export interface PlacedTick extends Tick {
  readonly position: number;
}

export const toLogAxis = (value: number): number => Math.sign(value) * Math.log10(1 + Math.abs(value));
const fromLogAxis = (position: number): number => Math.sign(position) * (10 ** Math.abs(position) - 1);

const MOST_TRIED = 24;

function placedTicks(rule: TickRule, span: Span, count: number): PlacedTick[] {
  const { isLog, isDecades, isWhole, isReversed } = rule;
  const placed = (ticks: readonly Tick[], place: (value: number) => number): PlacedTick[] =>
    ticks.map((tick) => ({ ...tick, position: place(tick.value) }));
  if (isReversed)
    return placedTicks({ ...rule, isReversed: false }, [-span[1], -span[0]], count).map((tick) => ({
      ...tick,
      position: -tick.position,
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

/** How long an axis is, how far apart its ticks would best be, and how much of its length a tick's label needs. */
interface Room {
  readonly length: number;
  readonly spacing: number;
  needed(tick: PlacedTick, all: readonly PlacedTick[]): number;
}

/** Round values whose labels do not touch. There are at least two, since one alone gives no scale. */
export function fittingTicks(rule: TickRule, span: Span, { length, spacing, needed }: Room): PlacedTick[] {
  const fit = (ticks: readonly PlacedTick[]): boolean =>
    ticks.slice(1).every((tick, before) => {
      const apart = (length * Math.abs(tick.position - ticks[before].position)) / (span[1] - span[0]);
      return apart >= (needed(tick, ticks) + needed(ticks[before], ticks)) / 2;
    });
  const wanted = Math.max(2, Math.min(8, Math.round(length / spacing)));
  let fewest: PlacedTick[] = [];
  for (let count = wanted; count > 0; count--) {
    const ticks = placedTicks(rule, span, count);
    if (ticks.length < 2) break;
    if (fit(ticks)) return ticks;
    fewest = ticks;
  }
  for (let count = wanted + 1; count <= MOST_TRIED && fewest.length < 2; count++)
    fewest = placedTicks(rule, span, count);
  if (fewest.length < 2)
    return rule.isWhole ? fittingTicks({ ...rule, isWhole: false }, span, { length, spacing, needed }) : fewest;
  for (let stride = 1; ; stride++) {
    const ticks = fewest.filter((_, place) => place % stride === 0);
    if (stride === fewest.length - 1 || fit(ticks)) return ticks;
  }
}

/** A tick's label as it is printed: all of an axis in one notation, with powers of ten set as such. */
export function printedLabel({ value, label }: Tick, all: readonly Tick[]): string {
  if (value === 0 || !all.some((tick) => tick.label.includes('e'))) return label;
  const exact = Number(label.replaceAll('−', '-'));
  const sizes = all.map((tick) => Math.abs(tick.value)).filter(Boolean);
  const arePowers = sizes.every((size) => size.toExponential().startsWith('1e'));
  if (!arePowers && sizes.every((size) => size >= 1e-4 && size < 1e6)) return String(exact).replace('-', '−');
  const [digits, exponent] = exact.toExponential().replace('+', '').replaceAll('-', '−').split('e');
  return `${arePowers ? digits.slice(0, -1) : `${digits}×`}10^{${exponent}}`;
}
