/** The figures of an array of isotropic elements on a line or in a plane. docs/maths.md defines them. */
import { FractalFftError, type PlanOptions } from '@fractal-fft/core';
import { allocate, checkpoint, msg, option, partOf, readOptions } from '@fractal-fft/core/internal';
import type { EstimateControls } from '../estimate.ts';
import { linspace } from '../frequencies.ts';
import { readInput, readPoints } from '../pattern.ts';
import { diameterOfSet, type PointSet } from '../points/point-set.ts';
import { ringsFor } from '../radial/directions.ts';
import { directionOf, readSteering, steering, type Steering } from './directions.ts';
import { requireLength } from './element.ts';
import { findLobes } from './lobes.ts';
import { stepCountsFor, visibleField, type Lobe, type VisibleField } from './visible-field.ts';

export interface BeamOptions extends EstimateControls, Pick<PlanOptions, 'engine'> {
  /** In the unit of the points. */
  readonly wavelength: number;
  readonly steer?: Steering;
}

/** Angles are in degrees. A figure that does not exist is null. */
export interface BeamFigures {
  readonly theta: number;
  readonly phi: number;
  readonly directivityDb: number;
  /** Between the half-power directions, in the plane through the peak and the z axis. */
  readonly beamwidth: number | null;
  /** The highest other maximum, relative to the peak. */
  readonly sideLobeDb: number | null;
  readonly sideLobeTheta: number | null;
  readonly sideLobePhi: number | null;
}

/** Decibels relative to the peak, from θ = −90 to 90 in the plane at one azimuth. */
export interface BeamCut {
  readonly phi: number;
  readonly theta: Float64Array;
  readonly decibels: Float64Array;
}

export interface Beam extends BeamFigures {
  /** The plane through the peak, and that through the side lobe if it is another. */
  readonly cuts: readonly BeamCut[];
}

const DEGREE = Math.PI / 180;
const BISECTIONS = 40;
const MOST_CUT_STEPS = 2 ** 16;
/** The share of the work that is the pattern's. */
const PATTERN_SHARE = 0.5;

/** The figures are good to about a millionth, and what lies past that is noise. */
const rounded = (figure: number): number => Number(figure.toFixed(6)) + 0;
const decibelsOf = (ratio: number): number => 10 * Math.log10(ratio);

/** θ is negative on a line, or if that keeps φ near the azimuth that is preferred. */
function anglesOf({ u }: Lobe, dimension: number, [ownTheta, ownPhi]: readonly number[]): [theta: number, phi: number] {
  const sine = Math.min(1, Math.hypot(...u));
  if (dimension === 1) return [(Math.sign(u[0]) * Math.asin(sine)) / DEGREE, 0];
  if (sine < 1e-8) return [0, ownPhi];
  const side = ownTheta < 0 && u[0] * Math.cos(ownPhi * DEGREE) + u[1] * Math.sin(ownPhi * DEGREE) < 0 ? -1 : 1;
  const phi = Math.atan2(side * u[1], side * u[0]) / DEGREE;
  return [(side * Math.asin(sine)) / DEGREE, phi + 360 * Math.round((ownPhi - phi + 1e-6) / 360)];
}

/** The mean over the sphere. The two sides of the plane are alike, and around a line the mean is that over u₁. */
function meanIntensity({ steps, intensityAt }: VisibleField, wavelengths: number): number {
  let total = 0;
  if (steps.length === 1) {
    // Simpson's rule.
    const count = Math.round(2 / steps[0]);
    for (let at = 0; at <= count; at++)
      total += (at % count === 0 ? 1 : 2 + 2 * (at % 2)) * intensityAt((2 * at) / count - 1, 0);
    return total / (3 * count);
  }
  for (const { radius, height, count, weight } of ringsFor(3, 2 * Math.PI * wavelengths)) {
    for (let at = 0; at < count && height[0] > 0; at++)
      total +=
        ((2 * weight) / count) *
        intensityAt(radius * Math.cos((2 * Math.PI * at) / count), radius * Math.sin((2 * Math.PI * at) / count));
  }
  return total;
}

/** Past 90° the cut goes on behind the plane, so a beam near the horizon joins its mirror image. */
function halfPowerWidth(along: (theta: number) => number, peak: number, step: number): number | null {
  const half = along(peak) / 2;
  const [left, right] = [-step, step].map((stride) => {
    let inside = peak;
    while (along(inside + stride) > half) if (Math.abs((inside += stride) - peak) > 360) return NaN;
    for (let bisection = 0; bisection < BISECTIONS; bisection++)
      if (along(inside + (stride /= 2)) > half) inside += stride;
    return inside;
  });
  return Number.isNaN(right - left) ? null : rounded(right - left);
}

function requireFlat(dimension: number): void {
  if (dimension <= 2) return;
  throw new FractalFftError(
    'INVALID_OPTION',
    msg`A beam needs a set on a line or in a plane, but this one is ${dimension}-dimensional. If it is flat, leave out its third coordinate. For its field in one plane, ask for a pattern with ${option('angles')}.`,
  );
}

/** Scaled to a largest part of 1, so that no intensity overflows or vanishes. */
function scaledFeed(feed: Float64Array): Float64Array {
  let largest = 0;
  for (let at = 0; at < feed.length; at++) largest = Math.max(largest, Math.abs(feed[at]));
  if (!(largest > 0 && largest < Infinity))
    throw new FractalFftError(
      'INVALID_SIGNAL',
      `The feed ${largest === 0 ? 'is 0 at every element' : 'is not finite'}, so there is no beam. Give finite values, and at least one that is not 0.`,
    );
  const scaled = allocate(feed.length);
  for (let at = 0; at < feed.length; at++) scaled[at] = feed[at] / largest;
  return scaled;
}

/**
 * The direction, directivity, beamwidth and side-lobe level of a fed array.
 *
 * @example
 * const array = createPointSet(presets['gosper-island'], { depth: 3, view: { physical: true, spacing: [0.5] } });
 * beam(array, feed, { wavelength: 1, steer: [30, 20] }).sideLobeDb; // −16.26 for an even feed
 */
export function beam(points: PointSet, signal: ArrayLike<number>, options: BeamOptions): Beam {
  const given = readOptions(options);
  const { pointSet } = readPoints(points, undefined);
  const { dimension } = pointSet;
  requireFlat(dimension);
  const wavelength = requireLength('wavelength', given.wavelength);
  const steer = given.steer === undefined ? undefined : readSteering(given.steer);
  if (steer && Math.abs(steer[0]) > 90)
    given.onWarning?.('A flat array radiates alike to both sides, so the beam is given by its mirror image in front.');
  stepCountsFor(pointSet, wavelength);
  const feed = scaledFeed(readInput(signal, pointSet.size, false));
  if (steer) steering(pointSet, steer, wavelength)(feed, 1, feed);
  const field = visibleField(pointSet, feed, wavelength, { ...given, ...partOf(given, 0, PATTERN_SHARE) });

  const inPlane = (theta: number, phi: number): Lobe['u'] => {
    const [u1, u2 = 0] = directionOf(theta, phi, dimension);
    return [u1, u2];
  };
  const { beam: main, sideLobe } = findLobes(field, steer && inPlane(...steer));
  if (!(main.intensity > 1e-16 * pointSet.size))
    throw new FractalFftError(
      'INVALID_SIGNAL',
      'The elements cancel in every direction, so there is no beam. Check for points that coincide, with opposite feeds.',
    );
  checkpoint(given, (1 + PATTERN_SHARE) / 2);
  const [theta, phi] = anglesOf(main, dimension, steer ?? [0, 0]);
  const side = sideLobe && anglesOf(sideLobe, dimension, [0, 0]);
  const step = Math.min(...field.steps) / DEGREE;
  const cutAt = (azimuth: number): BeamCut => {
    const thetas = linspace([-90, 90], 2 * Math.ceil(Math.min(MOST_CUT_STEPS, 360 / step) / 2) + 1);
    return {
      phi: rounded(azimuth),
      theta: thetas,
      decibels: thetas.map((angle) => decibelsOf(field.intensityAt(...inPlane(angle, azimuth)) / main.intensity)),
    };
  };
  const result = {
    theta: rounded(theta),
    phi: rounded(phi),
    directivityDb: rounded(decibelsOf(main.intensity / meanIntensity(field, diameterOfSet(pointSet) / wavelength))),
    beamwidth: halfPowerWidth((angle) => field.intensityAt(...inPlane(angle, phi)), theta, step),
    sideLobeDb: sideLobe ? rounded(decibelsOf(sideLobe.intensity / main.intensity)) : null,
    sideLobeTheta: side ? rounded(side[0]) : null,
    sideLobePhi: side ? rounded(side[1]) : null,
    cuts: [phi, ...(side && Math.abs(Math.sin((side[1] - phi) * DEGREE)) > 1e-4 && side[0] !== 0 ? [side[1]] : [])].map(
      cutAt,
    ),
  };
  checkpoint(given, 1);
  return result;
}
