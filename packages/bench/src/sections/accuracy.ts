import { createPlan } from '@fractal-fft/core';
import { presets } from '@fractal-fft/ifs-catalog';
import { randomSignal, relativeError } from '../numbers.ts';
import { referenceForward } from '../reference.ts';
import type { Section, Settings } from '../report/section.ts';
import { depthNear } from '../systems.ts';

const CHARTED = ['dyadic', 'cantor-4', 'cantor-3', 'sierpinski-gasket', 'gosper-island'];

export function accuracy({ quick }: Settings): Section {
  const sizes = quick ? [2 ** 6, 2 ** 12] : [2 ** 5, 2 ** 10, 2 ** 15, 2 ** 20];
  const results = Object.values(presets).flatMap((preset) =>
    [...new Set(sizes.map((size) => depthNear(preset, size)))].map((depth) => {
      const plan = createPlan(preset, { depth });
      const input = randomSignal(plan.size);
      const spectrum = plan.forward(input);
      const { high, low } = referenceForward(preset, depth, input);
      const [forward, roundTrip] = [relativeError(spectrum, high, low), relativeError(plan.inverse(spectrum), input)];
      return { name: preset.name, depth, size: plan.size, forward, roundTrip, bound: plan.conditionBound };
    }),
  );
  const columns = ['Preset', 'N', 'Points', 'Forward error', 'Round-trip error', 'Condition bound'];
  const rows = results.map(({ name, depth, size, forward, roundTrip, bound }) => [
    name,
    depth,
    size,
    forward,
    roundTrip,
    bound,
  ]);
  return {
    title: 'Accuracy',
    method:
      'Relative L2 errors on a random signal. The reference is a separate transform in double-double arithmetic, good to about 30 digits. ' +
      'The round trip loses digits only where a level is neither Hadamard nor a tight frame, as the condition number says it must.',
    tables: [
      { caption: 'At the greatest depth', columns, rows: rows.filter((row, index) => rows[index + 1]?.[0] !== row[0]) },
      { caption: 'Every depth', columns, rows, folded: true },
    ],
    panels: (['forward', 'roundTrip'] as const).map((error) => ({
      kind: 'chart',
      title: error === 'forward' ? 'Forward error' : 'Round-trip error',
      xLabel: 'Points',
      yLabel: 'Relative L2 error',
      logX: true,
      logY: true,
      series: CHARTED.map((name) => {
        const own = results.filter((result) => result.name === name);
        return { name, x: own.map(({ size }) => size), y: own.map((result) => result[error]) };
      }),
    })),
  };
}
