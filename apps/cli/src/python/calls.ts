/** What the Python package can ask for. A plan comes whole with each call, so a new helper knows all that the last one did. */
import { foreignProgram } from '@fractal-fft/adapter-native';
import { createThreadedEngine } from '@fractal-fft/adapter-threads';
import {
  checkSystem,
  formulaSignal,
  operatorNorm,
  suggestFrequencies,
  uncertainty,
  type Fractal as Digits,
} from '@fractal-fft/analysis';
import {
  coordinatesOf,
  createPlan,
  FractalFftError,
  viewMatrix,
  type Direction,
  type Domain,
  type Message,
  type Plan,
  type PlanOptions,
} from '@fractal-fft/core';
import { countsAround, depthFitting, msg, normDivisor, option } from '@fractal-fft/core/internal';
import {
  beam,
  createFarFieldPlan,
  createPointSet,
  measure,
  radialIntensity,
  radialPattern,
  type Directions,
  type Frequencies,
  type PatternPlan,
  type PointSet,
  type Radii,
  type Weights,
} from '@fractal-fft/diffraction';
import {
  depthOf,
  farFieldIn,
  fractalOf,
  inverseWarnings,
  lengthIn,
  systemOf,
  usageError,
  withDefinition,
  type PatternJob,
} from '@fractal-fft/job';
import { parseElement, splitLength, type Length } from '@fractal-fft/job/command';
import { catalogue } from '../commands/catalog.ts';
import { verdictWithoutTransform } from '../commands/check.ts';
import type { EngineFlags } from '../engines.ts';
import { readDefinition } from '../system.ts';

type Warn = (warning: Message) => void;

/** The keywords, under the job's names. */
interface Keywords extends Omit<PatternJob, 'kind' | 'source' | 'at' | 'spacing' | 'element'>, Partial<EngineFlags> {
  /** In place of `system`. */
  readonly points?: Float64Array;
  readonly dimension?: number;
  /** The number of values in `domain`, which gives the depth. */
  readonly count?: number;
  readonly domain?: Domain;
  readonly at?: Float64Array;
  readonly spacing?: readonly Length[];
  readonly element?: string;
  readonly weights?: Weights;
  readonly maxIterations?: number;
}

interface Run {
  readonly direction: Direction;
  readonly values: Float64Array;
  readonly batch: number;
}

const host = { loadDefinition: readDefinition };
const MOST_KEPT = 8;
const threaded: Promise<PlanOptions['engine']>[] = [];
const kept = new Map<string, unknown>();

async function keptAs<Value>(key: string, make: () => Value | Promise<Value>): Promise<Value> {
  const value = (kept.get(key) as Value | undefined) ?? (await make());
  kept.delete(key);
  kept.set(key, value);
  if (kept.size > MOST_KEPT) kept.delete([...kept.keys()][0]);
  return value;
}

function depthFor(given: Keywords, fractal: Parameters<typeof depthOf>[1]): number {
  const { depth, count, domain = 'points' } = given;
  if (depth !== undefined || count === undefined) return depthOf(given, fractal);
  const fitting = depthFitting(fractal, count, domain);
  if (fitting !== undefined) return fitting;
  const { below, above } = countsAround(fractal, count, domain);
  throw new FractalFftError(
    'LENGTH_MISMATCH',
    `There are ${count} values, but the fractal has ${below}${above ? ` or ${above}` : ''} ${domain} at the nearest depths. Pad or crop them.`,
  );
}

/** A spacing, a wavelength or an element asks for physical coordinates. */
function geometryOf({ physical, centre, spacing, unit: named, wavelength, steer, element: text }: Keywords): ReturnType<
  typeof farFieldIn
> & {
  unit?: string;
  view: { physical: boolean; centre?: boolean; spacing?: number[] };
} {
  const unit = named ?? spacing?.map((step) => splitLength(step)?.unit).find(Boolean);
  const element = typeof text === 'string' ? parseElement(text) : undefined;
  if (text !== undefined && !element)
    throw usageError(
      msg`${option('element', text)} is no shape with a size. Write it as "square:0.01" or "disc:50um".`,
    );
  const view = {
    centre,
    physical: physical || (spacing ?? wavelength ?? element) !== undefined,
    spacing: spacing?.map((step) => lengthIn(unit, 'spacing', step)),
  };
  return { unit, view, ...farFieldIn(unit, { wavelength, steer, element }) };
}

function pointSetOf(given: Keywords): PointSet {
  const { points, dimension, order } = given;
  const { view } = geometryOf(given);
  if (points) return createPointSet({ points, dimension }, { view });
  const fractal = fractalOf(given, host);
  return createPointSet(fractal, { depth: depthFor(given, fractal), order, view });
}

function frequenciesOf({ window, cut, size, at, radial, angles }: Keywords): Frequencies {
  const isOne = [window, cut, at, radial, angles].filter(Boolean).length === 1;
  if (isOne && Boolean(size) === !at && (window ?? (size?.length ?? 1) === 1))
    return (at ? { at } : window ? { window, size } : { cut, size: size?.[0] }) as Frequencies;
  throw usageError(
    msg`Say which frequencies, with ${option('at')} alone, or with ${option('size')} and one of ${option('window')}, ${option('cut')}, ${option('radial')} and ${option('angles')}. Only a window takes several sizes.`,
  );
}

function radiiOf(given: Keywords): Radii {
  frequenciesOf(given);
  const { radial: [from, to] = [NaN, NaN], size: [size] = [NaN] } = given;
  return { from, to, size };
}

/** C runs in Python's own process, so here `auto` is WebAssembly. */
function helperEngine({
  engine = 'auto',
  threads = 1,
}: Keywords): Promise<PlanOptions['engine']> | PlanOptions['engine'] {
  if (engine !== 'auto' && engine !== 'simd' && engine !== 'scalar')
    throw usageError(
      msg`${option('engine', engine)} does not serve here. Use "auto", "simd" or "scalar", or for a transform "native".`,
    );
  return threads === 1 || engine === 'scalar' ? engine : (threaded[threads] ??= createThreadedEngine({ threads }));
}

function planOf(given: Keywords, engine: PlanOptions['engine']): Plan {
  const system = systemOf(given, host);
  return createPlan(system, { depth: depthFor(given, system), order: given.order, norm: given.norm, engine });
}

async function patternPlanOf(given: Keywords): Promise<PatternPlan> {
  const { angles, azimuth, screen, size = [], tolerance } = given;
  const [{ unit, ...options }, frequencies] = [geometryOf(given), frequenciesOf(given)];
  if (angles ? screen !== undefined : azimuth !== undefined)
    throw usageError(
      msg`${option('azimuth')} goes with ${option('angles')}, and ${option('screen')} with a window. Leave out the other.`,
    );
  const directions: Directions = angles
    ? { angles, azimuth, size: size[0] }
    : { ...frequencies, screen: screen === undefined ? undefined : lengthIn(unit, 'screen', screen) };
  return createFarFieldPlan(pointSetOf(given), directions, {
    ...options,
    tolerance,
    engine: await helperEngine(given),
  });
}

function scaled(values: Float64Array, { norm = 'backward' }: Keywords, size: number, power: number): Float64Array {
  const divisor = normDivisor(norm, size) ** power;
  if (!(divisor > 0)) throw usageError(msg`${option('norm', norm)} is unknown. Use "backward", "ortho" or "forward".`);
  return divisor === 1 ? values : values.map((value) => value / divisor);
}

export const calls = {
  describe(given: Keywords): unknown {
    const plan = planOf(given, 'scalar');
    const { depth, size, frequencyCount, kind, system } = plan;
    // This refuses a wrong spacing now, and not only when the points are asked for.
    viewMatrix(plan, 'points', geometryOf(given).view);
    return {
      depth,
      size,
      frequencyCount,
      kind,
      dimension: system.ambientDimension,
      definition: withDefinition(given, host, (definition) => definition),
    };
  },
  coordinates: (given: Keywords): unknown =>
    coordinatesOf(planOf(given, 'scalar'), given.domain ?? 'points', geometryOf(given).view),
  /** Throws if there is no such direction. */
  doubts(given: Keywords & Run, warn: Warn): void {
    const plan = planOf(given, 'scalar');
    if (given.direction !== 'inverse') return;
    if (plan.kind === 'singular') plan.inverse(new Float64Array(2 * plan.frequencyCount));
    inverseWarnings(plan).forEach(warn);
  },
  compile: ({ direction, ...given }: Keywords & Run): unknown =>
    foreignProgram(
      systemOf(given, host),
      { depth: given.depth ?? 0, order: given.order, norm: given.norm, threads: given.threads },
      direction,
    ),
  async transform({ direction, values, batch, ...given }: Keywords & Run): Promise<unknown> {
    const plan = await keptAs(JSON.stringify(given), async () => planOf(given, await helperEngine(given)));
    return plan[direction](values, { batch });
  },
  points(given: Keywords): unknown {
    return pointSetOf(given).points();
  },
  formula: (given: Keywords & { formula: string }): unknown =>
    formulaSignal(pointSetOf(given), given.formula, { view: { physical: geometryOf(given).view.physical } }),
  fractal: (given: Keywords): unknown => ({
    dimension: fractalOf(given, host).ambientDimension,
    definition: withDefinition(given, host, (definition) => definition),
  }),
  async describePattern({ key, ...given }: Keywords & { key: string }, onWarning: Warn): Promise<unknown> {
    const plan = await keptAs(key, () => patternPlanOf(given));
    plan.estimate({ onWarning });
    scaled(new Float64Array(0), given, plan.size, 1);
    return { size: plan.size, frequencyCount: plan.frequencyCount, method: plan.method, tolerance: plan.tolerance };
  },
  /** A pattern's points and frequencies may be large, so they are sent again only if this gives null. */
  pattern({ key, direction, values, batch, ...given }: Keywords & Run & { key: string }): unknown {
    const plan = kept.get(key) as PatternPlan | undefined;
    if (!plan) return null;
    const [from, to] = direction === 'forward' ? [plan.size, plan.frequencyCount] : [plan.frequencyCount, plan.size];
    const results = new Float64Array(2 * batch * to);
    for (let number = 0; number < batch; number++)
      plan[direction as 'adjoint'](values.subarray(2 * from * number, 2 * from * (number + 1)), {
        out: results.subarray(2 * to * number, 2 * to * (number + 1)),
      });
    return scaled(results, given, plan.size, 1);
  },
  async radial({ values, ...given }: Keywords & Run, onWarning: Warn): Promise<unknown> {
    const options = {
      ...geometryOf(given),
      ...radiiOf(given),
      tolerance: given.tolerance,
      engine: await helperEngine(given),
      onWarning,
    };
    return scaled(radialPattern(pointSetOf(given), values, options).intensity, given, values.length / 2, 2);
  },
  async measure(given: Keywords, onWarning: Warn): Promise<unknown> {
    const options = {
      ...geometryOf(given),
      depth: given.depth,
      weights: given.weights,
      engine: await helperEngine(given),
      onWarning,
    };
    const fractal = fractalOf(given, host);
    return given.radial
      ? radialIntensity(fractal, { ...options, ...radiiOf(given) }).intensity
      : measure(fractal, frequenciesOf(given), options);
  },
  beam({ values, ...given }: Keywords & Run, onWarning: Warn): unknown {
    const { wavelength = NaN, steer } = geometryOf(given);
    return { ...beam(pointSetOf(given), values, { wavelength, steer, onWarning }), cuts: undefined };
  },
  check(given: Keywords): unknown {
    const fractal = fractalOf(given, host);
    return fractal.system
      ? checkSystem(fractal.system, { depth: given.depth })
      : verdictWithoutTransform(fractal, given.system);
  },
  suggest: (given: Keywords): unknown => withDefinition(given, host, (digits) => suggestFrequencies(digits as Digits)),
  norm(given: Keywords): unknown {
    const system = systemOf(given, host);
    return operatorNorm(system, { depth: depthOf(given, system), maxIterations: given.maxIterations });
  },
  uncertainty: (given: Keywords & { depth: number }): unknown =>
    uncertainty(
      (given.system === undefined ? given : { ...given, system: systemOf(given, host) }) as Parameters<
        typeof uncertainty
      >[0],
    ),
  catalog: ({ all }: { all: boolean }): unknown => catalogue(all),
} satisfies Record<string, (given: never, warn: Warn) => unknown>;
