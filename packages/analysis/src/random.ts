const STEP = 0x9e3779b9 | 0;

function mix(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return value ^ (value >>> 16);
}

const keyOf = (seed: number): number => mix(mix(seed | 0) + Math.floor(seed / 2 ** 32));
const draw = (key: number, count: number): number => ((mix(mix(Math.imul(count, STEP)) ^ key) >>> 0) + 0.5) / 2 ** 32;

/** Seeded numbers in (0, 1): a counter put through the MurmurHash3 finaliser. The same on every machine. */
export function seededRandom(seed: number): () => number {
  const key = keyOf(seed);
  let count = 0;
  return () => draw(key, ++count);
}

/** The same numbers less a half, without a call for each. */
export function fillCentred(vector: Float64Array, seed: number): void {
  const key = keyOf(seed);
  for (let index = 0; index < vector.length; index++) vector[index] = draw(key, index + 1) - 0.5;
}
