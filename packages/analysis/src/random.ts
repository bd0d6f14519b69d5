/** Seeded numbers in (0, 1): a counter put through the MurmurHash3 finaliser. The same on every machine. */
export function seededRandom(seed: number): () => number {
  const mix = (value: number): number => {
    value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
    return value ^ (value >>> 16);
  };
  const key = mix(mix(seed | 0) + Math.floor(seed / 2 ** 32));
  let counter = 0;
  return () => ((mix(mix((counter = (counter + 0x9e3779b9) | 0)) ^ key) >>> 0) + 0.5) / 2 ** 32;
}
