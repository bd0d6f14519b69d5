/**
 * Multiplies complex values by `factors`, one by one, and writes the products to `target`, or with `adds` adds them to it.
 * The values' imaginary parts are first multiplied by `sign`, and the products' two parts by `re` and `im`.
 * `target` may be `values` itself.
 */
export type Multiply = (
  target: Float64Array,
  values: Float64Array,
  factors: Float64Array,
  sign: number,
  re: number,
  im: number,
  adds: boolean,
) => void;

export const multiplyValues: Multiply = (target, values, factors, sign, re, im, adds) => {
  for (let at = 0; at < factors.length; at += 2) {
    const real = values[at];
    const imaginary = sign * values[at + 1];
    const cosine = factors[at];
    const sine = factors[at + 1];
    target[at] = re * (real * cosine - imaginary * sine) + (adds ? target[at] : 0);
    target[at + 1] = im * (real * sine + imaginary * cosine) + (adds ? target[at + 1] : 0);
  }
};
