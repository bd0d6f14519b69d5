/** The tone exp(−2πi q·x) of one coordinate x. Two doubles give its phase quickly, and whole numbers when q·x is too large. */
import { exactTurns, exactVector, type ExactVector } from './phases.ts';

/** One exact number, and `high + low` within 2⁻¹⁰⁵ of its size. `head + tail` is `high`, in halves of 26 bits. */
export interface Coordinate {
  readonly exact: ExactVector;
  readonly high: number;
  readonly low: number;
  readonly head: number;
  readonly tail: number;
}

const SPLITTER = 2 ** 27 + 1;
/** Up to these, two doubles give a phase to 2⁻⁵⁹, and nothing overflows. */
const MOST_QUICK_TURNS = 2 ** 45;
const MOST_QUICK_FACTOR = 2 ** 500;

export function coordinateOf(numerator: bigint, denominator: bigint): Coordinate {
  const shift = 128 + 4 * (denominator.toString(16).length - numerator.toString(16).length);
  const scaled = shift < 0 ? numerator / (denominator << BigInt(-shift)) : (numerator << BigInt(shift)) / denominator;
  const rescale = (value: bigint): number => Number(value) * 2 ** -128 * 2 ** (128 - shift);
  const leading = BigInt(Number(scaled));
  const high = rescale(leading);
  const head = SPLITTER * high - (SPLITTER * high - high);
  return {
    exact: { numerators: [numerator], denominator },
    high,
    low: rescale(scaled - leading),
    head,
    tail: high - head,
  };
}

function turnsOf(frequency: number, { exact, high, low, head, tail }: Coordinate): number {
  const rough = frequency * high;
  if (!(Math.abs(rough) < MOST_QUICK_TURNS && Math.abs(frequency) + Math.abs(high) < MOST_QUICK_FACTOR))
    return exactTurns(exactVector([frequency]), exact);
  // Dekker's product: what rounding took from `rough`.
  const upper = SPLITTER * frequency - (SPLITTER * frequency - frequency);
  const lower = frequency - upper;
  const lost = upper * head - rough + upper * tail + lower * head + lower * tail;
  return rough - Math.round(rough) + (lost + frequency * low);
}

/** Writes the tone of each coordinate at one frequency, interleaved, from `start` on. */
export function writeTones(
  frequency: number,
  coordinates: readonly Coordinate[],
  target: Float64Array,
  start: number,
): void {
  for (let index = 0; index < coordinates.length; index++) {
    const angle = -2 * Math.PI * turnsOf(frequency, coordinates[index]);
    target[start + 2 * index] = angle === 0 ? 1 : Math.cos(angle);
    target[start + 2 * index + 1] = angle === 0 ? 0 : Math.sin(angle);
  }
}
