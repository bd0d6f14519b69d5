/** Holes, elements or particles of a finite size. Each multiplies the pattern by its own transform, the form factor. */
import { FractalFftError } from '@fractal-fft/core';
import { allocate, describe, requireChoice } from '@fractal-fft/core/internal';

/** It is centred on each point. `size` is a square's side or a disc's diameter. `cube` and `ball` are the same shapes. */
export interface Element {
  readonly shape: 'square' | 'cube' | 'disc' | 'ball';
  readonly size: number;
}

const SHAPES = ['square', 'cube', 'disc', 'ball'] as const;
/** From here on, Hankel's series of J₁ reaches rounding. Below it, so does the midpoint rule on this many nodes. */
const [LARGE_ANGLE, NODES] = [20, 14];
const COSINES = Array.from({ length: NODES }, (_, node) => Math.cos((Math.PI * (node + 0.5)) / (2 * NODES)));

const isRound = ({ shape }: Element): boolean => shape === 'disc' || shape === 'ball';
const sinc = (angle: number): number => (angle === 0 ? 1 : Math.sin(angle) / angle);

export function requireLength(name: string, value: number | undefined): number {
  if (typeof value === 'number' && value > 0 && value < Infinity) return value;
  throw new FractalFftError('INVALID_OPTION', `${name} is ${describe(value)}. Give a length above 0.`);
}

export function readElement(element: Element | undefined, dimension: number): Element | undefined {
  if (element === undefined || element === null) return undefined;
  const checked = {
    shape: requireChoice("The element's shape", element.shape, SHAPES),
    size: requireLength("The element's size", element.size),
  };
  if (!isRound(checked) || dimension <= 3) return checked;
  throw new FractalFftError(
    'INVALID_OPTION',
    `A ball needs at most 3 dimensions, but the set has ${dimension}. Use a cube.`,
  );
}

export const diameterOf = (element: Element | undefined, dimension: number): number =>
  element ? element.size * (isRound(element) ? 1 : Math.sqrt(dimension)) : 0;

/** 2J₁(t)/t. */
function airy(angle: number): number {
  if (angle < LARGE_ANGLE)
    return (2 * COSINES.reduce((total, cosine) => total + (1 - cosine * cosine) * Math.cos(angle * cosine), 0)) / NODES;
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  let [total, wave, nextWave] = [0, sine - cosine, sine + cosine];
  for (let order = 1, term = 1; Math.abs(term) > 1e-17; order++) {
    total += term * wave;
    term *= (4 - (2 * order - 1) ** 2) / (8 * order * angle);
    [wave, nextWave] = [nextWave, -wave];
  }
  return (2 * total) / (angle * Math.sqrt(Math.PI * angle));
}

/** 3(sin t − t cos t)/t³. Near 0 the difference would lose its digits, so its series serves there. */
function ball(angle: number): number {
  if (angle > 0.5) return (3 * (sinc(angle) - Math.cos(angle))) / angle ** 2;
  return [7, 6, 5, 4, 3, 2, 1].reduce((rest, order) => 1 - (rest * angle * angle) / (2 * order * (2 * order + 3)), 1);
}

/** The factor at each frequency of a list. It is 1 at q = 0. */
export function formFactors(element: Element, list: Float64Array, dimension: number): Float64Array {
  const [factors, toAngle, ofRadius] = [
    allocate(list.length / dimension),
    Math.PI * element.size,
    [sinc, airy, ball][dimension - 1],
  ];
  for (let index = 0; index < factors.length; index++) {
    let [square, ofSides] = [0, 1];
    for (let at = index * dimension; at < (index + 1) * dimension; at++) {
      if (isRound(element)) square += (toAngle * list[at]) ** 2;
      else ofSides *= sinc(toAngle * list[at]);
    }
    // An angle that overflows has a factor of 0.
    factors[index] = (isRound(element) ? ofRadius(Math.sqrt(square)) : ofSides) || 0;
  }
  return factors;
}
