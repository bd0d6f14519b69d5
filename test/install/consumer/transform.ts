import { createPlan, fromReal, type Plan } from '@fractal-fft/core';
import { presets } from '@fractal-fft/ifs-catalog';

const plan: Plan = createPlan(presets.dyadic, { depth: 2 });
const spectrum: Float64Array = plan.forward(fromReal([1, 2, 3, 4]));
console.log(`${plan.engine} ${spectrum.join()}`);

// @ts-expect-error The types must be real ones, which know the names of the presets.
void presets.unknown;
