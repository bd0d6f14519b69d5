import { createPlan, type Plan } from '@fractal-fft/core';
import { fullGrid, gridOf, presets, type Preset } from '@fractal-fft/ifs-catalog';
import { randomSignal, requireAgreement } from '../numbers.ts';
import { atLeast, atMost, type Section, type Settings } from '../report/section.ts';
import { planTimer, race, timerOf } from '../timing.ts';
import { zeroFilled } from '../contenders/zero-filled.ts';

type FrameRow = [name: string, depth: number, points: number, grid: number, ours: number, theirs: number, gain: number];

const gridPlan = (shape: readonly number[]): Plan => createPlan(gridOf(shape), { engine: 'simd' });

async function againstZeroFilled(frame: Preset, depth: number, settings: Settings): Promise<FrameRow> {
  const plan = createPlan(frame, { depth, engine: 'simd' });
  const [dimension, input] = [plan.system.ambientDimension, randomSignal(plan.size)];
  const out = plan.forward(input);
  const grids = [
    createPlan(fullGrid(3, dimension), { depth, engine: 'simd' }),
    gridPlan(new Array<number>(dimension).fill(3 ** depth)),
  ];
  const rivals = grids.map((full) => {
    const { scatter, transform, result } = zeroFilled(plan, full, input);
    requireAgreement('The zero-filled FFT', result, out, 1e-13);
    return timerOf(() => (scatter(), transform()));
  });
  const [ours, ...theirs] = await race([timerOf(() => plan.forward(input, { out })), ...rivals], settings);
  const fastest = Math.min(...theirs);
  return [frame.name, depth, plan.size, plan.frequencyCount, ours, fastest, fastest / ours];
}

export async function levels(settings: Settings): Promise<Section> {
  const [decades, octaves, carpetDepth, cantorDepth] = settings.quick ? [4, 13, 4, 9] : [6, 20, 6, 13];
  const { system, depth } = gridPlan([10 ** decades]);
  const [mixed, dyadic] = await race(
    [planTimer(system, { depth, engine: 'simd' }), planTimer(presets.dyadic, { depth: octaves, engine: 'simd' })],
    settings,
  );
  const perPoint = [(1e6 * mixed) / 10 ** decades, (1e6 * dyadic) / 2 ** octaves];
  const carpet = await againstZeroFilled(presets['sierpinski-carpet-frame'], carpetDepth, settings);
  const cantor = await againstZeroFilled(presets['cantor-3-frame'], cantorDepth, settings);
  const gainOf = ([name, level, , , , , gain]: FrameRow): [string, number] => [
    `\`${name}\` at depth ${level}, speed over the zero-filled FFT`,
    gain,
  ];
  return {
    title: 'Mixed lengths and tight frames',
    method:
      'All on the SIMD engine. The zero-filled FFT scatters the signal into the full grid and runs the faster of `fullGrid` and `gridOf` ' +
      'on it. It is not charged for clearing the grid or for reordering its output, and its result is checked against the frame’s.',
    tables: [
      {
        columns: ['System', 'Points', 'Forward (ms)', 'For each point (ns)'],
        rows: [
          ['grid', `10^${decades}`, mixed, perPoint[0]],
          ['dyadic', `2^${octaves}`, dyadic, perPoint[1]],
        ],
      },
      {
        columns: ['Preset', 'N', 'Points', 'Frequencies', 'Ours (ms)', 'Zero-filled (ms)', 'Speed over it'],
        rows: [carpet, cantor],
      },
    ],
    targets: [
      atMost(`10^${decades} points, time for each over \`dyadic\` at 2^${octaves}`, perPoint[0] / perPoint[1], 1.4),
      atLeast(...gainOf(carpet), 1),
      atLeast(...gainOf(cantor), 1.5),
    ],
  };
}
