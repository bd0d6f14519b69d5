import { FractalFftError, limits, type PlanOptions, type View } from '@fractal-fft/core';
import { product, readView, requireInteger, sum, type Complex } from '@fractal-fft/core/internal';
import type { EstimateControls } from '../estimate.ts';
import { readElement, type Element } from '../far-field/element.ts';
import { createFractal, type Fractal, type FractalLike } from '../points/fractal.ts';
import { geometryOf } from '../points/point-set.ts';
import { readWeights, type Weights } from './weights.ts';

/** Which measure, and in which coordinates. */
export interface MeasureOptions extends EstimateControls {
  /** The number of levels. Without it, the limit measure. */
  readonly depth?: number;
  /** The maps' own by default, or else equal. They are scaled to sum to 1 at each level. Negative or complex ones need a depth. */
  readonly weights?: Weights;
  /** Under `physical`, the frequencies are in the view's coordinates. On a lattice, a spacing needs a depth. */
  readonly view?: View;
  /** A shape that takes the place of each point. */
  readonly element?: Element;
  /** As for a pattern. Only maps whose linear parts differ may need one. */
  readonly engine?: PlanOptions['engine'];
}

export interface MeasureSetting {
  readonly fractal: Fractal;
  /** Undefined for the limit. */
  readonly depth: number | undefined;
  /** For each of the fractal's levels. */
  readonly weights: readonly (readonly Complex[])[];
  readonly view: View;
  readonly element?: Element;
}

export const MEASURE_TOLERANCE = 1e-10;
const MOST_GAIN = 1e150;

export function readMeasure(definition: FractalLike, options: MeasureOptions): MeasureSetting {
  const fractal = createFractal(definition);
  const isLimit = options.depth === undefined || options.depth === null;
  const weights = readWeights(fractal, options.weights ?? fractal.weights, isLimit);
  const view = readView(geometryOf(fractal, 0), options.view);
  if (isLimit && fractal.isOnLattice && view.physical && view.spacing) {
    throw new FractalFftError(
      'INVALID_OPTION',
      'A spacing is the step of the finest lattice, and the limit measure has none. Give a depth, or leave out the spacing.',
    );
  }
  const depth = isLimit ? undefined : requireInteger('depth', options.depth, 0, limits.levels);
  const gains = weights.map((level) => sum(level.map((weight) => Math.hypot(...weight))));
  if (product(Array.from({ length: depth ?? 0 }, (_, level) => gains[level % gains.length])) > MOST_GAIN) {
    throw new FractalFftError(
      'INVALID_OPTION',
      `The weights so nearly sum to zero that, scaled to sum to 1, they overflow at depth ${depth}. Change one of them.`,
    );
  }
  return { fractal, depth, weights, view, element: readElement(options.element, fractal.ambientDimension) };
}
