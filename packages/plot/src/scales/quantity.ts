/** A real number to show for each complex one. */
export type Quantity = 'magnitude' | 'decibels' | 'phase' | 'real' | 'imaginary';

/** Decibels are relative to the largest value, and stop this far below it. */
export const DECIBEL_FLOOR = -120;
/** Below this share of the largest value, a phase is rounding noise. */
const PHASE_NOISE = 1e-12;

/** An axis label for each quantity. */
export const quantityLabels: Readonly<Record<Quantity, string>> = {
  magnitude: 'Magnitude',
  decibels: 'Magnitude (dB)',
  phase: 'Phase (rad)',
  real: 'Real part',
  imaginary: 'Imaginary part',
};

/** The least and greatest of the finite values, or [0, 0] if there are none. */
export function extentOf(values: ArrayLike<number>): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value < low && value > -Infinity) low = value;
    if (value > high && value < Infinity) high = value;
  }
  return low > high ? [0, 0] : [low, high];
}

/** Every `stride`th number, from `offset` on: one coordinate of each point, or one part of each value. */
export function component(values: Float64Array, offset: number, stride: number): Float64Array {
  const picked = new Float64Array(values.length / stride);
  for (let index = 0; index < picked.length; index++) picked[index] = values[index * stride + offset];
  return picked;
}

/**
 * A quantity of each interleaved complex value. If these are only some of the values, `largest` is the greatest magnitude
 * of them all, against which decibels and noise are measured.
 */
export function quantityOf(
  values: Float64Array,
  quantity: Quantity,
  result: Float64Array = new Float64Array(values.length / 2),
  largest?: number,
): Float64Array {
  if (quantity === 'real' || quantity === 'imaginary') {
    const part = quantity === 'real' ? 0 : 1;
    for (let index = 0; index < result.length; index++) result[index] = values[2 * index + part];
    return result;
  }
  for (let index = 0; index < result.length; index++) {
    const re = values[2 * index];
    const im = values[2 * index + 1];
    const squared = re * re + im * im;
    // Math.hypot is much slower, so it is kept for squares that leave the range of a double.
    result[index] =
      im === 0 ? Math.abs(re) : squared > 1e-300 && squared < Infinity ? Math.sqrt(squared) : Math.hypot(re, im);
  }
  if (quantity === 'magnitude') return result;
  const peak = (largest ?? extentOf(result)[1]) || 1;
  for (let index = 0; index < result.length; index++) {
    const share = result[index] / peak;
    if (quantity === 'decibels') result[index] = Math.max(DECIBEL_FLOOR, 20 * Math.log10(share));
    else result[index] = share < PHASE_NOISE ? 0 : Math.atan2(values[2 * index + 1], values[2 * index]);
  }
  return result;
}
