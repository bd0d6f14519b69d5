import { createThreadedEngine } from '@fractal-fft/adapter-threads';
import { createPlan } from '@fractal-fft/core';
import { presets } from '@fractal-fft/ifs-catalog';

const engine = await createThreadedEngine({ threads: 2 });
const [alone, shared] = (['simd', engine] as const).map((choice) =>
  createPlan(presets['cantor-4'], { depth: 20, engine: choice }),
);
const signal = new Float64Array(2 * alone.size).map((_, index) => Math.sin(index));
const expected = alone.forward(signal);
const agrees = [1, 2, 3].every(() => shared.forward(signal).every((value, index) => value === expected[index]));
console.log(`${shared.engine} ${agrees}`);
