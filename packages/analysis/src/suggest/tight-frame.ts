import { limits } from '@fractal-fft/core';
import type { Character, Characters } from './characters.ts';

/**
 * Choices that should be tight frames, shortest first. The rows made of m-th roots of unity are a group, over which
 * any two columns are equal or orthogonal. The largest such group holds every row, and tells all the columns apart.
 */
export function separatingGroups({ list }: Characters, count: number): Character[][] {
  const turns = list.map(({ row }) =>
    Array.from({ length: count }, (_, column) => Math.atan2(row[2 * column + 1], row[2 * column]) / (2 * Math.PI)),
  );
  const groups: Character[][] = [];
  for (let order = 2; order <= limits.digits; order++) {
    const isRoot = (turn: number): boolean => Math.abs(turn * order - Math.round(turn * order)) < 1e-12;
    const members: number[] = [];
    for (let place = 0; place < list.length; place++) if (turns[place].every(isRoot)) members.push(place);
    if (members.length <= count || members.length > limits.digits) continue;
    const columns = turns[0].map((_, column) =>
      members.map((place) => (Math.round(turns[place][column] * order) + order) % order).join(),
    );
    if (new Set(columns).size === count) groups.push(members.map((place) => list[place]));
  }
  return groups.sort((first, second) => first.length - second.length);
}
