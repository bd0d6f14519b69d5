/** A plan's points and frequencies in the user's terms: centred, and in physical units. */
import {
  extremeTerms,
  floatReader,
  frequencyExpansion,
  mapPlace,
  numeratorsAt,
  pointExpansion,
  readAll,
  type Expansion,
  type VectorReader,
} from './coordinates.ts';
import { describe, FractalFftError, isList, requireChoice } from '../errors.ts';
import {
  applyMatrix,
  exactInverse,
  multiply,
  transpose,
  type IntegerMatrix,
  type RationalMatrix,
} from '../exact/integer-matrix.ts';
import { compose, diagonal, exactly, invert, quotient, rounded } from '../exact/rational-matrix.ts';
import { levelsAt, type Domain } from '../system/levels.ts';
import type { Plan } from '../plan/plan.ts';
import type { Level, System } from '../system/system.ts';
import { cellOf, createShortener, SAFE_WHOLE, shortestAlias, type Cell } from './aliases.ts';
import { gramOf, withoutCommonFactor } from './metric.ts';

/** Which coordinates name a plan's points and frequencies. It changes no value and no order. */
export interface View {
  /** Name each frequency by its shortest alias. Lengths are measured after the basis and the spacing. */
  readonly centre?: boolean;
  /** Apply the system's basis and the spacing. Implies `centre`. */
  readonly physical?: boolean;
  /** H, the step of the finest lattice on each axis, first coordinate first. One entry serves all axes. */
  readonly spacing?: readonly number[];
}

/** What a view needs of a plan. */
export interface Geometry {
  readonly system: Pick<System, 'ambientDimension' | 'basis'> & { readonly levels: readonly Pick<Level, 'matrix'>[] };
  readonly depth: number;
}

/** A map that magnifies rounding by more than this is applied in whole numbers. */
const MOST_CANCELLATION = 1000;

/** The cell that each plan used last, since callers ask for one frequency at a time. */
const lastCells = new WeakMap<Geometry, { readonly key: string; readonly cell: Cell }>();

function refuse(message: string): never {
  throw new FractalFftError('INVALID_OPTION', message);
}

/** Checks a view, and spells out what it implies. */
export function readView(plan: Geometry, view: View | null | undefined): View {
  const dimension = plan?.system?.ambientDimension;
  if (!dimension) refuse(`The plan is ${describe(plan)}. Give createPlan(system, { depth }).`);
  if (view === undefined || view === null) return {};
  if (typeof view !== 'object' || isList(view))
    refuse(`The view is ${describe(view)}. Give an object, such as { centre: true }.`);
  if ('center' in view && view.centre === undefined) refuse('The view has center. Spell it centre.');
  for (const name of ['centre', 'physical'] as const)
    if (typeof (view[name] ?? false) !== 'boolean') refuse(`${name} is ${describe(view[name])}. Use true or false.`);
  const { centre, physical, spacing } = view;
  const flags = { centre: Boolean(centre || physical), physical: Boolean(physical) };
  if (spacing === undefined || spacing === null) return flags;
  if (!isList(spacing) || (spacing.length !== 1 && spacing.length !== dimension)) {
    refuse(
      `spacing ${isList(spacing) ? `has length ${spacing.length}` : `is ${describe(spacing)}`}. ` +
        `Give a list of one step${dimension > 1 ? `, or of one for each of the ${dimension} axes` : ''}.`,
    );
  }
  const steps = Array.from({ length: dimension }, (_, axis) => spacing[axis % spacing.length]);
  for (const [axis, step] of steps.entries())
    if (!Number.isFinite(step) || step <= 0) refuse(`spacing[${axis}] is ${describe(step)}. Use a number above 0.`);
  return { ...flags, spacing: steps };
}

const identityOf = ({ system }: Geometry): number[][] => diagonal(new Array<number>(system.ambientDimension).fill(1));

/** P = R_{N−1} ⋯ R₀, which takes every point to a vector of whole numbers. Its rows lead from a frequency to its aliases. */
export function latticeMatrix(plan: Geometry): IntegerMatrix {
  return levelsAt(plan.system, plan.depth).reduce(
    (product, { matrix }) => multiply(exactly(matrix).numerators, product),
    exactly(identityOf(plan)).numerators,
  );
}

/** G, or G H. */
function stepsOf(plan: Geometry, { spacing }: View): RationalMatrix {
  const basis = exactly(plan.system.basis ?? identityOf(plan));
  return spacing ? compose(basis, exactly(diagonal(spacing))) : basis;
}

/** G or G H P for points, and the transpose of its inverse for frequencies. */
function physicalMap(plan: Geometry, domain: Domain, view: View): RationalMatrix {
  const steps = stepsOf(plan, view);
  const map = view.spacing ? compose(steps, { numerators: latticeMatrix(plan), denominator: 1n }) : steps;
  return domain === 'points' ? map : invert({ ...map, numerators: transpose(map.numerators) });
}

function cellFor(plan: Geometry, view: View): Cell {
  const key = String(view.spacing);
  const last = lastCells.get(plan);
  if (last?.key === key) return last.cell;
  const lattice = latticeMatrix(plan);
  let gram = gramOf(stepsOf(plan, view).numerators);
  if (view.spacing) gram = multiply(transpose(lattice), multiply(gram, lattice));
  const cell = cellOf(lattice, withoutCommonFactor(exactInverse(withoutCommonFactor(gram)).numerators));
  lastCells.set(plan, { key, cell });
  return cell;
}

/** The most that applying a matrix in floats magnifies rounding: the largest row sum of |V||V⁻¹|. */
function cancellation(map: RationalMatrix): number {
  const sizes = rounded(invert(map)).map((row) => row.reduce((sum, entry) => sum + Math.abs(entry), 0));
  return Math.max(...rounded(map).map((row) => row.reduce((sum, entry, at) => sum + Math.abs(entry) * sizes[at], 0)));
}

function centredFrequencies(
  plan: Plan,
  view: View,
  expansion: Expansion = frequencyExpansion(plan.system, plan.depth, plan.order),
): VectorReader {
  const { dimension, terms } = expansion;
  const uncentred = floatReader(expansion);
  const cell = cellFor(plan, view);
  const map = view.physical ? physicalMap(plan, 'frequencies', view) : undefined;
  const roughMap = map && Float64Array.from(rounded(map).flat());
  const reach = terms.reduce(
    (sum, term) =>
      sum +
      Math.max(
        ...extremeTerms(term)
          .flat()
          .map((entry) => Math.abs(Number(entry))),
      ),
    0,
  );
  const floatsServe = reach < SAFE_WHOLE && (!map || cancellation(map) < MOST_CANCELLATION);
  const shorten = createShortener(cell, dimension);
  const alias = new Float64Array(dimension);
  function read(first: number, coordinates: Float64Array): void {
    uncentred.read(first, coordinates);
    for (let index = first, start = 0; start < coordinates.length; index++, start += dimension) {
      for (let axis = 0; axis < dimension; axis++) alias[axis] = coordinates[start + axis];
      if (!floatsServe || !shorten(alias)) {
        const exact = shortestAlias(cell, numeratorsAt(expansion, index));
        coordinates.set(
          map ? applyMatrix(map.numerators, exact).map((entry) => quotient(entry, map.denominator)) : exact.map(Number),
          start,
        );
        continue;
      }
      for (let row = 0; row < dimension; row++) {
        let sum = roughMap ? 0 : alias[row];
        if (roughMap)
          for (let axis = 0; axis < dimension; axis++) sum += roughMap[row * dimension + axis] * alias[axis];
        coordinates[start + row] = sum;
      }
    }
  }
  return { count: uncentred.count, dimension, read };
}

/** The shortest alias of −t, for each frequency t. */
export function mirrorImages(plan: Plan): Float64Array {
  const expansion = frequencyExpansion(plan.system, plan.depth, plan.order);
  const terms = expansion.terms.map((choices) => mapPlace(choices, (term) => term.map((entry) => -entry)));
  return readAll(centredFrequencies(plan, {}, { ...expansion, terms }));
}

/** (B₀⋯B_{N−1})⁻¹t, for each frequency t. */
export function shrunkFrequencies(plan: Plan): Float64Array {
  const expansion = frequencyExpansion(plan.system, plan.depth, plan.order);
  const { numerators, denominator } = exactInverse(transpose(latticeMatrix(plan)));
  const terms = expansion.terms.map((choices) => mapPlace(choices, (term) => applyMatrix(numerators, term)));
  return readAll(floatReader({ ...expansion, terms, denominator }));
}

const readDomain = (domain: Domain): Domain => requireChoice('domain', domain, ['points', 'frequencies']);

/** Points in the coordinates of a checked view. */
export function inView(plan: Geometry, points: Expansion, view: View = {}): Expansion {
  if (!view.physical) return points;
  const { numerators, denominator } = physicalMap(plan, 'points', view);
  const terms = points.terms.map((choices) => mapPlace(choices, (term) => applyMatrix(numerators, term)));
  return { ...points, terms, denominator: points.denominator * denominator };
}

/** The same map, rounded. */
export const physicalMatrix = (plan: Geometry, view: View): number[][] => rounded(physicalMap(plan, 'points', view));

/** `coordinatesOf`, a block at a time. */
export function coordinateReader(plan: Plan, domain: Domain, view?: View): VectorReader {
  const checked = readView(plan, view);
  const { system, depth, order } = plan;
  if (readDomain(domain) === 'frequencies')
    return checked.centre ? centredFrequencies(plan, checked) : floatReader(frequencyExpansion(system, depth, order));
  return floatReader(inView(plan, pointExpansion(system, depth, order), checked));
}

/**
 * `plan.points()` or `plan.frequencies()` in a view's coordinates.
 *
 * @example
 * coordinatesOf(plan, 'frequencies', { physical: true, spacing: [1 / 8000] }); // numpy.fft.fftfreq(n, 1 / 8000)
 */
export function coordinatesOf(plan: Plan, domain: Domain, view?: View): Float64Array {
  return readAll(coordinateReader(plan, domain, view));
}

/** The d×d matrix that takes a point or a centred frequency to a view's coordinates. Only a physical view changes them. */
export function viewMatrix(plan: Plan, domain: Domain, view?: View): number[][] {
  const checked = readView(plan, view);
  readDomain(domain);
  return checked.physical ? rounded(physicalMap(plan, domain, checked)) : identityOf(plan);
}

/**
 * The shortest alias of `plan.exactFrequency(index)`, in the lattice's coordinates. Only the view's spacing counts.
 *
 * @example
 * centredFrequency(createPlan(presets.dyadic, { depth: 3 }), 7); // [-1n]
 */
export function centredFrequency(plan: Plan, index: number, view?: View): bigint[] {
  return shortestAlias(cellFor(plan, readView(plan, view)), plan.exactFrequency(index));
}
