/** Complex arithmetic with about 32 digits. An array holds four doubles for each value: re, its low part, im, its low part. */

const SPLITTER = 2 ** 27 + 1;
const BITS = 160n;
const ONE = 1n << BITS;

/** sum[at] += sign · left[a] · right[b], for real double-doubles, by Dekker's product and Knuth's sum. */
function addRealProduct(
  sum: Float64Array,
  at: number,
  sign: number,
  left: Float64Array,
  a: number,
  right: Float64Array,
  b: number,
): void {
  const x = sign * left[a];
  // The zero parts of 1, −1 and ±i are most of a small butterfly. Their series leave them under this.
  if (x < 1e-45 && x > -1e-45) return;
  const y = right[b];
  const xHead = SPLITTER * x - (SPLITTER * x - x);
  const yHead = SPLITTER * y - (SPLITTER * y - y);
  const product = x * y;
  const productError = xHead * yHead - product + xHead * (y - yHead) + (x - xHead) * yHead + (x - xHead) * (y - yHead);
  const total = sum[at] + product;
  const recovered = total - sum[at];
  const totalError = sum[at] - (total - recovered) + (product - recovered);
  const low = totalError + sum[at + 1] + productError + x * right[b + 1] + sign * left[a + 1] * y;
  sum[at] = total + low;
  sum[at + 1] = low - (sum[at] - total);
}

/** sum[at] += left[a] · right[b], with indices that count complex values. */
export function addProduct(
  sum: Float64Array,
  at: number,
  left: Float64Array,
  a: number,
  right: Float64Array,
  b: number,
): void {
  addRealProduct(sum, 4 * at, 1, left, 4 * a, right, 4 * b);
  addRealProduct(sum, 4 * at, -1, left, 4 * a + 2, right, 4 * b + 2);
  addRealProduct(sum, 4 * at + 2, 1, left, 4 * a, right, 4 * b + 2);
  addRealProduct(sum, 4 * at + 2, 1, left, 4 * a + 2, right, 4 * b);
}

function arctanOfReciprocal(denominator: bigint): bigint {
  let sum = 0n;
  for (let [term, odd] = [ONE / denominator, 1n]; term !== 0n; term /= -(denominator * denominator), odd += 2n)
    sum += term / odd;
  return sum;
}

/** Machin's formula, in fixed point. */
const TAU = 32n * arctanOfReciprocal(5n) - 8n * arctanOfReciprocal(239n);

/** exp(−2πi · numerator / denominator), by its Taylor series in fixed point. */
export function rootOfUnity(numerator: bigint, denominator: bigint): number[] {
  const angle = (TAU * (numerator % denominator)) / denominator;
  let [re, im, termRe, termIm] = [0n, 0n, ONE, 0n];
  for (let order = 1n; termRe !== 0n || termIm !== 0n; order++) {
    [re, im] = [re + termRe, im + termIm];
    [termRe, termIm] = [(termIm * angle) / (ONE * order), (-termRe * angle) / (ONE * order)];
  }
  return [re, im].flatMap((part) =>
    [Number(part), Number(part - BigInt(Number(part)))].map((value) => value / Number(ONE)),
  );
}
