/**
 * Phases are kept in turns as `coarse + fine`. The coarse part is a multiple of 2⁻²⁶, so sums of phases and their
 * reduction modulo 1 are exact, and the fine part carries 53 more bits.
 */
import { modulo } from './fraction.ts';

const COARSE_STEPS = 2 ** 26;
const FINE_BITS = 64n;
const FINE_UNIT = 2 ** -90;
/** Rounding in a sum of fine parts stays below this, so a smaller remainder is a whole number of quarter turns. */
const NEGLIGIBLE_TURNS = 1e-21;

// 2π = TAU_HEAD + TAU_TAIL. The head is short enough that its product with a coarse part is exact.
const TAU_HEAD = Math.fround(2 * Math.PI);
const TAU_TAIL = 2 * Math.PI - TAU_HEAD + 2.4492935982947064e-16;

/** Writes (numerator / denominator) mod 1 at `index` and `index + 1`. The denominator is positive. */
export function writeTurns(numerator: bigint, denominator: bigint, target: Float64Array, index: number): void {
  const fixedPoint = (modulo(numerator, denominator) << (26n + FINE_BITS)) / denominator;
  target[index] = Number(fixedPoint >> FINE_BITS) / COARSE_STEPS;
  target[index + 1] = Number(BigInt.asUintN(64, fixedPoint)) * FINE_UNIT;
}

/** Writes exp(−2πi (coarse + fine)) at `index` and `index + 1`. Quarter turns give exactly 0 and ±1. */
export function writeRoot(coarse: number, fine: number, target: Float64Array, index: number): void {
  const quarters = Math.round(4 * (coarse + fine));
  const rest = coarse - quarters / 4;
  let cosine = 1;
  let sine = 0;
  if (Math.abs(Math.abs(rest) - 1 / 8) + Math.abs(fine) <= NEGLIGIBLE_TURNS) {
    cosine = Math.SQRT1_2;
    sine = Math.sign(rest) * Math.SQRT1_2;
  } else if (Math.abs(rest + fine) > NEGLIGIBLE_TURNS) {
    const head = rest * TAU_HEAD;
    const tail = rest * TAU_TAIL + fine * 2 * Math.PI;
    const angle = head + tail;
    const roundedOff = tail - (angle - head);
    const roughCosine = Math.cos(angle);
    const roughSine = Math.sin(angle);
    cosine = roughCosine - roundedOff * roughSine;
    sine = roughSine + roundedOff * roughCosine;
  }
  const sign = quarters & 2 ? -1 : 1;
  // Adding zero turns −0 into 0.
  target[index] = sign * (quarters & 1 ? -sine : cosine) + 0;
  target[index + 1] = sign * (quarters & 1 ? -cosine : -sine) + 0;
}

/** exp(−2πi φ) for each (coarse, fine) pair φ. */
export function rootsOf(turns: Float64Array, roots: Float64Array = new Float64Array(turns.length)): Float64Array {
  for (let index = 0; index < turns.length; index += 2) writeRoot(turns[index], turns[index + 1], roots, index);
  return roots;
}
