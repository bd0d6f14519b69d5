/** What the page needs to know of the points, to choose frequencies for them. */
import { pointBounds } from '@fractal-fft/analysis';
import type { SystemLike, View } from '@fractal-fft/core';
import { latticeMatrix } from '@fractal-fft/core/internal';
import { viewOf } from '@fractal-fft/job';
import type { AxisScale } from '../../model/pattern/sampling.ts';
import { definitionOf, systemOf } from '../../model/system/choice.ts';
import { asMaps, POINT_LIST } from '../../model/system/fractal.ts';
import { limitBounds } from '../fractal-preview.ts';
import type { Points } from './points.ts';
import type { Results } from '../transform/session.ts';

export interface Geometry {
  readonly scales: readonly AxisScale[];
  readonly limitScales: readonly AxisScale[];
  /** Absent in lattice coordinates. */
  readonly spacing?: readonly number[];
  readonly unit?: string;
  readonly hasBasis: boolean;
  /** A file's own grid has no name that `measure` knows. */
  readonly gridSystem?: SystemLike;
}

/** So many levels have all but a sliver of the limit's width. */
const LIMIT_LEVELS = 24;

const widthOf = ([low, high]: readonly number[]): number => Math.max(0, high) - Math.min(0, low);

/** Off a lattice nothing repeats. A file's band is then taken from its mean gap. */
export function geometryOfPoints({ document, fractal, loaded }: Points): Geometry {
  const { bounds, size, dimension } = loaded.pointSet;
  const scales = bounds.map(([low, high]) => ({
    width: widthOf([low, high]),
    period: document.source.kind === 'file' ? (4 * size ** (1 / dimension)) / (high - low) : Infinity,
  }));
  return {
    scales,
    limitScales:
      fractal === POINT_LIST.name
        ? scales
        : limitBounds(fractal, document.physical).map((span) => ({ width: widthOf(span), period: Infinity })),
    ...(document.physical && { spacing: loaded.spacing, unit: loaded.unit }),
    hasBasis: asMaps(fractal)?.basis !== undefined,
  };
}

export function geometryOf({ job, loaded }: Results): Geometry {
  const { system, depth } = loaded;
  const { spacing, unit } = job.physical ? loaded : { spacing: undefined, unit: undefined };
  const widths = (levels: number, view: View): number[] => pointBounds({ system, depth: levels }, view).map(widthOf);
  const lattice = latticeMatrix({ system, depth });
  const periodOf = (axis: number): number =>
    spacing ? 1 / spacing[axis] : Math.max(...lattice.map((row) => Math.abs(Number(row[axis]))));
  return {
    scales: widths(depth, viewOf(job, loaded)).map((width, axis) => ({ width, period: periodOf(axis) })),
    limitScales: widths(Math.max(LIMIT_LEVELS, depth), { physical: job.physical }).map((width) => ({
      width,
      period: Infinity,
    })),
    spacing,
    unit,
    hasBasis: system.basis !== undefined,
    gridSystem: loaded.grid && definitionOf(systemOf(system)),
  };
}
