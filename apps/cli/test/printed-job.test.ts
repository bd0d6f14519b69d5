import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { presets } from '@fractal-fft/ifs-catalog';
import { formats, runJob } from '@fractal-fft/job';
import { printCommand } from '@fractal-fft/job/command';
import { expect, test } from 'vitest';
import { workingFolder } from '../../../test/support/command.ts';
import { fixture, write } from '../../../test/support/files.ts';
import { createProgram } from '../src/program.ts';
import { loadDefinition } from '../src/system.ts';

const { folder, path } = workingFolder();

let state = 14;
const below = (count) => (state = (state * 48271) % 2147483647) % count;
const pick = (...choices) => choices[below(choices.length)];
const maybe = (...choices) => pick(undefined, pick(...choices));

const rows = (row) => Array.from({ length: 20 }, (_, index) => row(index)).join('\n');
const inputs = {
  "-it's $HOME.csv": `time (ms),-a b,c\n${rows((k) => `${k / 2},${(k * k) % 7},${k % 3}`)}`,
  'tabs.txt': rows((k) => `${k % 5},5\t${(k * k) % 11},25`),
  'at 1.csv': 'q1\n-0.5\n1e21\n',
  'at 2.csv': '1,-2.5\n0,3\n',
  'picture.png': fixture('low-pass.png'),
  'many.npy': write(
    { kind: 'array', shape: [2, 5], values: Float64Array.of(3, 1, 4, 1, 5, 9, 2, 6, 5, 3), complex: false },
    'a.npy',
  ),
};
for (const [name, contents] of Object.entries(inputs)) writeFileSync(path(name), contents);

const SYSTEMS = {
  1: ['dyadic', 'cantor-3', 'cantor-3-frame', 'moran', { matrix: 4, digits: [0, 2], frequencyDigits: [0, -1] }],
  2: [
    'gosper-island',
    'sierpinski-gasket',
    {
      matrix: [
        [1, -1],
        [1, 1],
      ],
      digits: [
        [0, 0],
        [1, 0],
      ],
      frequencyDigits: [
        [0, 0],
        [1, 0],
      ],
      basis: [
        [1, 0.3],
        [0, 2],
      ],
    },
  ],
};

function randomSource(kind, dimension) {
  const isSignal = ['forward', 'filter', 'pattern'].includes(kind);
  const file = (name, options) => ({ kind: 'file', name, fit: pick('pad', 'crop'), ...options });
  const sources = [
    { kind: 'formula', text: isSignal ? '-cos(3 * x) * (x < 0.4)' : '1 / (1 + t1**2)' },
    { kind: 'impulse', number: below(2) },
    { kind: 'noise', number: below(99) },
    file('many.npy', { batch: true }),
    file('tabs.txt', { separator: '\t', decimal: 'comma', header: pick('yes', 'no'), columns: ['1', '0'] }),
    file(Object.keys(inputs)[0], { columns: pick(['-a b'], ['c', '-a b']), ignoreCoordinates: maybe(true) }),
  ];
  if (isSignal) sources.push({ kind: 'tone', text: dimension === 1 ? '-12345678901234567891' : '(3, −1)' });
  if (isSignal && dimension === 2) sources.push(file('picture.png', { fit: 'sample', keepAspect: maybe(true) }));
  return pick(...sources);
}

function randomSampling(dimension) {
  const window = pick(
    [[-8, 8]],
    [
      [-1e-7, 1 / 3],
      [2, -5],
    ].slice(0, dimension),
  );
  const cut = [pick([-1e-7, 1 / 3], [0, -2]), [1e21, -2]].map((end) => end.slice(0, dimension));
  return pick(
    { window, size: pick([3], [4, 1].slice(0, dimension)) },
    { cut, size: [3] },
    { at: `at ${dimension}.csv` },
  );
}

function randomMeasure(setting, dimension) {
  const { digits } = presets[setting.system] ?? setting.system;
  const depth = setting.spacing ? setting.depth : maybe(setting.depth);
  const weight = () => (depth ? pick(2, 1e-7, [3, -0.5], [-1e-7, 1e-9], [0, 2]) : pick(2, 1 / 3));
  return {
    ...setting,
    ...(below(3) === 0 ? { radial: [0.5, 2], size: [3] } : randomSampling(dimension)),
    depth,
    order: undefined,
    weights: setting.system === 'moran' ? undefined : maybe(digits.map(weight)),
    plot: maybe('a plot.svg'),
  };
}

function randomJob() {
  const kind = pick(
    'forward',
    'forward',
    'inverse',
    'adjoint',
    'filter',
    'filter',
    'points',
    'frequencies',
    'pattern',
    'pattern',
    'measure',
    'measure',
  );
  const isSampled = kind === 'pattern' || kind === 'measure';
  const dimension = pick(1, 2);
  const physical = maybe(true);
  const setting = {
    kind,
    system: pick(...SYSTEMS[dimension]),
    depth: pick(1, 2, 3),
    order: maybe('natural', 'obverse', 'reverse'),
    centre: isSampled ? undefined : maybe(true, false),
    physical,
    spacing: physical && maybe([1 / 3], [1e-7, 2.5].slice(0, dimension)),
    unit: physical && maybe('s', 'µm', "o'clock `id`"),
    asGrid: isSampled ? undefined : maybe(true, false),
    output: maybe('out put.json', 'out.npz'),
  };
  if (kind === 'points' || kind === 'frequencies') return { ...setting, exact: maybe(!physical) };
  if (kind === 'measure') return randomMeasure(setting, dimension);
  const source = randomSource(kind, dimension);
  const isGrid = source.kind === 'file' && below(3) === 0;
  return {
    ...setting,
    ...(isGrid && { system: 'grid', depth: undefined, order: undefined }),
    ...(source.kind === 'file' && source.fit !== 'sample' && { depth: undefined }),
    source,
    plot: maybe('a plot.svg'),
    norm: maybe('backward', 'ortho', 'forward'),
    removeMean: maybe(kind !== 'inverse' && kind !== 'adjoint'),
    ...(kind === 'pattern' && randomSampling(isGrid ? 1 + (source.name === 'picture.png') : dimension)),
    ...(kind === 'filter' && {
      rule: pick({ keepLargest: below(5) }, { keepDepth: below(3) }, { keepRadius: pick(0, 1e-7, 2.5, 1e21) }),
      project: maybe(true),
    }),
  };
}

/** The words that bash makes of each line. What a line pipes in as its system is saved, since the pipe will be gone. */
function splitByBash(lines) {
  const ffft = `ffft() { for word; do
    if [[ $word == /dev/fd/* ]]; then saved=$PWD/$((++count)).json; cat "$word" > "$saved"; word=$saved; fi
    printf '%s\\0' "$word"
  done; echo; }`;
  const printed = execFileSync('bash', ['-c', [ffft, ...lines].join('\n')], { cwd: folder, encoding: 'utf8' });
  return printed.split('\0\n', lines.length).map((line) => line.split('\0'));
}

async function resultOf(job) {
  try {
    const { dataset, panels } = await runJob(job, {
      read: async ({ name }) => readFileSync(path(name)),
      loadDefinition,
    });
    const bytes = Buffer.concat([...formats.writerFor(job.output ?? 'out.csv')(dataset)]);
    return {
      written: bytes.toString('latin1'),
      panels: panels.map((panel) => ({ ...panel, title: '', centre: !!panel.centre })),
    };
  } catch (error) {
    if (!error.code) throw error;
    return { refusal: error.code };
  }
}

test.skipIf(process.platform === 'win32')('any job, printed and parsed again, gives the same result', async () => {
  const jobs = Array.from({ length: 550 }, randomJob);
  const lines = jobs.map(printCommand);
  const done = [];
  for (const [index, words] of splitByBash(lines).entries()) {
    let parsed;
    await createProgram(async (job) => void (parsed = job)).parseAsync(words, { from: 'user' });
    const expected = await resultOf(jobs[index]);
    expect(await resultOf(parsed), lines[index]).toEqual(expected);
    if (expected.written) done.push(jobs[index]);
  }
  expect(done.length).toBeGreaterThan(0.75 * jobs.length);
  for (const kind of ['pattern', 'measure']) {
    const ofKind = done.filter((job) => job.kind === kind);
    expect(ofKind.length).toBeGreaterThan(20);
    expect(ofKind.filter((job) => job.cut).length).toBeGreaterThan(4);
  }
});

test('a filter by a mask has no command', () => {
  const job = { kind: 'filter', system: 'dyadic', depth: 1, source: { kind: 'noise', number: 1 } };
  expect(printCommand({ ...job, rule: { mask: [1, 0] } })).toBeUndefined();
  expect(printCommand({ ...job, rule: { keepLargest: 0 } })).toBe(
    'ffft filter --noise 1 -s dyadic -n 1 --keep-largest 0',
  );
});
