/** Loops over long vectors of (re, im) pairs. Two sums run side by side, since one would wait on its own additions. */

export function squaredLength(vector: Float64Array): number {
  let real = 0;
  let imaginary = 0;
  for (let index = 0; index < vector.length; index += 2) {
    real += vector[index] * vector[index];
    imaginary += vector[index + 1] * vector[index + 1];
  }
  return real + imaginary;
}

export function largestMagnitude(vector: Float64Array): number {
  let most = 0;
  for (let index = 0; index < vector.length; index++) {
    const magnitude = Math.abs(vector[index]);
    if (magnitude > most) most = magnitude;
  }
  return most;
}

export function scale(vector: Float64Array, factor: number): void {
  for (let index = 0; index < vector.length; index++) vector[index] *= factor;
}

/** Stores `unit` times a weighted sum of three vectors, which may include the target. Returns the sum's squared length. */
export function combine(
  target: Float64Array,
  vectors: readonly Float64Array[],
  factors: readonly number[],
  unit: number,
): number {
  const [first, second, third] = vectors;
  const [a, b, c] = factors;
  let real = 0;
  let imaginary = 0;
  for (let index = 0; index < target.length; index += 2) {
    const re = a * first[index] + b * second[index] + c * third[index];
    const im = a * first[index + 1] + b * second[index + 1] + c * third[index + 1];
    target[index] = unit * re;
    target[index + 1] = unit * im;
    real += re * re;
    imaginary += im * im;
  }
  return real + imaginary;
}
