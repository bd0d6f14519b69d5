import { createThreadedEngine } from '@fractal-fft/adapter-threads';
import { createPlan, createSystem, type Direction, type Order } from '@fractal-fft/core';
import { countAt } from '@fractal-fft/core/internal';
import { presets } from '@fractal-fft/ifs-catalog';
import { randomSignal, requireAgreement } from '../numbers.ts';
import { atLeast, atMost, type Section, type Settings } from '../report/section.ts';
import { depthNear, presetsToTime } from '../systems.ts';
import { elapsed, planTimer, race, type Timer } from '../timing.ts';

const OTHER_WAYS: readonly [Direction, Order][] = [
  ['inverse', 'natural'],
  ['adjoint', 'natural'],
  ['forward', 'obverse'],
  ['forward', 'reverse'],
];
const WAY_NAMES = ['Inverse', 'Adjoint', 'Obverse', 'Reverse'];

export async function variants(settings: Settings): Promise<Section> {
  const bySize: number[][] = [];
  const depths = settings.quick ? [10, 18] : [10, 14, 18, 20, 22];
  for (const depth of depths) {
    const fractals = [presets['cantor-4'], presets['twin-dragon']].map((preset) => planTimer(preset, { depth }));
    const ways = OTHER_WAYS.map(([direction, order]) => planTimer(presets.dyadic, { depth, order }, direction));
    const [natural, ...others] = await race([planTimer(presets.dyadic, { depth }), ...fractals, ...ways], settings);
    bySize.push(others.map((time) => time / natural));
  }

  const byPreset: { name: string; size: number; milliseconds: number; overScalar: number; ways: number[] }[] = [];
  for (const preset of presetsToTime(settings)) {
    const depth = depthNear(preset, settings.quick ? 2 ** 14 : 2 ** 18);
    const ways = OTHER_WAYS.map(([direction, order]) => planTimer(preset, { depth, order }, direction));
    const [simd, scalar, ...others] = await race(
      [planTimer(preset, { depth }), planTimer(preset, { depth, engine: 'scalar' }), ...ways],
      settings,
    );
    byPreset.push({
      name: preset.name,
      size: countAt(createSystem(preset), depth),
      milliseconds: simd,
      overScalar: scalar / simd,
      ways: others.map((time) => time / simd),
    });
  }

  return {
    title: 'Other systems, directions and orders',
    method:
      'Each figure is a time over that of the natural forward transform in the same race, except the speed over `scalar`.',
    tables: [
      {
        caption: 'Time over `dyadic`',
        columns: ['Size', 'cantor-4', 'twin-dragon', ...WAY_NAMES],
        rows: bySize.map((row, index) => [`2^${depths[index]}`, ...row]),
      },
      {
        caption: settings.quick ? 'One preset of each kind' : 'Every preset',
        columns: ['Preset', 'Points', 'Forward (ms)', 'Speed over scalar', ...WAY_NAMES],
        rows: byPreset.map(({ name, size, milliseconds, overScalar, ways }) => [
          name,
          size,
          milliseconds,
          overScalar,
          ...ways,
        ]),
      },
    ],
    targets: [
      atMost(
        '`cantor-4` and `twin-dragon`, time over `dyadic`, at the worst size',
        Math.max(...bySize.flatMap((row) => row.slice(0, 2))),
        1.2,
      ),
      atMost(
        'Inverse, adjoint and other orders on `dyadic`, time over forward, at the worst size',
        Math.max(...bySize.flatMap((row) => row.slice(2))),
        1.25,
      ),
      atMost('The same, on the worst preset', Math.max(...byPreset.flatMap(({ ways }) => ways)), 1.25),
      atLeast('Speed over `scalar`, on the worst preset', Math.min(...byPreset.map(({ overScalar }) => overScalar)), 2),
    ],
  };
}

export async function threadsAndPlanning(settings: Settings): Promise<Section> {
  const engine = await createThreadedEngine({ threads: 2 });
  const depths = settings.quick ? [22] : [18, 20, 22, 24];
  const rows: [string, number, number, number, number][] = [];
  for (const depth of depths) {
    const input = randomSignal(2 ** depth);
    const [alone, shared] = (['simd', engine] as const).map((choice) =>
      createPlan(presets.dyadic, { depth, engine: choice }).forward(input),
    );
    requireAgreement('The threaded engine', shared, alone, 0);
    const [timer, spent] = [planTimer(presets.dyadic, { depth, engine }), { processor: 0, clock: 0 }];
    const metered: Timer = async (repeats) => {
      const before = process.cpuUsage();
      const milliseconds = await timer(repeats);
      const { user, system } = process.cpuUsage(before);
      spent.processor += (user + system) / 1000;
      spent.clock += milliseconds;
      return milliseconds;
    };
    const [one, two] = await race([planTimer(presets.dyadic, { depth }), metered], settings);
    rows.push([`2^${depth}`, one, two, one / two, spent.processor / spent.clock]);
  }
  engine.close();

  // A new system each time, so that nothing compiled earlier can be reused.
  const planTimes = [5, 9, 13, 17, 21].map((digit) =>
    elapsed(() => createPlan({ matrix: 4, digits: [0, 2], frequencyDigits: [0, digit] }, { depth: 20 })),
  );
  const planMs = planTimes.sort((first, second) => first - second)[2];
  const [transformMs] = await race([planTimer(presets['cantor-4'], { depth: 20 })], settings);
  return {
    title: 'Threads and planning',
    method:
      'Two threads are the calling one and one worker, on `dyadic`. Cores in use is processor time over elapsed time; well under 2, it ' +
      'shows that the two threads seldom ran together. Planning is the median over five new systems of the kind of `cantor-4`.',
    tables: [
      { columns: ['Size', 'One thread (ms)', 'Two threads (ms)', 'Speed-up', 'Cores in use'], rows },
      { columns: ['Size', 'Making a plan (ms)', 'One transform (ms)'], rows: [['2^20', planMs, transformMs]] },
    ],
    targets: [
      atLeast('`simd` at 2^22, two threads over one', rows[depths.indexOf(22)][3], 1.5),
      atMost('Making a plan at 2^20, in transforms', planMs / transformMs, 5),
    ],
  };
}
