/** One axis of a window, and where the points fall on its grid. */
import { modulo } from '@fractal-fft/core/internal';
import type { Half, Halves } from './halves.ts';
import { WIDTH, writeWeights } from './kernel.ts';
import { exactVector } from './phases.ts';

/** Frequency j is exactly low + j·step + slips[j]·δ, where δ is the most that rounding has moved any of them. */
export interface WindowAxis {
  readonly low: number;
  readonly step: number;
  readonly slips: Float64Array;
  /** The angle 2πδs, for each distinct coordinate s of the upper half and of the lower. */
  readonly drifts: readonly [Float64Array, Float64Array];
  /** The largest such angle of any point. */
  readonly drift: number;
}

/** The bumps of the points on one axis. Many points share a coordinate, so recent bumps are kept. */
export interface Bumps {
  readonly cells: number;
  /** For each slot, the first cell covered, and the WIDTH weights from there on. */
  readonly starts: Int32Array;
  readonly weights: Float64Array;
  /** The slot that holds the bump of a sum of two distinct coordinates, until the next call. */
  slotOf(upper: number, lower: number): number;
}

const SLOTS = 2 ** 14;

/** factor·s in units of 2⁻⁶⁴, for each distinct coordinate s. */
function scaled(half: Half, axis: number, denominator: bigint, factor: number, times = 1): bigint[] {
  const exact = exactVector([factor]);
  const numerator = (exact.numerators[0] * BigInt(times)) << 64n;
  return half.axes[axis].distinct.map((entry) => (entry * numerator) / (denominator * exact.denominator));
}

/** value − (low + index·step). Each product has at most 53 bits, and the first difference keeps its rounding. */
function slipOf(value: number, low: number, index: number, step: number): number {
  const head = Math.fround(step);
  const span = value - low;
  const recovered = span - value;
  const roundedOff = value - (span - recovered) - (low + recovered);
  return span - index * head - index * (step - head) + roundedOff;
}

/** `values` are the axis's frequencies, which only rounding keeps from equal steps. */
export function windowAxis(halves: Halves, axis: number, values: Float64Array): WindowAxis {
  const [low, count] = [values[0], values.length];
  const step = count > 1 ? (values[count - 1] - low) / (count - 1) : 0;
  const slips = values.map((value, index) => slipOf(value, low, index, step));
  const most = slips.reduce((largest, slip) => Math.max(largest, Math.abs(slip)), 0);
  const angles = (half: Half): Float64Array =>
    Number.isFinite(most)
      ? Float64Array.from(scaled(half, axis, halves.denominator, most), (turns) => Number(turns) * Math.PI * 2 ** -63)
      : Float64Array.of(Infinity);
  const drifts = [angles(halves.upper), angles(halves.lower)] as const;
  const extreme = (pick: (left: number, right: number) => number): number =>
    Math.abs(drifts.reduce((sum, half) => sum + half.reduce((left, right) => pick(left, right)), 0));
  if (most > 0) for (let index = 0; index < count; index++) slips[index] /= most;
  return { low, step, slips, drifts, drift: Math.max(extreme(Math.min), extreme(Math.max)) };
}

/** The grid spans one period, 1/step. Each bump is scaled by a power of its point's drift. */
export function bumpsOf(
  halves: Halves,
  axis: number,
  { step, drifts }: WindowAxis,
  cells: number,
  power: number,
): Bumps {
  const positionsOf = (half: Half, shift: number): [Int32Array, Float64Array] => {
    const positions = scaled(half, axis, halves.denominator, step, cells);
    return [
      Int32Array.from(positions, (position) => Number(modulo((position >> 64n) + BigInt(shift), BigInt(cells)))),
      Float64Array.from(positions, (position) => Number(BigInt.asUintN(64, position)) * 2 ** -64),
    ];
  };
  const [upperCells, upperFractions] = positionsOf(halves.upper, 1 - WIDTH / 2);
  const [lowerCells, lowerFractions] = positionsOf(halves.lower, 0);
  const held = new Int32Array(Math.min(SLOTS, upperCells.length * lowerCells.length)).fill(-1);
  const starts = new Int32Array(held.length);
  const weights = new Float64Array(held.length * WIDTH);

  function slotOf(upper: number, lower: number): number {
    const pair = upper * lowerCells.length + lower;
    const slot = pair & (SLOTS - 1);
    if (held[slot] === pair) return slot;
    held[slot] = pair;
    const fraction = upperFractions[upper] + lowerFractions[lower];
    const carry = fraction < 1 ? 0 : 1;
    starts[slot] = (upperCells[upper] + lowerCells[lower] + carry) % cells;
    const scale = power === 0 ? 1 : (drifts[0][upper] + drifts[1][lower]) ** power;
    writeWeights(fraction - carry, scale, weights, slot * WIDTH);
    return slot;
  }

  return { cells, starts, weights, slotOf };
}
