/** Usage: race-builds.js FOLDER SIZE PRESET…. Prints our time over that build's, for each of the presets that it has. */
import { createPlan } from '@fractal-fft/core';
import { presets, type Preset } from '@fractal-fft/ifs-catalog';
import { randomSignal, requireAgreement } from './numbers.ts';
import { importFrom } from './other-build.ts';
import { depthNear } from './systems.ts';
import { onBothAlignments, race, timerOf } from './timing.ts';

const [folder, size, ...names] = process.argv.slice(2);
const theirCore = await importFrom<{ createPlan: typeof createPlan }>(folder, 'core');
const { presets: theirPresets } = await importFrom<{ presets: Record<string, Preset> }>(folder, 'catalog');
const ratios: Record<string, number> = {};
for (const preset of Object.values(presets).filter(({ name }) => names.includes(name) && name in theirPresets)) {
  const options = { depth: depthNear(preset, Number(size)), engine: 'simd' } as const;
  const plans = [createPlan(preset, options), theirCore.createPlan(theirPresets[preset.name], options)];
  // Both use the same arrays, since an array's alignment alone can change the time.
  const input = randomSignal(plans[0].size);
  const out = plans[0].forward(input);
  requireAgreement(`The baseline on ${preset.name}`, plans[1].forward(input), out, 1e-13);
  const timers = plans.flatMap((plan) => onBothAlignments(timerOf(() => plan.forward(input, { out }))));
  const times = await race(timers, { quick: true });
  ratios[preset.name] = Math.min(...times.slice(0, 2)) / Math.min(...times.slice(2));
}
// Left to end by itself, Node can wait for ever on a background compilation.
process.stdout.write(JSON.stringify(ratios), () => process.exit());
