import type { NativeEngine } from '@fractal-fft/adapter-native';
import { createSystem, type SystemLike } from '@fractal-fft/core';
import { gridOf, presets } from '@fractal-fft/ifs-catalog';
import type { Panel } from '@fractal-fft/plot';
import { onOneCore } from '../affinity.ts';
import { ours, raceChecked } from '../contenders/contenders.ts';
import { fftw, hasTunedFftw, UNTUNED_FFTW } from '../contenders/fftw.ts';
import { nativeEngine } from '../contenders/native-engine.ts';
import { geometricMean, randomSignal, ratio, summarise } from '../numbers.ts';
import { fftJs, fourierTransform, numpyTs, pffft } from '../contenders/peers.ts';
import { atLeast, type Section, type Settings, type Target } from '../report/section.ts';

const SCRIPT_PEERS = ['fft.js', 'fourier-transform', 'numpy-ts'] as const;
const SINGLE = 'PFFFT (single precision)';

type Name = 'simd' | 'native' | 'fourLanes' | 'FFTW' | (typeof SCRIPT_PEERS)[number] | typeof SINGLE;
type Engines = Record<'native' | 'fourLanes', NativeEngine | undefined>;

interface Problem {
  readonly label: string;
  readonly system: SystemLike;
  readonly depth?: number;
  readonly shape: readonly number[];
}

interface Comparison extends Problem {
  readonly milliseconds: Partial<Record<Name, number>>;
  readonly fftwVersion?: string;
}

const OTHER_SHAPES: readonly Problem[] = [
  { label: '3^12', system: presets.triadic, depth: 12, shape: [3 ** 12] },
  { label: '10^6', system: gridOf([10 ** 6]), shape: [10 ** 6] },
  { label: '1024×1024', system: gridOf([1024, 1024]), shape: [1024, 1024] },
];

async function compare(problem: Problem, engines: Engines, settings: Settings): Promise<Comparison> {
  const { system, depth = createSystem(system).levels.length, shape } = problem;
  const input = randomSignal(shape.reduce((size, length) => size * length));
  const isDyadic = system === presets.dyadic;
  const contenders = {
    simd: ours(system, { depth, engine: 'simd' }, input),
    native: engines.native && ours(system, { depth, engine: engines.native }, input),
    fourLanes: isDyadic && engines.fourLanes ? ours(system, { depth, engine: engines.fourLanes }, input) : undefined,
    'fft.js': isDyadic ? fftJs(input) : undefined,
    'fourier-transform': isDyadic ? fourierTransform(input) : undefined,
    'numpy-ts': isDyadic ? await numpyTs(input) : undefined,
    [SINGLE]: isDyadic ? await pffft(input) : undefined,
    FFTW: await fftw(input, shape, 'plain', settings),
    transposedFftw: shape.length > 1 ? await fftw(input, shape, 'transposed', settings) : undefined,
  };
  const { FFTW: plain, transposedFftw = Infinity, ...others } = await raceChecked(contenders, settings);
  return {
    ...problem,
    milliseconds: { ...others, FFTW: plain && Math.min(plain, transposedFftw) },
    fftwVersion: contenders.FFTW?.version,
  };
}

function speed({ milliseconds }: Comparison, of: Name, over: Name): number | null {
  return ratio(milliseconds[over], milliseconds[of]);
}

function targetsOf(dyadic: Comparison[], others: Comparison[]): Target[] {
  // The system's FFTW is a weaker peer, so it cannot settle these targets.
  const overFftw = (row?: Comparison): number | null => (row && hasTunedFftw ? speed(row, 'native', 'FFTW') : null);
  const large = dyadic.filter(({ shape }) => shape[0] >= 2 ** 20);
  const fourLanes = dyadic.map((row) => speed(row, 'fourLanes', 'simd'));
  const overScript = dyadic.map((row) => summarise(SCRIPT_PEERS.map((peer) => speed(row, 'simd', peer))));
  return [
    atLeast(
      '`native` on `dyadic`, speed over the tuned FFTW, geometric mean',
      summarise(dyadic.map(overFftw), geometricMean),
      1.4,
    ),
    atLeast('The same, at the worst size', summarise(dyadic.map(overFftw)), 0.9),
    atLeast('The same, at the worst size from 2^20 up', summarise(large.map(overFftw)), 1.8),
    ...OTHER_SHAPES.map(({ label }, place) =>
      atLeast(`\`native\` at ${label}, speed over the tuned FFTW`, overFftw(others.at(place)), 1.2),
    ),
    atLeast(
      '`native` at 4 lanes on `dyadic`, speed over `simd`, geometric mean',
      summarise(fourLanes, geometricMean),
      1.5,
    ),
    atLeast(
      '`simd` on `dyadic`, speed over the fastest double-precision JavaScript peer, geometric mean',
      summarise(overScript, geometricMean),
      3,
    ),
    atLeast('The same, at the worst size', summarise(overScript), 2.5),
  ];
}

function methodOf(fftwVersion: string | undefined, lanes: number | undefined, pinned: boolean): string {
  const build = hasTunedFftw
    ? 'built for this processor by `packages/bench/native/build-fftw.sh`. Its FFTW_MEASURE plans are kept as wisdom beside that build and reused'
    : 'the system’s build, with FFTW_MEASURE plans. Debian’s has no AVX2, AVX-512 or FMA, so run `packages/bench/native/build-fftw.sh` for a fair race';
  return [
    'Complex transforms on one thread, with planning left out and every output checked. Above 1, we are the faster.',
    'Ours is `plan.forward(input, { out })` on ordinary `Float64Array`s, with any copying that it needs. Each peer works in its own memory.',
    lanes ? `\`native\` has ${lanes} lanes here.` : 'The native engine is unavailable on this machine.',
    fftwVersion ? `FFTW is \`${fftwVersion}\`, ${build}.` : 'FFTW is absent on this machine.',
    'Our spectrum of 1024×1024 comes out transposed, so FFTW is timed with plain and with transposed output, and the faster counts.',
    'All are in double precision except PFFFT’s SIMD build. numpy-ts allocates its result each time.',
    pinned ? 'All run on the same core.' : 'Without `taskset`, FFTW may have run on a faster or a slower core.',
  ].join(' ');
}

async function compareAll(engines: Engines, settings: Settings, pinned: boolean): Promise<Section> {
  const dyadic: Comparison[] = [];
  for (const depth of settings.quick ? [10, 14, 20] : Array.from({ length: 13 }, (_, step) => 10 + step)) {
    const problem = { label: `2^${depth}`, system: presets.dyadic, depth, shape: [2 ** depth] };
    dyadic.push(await compare(problem, engines, settings));
  }
  const others: Comparison[] = [];
  for (const problem of settings.quick ? [] : OTHER_SHAPES) others.push(await compare(problem, engines, settings));

  const microseconds = ({ milliseconds }: Comparison, name: Name): number | null => ratio(milliseconds[name], 1e-3);
  const chart = (title: string, pairs: [name: string, of: Name, over: Name][]): Panel => ({
    kind: 'chart',
    title,
    xLabel: 'log₂ of the size',
    yLabel: 'Their time / our time',
    logY: true,
    series: pairs.map(([name, of, over]) => ({
      name,
      x: dyadic.map(({ shape }) => Math.log2(shape[0])),
      y: dyadic.map((row) => speed(row, of, over) ?? NaN),
    })),
  });
  const webPeers = [...SCRIPT_PEERS, SINGLE] as const;
  return {
    title: 'Speed against other FFTs',
    method: methodOf(dyadic[0].fftwVersion, engines.native?.lanes, pinned),
    unfitToPublish: hasTunedFftw ? undefined : UNTUNED_FFTW,
    tables: [
      {
        columns: [
          'Size',
          'FFTW (µs)',
          '`native` (µs)',
          '`simd` (µs)',
          '`native`, speed over FFTW',
          '`simd`, speed over FFTW',
        ],
        rows: [...dyadic, ...others].map((row) => [
          row.label,
          ...(['FFTW', 'native', 'simd'] as const).map((name) => microseconds(row, name)),
          speed(row, 'native', 'FFTW'),
          speed(row, 'simd', 'FFTW'),
        ]),
      },
      {
        caption: 'The speed of `simd` over other JavaScript and WebAssembly libraries',
        columns: ['Size', ...webPeers],
        rows: dyadic.map((row) => [row.label, ...webPeers.map((peer) => speed(row, 'simd', peer))]),
      },
      {
        caption: 'The native engine at 4 lanes',
        folded: true,
        columns: ['Size', 'Time (µs)', 'Speed over `simd`'],
        rows: dyadic.map((row) => [row.label, microseconds(row, 'fourLanes'), speed(row, 'fourLanes', 'simd')]),
      },
    ],
    targets: targetsOf(dyadic, others),
    panels: [
      chart('Our speed over FFTW', [
        ['native', 'native', 'FFTW'],
        ['simd', 'simd', 'FFTW'],
      ]),
      chart(
        'The speed of simd over other libraries',
        webPeers.map((peer) => [peer, 'simd', peer]),
      ),
    ],
  };
}

export async function peers(settings: Settings): Promise<Section> {
  const native = await nativeEngine();
  const fourLanes = native && native.lanes >= 4 && !settings.quick ? await nativeEngine({ lanes: 4 }) : undefined;
  return onOneCore((pinned) => compareAll({ native, fourLanes }, settings, pinned));
}
