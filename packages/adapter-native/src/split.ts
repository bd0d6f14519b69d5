/**
 * The four-step split: where a transform is cut in two.
 * The lanes of a vector hold neighbouring columns of one half: in the early half they
 * run along the late input digits, and in the late half along the early output digits. They follow the flattened index
 * of those digits, so no digit has to match the vector's width.
 */
import type { Stage, StagedRecipe } from '@fractal-fft/core';
import { largestSize } from '@fractal-fft/core/internal';
import { countsAfter, mergeStages, range, sizeOf, type PassDigits } from '@fractal-fft/core/internal/planner';

/** A pass of radix 8 or 9 fills the registers. One of 16 spills some, which pays only where it saves a whole pass. */
const RADICES = { first: 16, later: 9 };
/** So many values stay in a first-level cache, where strides and padding do not matter. */
export const LARGEST_RESIDENT_SIZE = 2 ** 10;
/** A task of the early half reads this much of each row of the input, if its block then stays under the second size. */
const EARLY_TASK_BYTES = { row: 512, block: 2 ** 16 };
/** In passes: a transpose on its own, one that scatters single cache lines, and each doubling of the vectors that the last pass has to gather from. */
const COSTS = { transpose: 0.8, shortRows: 0.5, vectorDoubling: 0.04 };

export interface SplitHalf {
  /** The stages of this half, as a transform of one column. */
  readonly recipe: StagedRecipe;
  readonly passDigits: PassDigits;
  readonly columns: number;
  /** How many vectors of columns are laid out together: those of one task in the early half, and all in the late. */
  readonly vectors: number;
}

export interface Split {
  readonly recipe: StagedRecipe;
  readonly lanes: number;
  readonly early: SplitHalf;
  readonly late: SplitHalf;
}

/** Each half needs a stage, even if it does nothing. */
function withTwoStages(recipe: StagedRecipe): StagedRecipe {
  if (recipe.stages.length >= 2) return recipe;
  const phases = recipe.stages.map(({ outputCount }) => new Float64Array(2 * outputCount));
  const idle: Stage = { inputCount: 1, outputCount: 1, butterfly: Float64Array.of(1, 0), phases };
  return withTwoStages({ ...recipe, stages: [...recipe.stages, idle] });
}

function partOf(recipe: StagedRecipe, start: number, end: number): StagedRecipe {
  const [inputSize, outputSize] = [start, end].map((done) => sizeOf(countsAfter(recipe, done), range(start, end)));
  const stages = recipe.stages.slice(start, end).map((stage) => ({ ...stage, phases: stage.phases.slice(start) }));
  return { ...recipe, stages, inputSize, outputSize, scale: start === 0 ? recipe.scale : 1 };
}

function cutAt(recipe: StagedRecipe, cut: number, widest: number): Split {
  const [early, late] = [partOf(recipe, 0, cut), partOf(recipe, cut, recipe.stages.length)];
  const lanes = Math.min(widest, 2 ** Math.floor(Math.log2(Math.min(early.outputSize, late.inputSize))));
  const isResident = largestSize(recipe) <= LARGEST_RESIDENT_SIZE;
  const rowBytes = isResident ? Infinity : Math.min(EARLY_TASK_BYTES.row, EARLY_TASK_BYTES.block / early.outputSize);
  const fitting = Math.max(1, Math.floor(Math.min(rowBytes / 16, late.inputSize) / lanes));
  // The last task repeats columns to stay in bounds, so a count that divides them evenly does least again.
  const computed = (vectors: number): number => Math.ceil(late.inputSize / (vectors * lanes)) * vectors;
  const vectors = range(1, fitting + 1).findLast((count) => computed(count) <= 1.03 * computed(1)) ?? 1;
  return {
    recipe,
    lanes,
    early: { recipe: early, passDigits: mergeStages(early, RADICES), columns: late.inputSize, vectors },
    late: {
      recipe: late,
      passDigits: mergeStages(late, RADICES),
      columns: early.outputSize,
      vectors: Math.ceil(early.outputSize / lanes),
    },
  };
}

/** About the time of a split, in passes over one vector. A pass of radix 8 counts as 1. */
function costOf({ lanes, early, late }: Split): number {
  const work = ({ recipe, passDigits, columns }: SplitHalf): number =>
    passDigits.reduce((total, digits) => {
      const [before, after] = [digits[0], digits[0] + digits.length].map((done) => countsAfter(recipe, done));
      const radix = Math.max(sizeOf(before, digits), sizeOf(after, digits));
      const size = Math.max(...[before, after].map((counts) => sizeOf(counts, range(0, counts.length))));
      return total + Math.ceil(columns / lanes) * size * (0.6 + radix / 20);
    }, 0);
  const between =
    (early.passDigits.length > 1 ? COSTS.transpose : 0) +
    (late.columns < 8 ? COSTS.shortRows : 0) +
    COSTS.vectorDoubling * Math.log2(late.vectors) ** 1.5;
  return work(early) + work(late) + between * late.vectors * late.recipe.inputSize;
}

export function chooseSplit(given: StagedRecipe, widest: number): Split {
  const recipe = withTwoStages(given);
  const splits = range(1, recipe.stages.length).map((cut) => cutAt(recipe, cut, widest));
  const costs = splits.map(costOf);
  return splits[costs.indexOf(Math.min(...costs))];
}
