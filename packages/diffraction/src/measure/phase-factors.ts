/** The phase factor exp(−2πi q·x) of one coordinate x. Two doubles give its phase quickly, and whole numbers when q·x is too large. */
import { exactly } from '@fractal-fft/core/internal';
import { productError } from '../points/tables.ts';

/** One exact number, and `high + low` within 2⁻¹⁰⁵ of its size. */
export interface Coordinate {
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly high: number;
  readonly low: number;
}

/** Up to these, two doubles give a phase to 2⁻⁵⁹, and nothing overflows. */
const MOST_QUICK_TURNS = 2 ** 45;
const MOST_QUICK_FACTOR = 2 ** 500;

export function coordinateOf(numerator: bigint, denominator: bigint): Coordinate {
  const shift = 128 + 4 * (denominator.toString(16).length - numerator.toString(16).length);
  const scaled = shift < 0 ? numerator / (denominator << BigInt(-shift)) : (numerator << BigInt(shift)) / denominator;
  const rescale = (value: bigint): number => Number(value) * 2 ** -128 * 2 ** (128 - shift);
  const leading = BigInt(Number(scaled));
  return { numerator, denominator, high: rescale(leading), low: rescale(scaled - leading) };
}

/** In [−½, ½], to within 2⁻⁶⁴ before it is rounded. */
function exactTurns(frequency: number, { numerator, denominator }: Coordinate): number {
  const exact = exactly([[frequency]]);
  const scaled = ((exact.numerators[0][0] * numerator) << 64n) / (exact.denominator * denominator);
  return Number(BigInt.asIntN(64, scaled)) * 2 ** -64;
}

function turnsOf(frequency: number, coordinate: Coordinate): number {
  const { high, low } = coordinate;
  const rough = frequency * high;
  if (!(Math.abs(rough) < MOST_QUICK_TURNS && Math.abs(frequency) + Math.abs(high) < MOST_QUICK_FACTOR))
    return exactTurns(frequency, coordinate);
  return rough - Math.round(rough) + (productError(frequency, high) + frequency * low);
}

/** Writes the phase factor of each coordinate at one frequency, interleaved, from `start` on. */
export function writePhaseFactors(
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
