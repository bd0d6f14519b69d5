/** The pattern at listed frequencies, by the sum itself. */
import { allocate, checkpoint } from '@fractal-fft/core/internal';
import type { Positions } from '../points/point-set.ts';
import { toPhaseFactors, turnTables, type Tables } from '../points/tables.ts';
import type { Apply, Route } from './route.ts';

const COST_PER_REPORT = 2e6;
/** So many terms are summed plainly. Their sums are added up by Kahan's method, so that rounding does not build up. */
const RUN = 64;

function addCompensated(term: number, sums: Float64Array, lost: Float64Array, at: number): void {
  const corrected = term + lost[at];
  const sum = sums[at] + corrected;
  lost[at] = corrected - (sum - sums[at]);
  sums[at] = sum;
}

/** In nanoseconds, for one frequency. */
function costOfOne({ size, source, dimension }: Positions): number {
  if (source instanceof Float64Array) return 1000 + size * (45 + 10 * dimension);
  const longest = Math.max(Math.sqrt(size), ...source.terms.map(({ length }) => length));
  const exactPhases = source.terms.reduce(
    (total, place) => total + ('step' in place ? 2 * Math.sqrt(place.length) : place.length),
    0,
  );
  return 5000 + 2 * size + 90 * longest + 1500 * exactPhases;
}

function sumOverPoints(
  { lower, upper }: Tables,
  signal: Float64Array,
  values: Float64Array,
  lost: Float64Array,
  place: number,
): void {
  for (let high = 0, at = 0; high < upper.length; high += 2) {
    for (let start = 0; start < lower.length; start += 2 * RUN) {
      let re = 0;
      let im = 0;
      for (let low = start, end = Math.min(lower.length, start + 2 * RUN); low < end; low += 2, at += 2) {
        re += signal[at] * lower[low] - signal[at + 1] * lower[low + 1];
        im += signal[at] * lower[low + 1] + signal[at + 1] * lower[low];
      }
      addCompensated(re * upper[high] - im * upper[high + 1], values, lost, place);
      addCompensated(re * upper[high + 1] + im * upper[high], values, lost, place + 1);
    }
  }
}

function addToPoints({ lower, upper }: Tables, values: Float64Array, place: number, signal: Float64Array): void {
  for (let high = 0, at = 0; high < upper.length; high += 2) {
    const re = values[place] * upper[high] - values[place + 1] * upper[high + 1];
    const im = values[place] * upper[high + 1] + values[place + 1] * upper[high];
    for (let low = 0; low < lower.length; low += 2, at += 2) {
      signal[at] += re * lower[low] - im * lower[low + 1];
      signal[at + 1] += re * lower[low + 1] + im * lower[low];
    }
  }
}

/** `listOf` is called only if the route is taken. */
export function directRoute(positions: Positions, count: number, listOf: () => Float64Array): Route {
  const { dimension } = positions;
  const each = costOfOne(positions);
  const perReport = Math.ceil(COST_PER_REPORT / each);
  const applying =
    (list: Float64Array, isTransposed: boolean): Apply =>
    (input, output, controls) => {
      const [lost, run] = [allocate(output.fill(0).length), allocate(isTransposed ? output.length : 0)];
      for (let index = 0; index < count; index++) {
        if (index % perReport === 0) checkpoint(controls, index / count);
        const factors = toPhaseFactors(
          turnTables(positions, [[...list.subarray(index * dimension, (index + 1) * dimension)]]),
        );
        if (!isTransposed) {
          sumOverPoints(factors, input, output, lost, 2 * index);
          continue;
        }
        addToPoints(factors, input, 2 * index, run);
        if ((index + 1) % RUN > 0 && index < count - 1) continue;
        for (let at = 0; at < run.length; at++) addCompensated(run[at], output, lost, at);
        run.fill(0);
      }
    };
  return {
    method: 'direct',
    cost: count * each,
    prepare() {
      const list = listOf();
      return { forward: applying(list, false), transpose: applying(list, true) };
    },
  };
}
