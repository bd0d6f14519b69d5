/** Points that have no exact transform, and so only patterns. */
import { limits } from '@fractal-fft/core';
import type { FractalDefinition } from '@fractal-fft/diffraction';
import { attractors, type Attractor } from '@fractal-fft/ifs-catalog';

/** A number, or a formula such as "sqrt(3)/6". */
export type Entry = number | string;

export interface MapChoice {
  readonly scale?: Entry | readonly Entry[];
  readonly linear?: readonly (readonly Entry[])[];
  readonly angle?: Entry;
  readonly shift: readonly Entry[];
  readonly weight?: Entry;
}

export interface MapsChoice {
  readonly maps: readonly MapChoice[];
  readonly start?: readonly Entry[];
  readonly basis?: readonly (readonly Entry[])[];
}

/** Rows of `#` and `.`, the top one first. */
export type Mask = readonly string[];

/** An attractor's name, `points` for the positions in the file, some maps, or a generator too large for a system. */
export type FractalChoice = string | MapsChoice | { readonly mask: Mask };

export const POINT_LIST = { name: 'points', title: 'The file’s own positions' };
export const NO_TRANSFORM =
  'The exact transform needs a lattice with matching frequencies, and these points have none, so they have only a pattern.';

export const allAttractors: readonly Attractor[] = Object.values(attractors);

export const attractorOf = (fractal: FractalChoice | undefined): Attractor | undefined =>
  allAttractors.find(({ name }) => name === fractal);

/** A job evaluates the formulas. */
export const jobSystemOf = (fractal: FractalChoice): string | FractalDefinition =>
  fractal as string | FractalDefinition;

/** Undefined for a mask and a list. */
export function asMaps(fractal: FractalChoice | undefined): MapsChoice | undefined {
  const given = typeof fractal === 'string' ? attractorOf(fractal) : fractal;
  if (!given || 'mask' in given) return undefined;
  if ('maps' in given) return given;
  const [[factor]] = given.matrix;
  return { maps: given.digits.map(([digit]) => ({ scale: 1 / factor, shift: [digit / factor] })) };
}

export const maskIn = (fractal: FractalChoice | undefined): Mask | undefined =>
  typeof fractal === 'object' && 'mask' in fractal ? fractal.mask : undefined;

/** Undefined for a list, where only the file can tell. */
export function shapeOf(fractal: FractalChoice | undefined): { dimension: number; count: number } | undefined {
  const [maps, mask] = [asMaps(fractal)?.maps, maskIn(fractal)];
  if (mask) return { dimension: Math.min(2, mask.length), count: mask.join('').replaceAll('.', '').length };
  return maps && { dimension: maps[0].shift.length, count: maps.length };
}

/** The greatest depth with at most so many points, but at least 1. */
export function fractalDepthWithin(fractal: FractalChoice, most: number): number {
  const count = Math.max(2, shapeOf(fractal)?.count ?? 2);
  let depth = 1;
  while (depth < limits.levels && count ** (depth + 1) <= most) depth++;
  return depth;
}

export const fractalTitle = (fractal: FractalChoice): string =>
  fractal === POINT_LIST.name ? POINT_LIST.title : (attractorOf(fractal)?.title ?? 'Custom fractal');
