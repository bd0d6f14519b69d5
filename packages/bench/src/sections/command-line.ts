import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { requireAgreement } from '../numbers.ts';
import { FFFT, pythonWith, runProcess } from '../processes.ts';
import { atMost, type Section, type Settings } from '../report/section.ts';
import { valuesIn, writeCsv, writeSignal } from '../signal-files.ts';

const PRINT_PEAK = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS/1024))';

const SCRIPTS = {
  npy: 'np.save(sys.argv[2], np.fft.fft(np.load(sys.argv[1])))',
  csv:
    'x = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1); y = np.fft.fft(x[:, 0] + 1j * x[:, 1]); ' +
    'np.savetxt(sys.argv[2], np.column_stack([np.arange(len(y)), y.real, y.imag]), delimiter=",", header="t1,re,im", comments="")',
};

function againstNumPy(
  format: 'npy' | 'csv',
  size: number,
  rounds: number,
  { scratch }: Settings,
): [ours: number, theirs: number | null] {
  const [ourOutput, theirOutput] = ['ours', 'theirs'].map((name) => join(scratch, `${name}.${format}`));
  const input = writeSignal(scratch, format, size);
  const python = pythonWith('numpy');
  let [ours, theirs] = [Infinity, Infinity];
  for (let round = 0; round < rounds; round++) {
    ours = Math.min(
      ours,
      runProcess(process.execPath, [FFFT, 'transform', input, '-s', 'dyadic', '-o', ourOutput]).milliseconds,
    );
    if (python)
      theirs = Math.min(
        theirs,
        runProcess(python, ['-c', `import sys, numpy as np; ${SCRIPTS[format]}`, input, theirOutput]).milliseconds,
      );
  }
  if (!python) return [ours, null];
  requireAgreement('NumPy', valuesIn(theirOutput, size), valuesIn(ourOutput, size));
  return [ours, theirs];
}

/** Base 10 lets the rows grow exactly tenfold. */
function tenfold(rows: number, { scratch }: Settings): [rows: number, milliseconds: number, peak: number] {
  const [system, input, output] = ['decimal.json', 'rows.csv', 'rows-out.csv'].map((name) => join(scratch, name));
  const digits = Array.from({ length: 10 }, (_, digit) => digit);
  writeFileSync(system, JSON.stringify({ matrix: 10, digits, frequencyDigits: digits }));
  writeCsv(input, rows);
  const run = runProcess(
    process.execPath,
    ['--import', PRINT_PEAK, FFFT, 'transform', input, '-s', system, '-o', output],
    { ownPeak: true },
  );
  return [rows, run.milliseconds, Number(run.output)];
}

export function commandLine(settings: Settings): Section {
  const { quick } = settings;
  const depth = quick ? 17 : 20;
  const [npy, csv] = [
    againstNumPy('npy', 2 ** depth, quick ? 3 : 15, settings),
    againstNumPy('csv', 2 ** depth, quick ? 1 : 3, settings),
  ];
  const ratio = ([ours, theirs]: [number, number | null]): number | null => theirs && ours / theirs;
  const growth = (quick ? [1e4, 1e5] : [1e5, 1e6, 1e7]).map((rows) => tenfold(rows, settings));
  const [smaller, larger] = growth.slice(-2);
  return {
    title: 'The whole command',
    method:
      `\`ffft transform\` on 2^${depth} complex values, from the start of the process to its end, against a Python script that does the same ` +
      `with NumPy${npy[1] === null ? ', which is absent on this machine' : ''}. The outputs are compared.`,
    tables: [
      {
        columns: ['Format', 'ffft (ms)', 'NumPy (ms)', 'Time over NumPy'],
        rows: [
          ['npy', ...npy, ratio(npy)],
          ['CSV', ...csv, ratio(csv)],
        ],
      },
      {
        caption: 'CSV to CSV on the full grid in base 10',
        folded: true,
        columns: ['Rows', 'Time (ms)', 'Peak memory (MiB)'],
        rows: growth,
      },
    ],
    targets: [
      atMost(`The whole command on npy at 2^${depth}, time over NumPy`, ratio(npy), 1.5),
      atMost(`The whole command on CSV at 2^${depth}, time over NumPy`, ratio(csv), 1),
      atMost('Ten times the rows, time', larger[1] / smaller[1], 12),
      atMost('Ten times the rows, memory', larger[2] / smaller[2], 12),
    ],
  };
}
