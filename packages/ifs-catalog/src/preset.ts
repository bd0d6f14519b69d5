import { similarityDimension } from '@fractal-fft/core/internal';

type Rows = readonly (readonly number[])[];

/** A named system. It can be passed wherever a system can. */
export interface Preset {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  /** The Hausdorff dimension of the attractor. */
  readonly dimension: number;
  /** A depth that shows the shape and transforms at once. */
  readonly defaultDepth: number;
  readonly matrix: Rows;
  readonly digits: Rows;
  readonly frequencyDigits: Rows;
}

export function definePreset(entry: Omit<Preset, 'dimension'>): Preset {
  for (const rows of [entry.matrix, entry.digits, entry.frequencyDigits]) Object.freeze(rows).forEach(Object.freeze);
  return Object.freeze({ ...entry, dimension: similarityDimension(entry.matrix, entry.digits.length) });
}

/** `factor` times the identity matrix. */
export function scaling(factor: number, axes: number): number[][] {
  return Array.from({ length: axes }, (_, row) =>
    Array.from({ length: axes }, (_, column) => (row === column ? factor : 0)),
  );
}

/** All of {0, …, base − 1}ᵈ, the first coordinate varying fastest. */
export function cubeDigits(base: number, axes: number): number[][] {
  let digits: number[][] = [[]];
  for (let axis = 0; axis < axes; axis++) {
    const shorter = digits;
    digits = Array.from({ length: base }, (_, last) => shorter.map((digit) => [...digit, last])).flat();
  }
  return digits;
}
