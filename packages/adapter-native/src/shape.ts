/**
 * Where a transform is cut in two. The lanes of a vector hold neighbouring transforms of one half: in the early half
 * they run along the late input digits, and in the late half along the early output digits. They follow the flattened
 * index of those digits, so no digit has to match the vector's width.
 */
import type { Stage, StagedRecipe } from '@fractal-fft/core';
import { largestSize } from '@fractal-fft/core/internal';
import { countsAfter, mergeStages, range, sizeOf, type PassDigits } from '@fractal-fft/core/internal/planner';

export interface HalfShape {
  /** The stages of this half, as a transform of their own. */
  readonly recipe: StagedRecipe;
  readonly passDigits: PassDigits;
  /** How many of those transforms there are, and how many vectors of them one task takes. */
  readonly columns: number;
  readonly vectors: number;
}

export interface Shape {
  readonly recipe: StagedRecipe;
  readonly lanes: number;
  readonly early: HalfShape;
  readonly late: HalfShape;
  readonly tuning: Record<string, number>;
}

const IDLE_STAGE = { inputCount: 1, outputCount: 1, butterfly: Float64Array.of(1, 0) };

/** Each half needs a stage, even if it does nothing. */
function withTwoStages(recipe: StagedRecipe): StagedRecipe {
  if (recipe.stages.length >= 2) return recipe;
  const idle: Stage = { ...IDLE_STAGE, phases: recipe.stages.map(({ outputCount }) => new Float64Array(2 * outputCount)) };
  return withTwoStages({ ...recipe, stages: [...recipe.stages, idle] });
}

function partOf(recipe: StagedRecipe, start: number, end: number): StagedRecipe {
  const [inputSize, outputSize] = [start, end].map((done) => sizeOf(countsAfter(recipe, done), range(start, end)));
  const stages = recipe.stages.slice(start, end).map((stage) => ({ ...stage, phases: stage.phases.slice(start) }));
  return { ...recipe, stages, inputSize, outputSize, scale: start === 0 ? recipe.scale : 1 };
}

export function chooseShape(given: StagedRecipe, widest: number): Shape {
  const recipe = withTwoStages(given);
  const tuning = (globalThis as { T?: Record<string, number> }).T ?? {};
  const depth = recipe.stages.length;
  const halves = (cut: number): StagedRecipe[] => [partOf(recipe, 0, cut), partOf(recipe, cut, depth)];
  const balance = (cut: number): number => Math.max(...halves(cut).map(largestSize));
  const cut = tuning.cut ?? range(1, depth).reduce((best, other) => (balance(other) < balance(best) ? other : best));
  const [early, late] = halves(cut);
  const lanes = Math.min(widest, 2 ** Math.floor(Math.log2(Math.min(early.outputSize, late.inputSize))));
  const half = (part: StagedRecipe, columns: number, vectors = 1, later = 8, first = 16): HalfShape => ({
    recipe: part,
    passDigits: mergeStages(part, { first, later }),
    columns,
    vectors: Math.min(vectors, Math.floor(columns / lanes)),
  });
  return {
    recipe,
    lanes,
    early: half(early, late.inputSize, tuning.va, tuning.ra, tuning.fa),
    late: half(late, early.outputSize, tuning.vb, tuning.rb, tuning.fb),
    tuning,
  };
}
