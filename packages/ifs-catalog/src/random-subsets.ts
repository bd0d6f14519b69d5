/** Knuth's 64-bit linear congruential generator. Changing it would change every user's random sets. */
const MULTIPLIER = 6364136223846793005n;
const INCREMENT = 1442695040888963407n;

/** Draws subsets of {0, …, range − 1} with `size` members, in ascending order and each equally likely. */
export function seededSubsets(range: number, size: number, seed: number): () => number[] {
  let state = BigInt(seed);
  function below(bound: number): number {
    state = BigInt.asUintN(64, state * MULTIPLIER + INCREMENT);
    // The state is linear in the seed, so it is scrambled, or neighbouring seeds would give related sets.
    const scrambled = BigInt.asUintN(64, (state ^ (state >> 32n)) * MULTIPLIER);
    return Number((scrambled * BigInt(bound)) >> 64n);
  }
  return () => {
    // Floyd's sampling takes one draw for each member, however large the range.
    const members = new Set<number>();
    for (let last = range - size; last < range; last++) {
      const drawn = below(last + 1);
      members.add(members.has(drawn) ? last : drawn);
    }
    return [...members].sort((first, second) => first - second);
  };
}
