/** Takes physical coordinates back to the plan's own, and finds the spacing that they were written with. */
import { coordinatesOf, viewMatrix, type Plan, type View } from '@fractal-fft/core';
import { advise, countAt, ifOffered, invertFloats, msg, option, placeholder } from '@fractal-fft/core/internal';
import { placeOf, type Column, type Domain } from '../../dataset.ts';
import { fromLattice, isDiagonal, latticeCoordinates, mapped, spansOf, toLattice } from '../../lattice.ts';
import { coordinateColumns, coordinateTable } from '../../results.ts';
import { simplest } from '../spacing/even-step.ts';
import { keyOf } from '../names.ts';
import { refusal, refusalAt, type LocatedRows, type SystemRequest } from '../request.ts';
import { dataScale } from '../spacing/scale.ts';

/** A rounded coordinate may be this share of a lattice step from its site. */
const OFF_SITE = 0.2;
/** Steps this close are one step, rounded differently. */
const SAME_STEP = 1e-3;
/** Which alias is shortest depends on the spacing, so a spacing is found by refining a guess. */
const REFINEMENTS = 4;

interface Reading {
  readonly coordinates: readonly Column[];
  readonly spacing?: readonly number[];
}

function extentsOf(vectors: Float64Array, dimension: number): number[] {
  return spansOf(vectors, dimension).map(([low, high]) => high - low);
}

/** With the basis undone, the rows differ from the plan's at unit spacing by one factor along each axis. */
function* spacingsToTry(
  plan: Plan,
  domain: Domain,
  given: Float64Array,
  stated?: readonly number[],
): Iterable<readonly number[] | undefined> {
  const dimension = plan.system.ambientDimension;
  const unskew = invertFloats(viewMatrix(plan, domain, { physical: true }));
  const extents = extentsOf(mapped(unskew, given), dimension);
  const extentsAt = (spacing?: readonly number[]): number[] =>
    extentsOf(mapped(unskew, coordinatesOf(plan, domain, { physical: true, spacing })), dimension);
  const spansRows = (spacing?: readonly number[]): boolean =>
    extentsAt(spacing).every((extent, axis) => Math.abs(extent - extents[axis]) <= SAME_STEP * extent);
  if (stated && spansRows(stated)) yield stated;
  // With a diagonal P, no spacing is the same as the spacing 1/P, which a sound of one second has.
  if (!isDiagonal(toLattice(plan)) && spansRows()) yield undefined;
  let spacing = extents.map(() => 1);
  for (let round = 0; round < REFINEMENTS; round++) {
    const own = extentsAt(spacing);
    const factors = own.map((extent, axis) => (domain === 'points' ? extents[axis] / extent : extent / extents[axis]));
    const steps = spacing.map((step, axis) =>
      factors[axis] > 0 && factors[axis] < Infinity ? step * factors[axis] : NaN,
    );
    const first = steps.find((step) => step > 0);
    if (first === undefined) break;
    spacing = steps
      .map((step) => (Math.abs(step / first - 1) > SAME_STEP ? step : first))
      .map((step) => simplest(step, 1e-13 * step));
    yield spacing;
  }
  yield undefined;
}

/** The rows' coordinates on the plan's lattice, or the first row that is off it. */
function onLattice(
  plan: Plan,
  domain: Domain,
  view: View,
  given: Float64Array,
  anyOrigin: boolean,
): readonly Column[] | number {
  const dimension = plan.system.ambientDimension;
  // Rows in the plan's own order are known even where the lattice is too fine for doubles.
  const own = coordinatesOf(plan, domain, view);
  const slack = 1e-12 * Math.max(...extentsOf(own, dimension));
  if (own.length === given.length && own.every((value, at) => Math.abs(value - given[at]) <= slack))
    return coordinateTable(plan, domain).columns;

  let sites = mapped(invertFloats(fromLattice(plan, domain, view)), given);
  if (anyOrigin) {
    const [from, to] = [sites, latticeCoordinates(plan, domain, view)].map((vectors) => spansOf(vectors, dimension));
    sites = sites.map((site, at) => site - from[at % dimension][0] + to[at % dimension][0]);
  }
  const stray = sites.findIndex((site) => !(Math.abs(site - Math.round(site)) <= OFF_SITE));
  if (stray >= 0) return Math.floor(stray / dimension);
  return coordinateColumns(domain, mapped(fromLattice(plan, domain, {}), sites.map(Math.round)), dimension);
}

/** The user's own `x` and `y` may start anywhere. The spacing can be found only if no row is missing. */
export function readPhysical(request: SystemRequest, plan: Plan, { table, coordinates, groups }: LocatedRows): Reading {
  const { domain, systemName } = request;
  const dimension = coordinates.length;
  const given = new Float64Array(table.rowCount * dimension).map(
    (_, at) => coordinates[at % dimension].values[Math.floor(at / dimension)],
  );
  const isWhole = groups[0].length === countAt(plan.system, plan.depth, domain);
  const isLettered = keyOf(coordinates[0].name) === 'x';
  const stated = dataScale(request, {}, dimension).spacing;
  let stray: number | undefined;
  for (const spacing of isWhole ? spacingsToTry(plan, domain, given, stated) : [stated]) {
    if (!isWhole && !spacing) break;
    const found = onLattice(plan, domain, { physical: true, spacing }, given, isLettered && isWhole);
    if (typeof found !== 'number') return { coordinates: found, spacing };
    stray ??= found;
  }
  if (isLettered && (!isWhole || plan.system.basis)) return { coordinates };
  if (stray === undefined) {
    throw refusal(request, 'MISSING_POINT', [
      `has ${groups[0].length} rows, but ${systemName} has ${countAt(plan.system, plan.depth, domain)} ${domain} at depth ${plan.depth}, so their spacing cannot be found.\n`,
      msg`Give every row${ifOffered(msg`, or ${advise('add', 'physical', true)} ${placeholder('spacing', 'H')} with ${option('fit', 'pad')} or ${option('fit', 'crop')}`)}.`,
    ]);
  }
  throw refusalAt(request, 'OFF_FRACTAL', [
    `${placeOf(table, stray)}: (${coordinates.map(({ values }) => values[stray]).join(', ')}) is out of step with the ${domain} of ${systemName} at depth ${plan.depth}.\n`,
    msg`Correct the row, check the system, or ${advise('add', 'ignoreCoordinates', true)} to take the rows in file order.`,
  ]);
}
