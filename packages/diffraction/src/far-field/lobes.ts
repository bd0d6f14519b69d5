/** Finds the main beam and the highest side lobe: from the samples' maxima and the horizon's, by climbing. */
import type { Lobe, VisibleField } from './visible-field.ts';

/** A maximum may be this many times its best sample. */
const MOST_GAIN = 2;
/** Intensities within this share of each other count as equal. */
const EQUAL = 1e-5;
/** A smaller gain is rounding, so a beam that is already at its peak stays exactly there. */
const LEAST_GAIN = 1e-11;
/** Of the beam's intensity. The pattern's own error has maxima below this. */
const NOISE = 1e-14;
/** So many maxima within `MOST_GAIN` of each other leave no doubt about the highest. */
const MOST_CLIMBS = 2000;
const MOST_MOVES = 1000;

const sineOf = ({ u }: Lobe): number => Math.hypot(...u);

function lobeAt(field: VisibleField, u1: number, u2: number): Lobe {
  const length = Math.max(1, Math.hypot(u1, u2));
  return { u: [u1 / length, u2 / length], intensity: field.intensityAt(u1 / length, u2 / length) };
}

/** The maximum above a direction, by compass search. A step past the horizon ends on it. */
function climb(field: VisibleField, [u1, u2]: Lobe['u']): Lobe {
  const [across, down = 0] = field.steps;
  const moves = [-1, 0, 1].flatMap((x) =>
    (down > 0 ? [-1, 0, 1] : [0]).filter((y) => x || y).map((y) => [x * across, y * down]),
  );
  let best = lobeAt(field, u1, u2);
  for (let share = 0.5, tries = 0; share > 1e-7 && tries < MOST_MOVES; tries++) {
    const start = best;
    for (const [x, y] of moves) {
      const next = lobeAt(field, start.u[0] + share * x, start.u[1] + share * y);
      if (next.intensity > best.intensity * (1 + LEAST_GAIN)) best = next;
    }
    if (best === start) share /= 4;
  }
  return best;
}

function horizonMaxima(field: VisibleField): Lobe[] {
  const count = field.steps.length === 1 ? 2 : 4 * Math.ceil(Math.PI / Math.min(...field.steps));
  const ring = Array.from({ length: count }, (_, at) => (2 * Math.PI * at) / count).map((phi) =>
    lobeAt(field, Math.cos(phi), count > 2 ? Math.sin(phi) : 0),
  );
  return ring.filter(
    ({ intensity }, at) =>
      count === 2 || intensity >= Math.max(ring[(at + 1) % count].intensity, ring[(at || count) - 1].intensity),
  );
}

/** Whether the way from a lobe to the beam never dips. Elements in one line make a ridge, all of which is the beam. */
function joins(field: VisibleField, lobe: Lobe, beam: Lobe): boolean {
  const spans = beam.u.map((end, axis) => end - lobe.u[axis]);
  const count = Math.ceil((4 * Math.hypot(...spans)) / Math.min(...field.steps));
  const floor = Math.min(lobe.intensity, beam.intensity) * (1 - EQUAL);
  for (let step = 1; step < count; step++)
    if (field.intensityAt(lobe.u[0] + (spans[0] * step) / count, lobe.u[1] + (spans[1] * step) / count) < floor)
      return false;
  return true;
}

/** Of equal maxima, the nearest to broadside. `starts` are sorted, with the highest first. */
function highest(field: VisibleField, starts: readonly Lobe[], counts: (lobe: Lobe) => boolean): Lobe | undefined {
  let best: Lobe | undefined;
  function attempt(start: Lobe): void {
    const lobe = climb(field, start.u);
    const gain = best ? lobe.intensity / best.intensity - 1 : Infinity;
    if ((gain > EQUAL || (best && gain > -EQUAL && sineOf(lobe) < sineOf(best) - 1e-6)) && counts(lobe)) best = lobe;
  }
  const mayWin = ({ intensity }: Lobe): boolean => MOST_GAIN * intensity >= (best?.intensity ?? 0);
  for (const start of starts.slice(0, MOST_CLIMBS)) if (mayWin(start)) attempt(start);
  const rest = starts
    .slice(MOST_CLIMBS)
    .filter(mayWin)
    .sort((first, second) => sineOf(first) - sineOf(second));
  rest.slice(0, MOST_CLIMBS).forEach(attempt);
  return best;
}

/** The beam is the lobe that holds the steered direction, or else the strongest. */
export function findLobes(field: VisibleField, steered: Lobe['u'] | undefined): { beam: Lobe; sideLobe?: Lobe } {
  const starts = [...field.sampledMaxima(), ...horizonMaxima(field)].sort(
    (first, second) => second.intensity - first.intensity,
  );
  const beam = steered ? climb(field, steered) : (highest(field, [lobeAt(field, 0, 0), ...starts], () => true) as Lobe);
  const audible = starts.filter(({ intensity }) => intensity > NOISE * beam.intensity);
  return { beam, sideLobe: highest(field, audible, (lobe) => !joins(field, lobe, beam)) };
}
