import {
  checkSystem,
  suggestFrequencies,
  type Fractal,
  type LevelVerdict,
  type Suggestions,
  type Verdict,
} from '@fractal-fft/analysis';
import { coordinatesOf, createPlan, FractalFftError } from '@fractal-fft/core';
import { levelsAt } from '@fractal-fft/core/internal';
import { denseMatrix } from '@fractal-fft/core/paper';
import {
  channelsOf,
  colourIndex,
  colourScaleFor,
  component,
  equalAspect,
  extentOf,
  padded,
  quantityOf,
} from '@fractal-fft/plot/parts';
import { basisOf, definitionOf, depthWithin, dimensionOf, type SystemChoice } from '../model/system/choice.ts';
import { defaultView } from '../model/view/settings.ts';
import { project, type Projection } from './plots/projection.ts';
import { coverOf, spacingOf } from './plots/cover.ts';
import { counting, spanOf, stored } from './plots/columns.ts';

export interface Thumbnail {
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
  readonly width: number;
  readonly height: number;
}

export interface SystemPreview {
  readonly verdict: Verdict;
  /** Of the level that was asked for. */
  readonly level: LevelVerdict;
  /** A CSS colour for the phase of each entry of that level's matrix, row by row. */
  readonly phaseColours: readonly string[];
}

const THUMBNAIL_POINTS = 20_000;
const LADDER_LEVELS = 5;

/** The interval that some one-dimensional levels fill, in the units of the level before them. */
function hullOf(levels: SystemChoice['levels']): readonly [number, number] {
  return levels.reduceRight<readonly [number, number]>(
    (hull, { matrix: [[factor]], digits }) =>
      extentOf(Float64Array.from(digits.flatMap(([digit]) => hull.map((end) => (end + digit) / factor)))),
    [0, 0],
  );
}

/** One row of bars for each of the first few levels, as Cantor sets are usually drawn. */
function ladder(system: SystemChoice, depth: number): Projection {
  const rows = Math.min(LADDER_LEVELS, depthWithin(system, 300));
  const levels = levelsAt(system, depth + rows);
  const [first, last] = hullOf(levels);
  const width = last - first || 1;
  const [xs, ys]: number[][] = [[], []];
  let shrink = 1;
  for (let level = 1; level <= rows; level++) {
    shrink /= levels[level - 1].matrix[0][0];
    const [low, high] = hullOf(levels.slice(level));
    for (const start of createPlan(system, { depth: level, engine: 'scalar' }).points()) {
      const steps = Math.ceil((300 * Math.abs(shrink) * (high - low)) / width) || 1;
      for (let step = 0; step <= steps; step++) {
        for (let line = 0; line < 16; line++) {
          // Each bar is a little short, so that the pieces of a full interval show too.
          xs.push(start + shrink * (low + (0.04 + (0.92 * step) / steps) * (high - low)));
          ys.push(-width * (0.14 * level + 0.004 * line));
        }
      }
    }
  }
  return { xs: stored(Float64Array.from(xs)), ys: stored(Float64Array.from(ys)) };
}

/** The attractor, coloured by the order of its points, which shows its pieces. */
export function drawThumbnail(system: SystemChoice, width: number, height: number): Thumbnail {
  const dimension = dimensionOf(system);
  const basis = dimension > 1 ? basisOf(system) : undefined;
  const plan = createPlan({ ...system, basis }, { depth: depthWithin(system, THUMBNAIL_POINTS), engine: 'scalar' });
  const points = coordinatesOf(plan, 'points', { physical: basis !== undefined });
  const columns = [0, 1, 2].slice(0, dimension).map((axis) => stored(component(points, axis, dimension)));
  const flat: Projection = dimension === 1 ? ladder(system, plan.depth) : { xs: columns[0], ys: columns[1] };
  const placed = dimension < 3 ? flat : project(columns, defaultView.orbit);
  const shown = dimension === 1 ? placed.xs : counting(plan.size);
  const [low, high] = spanOf(shown);
  const [x, y] = equalAspect(padded(spanOf(placed.xs), 0.05), padded(spanOf(placed.ys), 0.05), width, height);
  // The ends of the colours are left out, since they vanish on a dark or a light page.
  const scale = {
    ...colourScaleFor('magnitude', Float64Array.of(0, 1)),
    low: low - 0.35 * (high - low),
    high: high + 0.15 * (high - low),
  };
  const { indices, opacities } = coverOf(
    { ...placed, spacing: dimension === 1 ? 0 : spacingOf(columns), priorities: placed.nearness ?? shown },
    { window: { x, y }, width, height, pixelRatio: 1 },
  );
  const palette = scale.colours.map(channelsOf);
  const pixels = new Uint8ClampedArray(4 * indices.length);
  indices.forEach((index, pixel) => {
    if (index >= 0) pixels.set([...palette[colourIndex(scale, shown.at(index))], 255 * opacities[pixel]], 4 * pixel);
  });
  return { pixels, width, height };
}

export function previewSystem(system: SystemChoice, level: number, depth: number): SystemPreview {
  const verdict = checkSystem(definitionOf(system), { depth });
  const phases = quantityOf(denseMatrix({ levels: [system.levels[level]] }, 1), 'phase');
  const scale = colourScaleFor('phase', phases);
  return {
    verdict,
    level: verdict.levels[level],
    phaseColours: Array.from(phases, (phase) => scale.colours[colourIndex(scale, phase)]),
  };
}

/** It goes as a list of one, since a level of a list need not expand. */
export function suggestDigits(level: Fractal): Suggestions {
  try {
    const found = suggestFrequencies({ levels: [level] });
    return found.levels?.[0] ?? found;
  } catch (error) {
    // The cause is the same refusal without the number of its level.
    throw error instanceof FractalFftError ? (error.cause ?? error) : error;
  }
}
