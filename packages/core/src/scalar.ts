import { checkpoint, type Engine, type Executor } from './executor.ts';
import { allocate } from './limits.ts';
import { bySignificance, range } from './order.ts';
import type { Recipe } from './recipe.ts';
import { twiddleTable } from './twiddles.ts';

/**
 * One Stockham stage, which turns input digit kₙ into output digit jₙ. Data are laid out as [done][pending]: the
 * output digits made so far, then the input digits that remain, each group in its own order.
 */
function runStage(recipe: Recipe, twiddles: Float64Array, source: Float64Array, target: Float64Array): void {
  const { digitCount, butterfly } = recipe;
  const doneCount = twiddles.length / (2 * digitCount);
  const pendingCount = recipe.size / (doneCount * digitCount);
  const [legStride, pendingStride] = recipe.inputOrder === 'most' ? [pendingCount, 1] : [1, digitCount];
  const [resultStride, doneStride] = recipe.outputOrder === 'least' ? [doneCount, 1] : [1, digitCount];
  const legs = new Float64Array(2 * digitCount);

  for (let done = 0; done < doneCount; done++) {
    for (let pending = 0; pending < pendingCount; pending++) {
      for (let leg = 0; leg < digitCount; leg++) {
        const from = 2 * (done * digitCount * pendingCount + leg * legStride + pending * pendingStride);
        const twiddle = 2 * (done * digitCount + leg);
        legs[2 * leg] = source[from] * twiddles[twiddle] - source[from + 1] * twiddles[twiddle + 1];
        legs[2 * leg + 1] = source[from] * twiddles[twiddle + 1] + source[from + 1] * twiddles[twiddle];
      }
      for (let result = 0; result < digitCount; result++) {
        let re = 0;
        let im = 0;
        for (let leg = 0; leg < digitCount; leg++) {
          const entry = 2 * (result * digitCount + leg);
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

function prepare(recipe: Recipe): Executor {
  const { depth, size, scale } = recipe;
  // Made on first use, so that a plan that is only asked for its points stays cheap.
  let twiddles: Float64Array[] | undefined;
  let spare: Float64Array | undefined;

  return (input, output, controls) => {
    twiddles ??= range(0, depth).map((stage) =>
      twiddleTable(recipe, bySignificance(recipe.outputOrder, 0, stage), [stage]),
    );
    // Taken while in use, since a progress callback may run this plan again.
    const scratch = spare ?? allocate(2 * size);
    spare = undefined;
    for (let start = 0; start < input.length; start += 2 * size) {
      const result = output.subarray(start, start + 2 * size);
      let [source, target] = depth % 2 === 0 ? [result, scratch] : [scratch, result];
      for (let index = 0; index < 2 * size; index++) source[index] = scale * input[start + index];
      for (let stage = 0; stage < depth; stage++) {
        checkpoint(controls, (start + (2 * size * stage) / depth) / input.length);
        runStage(recipe, twiddles[stage], source, target);
        [source, target] = [target, source];
      }
    }
    spare = scratch;
    checkpoint(controls, 1);
  };
}

/** The transform in plain TypeScript, one stage at a time. */
export const scalarEngine: Engine = { name: 'scalar', prepare };
