/** How many points and frequencies a list of levels gives, and at which depth. */
import { FractalFftError, requireChoice, requireInteger } from '../errors.ts';
import { limits, product } from '../limits.ts';
import { range } from '../order.ts';

/** Which side of the transform something lives on. */
export type Domain = 'points' | 'frequencies';

interface Counted {
  readonly digitCount: number;
  /** A fractal with no transform has none. */
  readonly frequencyDigitCount?: number;
}

interface Listing<Entry = Counted> {
  readonly levels: readonly Entry[];
}

/** The level at each depth. The list repeats past its end. */
export function levelsAt<Entry>({ levels }: Listing<Entry>, depth: number): Entry[] {
  return range(0, depth).map((level) => levels[level % levels.length]);
}

function countsOf(levels: readonly Counted[], domain: Domain): number[] {
  return levels.map((level) =>
    domain === 'points' ? level.digitCount : (level.frequencyDigitCount ?? level.digitCount),
  );
}

/** The number of points or frequencies at a depth. */
export function countAt(system: Listing, depth: number, domain: Domain = 'points'): number {
  return product(countsOf(levelsAt(system, depth), domain));
}

/** The number of values before the first stage, and after each. */
function stageSizes(system: Listing, depth: number): number[] {
  const levels = levelsAt(system, depth);
  const sizes = [countAt(system, depth)];
  for (const [done, level] of levels.entries())
    sizes.push((sizes[done] / level.digitCount) * (level.frequencyDigitCount ?? level.digitCount));
  return sizes;
}

/** The greatest depth at which no stage has more than so many values. */
export function deepestWithin(system: Listing, most: number): number {
  let depth = 0;
  while (depth < limits.levels && Math.max(...stageSizes(system, depth + 1)) <= most) depth++;
  return depth;
}

function excessAt(system: Listing, depth: number, most: number): string {
  const listed = Math.min(depth, limits.levels);
  const passing = range(0, listed).find((level) => countAt(system, level + 1) > most);
  if (passing !== undefined) {
    const [count, ...others] = new Set(countsOf(system.levels, 'points'));
    const points = others.length === 0 ? `${count}^${depth}` : `more than ${most}`;
    return `Depth ${depth} gives ${points} points, but the limit is ${most}, which level ${passing} passes.`;
  }
  const sizes = stageSizes(system, listed);
  const stage = sizes.findIndex((size) => size > most);
  if (stage < 0) return `Depth ${depth} is past the limit of ${limits.levels} levels.`;
  return `At depth ${depth}, level ${stage - 1} makes ${sizes[stage]} values, but the limit is ${most}.`;
}

/** The counts at a depth, refused if any stage has more than `most` values. */
export function checkedSizes(system: Listing, depth: number, most: number = limits.points): Record<Domain, number> {
  requireInteger('depth', depth, 0);
  const sizes = depth <= limits.levels ? stageSizes(system, depth) : [Infinity];
  if (sizes.every((size) => size <= most)) return { points: sizes[0], frequencies: sizes[depth] };
  throw new FractalFftError(
    'SIZE_LIMIT',
    `${excessAt(system, depth, most)} Use a depth of at most ${deepestWithin(system, most)}.`,
  );
}

/** The depth with exactly so many points or frequencies: the length of the list if that fits, and otherwise the least. */
export function depthFitting(system: Listing, count: number, domain: Domain = 'points'): number | undefined {
  if (countAt(system, system.levels.length, domain) === count) return system.levels.length;
  for (let depth = 0, size = 1; depth <= limits.levels && size <= count; size = countAt(system, ++depth, domain)) {
    if (size === count) return depth;
  }
  return undefined;
}

/** The nearest counts that some depth has: at most `count` (or 1), and above that. The second is absent if none is. */
export function countsAround(
  system: Listing,
  count: number,
  domain: Domain = 'points',
): { readonly below: number; readonly above?: number } {
  requireChoice('domain', domain, ['points', 'frequencies']);
  let below = 1;
  for (const factor of countsOf(levelsAt(system, limits.levels), domain)) {
    if (factor > 1 && below * factor > count) return { below, above: below * factor };
    below *= factor;
  }
  return { below };
}
