/** Choices of presets and depths. */
import { createSystem, type SystemLike } from '@fractal-fft/core';
import { countAt } from '@fractal-fft/core/internal';
import { presets, type Preset } from '@fractal-fft/ifs-catalog';
import { geometricMean } from './numbers.ts';
import type { Settings } from './report/section.ts';

/** The depth at which the longer of the signal and the spectrum has about `size` values. */
export function depthNear(system: SystemLike, size: number): number {
  const { levels } = createSystem(system);
  const growth = geometricMean(levels.map((level) => Math.max(level.digitCount, level.frequencyDigitCount)));
  return Math.max(1, Math.round(Math.log(size) / Math.log(growth)));
}

/** The values that all the stages make together: N·Kᴺ with one matrix and as many frequencies as points. */
export function stageValues(definition: SystemLike, depth: number): number {
  const system = createSystem(definition);
  let total = 0;
  for (let done = 1; done <= depth; done++)
    total += (countAt(system, depth) / countAt(system, done)) * countAt(system, done, 'frequencies');
  return total;
}

/** Every preset, or in a quick run the first of each kind and counts of digits. */
export function presetsToTime({ quick }: Settings): Preset[] {
  const all = Object.values(presets);
  const shapes = all.map((preset) =>
    createSystem(preset)
      .levels.flatMap((level) => [level.kind, level.digitCount, level.frequencyDigitCount])
      .join(),
  );
  return all.filter((_, index) => !quick || shapes.indexOf(shapes[index]) === index);
}
