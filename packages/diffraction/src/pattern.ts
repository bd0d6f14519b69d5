/** F(q) = Σₛ x(s) exp(−2πi q·s) at any real frequencies, by the cheapest method that meets a tolerance. */
import { FractalFftError, type Plan, type PlanOptions, type RunControls, type View } from '@fractal-fft/core';
import {
  allocate,
  asSignal,
  checkOutput,
  checkpoint,
  describe,
  normDivisor,
  partOf,
  readOptions,
} from '@fractal-fft/core/internal';
import { warnOfRounding, type EstimateControls } from './estimate.ts';
import { frequencyList, reachesOf, readFrequencies, type CheckedFrequencies, type Frequencies } from './frequencies.ts';
import { directRoute } from './nufft/direct.ts';
import { COST_PER_FREQUENCY, listRoute } from './nufft/list.ts';
import { machineryOf } from './nufft/machinery.ts';
import { cheapest, type Operator, type Route } from './nufft/route.ts';
import { windowRoute } from './nufft/window.ts';
import { createPointSet, positionsOf, type PointSet, type Positions } from './points/point-set.ts';

export interface PatternPlanOptions {
  /** The largest error of any value, as a share of the input's 1-norm, from 1e-14 to 1e-2. Default: 1e-10, or 1e-13 for a list. */
  readonly tolerance?: number;
  /** As for a plan. Default: `auto`. */
  readonly engine?: PlanOptions['engine'];
  /** For the points of a plan: under `physical`, the frequencies are in the view's coordinates. A point set has its own. */
  readonly view?: View;
}

/** What `pattern` takes besides the frequencies. */
export interface PatternOptions extends PatternPlanOptions, EstimateControls {}

export interface PatternRunOptions extends RunControls {
  /** Where the result goes. Default: a new array. */
  readonly out?: Float64Array;
}

/** The pattern of one point set at one set of frequencies. Signals and patterns are interleaved (re, im). */
export interface PatternPlan {
  /** The number of points. */
  readonly size: number;
  readonly frequencyCount: number;
  readonly tolerance: number;
  /** The sum itself, or the non-uniform FFT for a window or for a list. */
  readonly method: 'direct' | 'window' | 'list';
  /** The name of the engine. The direct sum uses none. */
  readonly engine: string;
  /** A further error, in the terms of the tolerance, where the points themselves are rounded. */
  readonly positionError: number;
  /** Roughly how long one run takes, from a count of operations. */
  readonly seconds: number;
  /** Tells `onEstimate` roughly how long so many runs will take, and `onWarning` if `positionError` passes the tolerance. */
  estimate(controls: EstimateControls, runs?: number): void;
  forward(signal: ArrayLike<number>, options?: PatternRunOptions): Float64Array;
  /** x(s) = Σ_q F(q) exp(+2πi q·s). */
  adjoint(values: ArrayLike<number>, options?: PatternRunOptions): Float64Array;
}

const TOLERANCES = { least: 1e-14, most: 1e-2, window: 1e-10, list: 1e-13 };
/** In nanoseconds. Past this, it is worth asking whether a looser tolerance would be much quicker. */
const LONG_COST = 2e9;

function readTolerance(given: number | undefined, wanted: CheckedFrequencies): number {
  const tolerance = given ?? ('at' in wanted ? TOLERANCES.list : TOLERANCES.window);
  if (typeof tolerance === 'number' && tolerance >= TOLERANCES.least && tolerance <= TOLERANCES.most) return tolerance;
  throw new FractalFftError('INVALID_OPTION', `tolerance is ${describe(given)}. Use a number from 1e-14 to 1e-2.`);
}

/** The points of a point set or of a plan, and what the plan's norm divides by. */
export function readPoints(given: PointSet | Plan, view: View | undefined): { pointSet: PointSet; divisor: number } {
  if (positionsOf(given)) {
    if (!view?.physical) return { pointSet: given as PointSet, divisor: 1 };
    throw new FractalFftError(
      'INVALID_OPTION',
      'A point set has its own coordinates. Pass the view to createPointSet.',
    );
  }
  const plan = given as Plan;
  if (typeof plan?.forward === 'function' && typeof plan.size === 'number') {
    const { system, depth, order, norm, size } = plan;
    return { pointSet: createPointSet(system, { depth, order, view }), divisor: normDivisor(norm, size) };
  }
  const isFractal = ['digits', 'levels', 'maps', 'mask'].some((key) => key in Object(given));
  throw new FractalFftError(
    'INVALID_OPTION',
    `The plan is ${isFractal ? 'a system, which has no depth' : describe(given)}. Give createPlan(system, { depth }) or createPointSet(fractal, { depth }).`,
  );
}

function chooseRoute(positions: Positions, wanted: CheckedFrequencies, tolerance: number): Route {
  const listOf = (): Float64Array => frequencyList(wanted, positions.dimension);
  const direct = directRoute(positions, wanted.count, listOf);
  const best = cheapest([direct, 'at' in wanted ? undefined : windowRoute(positions, wanted, tolerance)]) ?? direct;
  // Any frequencies can be taken as a list, but that at least costs something for each of them.
  if (best.cost < 4 * COST_PER_FREQUENCY * wanted.count + 1e6) return best;
  return cheapest([best, listRoute(positions, listOf(), tolerance)]) ?? best;
}

export function readInput(given: ArrayLike<number>, count: number, isAdjoint: boolean): Float64Array {
  const input = asSignal('The signal', given);
  if (input.length === 2 * count) return input;
  const otherwise = isAdjoint
    ? 'Give one value for each frequency.'
    : 'Pad or crop it, or make a plan of another depth.';
  throw new FractalFftError(
    'LENGTH_MISMATCH',
    `The signal has ${input.length} numbers, but the plan needs ${2 * count}: ${count} (re, im) pairs. ` +
      (input.length === count ? 'If these are real samples, convert them with fromReal().' : otherwise),
  );
}

function scale(source: Float64Array, re: number, im: number, target: Float64Array): Float64Array {
  for (let at = 0; at < source.length; at += 2) {
    target[at] = re * source[at];
    target[at + 1] = im * source[at + 1];
  }
  return target;
}

/**
 * Prepares a pattern and its adjoint, for use in a loop. The points of a plan are scaled by its norm, as `forward` is.
 *
 * @example
 * const array = createPointSet(attractors['koch-curve'], { depth: 6 });
 * const plan = createPatternPlan(array, { window: [[-8, 8]], size: [256] }, { tolerance: 1e-6 });
 * const gradient = plan.adjoint(plan.forward(feed));
 */
export function createPatternPlan(
  points: PointSet | Plan,
  frequencies: Frequencies,
  options?: PatternPlanOptions,
): PatternPlan {
  const given = readOptions<PatternPlanOptions & RunControls>(options);
  const { pointSet, divisor } = readPoints(points, given.view);
  const positions = positionsOf(pointSet) as Positions;
  const wanted = readFrequencies(frequencies, pointSet.dimension);
  const tolerance = readTolerance(given.tolerance, wanted);
  const machinery = machineryOf(given.engine ?? 'auto');
  const route = chooseRoute(positions, wanted, tolerance);
  let operator: Operator | undefined;
  const positionError =
    pointSet.roundingError &&
    2 * Math.PI * pointSet.roundingError * Math.hypot(...reachesOf(wanted, pointSet.dimension));

  const running =
    (isAdjoint: boolean): PatternPlan['forward'] =>
    (values, runOptions) => {
      const { out, ...controls } = readOptions(runOptions);
      const [from, to] = isAdjoint ? [wanted.count, pointSet.size] : [pointSet.size, wanted.count];
      const input = readInput(values, from, isAdjoint);
      if (out) checkOutput(input, out, 2 * to);
      const output = out ?? machinery.allocate(2 * to);
      checkpoint(controls, 0);
      operator ??= route.prepare(machinery);
      // Only the end of the whole may report 1.
      const part = partOf(controls, 0, 1 - Number.EPSILON);
      if (isAdjoint) operator.transpose(scale(input, 1, -1, allocate(input.length)), output, part);
      else operator.forward(input.buffer === output.buffer ? input.slice() : input, output, part);
      if (isAdjoint || divisor !== 1) scale(output, 1 / divisor, (isAdjoint ? -1 : 1) / divisor, output);
      checkpoint(controls, 1);
      return output;
    };

  function estimate(controls: EstimateControls, runs: number = 1): void {
    warnOfRounding(controls, positionError, tolerance);
    if (!controls.onEstimate) return;
    const looser = runs * route.cost < LONG_COST ? [] : [1e-10, 1e-6, 1e-3].filter((other) => other > tolerance);
    for (const other of looser) {
      const { cost } = chooseRoute(positions, wanted, other);
      if (cost < route.cost / 4)
        return controls.onEstimate((runs * route.cost) / 1e9, { tolerance: other, seconds: (runs * cost) / 1e9 });
    }
    controls.onEstimate((runs * route.cost) / 1e9);
  }

  return Object.freeze({
    size: pointSet.size,
    frequencyCount: wanted.count,
    tolerance,
    method: route.method,
    engine: machinery.name,
    positionError,
    seconds: route.cost / 1e9,
    estimate,
    forward: running(false),
    adjoint: running(true),
  });
}

export function runOnce(plan: PatternPlan, values: ArrayLike<number>, controls: EstimateControls): Float64Array {
  const input = readInput(values, plan.size, false);
  plan.estimate(controls);
  return plan.forward(input, { onProgress: controls.onProgress, signal: controls.signal });
}

/**
 * F(q) = Σₛ x(s) exp(−2πi q·s) at any real frequencies, interleaved. On a plan, it is scaled by the norm as `forward` is.
 *
 * @example
 * const farField = pattern(plan, aperture, { window: [[-50, 50]], size: [512] });
 * const curve = pattern(plan, aperture, { cut: [[0, 0], [9, 4]], size: 801 });
 */
export function pattern(
  plan: PointSet | Plan,
  signal: ArrayLike<number>,
  frequencies: Frequencies,
  options?: PatternOptions,
): Float64Array {
  return runOnce(createPatternPlan(plan, frequencies, options), signal, readOptions(options));
}
