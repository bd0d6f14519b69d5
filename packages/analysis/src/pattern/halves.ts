/** Every point is the sum of an entry from each of two tables, so exact arithmetic is needed only about 2√size times. */
import { product } from '@fractal-fft/core/internal';
import type { Places } from './phases.ts';

/** Entries that agree on some last axes. Its parts agree on one more, down to the lines along the first axis. */
export interface Group {
  /** Which distinct coordinate the members have on the axis that set them apart. */
  readonly coordinate: number;
  readonly members: readonly number[];
  readonly parts: readonly Group[];
}

export interface Half {
  /** The numerators of each entry. */
  readonly entries: readonly (readonly bigint[])[];
  /** For each axis, the distinct numerators, and which of them each entry has. */
  readonly axes: readonly { readonly distinct: readonly bigint[]; readonly indices: Int32Array }[];
  readonly all: Group;
}

/** Point number i·lower.entries.length + j is (upper.entries[i] + lower.entries[j]) / denominator. */
export interface Halves {
  readonly upper: Half;
  readonly lower: Half;
  readonly denominator: bigint;
}

function groupOf(axes: Half['axes'], axis: number, coordinate: number, members: readonly number[]): Group {
  if (axis === 0) return { coordinate, members, parts: [] };
  const parts = new Map<number, number[]>();
  for (const member of members) {
    const index = axes[axis].indices[member];
    if (!parts.get(index)?.push(member)) parts.set(index, [member]);
  }
  return { coordinate, members, parts: [...parts].map(([index, part]) => groupOf(axes, axis - 1, index, part)) };
}

function halfOf(places: Places, dimension: number): Half {
  let entries = [new Array<bigint>(dimension).fill(0n)];
  for (const place of places)
    entries = place.flatMap((term) => entries.map((sum) => sum.map((entry, axis) => entry + term.numerators[axis])));
  const axes = entries[0].map((_, axis) => {
    // Engines hash a BigInt by its low bits, which whole tables can share.
    const keys = entries.map((entry) => entry[axis].toString(16));
    const firsts = new Map(keys.map((key, entry) => [key, entries[entry][axis]]));
    const ranks = new Map([...firsts.keys()].map((key, rank) => [key, rank]));
    return { distinct: [...firsts.values()], indices: Int32Array.from(keys, (key) => ranks.get(key) ?? 0) };
  });
  return { entries, axes, all: groupOf(axes, dimension - 1, 0, [...entries.keys()]) };
}

/** The terms of the places must have one denominator, as those of `placesOf` do. */
export function halvesOf(places: Places, dimension: number): Halves {
  const counts = places.map(({ length }) => length);
  const cut = counts.findIndex((_, place) => product(counts.slice(0, place + 1)) ** 2 >= product(counts)) + 1;
  return {
    upper: halfOf(places.slice(cut), dimension),
    lower: halfOf(places.slice(0, cut), dimension),
    denominator: places[0]?.[0].denominator ?? 1n,
  };
}
