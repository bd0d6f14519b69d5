import { createPlan } from '@fractal-fft/core';
import { presets, type Preset } from '@fractal-fft/ifs-catalog';
import { directSum } from '../contenders/direct-sum.ts';
import { randomSignal, requireAgreement } from '../numbers.ts';
import type { Section, Settings } from '../report/section.ts';
import { planTimer, race, timerOf } from '../timing.ts';
import { zeroFilled } from '../contenders/zero-filled.ts';

export async function alternatives(settings: Settings): Promise<Section> {
  const cases: [fractal: Preset, depth: number, grid: Preset, gridDepth: number][] = [
    [presets['cantor-4'], 8, presets.dyadic, 16],
    [presets['cantor-4'], 11, presets.dyadic, 22],
    [presets['cantor-3'], 11, presets.triadic, 11],
    [presets['sierpinski-gasket'], 7, presets.square, 7],
  ];
  const rows: (string | number)[][] = [];
  for (const [preset, depth, grid, gridDepth] of settings.quick ? cases.slice(0, 1) : cases) {
    const plan = createPlan(preset, { depth });
    const full = createPlan(grid, { depth: gridDepth });
    const input = randomSignal(plan.size);
    const [direct, filled] = [directSum(plan, input), zeroFilled(plan, full, input)];
    requireAgreement('The direct sum', direct(), plan.forward(input), 1e-8);
    requireAgreement('The zero-filled FFT', filled.result, plan.forward(input));
    const [ours, ...theirs] = await race(
      [planTimer(preset, { depth }), timerOf(direct), timerOf(filled.transform)],
      settings,
    );
    rows.push([preset.name, plan.size, full.size, 1000 * ours, ...theirs.map((time) => time / ours)]);
  }
  return {
    title: 'Against what people do today on fractals',
    method:
      'The direct sum takes a sine and a cosine for each pair of a point and a frequency. The zero-filled FFT runs our own ordinary FFT on ' +
      'the full grid that holds the fractal. Both results are checked against ours, and both gaps widen geometrically with depth.',
    tables: [
      {
        columns: [
          'Preset',
          'Points',
          'Grid',
          'Ours (µs)',
          'Speed over the direct sum',
          'Speed over the zero-filled FFT',
        ],
        rows,
      },
    ],
  };
}
