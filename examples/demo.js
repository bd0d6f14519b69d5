// Reads a signal on the quarter Cantor set, finds its strongest frequencies, and checks the way back.
import { readFileSync } from 'node:fs';
import { tableAdapters } from '@fractal-fft/adapter-table';
import { createPlan } from '@fractal-fft/core';
import { presets } from '@fractal-fft/ifs-catalog';
import { createRegistry, fitDataset } from '@fractal-fft/io';

const system = presets['cantor-4'];
const bytes = readFileSync(new URL('three-tones.csv', import.meta.url));
const dataset = await createRegistry(tableAdapters).read(bytes, 'three-tones.csv');
const { values: signal, depth } = fitDataset(dataset, system);

// With this norm, the spectrum holds the amplitudes of the tones.
const plan = createPlan(system, { depth, norm: 'forward', engine: 'simd' });
const spectrum = plan.forward(signal);

const repeats = 20_000;
const start = performance.now();
for (let repeat = 0; repeat < repeats; repeat++) plan.forward(signal, { out: spectrum });
const microseconds = (1000 * (performance.now() - start)) / repeats;

const amplitude = (index) => Math.hypot(spectrum[2 * index], spectrum[2 * index + 1]);
const strongest = [...Array(plan.size).keys()].sort((first, second) => amplitude(second) - amplitude(first));
const difference = plan.inverse(spectrum).map((value, index) => value - signal[index]);

console.log(`examples/three-tones.csv: ${plan.size} points of ${system.name}, on the ${plan.engine} engine\n`);
console.log('Strongest frequencies\n  frequency  amplitude');
for (const index of strongest.slice(0, 5)) {
  console.log(`${plan.exactFrequency(index).join().padStart(11)}${amplitude(index).toFixed(4).padStart(11)}`);
}
console.log(`\nTime: ${microseconds.toFixed(1)} µs for each transform, the mean of ${repeats}`);
console.log(`Round-trip error: ${(Math.hypot(...difference) / Math.hypot(...signal)).toExponential(1)} (relative L2)`);
