/** Measurements that need a process of their own. Usage: probe.js large DEPTH | plans COUNT. Prints mebibytes as JSON. */
import { createPlan } from '@fractal-fft/core';
import { presets } from '@fractal-fft/ifs-catalog';
import { randomSignal } from './numbers.ts';

const SAMPLES = 10;

function peakOfLargeTransform(depth: number): number[] {
  const signal = randomSignal(2 ** depth);
  const plan = createPlan(presets.dyadic, { depth });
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

const [kind, amount] = process.argv.slice(2);
console.log(JSON.stringify((kind === 'large' ? peakOfLargeTransform : peaksOfManyPlans)(Number(amount))));
