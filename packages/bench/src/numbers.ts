/** Seeded values in [−1, 1), interleaved. */
export function randomSignal(size: number, seed = 1): Float64Array {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  const signal = new Float64Array(2 * size);
  for (let index = 0; index < signal.length; index++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    signal[index] = state / 2 ** 31;
  }
  return signal;
}

/** ‖actual − expected‖ / ‖expected‖. `expectedLow` holds the further digits of a double-double. */
export function relativeError(
  actual: ArrayLike<number>,
  expected: ArrayLike<number>,
  expectedLow?: ArrayLike<number>,
): number {
  if (actual.length !== expected.length) return Infinity;
  let [difference, total] = [0, 0];
  for (let index = 0; index < expected.length; index++) {
    difference += (actual[index] - expected[index] - (expectedLow?.[index] ?? 0)) ** 2;
    total += expected[index] ** 2;
  }
  return difference === 0 ? 0 : Math.sqrt(difference / total);
}

export function requireAgreement(
  what: string,
  actual: ArrayLike<number>,
  expected: ArrayLike<number>,
  tolerance = 1e-10,
): void {
  const error = relativeError(actual, expected);
  if (!(error <= tolerance)) throw new Error(`${what} differs from our result by ${error}, so the comparison is void.`);
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Null if either was not measured. */
export function ratio(numerator?: number | null, denominator?: number | null): number | null {
  return typeof numerator === 'number' && typeof denominator === 'number' ? numerator / denominator : null;
}

/** The least of some figures, or another summary. Null unless there are some and all were measured. */
export function summarise(
  figures: readonly (number | null)[],
  summary = (values: readonly number[]): number => Math.min(...values),
): number | null {
  return figures.length > 0 && figures.every((figure) => figure !== null) ? summary(figures) : null;
}

/** The least-squares exponent p in y ≈ c·xᵖ. */
export function fittedExponent(xs: readonly number[], ys: readonly number[]): number {
  const [logX, logY] = [xs, ys].map((values) => values.map((value) => Math.log(value / geometricMean(values))));
  return logX.reduce((sum, x, index) => sum + x * logY[index], 0) / logX.reduce((sum, x) => sum + x * x, 0);
}
