import { fileURLToPath } from 'node:url';
import { onOneCore } from '../affinity.ts';
import { geometricMean, ratio, summarise } from '../numbers.ts';
import { pythonWith, runProcess } from '../processes.ts';
import { atLeast, atMost, type Section, type Settings } from '../report/section.ts';

/** Each peer's module, its name, and the speed over it that we aim for. */
const PEERS = [
  ['scipy.fft', '`scipy.fft`', 2.5],
  ['ducc0.fft', 'ducc0', 1],
  ['mkl_fft', 'MKL', 1],
] as const;

export async function python({ quick }: Settings): Promise<Section> {
  const depths = quick ? [10, 16] : Array.from({ length: 13 }, (_, step) => 10 + step);
  const [program, script] = [
    pythonWith('fractal_fft'),
    fileURLToPath(new URL('../python/fft_timer.py', import.meta.url)),
  ];
  let measured: { rows: Record<string, number | undefined>[]; callCost?: number } = { rows: [] };
  if (program)
    await onOneCore(
      async () =>
        void (measured = JSON.parse(
          runProcess(program, [script, ...[quick ? 3 : 9, ...depths].map(String)]).output,
        ) as typeof measured),
    );
  const { rows, callCost = null } = measured;
  const speeds = PEERS.map(([module]) => rows.map((row) => ratio(row[module], row.ours)));
  const means = speeds.map((own) => summarise(own, geometricMean));
  return {
    title: 'From Python',
    method:
      '`plan.forward(x)` on `dyadic` against each library’s own call, on one thread. All make a new array for the result, and the results are compared. ' +
      `A call with \`out\` costs ${callCost?.toFixed(1) ?? '–'} µs more than the C alone. \`FFFT_PYTHON\` names a Python that has the package and its peers.`,
    unfitToPublish: means.includes(null)
      ? 'it did not race the Python package against scipy, ducc0 and mkl-fft'
      : undefined,
    tables: [
      {
        columns: ['Size', 'Ours (µs)', ...PEERS.map(([, name]) => `Speed over ${name}`)],
        rows: [
          ...rows.map((row, at) => [`2^${depths[at]}`, row.ours ?? null, ...speeds.map((own) => own[at])]),
          ['Geometric mean', null, ...means],
        ],
      },
    ],
    targets: [
      ...PEERS.map(([, name, bound], at) =>
        atLeast(`From Python, speed over ${name}, geometric mean`, quick ? null : means[at], bound),
      ),
      atMost('From Python, the cost of a call with `out`', callCost, 4, ' µs'),
    ],
  };
}
