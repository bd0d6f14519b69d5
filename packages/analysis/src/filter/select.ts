const SAMPLE_SIZE = 4096;

/** Values that may be worked out on demand, which is cheaper than the memory to hold them. */
interface Values {
  readonly length: number;
  at(index: number): number;
}

/**
 * The value that would stand `rank` places from the top if all were sorted, counting from 1. A sample brackets it, so
 * that only the few values inside the bracket are sorted.
 */
export function nthLargest(values: Values, rank: number): number {
  const step = Math.floor(values.length / SAMPLE_SIZE);
  if (step > 8) {
    // Uneven steps, since spectra on fractals repeat with powers of K.
    const sample = Float64Array.from({ length: SAMPLE_SIZE }, (_, place) =>
      values.at(place * step + ((place * place) % step)),
    ).sort();
    const expected = Math.round(SAMPLE_SIZE * (1 - rank / values.length));
    // Four standard deviations of that place, and a little for the ends.
    const margin = Math.ceil(4 * Math.sqrt(expected * (1 - expected / SAMPLE_SIZE))) + 12;
    const [low, high] = [sample[expected - margin] ?? -Infinity, sample[expected + margin] ?? Infinity];
    const inside = new Float64Array(values.length);
    let [above, count] = [0, 0];
    for (let index = 0; index < values.length; index++) {
      const value = values.at(index);
      if (value > high) above++;
      else if (value >= low) inside[count++] = value;
    }
    if (rank > above && rank <= above + count) return inside.subarray(0, count).sort()[above + count - rank];
  }
  const all = new Float64Array(values.length);
  for (let index = 0; index < all.length; index++) all[index] = values.at(index);
  return all.sort()[all.length - rank];
}
