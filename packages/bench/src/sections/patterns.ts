import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { frequencyList, measure, pattern, type FrequencyWindow } from '@fractal-fft/analysis';
import { createPlan, type Plan } from '@fractal-fft/core';
import { gridOf, presets, type Preset } from '@fractal-fft/ifs-catalog';
import { directSum } from '../contenders/direct-sum.ts';
import { randomSignal, requireAgreement } from '../numbers.ts';
import { FFFT, runProcess } from '../processes.ts';
import { atMost, type Section, type Settings } from '../report/section.ts';
import { elapsed, planTimer, race } from '../timing.ts';

const SAMPLED_FREQUENCIES = 4;
/** The zero-filled FFT holds its grid three times over, at 16 bytes a value. */
const LARGEST_GRID = 2 ** 24;

const squareWindow = (reach: number, side: number): FrequencyWindow => ({ window: [[-reach, reach]], size: [side] });

/** The best time, since noise only ever adds to it, and the result. */
function bestOf(rounds: number, action: () => Float64Array): [milliseconds: number, result: Float64Array] {
  let result: Float64Array = new Float64Array();
  const times = Array.from({ length: rounds }, () => elapsed(() => (result = action())));
  return [Math.min(...times), result];
}

/** The milliseconds for the whole window, from a few of its frequencies, at which both functions' results are checked. */
function checkedDirectTime(
  plan: Plan,
  signal: Float64Array,
  window: FrequencyWindow,
  ofSignal: Float64Array,
  ofMeasure: Float64Array,
): number {
  const list = frequencyList(window, 2);
  const count = list.length / 2;
  const places = Array.from({ length: SAMPLED_FREQUENCIES }, (_, index) =>
    Math.floor(count * ((0.618 * (index + 1)) % 1)),
  );
  const sampleOf = (pairs: Float64Array): Float64Array =>
    Float64Array.from(places.flatMap((place) => [pairs[2 * place], pairs[2 * place + 1]]));
  const [time, values] = bestOf(1, directSum(plan, signal, sampleOf(list)));
  requireAgreement('The direct sum', values, sampleOf(ofSignal), 1e-6);
  const masses = signal.map((_, index) => (index % 2 === 0 ? 1 / plan.size : 0));
  requireAgreement(
    'The direct sum of the masses',
    directSum(plan, masses, sampleOf(list))(),
    sampleOf(ofMeasure),
    1e-6,
  );
  return (time * count) / places.length;
}

/** One FFT of the square grid that holds the points. Null if that is too large. */
function zeroFilledTime({ system, depth }: Plan, rounds: number): number | null {
  const side = system.matrix[0][0] ** depth;
  if (side ** 2 > LARGEST_GRID) return null;
  const full = createPlan(gridOf([side, side]));
  const [input, out] = [randomSignal(full.size), new Float64Array(2 * full.size)];
  return bestOf(rounds + 1, () => full.forward(input, { out }))[0];
}

function radialSeconds(command: string, radii: number, { scratch }: Settings): number {
  const output = join(scratch, 'radial.csv');
  const { milliseconds } = runProcess(process.execPath, [FFFT, ...command.split(' '), '-o', output]);
  if (readFileSync(output, 'utf8').trim().split('\n').length !== radii + 1)
    throw new Error(`ffft ${command} did not write ${radii} rows, so its time is void.`);
  return milliseconds / 1000;
}

export async function patterns(settings: Settings): Promise<Section> {
  const { quick } = settings;
  const [reach, side, rounds] = quick ? [50, 128, 1] : [500, 1024, 3];
  const window = squareWindow(reach, side);
  const wider = squareWindow(reach * Math.sqrt(10), Math.round(side * Math.sqrt(10)));
  const cases: [preset: Preset, depth: number][] = [
    [presets['sierpinski-carpet'], quick ? 5 : 7],
    [presets['cantor-dust'], quick ? 7 : 10],
  ];
  const [speeds, growths]: (string | number | null)[][][] = [[], []];
  const targets = [];
  for (const [preset, depth] of cases) {
    const name = `${preset.name}, depth ${depth}`;
    const timeBoth = (levels: number, frequencies: FrequencyWindow, repeats: number): [number, Float64Array][] => {
      const plan = createPlan(preset, { depth: levels });
      const signal = randomSignal(plan.size);
      return [
        bestOf(repeats, () => pattern(plan, signal, frequencies)),
        bestOf(repeats, () => measure(preset, frequencies, { depth: levels })),
      ];
    };
    const plan = createPlan(preset, { depth });
    const [transform] = await race([planTimer(preset, { depth, engine: 'simd' })], settings);
    const own = timeBoth(depth, window, rounds);
    const direct = checkedDirectTime(plan, randomSignal(plan.size), window, own[0][1], own[1][1]);
    const times = [own[0][0], own[1][0], direct, zeroFilledTime(plan, rounds)];
    speeds.push([name, transform, ...times.map((time) => time && time / transform)]);

    // A depth changes the points by a power of the digit count, so this is the power nearest ten.
    const step = Math.round(Math.log(10) / Math.log(plan.system.digitCount));
    const factor = plan.system.digitCount ** step;
    const deeper = timeBoth(depth + step, window, 1).map(([time]) => time);
    const larger = timeBoth(depth, wider, 1).map(([time]) => time);
    for (const [index, call] of ['pattern', 'measure'].entries()) {
      growths.push([name, call, times[index], factor, deeper[index] / own[index][0], larger[index] / own[index][0]]);
      // The bound is for the full sizes: a small plan's transform runs in the cache.
      targets.push(
        atMost(
          `\`${call}\` on ${name}, ${side}×${side}, in SIMD transforms`,
          quick ? null : own[index][0] / transform,
          100,
        ),
      );
    }
  }

  const radii = quick ? 20 : 200;
  const command = `measure -s menger-sponge --radial 1:${quick ? 18 : 54} --size ${radii}`;
  const seconds = radialSeconds(command, radii, settings);
  return {
    title: 'Patterns',
    method:
      `A ${side}×${side} window over ±${reach}, timed in SIMD transforms of the same plan. The direct sum is scaled up from ${SAMPLED_FREQUENCIES} of ` +
      'the frequencies, at which both of our results are checked. The zero-filled FFT is one transform of the full grid, if that has at most 2²⁴ ' +
      'values. It gives whole frequencies only, so it is a lower bound. More points are the depth nearest ten times as many. The larger window has ten ' +
      'times the frequencies, at the same spacing.',
    tables: [
      {
        columns: ['System', 'One transform (ms)', '`pattern`', '`measure`', 'Direct sum', 'Zero-filled FFT'],
        rows: speeds,
      },
      {
        columns: [
          'System',
          'Function',
          'Time (ms)',
          'More points (×)',
          'Time with more points (×)',
          'Time with ten times the window (×)',
        ],
        rows: growths,
      },
      { columns: ['Whole command', 'Time (s)'], rows: [[`\`ffft ${command}\``, seconds]] },
    ],
    targets: [...targets, atMost(`\`${command}\``, seconds, 20, ' s')],
  };
}
