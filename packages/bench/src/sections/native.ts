import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import type { NativeEngine } from '@fractal-fft/adapter-native';
import { createSystem } from '@fractal-fft/core';
import { countAt } from '@fractal-fft/core/internal';
import { presets } from '@fractal-fft/ifs-catalog';
import { ours, raceChecked } from '../contenders/contenders.ts';
import { nativeEngine } from '../contenders/native-engine.ts';
import { randomSignal, ratio, requireAgreement, summarise } from '../numbers.ts';
import { probe } from '../processes.ts';
import { atLeast, atMost, type Section, type Settings } from '../report/section.ts';
import { depthNear } from '../systems.ts';
import { race, timerOf } from '../timing.ts';

type PresetRow = [name: string, points: number, native: number | null, simd: number | null, speed: number | null];

async function racePresets(engine: NativeEngine, settings: Settings): Promise<PresetRow[]> {
  const rows: PresetRow[] = [];
  for (const preset of settings.quick ? [presets['sierpinski-gasket']] : Object.values(presets)) {
    const depth = depthNear(preset, 2 ** 18);
    const input = randomSignal(countAt(createSystem(preset), depth));
    const { simd, native } = await raceChecked(
      { simd: ours(preset, { depth, engine: 'simd' }, input), native: ours(preset, { depth, engine }, input) },
      settings,
    );
    rows.push([preset.name, input.length / 2, native ?? null, simd ?? null, ratio(simd, native)]);
  }
  return rows;
}

/** The milliseconds of one thread, of two, and of one copy of the signal. */
async function raceLarge(engine: NativeEngine, depth: number, settings: Settings): Promise<number[]> {
  const threaded = await nativeEngine({ threads: 2 });
  const [input, copy] = [randomSignal(2 ** depth), new Float64Array(2 * 2 ** depth)];
  const [one, two] = [engine, threaded].map((choice) => ours(presets.dyadic, { depth, engine: choice }, input));
  requireAgreement('The native engine on two threads', two.result, one.result);
  return race([one.timer, two.timer, timerOf(() => copy.set(input))], settings);
}

/** The best milliseconds with an empty cache, and then with the cache that this leaves. */
function firstPlans({ quick, scratch }: Settings): number[] {
  const rounds = Array.from({ length: quick ? 1 : 3 }, () => {
    const env = { FFFT_CACHE: mkdtempSync(join(scratch, 'kernels-')) };
    return [...probe('first-plan', 20, env), ...probe('first-plan', 20, env)];
  });
  return [0, 1].map((place) => Math.min(...rounds.map((round) => round[place])));
}

export async function native(settings: Settings): Promise<Section> {
  const engine = await nativeEngine();
  const depth = settings.quick ? 20 : 22;
  const rows = engine ? await racePresets(engine, settings) : [];
  const [one = null, two = null, copy = null] = engine ? await raceLarge(engine, depth, settings) : [];
  const [compiling = null, cached = null] = engine ? firstPlans(settings) : [];
  const tables = [
    { columns: ['Preset', 'Points', '`native` (ms)', '`simd` (ms)', 'Speed over `simd`'], rows },
    {
      columns: ['Size', 'One thread (ms)', 'Two threads (ms)', 'One copy of the signal (ms)'],
      rows: [[`2^${depth}`, one, two, copy]],
    },
    {
      columns: ['Size', 'First plan, compiling (ms)', 'First plan, from the cache (ms)'],
      rows: [['2^20', compiling, cached]],
    },
  ];
  return {
    title: 'The native engine',
    method: engine
      ? 'Forward transforms on ordinary arrays, on `dyadic` unless a preset is named. A first plan is timed in a fresh process, and ' +
        'includes making the engine.'
      : 'The native engine is unavailable on this machine.',
    unfitToPublish: engine ? undefined : 'the native engine was unavailable',
    tables: engine ? tables : [],
    targets: [
      atLeast(
        `\`native\` near 2^18 points, speed over \`simd\`, on ${settings.quick ? 'one' : 'the worst'} preset`,
        summarise(rows.map(([, , , , speed]) => speed)),
        1.7,
      ),
      atMost(`\`native\` at 2^${depth}, time in copies of the signal`, ratio(one, copy), 5),
      atLeast(`\`native\` at 2^${depth}, two threads over one`, ratio(one, two), 1.6),
      atMost('`native`, first plan with compilation', ratio(compiling, 1000), 1.5, ' s'),
      atMost('`native`, first plan from the cache', cached, 50, ' ms'),
    ],
  };
}
