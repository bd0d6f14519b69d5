import type { SystemDefinition } from '@fractal-fft/core';
import { createSystem } from '@fractal-fft/core';
import { applyMatrix, dot, exactInverse, toIntegers } from '@fractal-fft/core/internal';
import { addProduct, rootOfUnity } from './double-double.ts';

export { randomSignal, relativeError } from './numbers.ts';

/** exp(−2πi c[u]·Aᵖb[v]) for p = 1 … depth, as tables [u][v]. */
function rootTables(definition: SystemDefinition, depth: number): Float64Array[] {
  const system = createSystem(definition);
  const { numerators, denominator } = exactInverse(toIntegers(system.matrix));
  let digits = toIntegers(system.digits);
  return Array.from({ length: depth }, (_, level) => {
    digits = digits.map((digit) => applyMatrix(numerators, digit));
    const scale = denominator ** BigInt(level + 1);
    return Float64Array.from(
      toIntegers(system.frequencyDigits).flatMap((frequency) =>
        digits.flatMap((digit) => rootOfUnity(dot(frequency, digit), scale)),
      ),
    );
  });
}

/**
 * The forward transform in natural order to about 30 digits, as the sum of `high` and `low`. It follows the paper's
 * recurrence for the diagonals, and shares no floating-point code with the engines.
 */
export function referenceForward(
  system: SystemDefinition,
  depth: number,
  input: Float64Array,
): { high: Float64Array; low: Float64Array } {
  const base = system.digits.length;
  const size = input.length / 2;
  const roots = rootTables(system, depth);
  let data = new Float64Array(4 * size).map((_, index) => (index % 2 === 0 ? input[index / 2] : 0));
  let twiddles = new Float64Array(4 * base).map((_, index) => Number(index % 4 === 0));
  const legs = new Float64Array(4 * base);

  for (let stage = 0, done = 1; stage < depth; stage++, done *= base) {
    if (stage > 0) {
      const shorter = twiddles;
      twiddles = new Float64Array(4 * done * base);
      for (let entry = 0; entry < done * base; entry++) {
        const [row, leg] = [Math.floor(entry / base), entry % base];
        addProduct(
          twiddles,
          entry,
          shorter,
          Math.floor(row / base) * base + leg,
          roots[stage],
          (row % base) * base + leg,
        );
      }
    }
    const pending = size / (done * base);
    const next = new Float64Array(4 * size);
    for (let row = 0; row < done; row++) {
      for (let rest = 0; rest < pending; rest++) {
        legs.fill(0);
        for (let leg = 0; leg < base; leg++)
          addProduct(legs, leg, twiddles, row * base + leg, data, (row * base + leg) * pending + rest);
        for (let result = 0; result < base; result++) {
          for (let leg = 0; leg < base; leg++)
            addProduct(next, (result * done + row) * pending + rest, roots[0], result * base + leg, legs, leg);
        }
      }
    }
    data = next;
  }
  return { high: input.map((_, index) => data[2 * index]), low: input.map((_, index) => data[2 * index + 1]) };
}
