/** Single complex numbers, for planning. Hot loops work on interleaved arrays directly. */
export type Complex = readonly [re: number, im: number];

export const at = (values: Float64Array, index: number): Complex => [values[2 * index], values[2 * index + 1]];

export const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];

export function reciprocal([re, im]: Complex): Complex {
  const weight = re * re + im * im;
  return [re / weight, -im / weight];
}
