/** The transform of the measure of maps whose linear parts differ, by the cheaper of two methods. */
import { FractalFftError, type PlanOptions, type RunControls } from '@fractal-fft/core';
import {
  applyFloats,
  diagonal,
  factorial,
  multiplyFloats,
  normBound,
  physicalMatrix,
  sum,
} from '@fractal-fft/core/internal';
import { reachesOf, type CheckedFrequencies } from '../frequencies.ts';
import { cheapest } from '../nufft/route.ts';
import type { Rows } from '../points/definitions.ts';
import { geometryOf } from '../points/point-set.ts';
import { cubatureCost, runCubature } from './cubature.ts';
import { cubatureOf, momentsOf, type Moment, type Rule } from './moments.ts';
import type { MeasureSetting } from './options.ts';
import { boxOf, centredOn, leavesOf, MOST_LEVELS, wholeUnder, type LeafTest, type Piece } from './pieces.ts';
import { mostEdgesWithin, nodesOf, recursionCost, runRecursion } from './recursion.ts';

export interface Method {
  /** In nanoseconds. */
  readonly cost: number;
  run(controls: RunControls): Float64Array;
}

export interface MapsMeasure {
  /** At least the distance of any point from the centre, and from the origin. */
  readonly radius: number;
  readonly reach: number;
  methodFor(wanted: CheckedFrequencies): Method;
}

/** Some minutes of work, in nanoseconds. */
const MOST_COST = 1e12;
/** The error that a leaf's series or rule may have. */
const TRUNCATION = 1e-11;
const MOST_RULE_POINTS = 2 ** 13;
/** With few nodes, more levels cost less than a long series. */
const [SHORT_DEGREE, FEW_NODES] = [7, 2 ** 10];
const BINS_PER_OCTAVE = 32;

export function requireAffordable(cost: number): void {
  if (cost <= MOST_COST) return;
  throw new FractalFftError(
    'SIZE_LIMIT',
    `These maps make so many different pieces that the work would be ${cost < Infinity ? `about ${(cost / MOST_COST).toPrecision(2)} times` : 'far past'} the limit. ` +
      'Ask for lower or fewer frequencies, or a smaller depth.',
  );
}

/** The angle θ at which θⁿ/n!, for the first degree n that is left out, is `error`. */
const angleFor = (
  moments: readonly Moment[],
  error: number,
  degree: number = moments[moments.length - 1].degree + 1,
): number => (error * factorial(degree)) ** (1 / degree);

/** Roughly how many leaves there are, taking pieces of about one angle to have equally many. */
function leafCount(maps: readonly Piece[], whole: Rows, excessOf: (linear: Rows) => number): number {
  const known = new Map<number, number>();
  function count(linear: Rows, level: number): number {
    const bin = Math.ceil(BINS_PER_OCTAVE * Math.log2(excessOf(linear)));
    if (bin <= 0) return 1;
    const below = (map: Piece): number => count(multiplyFloats(linear, map.linear), level + 1);
    if (!known.has(bin)) known.set(bin, level < MOST_LEVELS ? sum(maps.map(below)) : Infinity);
    return known.get(bin) as number;
  }
  return count(whole, 0);
}

/** The points and masses of some levels. */
function ruleAt(maps: readonly Piece[], identity: Rows, depth: number): Rule {
  const pieces = [...leavesOf(maps, wholeUnder(identity), (_, level) => level === depth)];
  return {
    points: Float64Array.from(pieces.flatMap(({ shift }) => shift)),
    weights: Float64Array.from(pieces.flatMap(({ mass }) => mass)),
  };
}

export function mapsMeasure(
  { fractal, depth, weights: [masses], view }: MeasureSetting,
  engine: PlanOptions['engine'],
): MapsMeasure {
  const dimension = fractal.ambientDimension;
  const identity = diagonal(fractal.start.map(() => 1));
  const given = fractal.levels[0]
    .maps()
    .map((map, digit) => ({ ...map, mass: masses[digit] }))
    .filter(({ mass }) => mass.some(Boolean));
  const { centre, halfWidths } =
    depth === undefined ? boxOf(given, identity) : { centre: fractal.start, halfWidths: [] };
  const maps = centredOn(given, centre);
  const placement = view.physical ? physicalMatrix(geometryOf(fractal, 0), view) : identity;
  const whole = { ...wholeUnder(placement), shift: applyFloats(placement, centre) };
  // At a depth, a leaf is a point: it has no width, and no moment but its mass.
  const moments = momentsOf(depth === undefined ? maps : [], halfWidths);
  let radius = Math.hypot(...halfWidths);
  for (let level = 0; level < (depth ?? 0); level++)
    radius = Math.max(...maps.map(({ linear, shift }) => Math.hypot(...shift) + radius * normBound(linear)));
  radius *= normBound(placement);
  if (!(radius < Infinity))
    throw new FractalFftError(
      'INVALID_SYSTEM',
      'The points overflow the range of a double. Use maps that contract, or a smaller depth.',
    );

  function methodFor(wanted: CheckedFrequencies): Method {
    const reaches = reachesOf(wanted, dimension);
    /** The most radians between the phase at a piece's centre and elsewhere on it. */
    const angleOf = (linear: Rows): number =>
      2 *
      Math.PI *
      sum(halfWidths.map((half, axis) => half * sum(linear.map((row, at) => Math.abs(row[axis]) * reaches[at]))));
    const leafTest =
      (angle: number, last: number | undefined): LeafTest =>
      (linear, level) =>
        last === undefined ? angleOf(linear) <= angle : level === last;

    const inner = Math.min(depth ?? 0, Math.floor(Math.log(MOST_RULE_POINTS) / Math.log(maps.length)));
    // A wave's Chebyshev coefficients are those of its Taylor series at half the angle, times 2 for each axis.
    const angle = 2 * angleFor(moments, TRUNCATION / 2 ** (dimension + 1));
    const ruleSize = depth === undefined ? (moments[moments.length - 1].degree + 1) ** dimension : maps.length ** inner;
    const points =
      depth === undefined
        ? ruleSize * leafCount(maps, placement, (linear) => angleOf(linear) / angle)
        : maps.length ** depth;
    const cubature: Method = {
      cost: ruleSize > MOST_RULE_POINTS ? Infinity : cubatureCost(points, wanted, dimension),
      run(controls) {
        const rule = depth === undefined ? cubatureOf(moments, halfWidths) : ruleAt(maps, identity, inner);
        const isLeaf = leafTest(angle, depth === undefined ? undefined : depth - inner);
        return runCubature(() => leavesOf(maps, whole, isLeaf), rule, wanted, controls, engine);
      },
    };

    function recursing(series: readonly Moment[]): (Method & { nodeCount: number }) | undefined {
      const isLeaf = leafTest(angleFor(series, TRUNCATION), depth);
      const nodes = nodesOf(maps, whole, isLeaf, depth !== undefined, mostEdgesWithin(cubature.cost, wanted));
      if (!nodes) return undefined;
      const recursion = { nodes, moments: series, halfWidths };
      return {
        nodeCount: nodes.length,
        cost: recursionCost(recursion, wanted),
        run: (controls) => runRecursion(recursion, wanted, controls),
      };
    }
    const long = recursing(moments);
    const short =
      depth === undefined && long && long.nodeCount < FEW_NODES
        ? recursing(moments.filter(({ degree }) => degree <= SHORT_DEGREE))
        : undefined;

    const best = cheapest([long, short, cubature]) ?? cubature;
    requireAffordable(best.cost);
    return best;
  }
  return { radius, reach: radius + Math.hypot(...whole.shift), methodFor };
}
