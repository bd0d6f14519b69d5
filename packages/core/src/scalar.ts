import { largestSize } from './recipe/counts.ts';
import { checkpoint, stagedEngine, type Engine, type Executor } from './executor.ts';
import { allocate } from './limits.ts';
import { bySignificance } from './order.ts';
import type { StagedRecipe } from './recipe/recipe.ts';
import { twiddleTable } from './recipe/twiddles.ts';
import { createScalarSpreader } from './spreading/scalar.ts';

/**
 * One Stockham stage, which turns input digit kₙ into output digit jₙ. Data are laid out as [done][pending]: the
 * output digits made so far, then the input digits that remain, each group in its own order.
 */
function runStage(
  recipe: StagedRecipe,
  stage: number,
  twiddles: Float64Array,
  source: Float64Array,
  target: Float64Array,
): void {
  const { inputCount, outputCount, butterfly } = recipe.stages[stage];
  const doneCount = twiddles.length / (2 * inputCount);
  const pendingCount = recipe.stages.slice(stage + 1).reduce((total, later) => total * later.inputCount, 1);
  const [legStride, pendingStride] = recipe.inputOrder === 'most' ? [pendingCount, 1] : [1, inputCount];
  const [resultStride, doneStride] = recipe.outputOrder === 'least' ? [doneCount, 1] : [1, outputCount];
  const legs = new Float64Array(2 * inputCount);

  // Two legs are the commonest case, and in the loops below they take over twice as long. A sum starts from 0 there too, which rules out −0.
  if (inputCount === 2 && outputCount === 2) {
    const [a, b, c, d, e, f, g, h] = butterfly;
    for (let done = 0; done < doneCount; done++) {
      for (let pending = 0; pending < pendingCount; pending++) {
        const first = 2 * (2 * done * pendingCount + pending * pendingStride);
        const second = first + 2 * legStride;
        const re0 = source[first] * twiddles[4 * done] - source[first + 1] * twiddles[4 * done + 1];
        const im0 = source[first] * twiddles[4 * done + 1] + source[first + 1] * twiddles[4 * done];
        const re1 = source[second] * twiddles[4 * done + 2] - source[second + 1] * twiddles[4 * done + 3];
        const im1 = source[second] * twiddles[4 * done + 3] + source[second + 1] * twiddles[4 * done + 2];
        const to = 2 * (done * doneStride * pendingCount + pending);
        const next = to + 2 * resultStride * pendingCount;
        target[to] = 0 + (a * re0 - b * im0) + (c * re1 - d * im1);
        target[to + 1] = 0 + (a * im0 + b * re0) + (c * im1 + d * re1);
        target[next] = 0 + (e * re0 - f * im0) + (g * re1 - h * im1);
        target[next + 1] = 0 + (e * im0 + f * re0) + (g * im1 + h * re1);
      }
    }
    return;
  }
  for (let done = 0; done < doneCount; done++) {
    for (let pending = 0; pending < pendingCount; pending++) {
      for (let leg = 0; leg < inputCount; leg++) {
        const from = 2 * (done * inputCount * pendingCount + leg * legStride + pending * pendingStride);
        const twiddle = 2 * (done * inputCount + leg);
        legs[2 * leg] = source[from] * twiddles[twiddle] - source[from + 1] * twiddles[twiddle + 1];
        legs[2 * leg + 1] = source[from] * twiddles[twiddle + 1] + source[from + 1] * twiddles[twiddle];
      }
      for (let result = 0; result < outputCount; result++) {
        let re = 0;
        let im = 0;
        for (let leg = 0; leg < inputCount; leg++) {
          const entry = 2 * (result * inputCount + leg);
          re += butterfly[entry] * legs[2 * leg] - butterfly[entry + 1] * legs[2 * leg + 1];
          im += butterfly[entry] * legs[2 * leg + 1] + butterfly[entry + 1] * legs[2 * leg];
        }
        const to = 2 * ((done * doneStride + result * resultStride) * pendingCount + pending);
        target[to] = re;
        target[to + 1] = im;
      }
    }
  }
}

function prepare(recipe: StagedRecipe): Executor {
  const { stages, inputSize, outputSize, scale } = recipe;
  const room = largestSize(recipe);
  // Made on first use, so that a plan that is only asked for its points stays cheap.
  let twiddles: Float64Array[] | undefined;
  let spare: Float64Array[] | undefined;

  return (input, output, controls) => {
    twiddles ??= stages.map((_, stage) => twiddleTable(recipe, bySignificance(recipe.outputOrder, 0, stage), [stage]));
    // Taken while in use, since a progress callback may run this plan again. An output with room enough serves as one.
    const scratch = spare ?? Array.from({ length: room === outputSize ? 1 : 2 }, () => allocate(2 * room));
    spare = undefined;
    const batch = input.length / (2 * inputSize);
    for (let signal = 0; signal < batch; signal++) {
      const result = output.subarray(2 * outputSize * signal, 2 * outputSize * (signal + 1));
      const buffers = [scratch[1] ?? result, scratch[0]];
      const bufferBefore = (stage: number): Float64Array =>
        stage === stages.length ? result : buffers[(stages.length - stage) % 2];
      const [first, start] = [bufferBefore(0), 2 * inputSize * signal];
      for (let index = 0; index < 2 * inputSize; index++) first[index] = scale * input[start + index];
      for (let stage = 0; stage < stages.length; stage++) {
        checkpoint(controls, (signal + stage / stages.length) / batch);
        runStage(recipe, stage, twiddles[stage], bufferBefore(stage), bufferBefore(stage + 1));
      }
    }
    spare = scratch;
    checkpoint(controls, 1);
  };
}

/** The transform in plain TypeScript, one stage at a time. */
export const scalarEngine: Engine = { ...stagedEngine('scalar', prepare), createSpreader: createScalarSpreader };
