/** The frequencies within a distance of 0. */
import { coordinatesOf, FractalFftError, viewMatrix, type Plan, type View } from '@fractal-fft/core';
import { describe, mirrorImages, readView } from '@fractal-fft/core/internal';
import { requirePlan } from '../arguments.ts';

/** A basis or a spacing rounds the distances, which must not split a ring that lies at the radius itself. */
const ROUNDING = 1e-13;

/** Uncentred frequencies are measured as they are, and centred ones after the basis. */
export function radiusMask(plan: Plan, radius: number | bigint, givenView?: View): Uint8Array {
  if ((typeof radius !== 'number' && typeof radius !== 'bigint') || !(radius >= 0))
    throw new FractalFftError('INVALID_OPTION', `keepRadius is ${describe(radius)}. Use a number of at least 0.`);
  const view = readView(plan, givenView);
  const { basis, ambientDimension: dimension } = plan.system;
  const frequencies = coordinatesOf(plan, 'frequencies', view);
  const map = basis && view.centre && !view.physical ? viewMatrix(plan, 'frequencies', { physical: true }) : undefined;
  const isRounded = map || (view.physical && (basis || view.spacing));
  const limit = isRounded ? Number(radius) * (1 + ROUNDING) : radius;
  const mask = new Uint8Array(plan.frequencyCount);
  const vector = new Float64Array(dimension);
  for (let index = 0, start = 0; index < mask.length; index++, start += dimension) {
    let squared = 0;
    for (let row = 0; row < dimension; row++) {
      vector[row] = map ? 0 : frequencies[start + row];
      if (map) for (let axis = 0; axis < dimension; axis++) vector[row] += map[row][axis] * frequencies[start + axis];
      squared += vector[row] ** 2;
    }
    mask[index] = Number(
      (squared > 1e-300 && squared < Infinity ? Math.sqrt(squared) : Math.hypot(...vector)) <= limit,
    );
  }
  return mask;
}

/** Whether a vector marked 1 in one list equals a vector marked 0 in another. A Set would not hold so many. */
function haveInCommon(marked: Float64Array, unmarked: Float64Array, mask: Uint8Array): boolean {
  const words = (2 * marked.length) / mask.length;
  const [stored, sought] = [new Int32Array(marked.buffer), new Int32Array(unmarked.buffer)];
  const bits = 33 - Math.clz32(mask.reduce((count, entry) => count + entry, 1));
  const table = new Int32Array(2 ** bits).fill(-1);
  const slotOf = (list: Int32Array, index: number): number => {
    let hash = 0;
    for (let word = 0; word < words; word++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ list[index * words + word], 0x9e3779b1);
    for (let slot = hash >>> (32 - bits); ; slot = (slot + 1) % table.length) {
      if (table[slot] < 0) return slot;
      let same = 0;
      while (same < words && stored[table[slot] * words + same] === list[index * words + same]) same++;
      if (same === words) return slot;
    }
  };
  for (let index = 0; index < mask.length; index++) if (mask[index]) table[slotOf(stored, index)] = index;
  return mask.some((entry, index) => !entry && table[slotOf(sought, index)] >= 0);
}

/**
 * Whether a radius on uncentred frequencies keeps some t but drops a frequency that is an alias of −t. A real signal
 * then comes out complex, and a picture embossed. The remedy is the view `{ centre: true }`.
 */
export function cutsMirrorImages(plan: Plan, radius: number): boolean {
  requirePlan(plan);
  const mask = radiusMask(plan, radius);
  if (!mask.includes(0) || !mask.includes(1)) return false;
  return haveInCommon(mirrorImages(plan), coordinatesOf(plan, 'frequencies', { centre: true }), mask);
}
