import { FractalFftError, type Plan, type View } from '@fractal-fft/core';
import { asSignal, checkpoint, readOptions } from '@fractal-fft/core/internal';
import { requirePlan } from '../arguments.ts';
import { announce, type EstimateControls } from '../controls.ts';
import { cutRoute } from './cut.ts';
import { directCost, directPattern } from './direct.ts';
import { frequencyList, readFrequencies, type Frequencies } from './frequencies.ts';
import { placesOf } from './phases.ts';
import { flatRoute } from './section.ts';

/** What `pattern` takes besides the frequencies. */
export interface PatternOptions extends EstimateControls {
  /** Under `physical`, the frequencies are in the view's coordinates. */
  readonly view?: View;
}

function readSignal(plan: Plan, given: ArrayLike<number>): Float64Array {
  const signal = asSignal('The signal', given);
  if (signal.length === 2 * plan.size) return signal;
  throw new FractalFftError(
    'LENGTH_MISMATCH',
    `The signal has ${signal.length} numbers, but the plan needs ${2 * plan.size}: ${plan.size} (re, im) pairs. ` +
      (signal.length === plan.size
        ? 'If these are real samples, convert them with fromReal().'
        : 'Pad or crop it, or make a plan of another depth.'),
  );
}

/**
 * F(q) = Σₛ x(s) exp(−2πi q·s) at any real frequencies, interleaved, and scaled by the plan's norm as `forward` is.
 *
 * @example
 * const farField = pattern(plan, aperture, { window: [[-50, 50]], size: [512] });
 * const curve = pattern(plan, aperture, { cut: [[0, 0], [9, 4]], size: 801 });
 */
export function pattern(
  plan: Plan,
  signal: ArrayLike<number>,
  frequencies: Frequencies,
  options?: PatternOptions,
): Float64Array {
  requirePlan(plan);
  const { view, ...controls } = readOptions(options);
  const dimension = plan.system.ambientDimension;
  const wanted = readFrequencies(frequencies, dimension);
  const input = readSignal(plan, signal);
  const places = placesOf(plan, view);
  checkpoint(controls, 0);
  // A list is always summed, however it is spaced, since it is promised more digits than a grid gives.
  const route = 'at' in wanted ? undefined : 'cut' in wanted ? cutRoute(places, wanted) : flatRoute(places, wanted);
  const summing = wanted.count * directCost(places, plan.size);
  announce(controls, Math.min(summing, route?.cost ?? Infinity));
  const values =
    route && route.cost < summing
      ? route.run(input, controls)
      : directPattern(places, input, frequencyList(wanted, dimension), dimension, controls);
  const divisor = { backward: 1, ortho: Math.sqrt(plan.size), forward: plan.size }[plan.norm];
  if (divisor !== 1) for (let index = 0; index < values.length; index++) values[index] /= divisor;
  checkpoint(controls, 1);
  return values;
}
