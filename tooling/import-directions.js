// Imports point one way: apps → job → adapters, analysis, io, catalogue → core.
// These ESLint settings hold the source to that.
const NODE = 'node:';

/** What each folder's source may import, of our own packages and of Node's modules. */
const allowed = {
  'packages/core': [],
  'packages/plot': ['io'],
  'packages/safe-write': [NODE],
  'packages/ifs-catalog': ['core'],
  'packages/diffraction': ['core'],
  'packages/analysis': ['core', 'diffraction'],
  'packages/io': ['core'],
  'packages/adapter-table': ['core', 'io'],
  'packages/adapter-numpy': ['core', 'io'],
  'packages/adapter-matlab': ['core', 'io'],
  'packages/adapter-media': ['core', 'io'],
  'packages/adapter-threads': ['core', NODE],
  'packages/adapter-native': ['core', NODE],
  'packages/job': [
    'core',
    'ifs-catalog',
    'diffraction',
    'analysis',
    'io',
    'adapter-(table|numpy|matlab|media)',
    'plot',
  ],
  'packages/bench': ['core', 'ifs-catalog', 'diffraction', 'analysis', 'adapter-(threads|native)', 'plot', NODE],
  'apps/cli': [
    'core',
    'ifs-catalog',
    'diffraction',
    'analysis',
    'io',
    'adapter-\\w+',
    'job',
    'plot',
    'safe-write',
    NODE,
  ],
  'apps/desktop': [
    'core',
    'ifs-catalog',
    'diffraction',
    'analysis',
    'io',
    'adapter-\\w+',
    'job',
    'plot',
    'safe-write',
    NODE,
  ],
};

function restrict(files, names, more = []) {
  const patterns = [
    { regex: `^@fractal-fft/(?!(${names.join('|')})(/|$))`, message: 'That goes against the direction of imports.' },
    { regex: '^\\..*/(src|dist)/', message: 'Import another package by its name.' },
    ...(names.includes(NODE) ? [] : [{ regex: `^${NODE}`, message: 'This code also runs in browsers.' }]),
    ...more,
  ];
  return { files: [`${files}/**/*.{ts,svelte}`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export const importDirections = [
  ...Object.entries(allowed).map(([folder, names]) => restrict(`${folder}/src`, names)),
  restrict('packages/core/src', [], [{ regex: '^[^.]', message: 'The core has no dependencies.' }]),
  restrict(
    'packages/core/src/planner',
    [],
    [{ regex: '^[^.]|/wasm/', message: 'The planner has no dependencies, and knows no instruction set.' }],
  ),
  restrict(
    'apps/desktop/src/renderer',
    allowed['apps/desktop'].filter((name) => name !== NODE && name !== 'safe-write'),
    [{ regex: '^electron|/(main|preload)/', message: 'The page reaches the outside through its Host only.' }],
  ),
];
