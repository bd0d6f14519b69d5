/** Frequencies that fill only a line or a plane. The points are projected onto it, so the grid needs no other axes. */
import { allocate } from '@fractal-fft/core/internal';
import type { FrequencyWindow } from './frequencies.ts';
import { exactVector, placeRoots, type ExactVector, type Places } from './phases.ts';
import { windowRoute, type WindowRoute } from './window.ts';

/** x(s) exp(−2πi q·s). */
function modulated(places: Places, signal: Float64Array, frequency: readonly number[]): Float64Array {
  if (frequency.every((entry) => entry === 0)) return signal;
  const tones = allocate(signal.length).fill(1, 0, 1);
  const times = (to: number, from: number, factors: Float64Array, at: number): void => {
    const real = tones[from];
    tones[to] = real * factors[at] - tones[from + 1] * factors[at + 1];
    tones[to + 1] = real * factors[at + 1] + tones[from + 1] * factors[at];
  };
  let length = 2;
  for (const place of places) {
    const roots = placeRoots(exactVector(frequency), place);
    // The first digit comes last, since it overwrites what the others read.
    for (let digit = place.length - 1; digit >= 0; digit--)
      for (let from = 0; from < length; from += 2) times(digit * length + from, from, roots, 2 * digit);
    length *= place.length;
  }
  for (let at = 0; at < length; at += 2) times(at, at, signal, at);
  return tones;
}

/** The window is in the coordinates that `project` gives, and is counted from `origin`. */
export function sectionRoute(
  places: Places,
  origin: readonly number[],
  project: (term: ExactVector) => ExactVector,
  window: FrequencyWindow,
): WindowRoute | undefined {
  const route = windowRoute(
    places.map((place) => place.map(project)),
    window,
  );
  return route && { ...route, run: (signal, controls) => route.run(modulated(places, signal, origin), controls) };
}

/** A window, without the axes that have one frequency. */
export function flatRoute(places: Places, { window, size }: FrequencyWindow): WindowRoute | undefined {
  const changing = <Entry>(entries: readonly Entry[]): Entry[] => entries.filter((_, axis) => size[axis] > 1);
  if (changing(size).length === 0) return undefined;
  return sectionRoute(
    places,
    window.map(([low], axis) => (size[axis] > 1 ? 0 : low)),
    ({ numerators, denominator }) => ({ numerators: changing(numerators), denominator }),
    { window: changing(window), size: changing(size) },
  );
}
