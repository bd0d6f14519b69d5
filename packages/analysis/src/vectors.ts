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

/** Conjugates in place. Returns the squared length, which costs nothing on the way. */
export function conjugate(vector: Float64Array): number {
  let real = 0;
  let imaginary = 0;
  for (let index = 0; index < vector.length; index += 2) {
    const im = vector[index + 1];
    real += vector[index] * vector[index];
    imaginary += im * im;
    vector[index + 1] = -im;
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

/**
 * Replaces the target by `unit` times a·first + b·second + c·target, and returns that sum's squared length. A `sign` of
 * −1 takes the conjugate of `first`.
 */
export function combine(
  target: Float64Array,
  first: Float64Array,
  second: Float64Array,
  [a, b, c]: readonly number[],
  unit: number,
  sign: 1 | -1 = 1,
): number {
  const signed = sign * a;
  let real = 0;
  let imaginary = 0;
  for (let index = 0; index < target.length; index += 2) {
    const re = a * first[index] + b * second[index] + c * target[index];
    const im = signed * first[index + 1] + b * second[index + 1] + c * target[index + 1];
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
  return combine(target, vector, vector, [factor, 0, 1], 1);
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
