/** Measurements that need a process of their own. Usage: probe.js KIND AMOUNT [SECOND]. Prints a list of figures as JSON. */
import { createPlan, type PlanOptions, type SystemLike } from '@fractal-fft/core';
import { createPointSet, pattern } from '@fractal-fft/diffraction';
import { gridOf, presets } from '@fractal-fft/ifs-catalog';
import { nativeEngine } from './contenders/native-engine.ts';
import { randomSignal } from './numbers.ts';
import { elapsed } from './timing.ts';

const SAMPLES = 10;

/** In mebibytes. Empty where there is no such engine. */
function peakOfTransform(system: SystemLike, depth: number, engine: PlanOptions['engine']): number[] {
  if (!engine) return [];
  const plan = createPlan(system, { depth, engine });
  const signal = randomSignal(plan.size);
  plan.inverse(plan.forward(signal, { out: signal }), { out: signal });
  return [process.resourceUsage().maxRSS / 1024];
}

/** The peak so far, after each tenth of the plans. Every plan is of a different system, and the loop never yields. */
function peaksOfManyPlans(count: number): number[] {
  const signal = randomSignal(2 ** 8);
  return Array.from({ length: SAMPLES }, (_, sample) => {
    for (let made = (sample * count) / SAMPLES; made < ((sample + 1) * count) / SAMPLES; made++) {
      createPlan({ matrix: 4 + 2 * made, digits: [0, 2 + made], frequencyDigits: [0, 1] }, { depth: 8 }).forward(
        signal,
      );
    }
    return process.resourceUsage().maxRSS / 1024;
  });
}

/** In milliseconds, with the making of the engine. */
async function firstNativePlan(depth: number): Promise<number[]> {
  const start = performance.now();
  const engine = await nativeEngine();
  if (!engine) return [];
  createPlan(presets.dyadic, { depth, engine });
  return [performance.now() - start];
}

/** The milliseconds and the peak memory of a first pattern. */
function firstPattern(points: number, frequencies: number): number[] {
  const [pointSet, signal] = [createPointSet({ points: randomSignal(points, 2), dimension: 2 }), randomSignal(points)];
  const side = Math.round(Math.sqrt(frequencies));
  const time = elapsed(() => pattern(pointSet, signal, { window: [[-side / 4, side / 4]], size: [side] }));
  return [time, process.resourceUsage().maxRSS / 1024];
}

const probes: Record<string, (amount: number, second: number) => number[] | Promise<number[]>> = {
  'large-simd': (depth) => peakOfTransform(presets.dyadic, depth, 'simd'),
  'large-native': async (depth) => peakOfTransform(presets.dyadic, depth, await nativeEngine()),
  'grid-simd': (length) => peakOfTransform(gridOf([length]), 1, 'simd'),
  'grid-native': async (length) => peakOfTransform(gridOf([length]), 1, await nativeEngine()),
  pattern: firstPattern,
  plans: peaksOfManyPlans,
  'first-plan': firstNativePlan,
};
const [kind, amount, second] = process.argv.slice(2);
// Left to end by itself, Node can wait for ever on a background compilation.
process.stdout.write(JSON.stringify(await probes[kind](Number(amount), Number(second))), () => process.exit());
