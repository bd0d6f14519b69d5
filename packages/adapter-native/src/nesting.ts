/**
 * Takes a half's block through its passes depth first. The pass that touches the caller's array covers the whole block,
 * for long runs. Each of the others covers only the part that one value of the outer passes' digits leaves, so a part
 * that has reached a cache is finished there.
 */
import { sizeOf, type Counts, type PassDigits } from '@fractal-fft/core/internal/planner';

/** A part of this size and its twiddles stay in a first-level cache. */
const SMALLEST_PART_BYTES = 16384;

/**
 * For each pass, the digits that loops around it hold fixed, outermost first. `passDigits` runs from the pass at the
 * array inwards, and `vectorDigit` numbers the vectors.
 */
export function fixedDigits(
  passDigits: PassDigits,
  counts: Counts,
  vectorDigit: number,
  vectorBytes: number,
): PassDigits[] {
  const fixed: PassDigits[] = [[]];
  for (let pass = 1; pass < passDigits.length; pass++) {
    const outer = pass === 1 ? [[vectorDigit]] : fixed[pass - 1];
    const isLarge = sizeOf(counts, passDigits.slice(pass - 1).flat()) * vectorBytes > SMALLEST_PART_BYTES;
    fixed.push(isLarge ? [...outer, passDigits[pass - 1]] : outer);
  }
  return fixed;
}
