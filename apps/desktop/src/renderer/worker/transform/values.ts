/** Loops over interleaved complex values. */

/** The largest sizes of the real and the imaginary parts. */
export function largestParts(values: Float64Array): { re: number; im: number } {
  let re = 0;
  let im = 0;
  for (let part = 0; part < values.length; part += 2) {
    if (Math.abs(values[part]) > re) re = Math.abs(values[part]);
    if (Math.abs(values[part + 1]) > im) im = Math.abs(values[part + 1]);
  }
  return { re, im };
}

export function difference(first: Float64Array, second: Float64Array): Float64Array {
  const result = new Float64Array(first.length);
  for (let part = 0; part < result.length; part++) result[part] = first[part] - second[part];
  return result;
}
