import type { NativeEngine } from '@fractal-fft/adapter-native';
import type { PlanOptions } from '@fractal-fft/core';
import {
  beam,
  createPointSet,
  measure,
  pattern,
  radialIntensity,
  type FrequencyWindow,
} from '@fractal-fft/diffraction';
import { attractors, presets, type PresetName } from '@fractal-fft/ifs-catalog';
import { onOneCore } from '../affinity.ts';
import { finufft } from '../contenders/finufft.ts';
import { nativeEngine } from '../contenders/native-engine.ts';
import { geometricMean, randomSignal, ratio, requireAgreement, summarise } from '../numbers.ts';
import { probe } from '../processes.ts';
import { atLeast, atMost, type ResultTable, type Section, type Settings } from '../report/section.ts';
import { elapsed, race, timerOf } from '../timing.ts';

/** With no `side`, the frequencies are a random list of 10⁵. */
type Case = readonly [name: PresetName, depth: number, reach: number, side?: number];

const CASES: readonly Case[] = [
  ['sierpinski-carpet', 7, 500, 1024],
  ['cantor-dust', 10, 500, 1024],
  ['gosper-island', 7, 500, 1024],
  ['cantor-3', 20, 500_000, 1e6],
  ['menger-sponge', 4, 60, 128],
  ['gosper-island', 3, 10, 201],
  ['gosper-island', 6, 200],
];
const LISTED = 1e5;
const TOLERANCE = 1e-10;

const cube = (reach: number, side: number): FrequencyWindow => ({ window: [[-reach, reach]], size: [side] });

interface Row {
  readonly cells: (string | number | null)[];
  readonly speeds: Record<'native' | 'simd', number | null>;
  readonly version?: string;
}

async function compare(
  [name, depth, reach, side]: Case,
  native: NativeEngine | undefined,
  settings: Settings,
): Promise<Row> {
  const pointSet = createPointSet(presets[name], { depth });
  const signal = randomSignal(pointSet.size);
  const wanted = side ? cube(reach, side) : { at: randomSignal(LISTED, 2).map((value) => reach * value) };
  const runs = [native, 'simd' as const].map(
    (engine: PlanOptions['engine']) =>
      engine && (() => pattern(pointSet, signal, wanted, { engine, tolerance: TOLERANCE })),
  );
  const peer = await finufft(pointSet, signal, wanted, settings);
  for (const run of runs) if (run && peer) requireAgreement('FINUFFT', peer.result, run(), 1e-8);
  const timers = [peer?.timer, ...runs.map((run) => run && timerOf(run))];
  const measured = await race(
    timers.flatMap((timer) => timer ?? []),
    settings,
    7,
  );
  peer?.close?.();
  const times = timers.map((timer) => (timer && measured.shift()) ?? null);
  const speeds = { native: ratio(times[0], times[1]), simd: ratio(times[0], times[2]) };
  const frequencies = side
    ? `${side.toLocaleString('en')}${['', '²', '³'][pointSet.dimension - 1]}`
    : `A list of ${LISTED.toLocaleString('en')}`;
  return {
    cells: [
      `${name}, depth ${depth}`,
      `${frequencies} over ±${reach.toLocaleString('en')}`,
      ...times,
      speeds.native,
      speeds.simd,
    ],
    speeds,
    version: peer?.version,
  };
}

/** Each row is a fresh process, on random points in the unit square. */
function growth(quick: boolean): ResultTable {
  const base = quick ? 1e4 : 1e6;
  const sizes = [
    [base, base],
    [10 * base, base],
    [base, 10 * base],
  ];
  const rows = sizes.map(([points, frequencies]) => [
    points,
    frequencies,
    ...probe('pattern', points, undefined, frequencies),
  ]);
  return { columns: ['Points', 'Frequencies', '`simd` (ms)', 'Peak memory (MiB)'], rows };
}

export async function patterns(settings: Settings): Promise<Section> {
  const { quick } = settings;
  const native = await nativeEngine();
  const rows: Row[] = [];
  await onOneCore(async () => {
    for (const entry of quick ? CASES.slice(-2) : CASES) rows.push(await compare(entry, native, settings));
  });
  const windows = (engine: 'native' | 'simd'): (number | null)[] =>
    quick ? [] : rows.slice(0, -1).map(({ speeds }) => speeds[engine]);

  const [wide, narrow] = quick ? [cube(50, 128), cube(1, 64)] : [cube(500, 1024), cube(10, 512)];
  const [dust, koch] = await race(
    [presets['cantor-dust'], attractors['koch-curve']].map((fractal) => timerOf(() => measure(fractal, wide))),
    settings,
    3,
  );
  const fern = elapsed(() => measure(attractors['barnsley-fern'], narrow));
  const radii = { from: 1, to: quick ? 18 : 54, size: quick ? 20 : 200 };
  const sponge = elapsed(() => radialIntensity(presets['menger-sponge'], radii));
  const array = createPointSet(presets['gosper-island'], {
    depth: quick ? 3 : 6,
    view: { physical: true, spacing: [0.5] },
  });
  const feed = new Float64Array(2 * array.size).fill(1);
  const visible = cube(1, wide.size[0]);
  const [ofWindow, ofBeam] = await race(
    [() => pattern(array, feed, visible), () => beam(array, feed, { wavelength: 1, steer: [30, 20] })].map(timerOf),
    settings,
    3,
  );
  const named = ({ window, size }: FrequencyWindow): string => `${size[0]}² over ±${window[0][1]}`;

  return {
    title: 'Patterns',
    method:
      `\`pattern\` against FINUFFT ${rows[0].version ?? ''} as its wheel on PyPI has it, on one thread at a tolerance of 1e-10. A build of FINUFFT for the processor may be faster. ` +
      'Both times include planning and the result’s memory, and the results are compared. Neither includes making the points, and our compiled kernels are kept from run to run. ' +
      'The second table shows the growth on random points in a square, as the window widens at one spacing. The last two have limit measures and a beam, on `simd`.',
    unfitToPublish: rows[0].version ? undefined : 'it did not race FINUFFT, which pip can install',
    tables: [
      {
        columns: [
          'Points',
          'Frequencies',
          'FINUFFT (ms)',
          '`native` (ms)',
          '`simd` (ms)',
          '`native`, speed over FINUFFT',
          '`simd`, speed over FINUFFT',
        ],
        rows: rows.map(({ cells }) => cells),
      },
      growth(quick),
      {
        columns: ['Measure', 'Frequencies', 'Time (ms)'],
        rows: [
          ['cantor-dust', named(wide), dust],
          ['koch-curve', named(wide), koch],
          ['barnsley-fern', named(narrow), fern],
          ['menger-sponge', `${radii.size} radii from 1 to ${radii.to}`, sponge],
        ],
      },
      {
        columns: ['Array, half a wavelength apart', '`beam` (ms)', `In windows of ${named(visible)}`],
        rows: [[`gosper-island, ${array.size.toLocaleString('en')} elements`, ofBeam, ofBeam / ofWindow]],
      },
    ],
    targets: [
      atMost('`beam`, in pattern windows on the same points', quick ? null : ofBeam / ofWindow, 30),
      atLeast(
        '`native` on windows, speed over FINUFFT, geometric mean',
        summarise(windows('native'), geometricMean),
        1.8,
      ),
      atLeast('`simd` on windows, speed over FINUFFT, geometric mean', summarise(windows('simd'), geometricMean), 1),
      atLeast('`native` on windows, speed over FINUFFT, least', summarise(windows('native')), 0.6),
      atLeast('`simd` on windows, speed over FINUFFT, least', summarise(windows('simd')), 0.3),
      atLeast('`native` on a list, speed over FINUFFT', rows[rows.length - 1].speeds.native, 1),
      atMost('The Koch curve’s limit measure, time over that of cantor-dust', quick ? null : koch / dust, 30),
      atMost('The fern’s limit measure', quick ? null : fern / 1000, 60, ' s'),
      atMost('The sponge’s radial intensity', quick ? null : sponge / 1000, 20, ' s'),
    ],
  };
}
