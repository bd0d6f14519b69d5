/** The bump that spreads a point onto a grid: the exponential of a semicircle, after Barnett, Magland and af Klinteberg. */

/** The cells that the bump covers. On a grid twice as fine as the window needs, its aliases stay near 10⁻¹². */
export const WIDTH = 14;
const HALF_WIDTH = WIDTH / 2;
const STEEPNESS = 2.3 * WIDTH;
/** The coefficients of the polynomial that stands for the bump on one cell. */
const TERMS = 16;

function bump(cells: number): number {
  return Math.exp(STEEPNESS * (Math.sqrt(1 - (cells / HALF_WIDTH) ** 2) - 1));
}

/** The polynomial that meets a function at the Chebyshev nodes of [−1, 1], constant first. */
function interpolate(valueAt: (position: number) => number): number[] {
  const nodes = Array.from({ length: TERMS }, (_, node) => Math.cos((Math.PI * (node + 0.5)) / TERMS));
  const differences = nodes.map(valueAt);
  for (let order = 1; order < TERMS; order++) {
    for (let node = TERMS - 1; node >= order; node--)
      differences[node] = (differences[node] - differences[node - 1]) / (nodes[node] - nodes[node - order]);
  }
  for (let node = TERMS - 2; node >= 0; node--)
    for (let power = node; power < TERMS - 1; power++) differences[power] -= nodes[node] * differences[power + 1];
  return differences;
}

const PIECES = /* @__PURE__ */ Float64Array.from(
  Array.from({ length: HALF_WIDTH }, (_, cell) =>
    interpolate((position) => bump(cell - HALF_WIDTH + 0.5 - position / 2)),
  ).flat(),
);

/** Writes the bump, times `scale`, for a point that lies `fraction` past the cell WIDTH/2 − 1 of those it covers. */
export function writeWeights(fraction: number, scale: number, weights: Float64Array, start: number): void {
  const position = 2 * fraction - 1;
  const square = position * position;
  // The bump is even, so opposite cells share a polynomial but for the sign of its odd part.
  for (let cell = 0; cell < HALF_WIDTH; cell++) {
    let even = 0;
    let odd = 0;
    for (let term = (cell + 1) * TERMS - 2; term >= cell * TERMS; term -= 2) {
      even = even * square + PIECES[term];
      odd = odd * square + PIECES[term + 1];
    }
    weights[start + cell] = scale * (even + position * odd);
    weights[start + WIDTH - 1 - cell] = scale * (even - position * odd);
  }
}

/** One over the bump's transform, at the `count` frequencies around 0 of a grid of so many cells. */
export function corrections(count: number, cells: number): Float64Array {
  const samples = Float64Array.from({ length: WIDTH }, (_, halves) => bump(halves / 2));
  return new Float64Array(count).map((_, index) => {
    // The trapezium rule on half cells is a cosine series, summed by Clenshaw's recurrence.
    const cosine = Math.cos((Math.PI * (index - (count >> 1))) / cells);
    let last = 0;
    let before = 0;
    for (let halves = WIDTH - 1; halves > 0; halves--) {
      const next = samples[halves] + 2 * cosine * last - before;
      before = last;
      last = next;
    }
    return 1 / (samples[0] / 2 + cosine * last - before);
  });
}
