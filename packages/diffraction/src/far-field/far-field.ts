/** The field E(u) = F(u/λ) far from an aperture or an array: a pattern between two diagonal factors. */
import { FractalFftError } from '@fractal-fft/core';
import { advise, allocate, msg, option, readOptions } from '@fractal-fft/core/internal';
import type { EstimateControls } from '../estimate.ts';
import { frequencyList, readFrequencies, scaleEach, type CheckedFrequencies } from '../frequencies.ts';
import {
  createPatternPlan,
  readInput,
  readPoints,
  runOnce,
  type PatternPlan,
  type PatternPlanOptions,
} from '../pattern.ts';
import { diameterOfSet, type PointSet } from '../points/point-set.ts';
import { angleFrequencies, dividedBy, steering, type Angles, type Directions, type Steering } from './directions.ts';
import { diameterOf, formFactors, readElement, requireLength, type Element } from './element.ts';

/** Lengths are in the unit of the points. */
export interface FarFieldOptions extends Omit<PatternPlanOptions, 'view'> {
  /** Angles, a screen and steering need it. */
  readonly wavelength?: number;
  readonly steer?: Steering;
  readonly element?: Element;
}

const ANGLES_TOLERANCE = 1e-10;

export function wavelengthFor(purpose: string, { wavelength }: FarFieldOptions): number {
  if (wavelength !== undefined) return requireLength('wavelength', wavelength);
  throw new FractalFftError(
    'INVALID_OPTION',
    msg`${option(purpose)} needs a wavelength. ${advise('Give', 'wavelength')}.`,
  );
}

function frequenciesFor(directions: Directions, options: FarFieldOptions, dimension: number): CheckedFrequencies {
  if ('angles' in Object(directions))
    return angleFrequencies(directions as Angles, wavelengthFor('angles', options), dimension);
  const { screen, ...given } = Object(directions) as Exclude<Directions, { angles: unknown }>;
  const wanted = readFrequencies(given, dimension);
  if (screen === undefined) return wanted;
  if (dimension > 2)
    throw new FractalFftError(
      'INVALID_OPTION',
      msg`A screen has two axes, but the set has ${dimension} dimensions. Use ${option('angles')}, or a flat set.`,
    );
  return dividedBy(wavelengthFor('screen', options) * requireLength('screen', screen), wanted, dimension);
}

/**
 * A pattern plan whose frequencies may be directions, whose signal may be steered, and whose points may have a size.
 *
 * @example
 * createFarFieldPlan(array, { angles: [-90, 90], size: 721 }, { wavelength: 1, steer: 30 }).forward(feed);
 */
export function createFarFieldPlan(points: PointSet, directions: Directions, options?: FarFieldOptions): PatternPlan {
  const given = readOptions<FarFieldOptions & EstimateControls>(options);
  const { pointSet } = readPoints(points, undefined);
  const { dimension, size } = pointSet;
  if (given.wavelength !== undefined) requireLength('wavelength', given.wavelength);
  const [wanted, element] = [frequenciesFor(directions, given, dimension), readElement(given.element, dimension)];
  const tolerance = given.tolerance ?? ('angles' in directions ? ANGLES_TOLERANCE : undefined);
  const plan = createPatternPlan(points, wanted, { engine: given.engine, tolerance });
  const steered =
    given.steer === undefined ? undefined : steering(pointSet, given.steer, wavelengthFor('steer', given));
  const factors = element && formFactors(element, frequencyList(wanted, dimension), dimension);

  const screen = 'screen' in directions ? directions.screen : undefined;
  const fresnelNumber = screen
    ? ((diameterOfSet(pointSet) + diameterOf(element, dimension)) / 2) ** 2 / (wavelengthFor('screen', given) * screen)
    : 0;
  return Object.freeze({
    ...plan,
    estimate(controls, runs) {
      if (fresnelNumber > 1)
        controls.onWarning?.(
          `The Fresnel number a²/(λZ) is ${Number(fresnelNumber.toPrecision(2))}, so a bare screen at this distance is not in the far field. This is the pattern at the focus of a lens of that focal length.`,
        );
      plan.estimate(controls, runs);
    },
    forward(signal, runOptions) {
      const values = plan.forward(
        steered?.(readInput(signal, size, false), 1, allocate(2 * size)) ?? signal,
        runOptions,
      );
      return factors ? scaleEach(factors, values, values) : values;
    },
    adjoint(values, runOptions) {
      const signal = plan.adjoint(
        factors ? scaleEach(factors, readInput(values, wanted.count, true), allocate(2 * wanted.count)) : values,
        runOptions,
      );
      return steered?.(signal, -1, signal) ?? signal;
    },
  } satisfies PatternPlan);
}

/**
 * The far field of a signal, interleaved.
 *
 * @example
 * farField(mask, light, { screen: 1000, window: [[-20, 20]], size: [512] }, { wavelength: 632.8e-6, element: { shape: 'square', size: 0.01 } });
 */
export function farField(
  points: PointSet,
  signal: ArrayLike<number>,
  directions: Directions,
  options?: FarFieldOptions & EstimateControls,
): Float64Array {
  return runOnce(createFarFieldPlan(points, directions, options), signal, readOptions(options));
}
