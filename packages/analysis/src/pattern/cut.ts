/** The pattern along a cut. With the points projected onto its step, it is a window of one axis: the row's number. */
import type { RunControls } from '@fractal-fft/core';
import { allocate, dot, partOf } from '@fractal-fft/core/internal';
import { cutColumn, type FrequencyCut } from './frequencies.ts';
import { halvesOf, type Halves } from './halves.ts';
import { exactVector, type Places } from './phases.ts';
import { sectionRoute } from './section.ts';
import { factorial, seriesPowers, turnOf } from './slip-series.ts';
import { windowAxis, type WindowAxis } from './window-axis.ts';
import type { WindowRoute } from './window.ts';

/** x(s) Π driftᵖ, over the axes. */
function drifted(
  signal: Float64Array,
  { upper, lower }: Halves,
  axes: readonly WindowAxis[],
  powers: readonly number[],
): Float64Array {
  if (powers.every((power) => power === 0)) return signal;
  const values = signal.slice();
  for (const [axis, { drifts }] of axes.entries()) {
    for (let times = 0; times < powers[axis]; times++) {
      let at = 0;
      for (const high of upper.axes[axis].indices) {
        for (const low of lower.axes[axis].indices) {
          const drift = drifts[0][high] + drifts[1][low];
          values[at++] *= drift;
          values[at++] *= drift;
        }
      }
    }
  }
  return values;
}

/** Adds one term of the series, times Π (−i slip)ᵖ / p!. */
function addTerm(
  values: Float64Array,
  term: Float64Array,
  axes: readonly WindowAxis[],
  powers: readonly number[],
): void {
  const [cosine, sine] = turnOf(powers);
  const share = powers.reduce((part, power) => part / factorial(power), 1);
  for (let at = 0; at < values.length; at += 2) {
    let factor = share;
    for (let axis = 0; axis < axes.length; axis++)
      for (let times = 0; times < powers[axis]; times++) factor *= axes[axis].slips[at / 2];
    values[at] += factor * (cosine * term[at] - sine * term[at + 1]);
    values[at + 1] += factor * (cosine * term[at + 1] + sine * term[at]);
  }
}

/** There is no route if rounding has left the cut's doubles too far off a line of equal steps. */
export function cutRoute(places: Places, wanted: FrequencyCut): WindowRoute | undefined {
  const [[from], size] = [wanted.cut, wanted.size];
  if (size === 1) return undefined;
  const halves = halvesOf(places, from.length);
  const axes = from.map((_, axis) => windowAxis(halves, axis, cutColumn(wanted, axis)));
  const series = seriesPowers(axes);
  if (!series) return undefined;
  const step = exactVector(axes.map((axis) => axis.step));
  const line = sectionRoute(
    places,
    from,
    ({ numerators, denominator }) => ({
      numerators: [dot(step.numerators, numerators)],
      denominator: denominator * step.denominator,
    }),
    { window: [[0, size - 1]], size: [size] },
  );
  if (!line) return undefined;

  const run = (signal: Float64Array, controls: RunControls): Float64Array => {
    const values = allocate(2 * size);
    for (const [pass, powers] of series.entries()) {
      const part = partOf(controls, pass / series.length, (pass + 1) / series.length);
      addTerm(values, line.run(drifted(signal, halves, axes, powers), part), axes, powers);
    }
    return values;
  };
  return { cost: series.length * line.cost, run };
}
