import { createPlan } from '@fractal-fft/core';
import { presets, type Preset } from '@fractal-fft/ifs-catalog';
import { onOneCore } from '../affinity.ts';
import { geometricMean, randomSignal, requireAgreement } from '../numbers.ts';
import { fftJs, fftw, fourierTransform } from '../peers.ts';
import { atLeast, type Section, type Settings } from '../section.ts';
import { planTimer, race } from '../timing.ts';

const PEER_NAMES = ['fft.js', 'fourier-transform', 'FFTW'];

interface Comparison {
  readonly label: string;
  readonly size: number;
  readonly microseconds: number;
  /** By peer, in the order of PEER_NAMES. */
  readonly speeds: (number | null)[];
  readonly planTimes: (number | null)[];
}

async function compare(preset: Preset, depth: number, settings: Settings): Promise<Comparison> {
  const start = performance.now();
  const plan = createPlan(preset, { depth });
  const planMs = performance.now() - start;
  const input = randomSignal(plan.size);
  const native = await fftw(input, settings);
  const peers = [
    ...(preset.name === 'dyadic' ? [fftJs(input), fourierTransform(input)] : []),
    ...(native ? [native] : []),
  ];
  try {
    for (const peer of peers) requireAgreement(peer.name, peer.result, plan.forward(input));
    const [ours, ...theirs] = await race([planTimer(preset, { depth }), ...peers.map(({ timer }) => timer)], settings);
    const places = PEER_NAMES.map((name) => peers.findIndex((peer) => peer.name === name));
    return {
      label: `${preset.digits.length}^${depth}`,
      size: plan.size,
      microseconds: 1000 * ours,
      speeds: places.map((place) => (place < 0 ? null : theirs[place] / ours)),
      planTimes: [planMs, ...places.map((place) => (place < 0 ? null : peers[place].planMs))],
    };
  } finally {
    native?.close?.();
  }
}

async function compareAll(settings: Settings, pinned: boolean): Promise<Section> {
  const dyadic: Comparison[] = [];
  for (const depth of settings.quick ? [10, 14, 20] : Array.from({ length: 13 }, (_, step) => 10 + step))
    dyadic.push(await compare(presets.dyadic, depth, settings));
  const triadic = await compare(presets.triadic, 12, settings);
  const all = [...dyadic, triadic];

  const overScript = dyadic.map(({ speeds }) => Math.min(speeds[0] ?? Infinity, speeds[1] ?? Infinity));
  const overNative = (rows: Comparison[]): number | null =>
    rows.length === 0 || rows[0].speeds[2] === null
      ? null
      : Math.min(...rows.map(({ speeds }) => speeds[2] ?? Infinity));
  return {
    title: 'Speed against other FFTs',
    method:
      'Complex double-precision transforms on one thread. Ours is `plan.forward(input, { out })` on the caller’s own arrays, so it includes ' +
      'the copies into and out of WebAssembly memory. Each peer’s output is checked against ours. FFTW is native, with an FFTW_MEASURE ' +
      `plan${triadic.speeds[2] === null ? '; it is absent on this machine' : ''}. ` +
      (pinned ? 'All run on the same core. ' : 'Without `taskset`, FFTW may have run on a faster or a slower core. ') +
      'Above 1, we are the faster.',
    tables: [
      {
        columns: ['Size', 'Ours (µs)', ...PEER_NAMES.map((name) => `Speed over ${name}`)],
        rows: all.map((row) => [row.label, row.microseconds, ...row.speeds]),
      },
      {
        caption: 'Planning time in milliseconds (fourier-transform’s includes one transform)',
        folded: true,
        columns: ['Size', 'Ours', ...PEER_NAMES],
        rows: all.map((row) => [row.label, ...row.planTimes]),
      },
    ],
    targets: [
      atLeast('`dyadic`, speed over the fastest JavaScript peer, geometric mean', geometricMean(overScript), 3),
      atLeast('The same, at the worst size', Math.min(...overScript), 2.5),
      ...[20, 22].map((depth) =>
        atLeast(
          `\`dyadic\` at 2^${depth}, speed over FFTW`,
          overNative(dyadic.filter(({ size }) => size === 2 ** depth)),
          1,
        ),
      ),
      atLeast(
        '`dyadic` below 2^20, speed over FFTW, at the worst size',
        overNative(dyadic.filter(({ size }) => size < 2 ** 20)),
        0.4,
      ),
      atLeast('`triadic` at 3^12, speed over FFTW', overNative([triadic]), 0.9),
    ],
    panels: [
      {
        kind: 'chart',
        title: 'Our speed over each peer, on dyadic',
        xLabel: 'log₂ of the size',
        yLabel: 'Their time / our time',
        logY: true,
        series: PEER_NAMES.map((name, place) => ({
          name,
          x: dyadic.map(({ size }) => Math.log2(size)),
          y: dyadic.map(({ speeds }) => speeds[place] ?? NaN),
        })),
      },
    ],
  };
}

export function peers(settings: Settings): Promise<Section> {
  return onOneCore((pinned) => compareAll(settings, pinned));
}
