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

/** The real part of the scalar product. */
export function realProduct(left: Float64Array, right: Float64Array): number {
  let real = 0;
  let imaginary = 0;
  for (let index = 0; index < left.length; index += 2) {
    real += left[index] * right[index];
    imaginary += left[index + 1] * right[index + 1];
  }
  return real + imaginary;
}

/** Adds a multiple of a vector to the target. Returns the sum's squared length. */
export function addMultiple(target: Float64Array, factor: number, vector: Float64Array): number {
  return combine(target, [target, vector, vector], [1, factor, 0], 1);
}

/** Makes the target orthogonal to a vector of length 1. */
export function removeComponent(target: Float64Array, unit: Float64Array): void {
  let re = 0;
  let im = 0;
  for (let index = 0; index < target.length; index += 2) {
    re += unit[index] * target[index] + unit[index + 1] * target[index + 1];
    im += unit[index] * target[index + 1] - unit[index + 1] * target[index];
  }
  for (let index = 0; index < target.length; index += 2) {
    target[index] -= re * unit[index] - im * unit[index + 1];
    target[index + 1] -= re * unit[index + 1] + im * unit[index];
  }
}
