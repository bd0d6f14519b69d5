/**
 * Matches rows to points by their coordinates. A row goes to the nearest point, if that point rounds to what the row
 * says. Were another point the true one, it would print the same, and two rows would then claim one point; so a
 * one-to-one match is the right match.
 */
import type { FractalFftError, Plan } from '@fractal-fft/core';
import { advise, checkedSizes, countsAround, msg, option } from '@fractal-fft/core/internal';
import { placeOf, type Column } from '../../dataset.ts';
import { aliasFinder } from './aliases.ts';
import { allocateSignals } from '../by-index.ts';
import { depthFor, geometry } from '../depth.ts';
import { nearestFinder } from './nearest.ts';
import { readPhysical } from './physical.ts';
import { dataScale } from '../spacing/scale.ts';
import { roundingOf } from '../rounding.ts';
import { refusal, refusalAt, type LocatedRows, type Placed, type SystemRequest } from '../request.ts';

const UNCLAIMED = -1;
/** A row that is left out must be this many times farther from a point than the rounded row that is kept. */
const CLEAR_MARGIN = 10;

/** Frequencies past 2⁵³ may be equal as floats, so rows that spell them out are matched by their digits. */
function exactFinder(
  plan: Plan,
  targets: Float64Array,
  coordinates: readonly Column[],
): (row: number) => number | undefined {
  const indices = new Map<string, number>();
  const dimension = coordinates.length;
  targets.forEach((target, place) => {
    const index = Math.floor(place / dimension);
    if (!Number.isSafeInteger(target)) indices.set(plan.exactFrequency(index).join(), index);
  });
  return (row) =>
    indices.size === 0
      ? undefined
      : indices.get(coordinates.map((column) => column.exactText?.(row) ?? column.values[row]).join());
}

/** What rows are matched to. Only a system has a plan. */
interface Sites {
  readonly depth: number;
  readonly targets: Float64Array;
  readonly plan?: Plan;
}

/** Physical rows are taken back to a system's lattice. With no lattice, the points are brought to the rows instead. */
function sitesFor(
  request: SystemRequest,
  depth: number,
  located: LocatedRows,
): Sites & Pick<LocatedRows, 'coordinates'> & Pick<Placed, 'spacing'> {
  const { system, domain } = request;
  const { physical, coordinates } = located;
  if ('pointsAt' in system) {
    const { spacing } = dataScale(request, {}, system.ambientDimension);
    return { depth, targets: system.pointsAt(depth, { physical, spacing }), coordinates, spacing };
  }
  const plan = geometry(system, request, depth);
  return {
    depth,
    plan,
    targets: plan[domain](),
    ...(physical ? readPhysical(request, plan, located) : { coordinates }),
  };
}

function createMatcher(
  request: SystemRequest,
  { depth, targets, plan }: Sites,
  { table, coordinates }: LocatedRows,
): (rows: Uint32Array) => Int32Array {
  const { domain, systemName, fit } = request;
  const dimension = coordinates.length;
  const size = targets.length / dimension;
  const noun = domain === 'points' ? 'point' : 'frequency';
  const findExact = plan && domain === 'frequencies' ? exactFinder(plan, targets, coordinates) : undefined;
  // Cropping takes the rows of a deeper spectrum, whose other rows are all aliases of these.
  const takesAliases = domain === 'frequencies' && (fit !== 'crop' || request.centre || request.physical);
  const aliases = plan && takesAliases ? aliasFinder(plan, targets, coordinates) : undefined;
  let findNearest: ((query: Float64Array) => number) | undefined;

  const query = new Float64Array(dimension);
  const roundings = coordinates.map((column) => roundingOf(column, domain));
  const roundsTo = (index: number, row: number): boolean =>
    roundings.every((rounds, axis) => rounds(targets[index * dimension + axis], coordinates[axis].values[row]));
  const distance = (row: number, index: number): number =>
    coordinates.reduce(
      (most, { values }, axis) => Math.max(most, Math.abs(values[row] - targets[index * dimension + axis])),
      0,
    );
  const isAt = (row: number, index: number): boolean =>
    distance(row, index) === 0 || Boolean(aliases?.isAlias(row, index));
  const rowText = (row: number): string =>
    `(${coordinates.map((column) => column.exactText?.(row) ?? column.values[row]).join(', ')})`;
  const targetText = (index: number): string =>
    `(${targets.subarray(index * dimension, (index + 1) * dimension).join(', ')})`;
  const stray = (row: number, index: number): FractalFftError =>
    refusalAt(request, 'OFF_FRACTAL', [
      `${placeOf(table, row)}: ${rowText(row)} is not a ${noun} of ${systemName} at depth ${depth}; the nearest is ${targetText(index)}.\n`,
      msg`Correct the row, or check the system and ${option('depth')}. To take the rows in file order ${advise('add', 'ignoreCoordinates', true)}${domain === 'points' ? msg`, and to read them as a regular grid ${advise('add', 'fit', 'sample')}` : ''}.`,
    ]);

  const tooFewDigits = (row: number): FractalFftError =>
    refusalAt(request, 'AMBIGUOUS_LAYOUT', [
      `${placeOf(table, row)}: ${rowText(row)} has too few digits to name one ${noun} at depth ${depth}.\n`,
      msg`Print more digits, or ${advise('add', 'ignoreCoordinates', true)} to take the rows in file order.`,
    ]);

  /** Returns the search for the one of these rows that lies nearest to a point. */
  function rowFinder(rows: Uint32Array): (index: number) => number {
    const given = new Float64Array(rows.length * dimension).map(
      (_, at) => coordinates[at % dimension].values[rows[Math.floor(at / dimension)]],
    );
    const find = nearestFinder(given, dimension);
    return (index) => rows[find(targets.subarray(index * dimension, (index + 1) * dimension))];
  }

  /** With points missing or rows left out, the match is not one-to-one, so a rounded row must be shown to name one point only. */
  function requireUnambiguous(rows: Uint32Array, owners: Int32Array): void {
    if (owners.every((row, index) => row === UNCLAIMED || isAt(row, index))) return;
    const isKept = new Uint8Array(table.rowCount);
    for (const row of owners) if (row !== UNCLAIMED) isKept[row] = 1;
    const rivals = fit === 'crop' ? rows.filter((row) => !isKept[row]) : rows;
    const findRival = rowFinder(rivals);
    owners.forEach((owner, index) => {
      if (owner === UNCLAIMED) {
        if (roundsTo(index, findRival(index))) throw tooFewDigits(findRival(index));
      } else if (fit === 'crop' && distance(findRival(index), index) < CLEAR_MARGIN * distance(owner, index))
        throw tooFewDigits(owner);
    });
  }

  return (rows) => {
    const owners = new Int32Array(size).fill(UNCLAIMED);
    rows.forEach((row, place) => {
      let index = findExact?.(row);
      // A row that is exactly in its own place needs no search, and that also tells apart points that coincide.
      if (index === undefined && place < size && owners[place] === UNCLAIMED && isAt(row, place)) index = place;
      if (index === undefined) {
        for (let axis = 0; axis < dimension; axis++) query[axis] = coordinates[axis].values[row];
        index = (findNearest ??= nearestFinder(targets, dimension))(query);
        const isNear = roundsTo(index, row);
        const twins =
          isNear && owners[index] === UNCLAIMED && distance(row, index) === 0 ? [] : (aliases?.find(row) ?? []);
        const isExact = coordinates.every(({ values, exactText }) => Math.abs(values[row]) < 1e6 || exactText?.(row));
        if (twins.length > 0 && (!isNear || isExact))
          index = twins.find((twin) => owners[twin] === UNCLAIMED) ?? twins[0];
        else if (!isNear) {
          if (fit === 'crop') return;
          throw stray(row, index);
        }
      }
      const rival = owners[index];
      if (rival === UNCLAIMED) {
        owners[index] = row;
        return;
      }
      if (rowText(rival) === rowText(row)) {
        throw refusalAt(request, 'REPEATED_POINT', [
          `${placeOf(table, row)}: ${rowText(row)} repeats ${placeOf(table, rival)}.\n`,
          msg`Remove one of the rows, print the coordinates with more digits, or ${advise('add', 'ignoreCoordinates', true)} to take the rows in file order.`,
        ]);
      }
      const [nearer, farther] = distance(row, index) < distance(rival, index) ? [row, rival] : [rival, row];
      if (fit !== 'crop') throw stray(farther, index);
      owners[index] = nearer;
    });
    const missing = owners.reduce((count, owner) => count + Number(owner === UNCLAIMED), 0);
    if (missing > 0 && fit !== 'pad') {
      throw refusal(request, 'MISSING_POINT', [
        `has no row for the ${noun} ${targetText(owners.indexOf(UNCLAIMED))}` +
          `${missing > 1 ? ` and ${missing - 1} more` : ''} of ${systemName} at depth ${depth}.\n`,
        msg`Add what is missing, or use ${option('fit', 'pad')} to make it zero. To take the rows in file order, ${advise('add', 'ignoreCoordinates', true)}.`,
      ]);
    }
    if (missing > 0 || rows.length > size) requireUnambiguous(rows, owners);
    return owners;
  };
}

/** `columns` holds one or more columns of complex values end to end, each with a value for every row. */
export function placeByCoordinate(request: SystemRequest, columns: Float64Array, located: LocatedRows): Placed {
  const { system, domain } = request;
  const count = located.groups[0].length;
  const { below, above = Infinity } = countsAround(system, count, domain);
  // Without a fit, take the depth that a few stray or missing rows are most likely to have been meant for.
  const rounding = request.fit ?? (count > Math.sqrt(below * above) ? 'pad' : 'crop');
  const depth = depthFor(request, count, rounding === 'pad' ? 'pad' : 'crop');
  const size = checkedSizes(system, depth)[domain];
  const { coordinates, spacing, ...sites } = sitesFor(request, depth, located);
  const match = createMatcher(request, sites, { ...located, coordinates });
  const { rowCount } = located.table;
  const columnCount = columns.length / (2 * rowCount);
  const values = allocateSignals(located.groups.length * columnCount, size);
  let used = 0;
  located.groups.forEach((rows, group) => {
    match(rows).forEach((row, index) => {
      if (row === UNCLAIMED) return;
      used++;
      for (let column = 0; column < columnCount; column++) {
        const to = 2 * ((group * columnCount + column) * size + index);
        values[to] = columns[2 * (column * rowCount + row)];
        values[to + 1] = columns[2 * (column * rowCount + row) + 1];
      }
    });
  });
  const places = located.groups.length * size;
  if (used < places) request.notes.push(`Set to zero the ${domain} that have no row: ${places - used} of ${places}.`);
  if (used < rowCount)
    request.notes.push(
      `Left out the rows that are not ${domain} at depth ${depth}: ${rowCount - used} of ${rowCount}.`,
    );
  return { values, depth, spacing };
}
