import { scaleLinear, scaleLog } from 'd3-scale';
import type { Span } from '../sampling/thinning.ts';

/** A labelled position on an axis. */
export interface Tick {
  readonly value: number;
  readonly label: string;
}

/** A number in few characters, with enough digits to tell it from one `step` away. */
export function shortNumber(value: number, step: number = Math.abs(value) / 100): string {
  if (value === 0 || !Number.isFinite(value)) return String(value);
  const digits = Math.max(
    1,
    Math.min(16, Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(step) + 1e-9) + 1),
  );
  const rounded = Number(value.toPrecision(digits));
  const plain = Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e5;
  return (plain ? String(rounded) : rounded.toExponential().replace('e+', 'e')).replaceAll('-', '−');
}

/** About `count` round values in a span. */
export function ticksFor([low, high]: Span, count: number, log: boolean = false): Tick[] {
  if (log && high / low > 300) {
    const decades = scaleLinear([Math.log10(low), Math.log10(high)], [0, 1])
      .ticks(count)
      .filter(Number.isInteger);
    return decades.map((exponent) => Number(`1e${exponent}`)).map((value) => ({ value, label: shortNumber(value) }));
  }
  if (log && high / low > 6) {
    const values = scaleLog([low, high], [0, 1])
      .ticks()
      .filter((value) => /^[125]/.test(value.toExponential()));
    return values.map((value) => ({ value, label: shortNumber(value) }));
  }
  const values = scaleLinear([low, high], [0, 1]).ticks(count);
  return values.map((value) => ({
    value,
    label: shortNumber(value, values.length > 1 ? values[1] - values[0] : undefined),
  }));
}

/** A span with a margin on both sides. One with no width is given some. */
export function padded([low, high]: Span, share: number): Span {
  const reach = Math.max(Math.abs(low), Math.abs(high));
  const margin = high - low > 1e-12 * reach ? (high - low) * share : reach / 2 || 1;
  return [low - margin, high + margin];
}

/** Widens one of two spans so that a unit is equally long on both axes of a plot. */
export function equalAspect(x: Span, y: Span, width: number, height: number): [x: Span, y: Span] {
  const unit = Math.max((x[1] - x[0]) / width, (y[1] - y[0]) / height);
  const around = ([low, high]: Span, length: number): Span => [
    (low + high - unit * length) / 2,
    (low + high + unit * length) / 2,
  ];
  return [around(x, width), around(y, height)];
}
