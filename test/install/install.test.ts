/** Installs the product as a user would, in empty folders outside the checkout. It needs the npm registry. */
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import { findChromium } from '../support/chromium.ts';
import { ROOT, workingFolder } from '../support/command.ts';

const SPECTRUM = 'simd 10,0,-2,2,-2,0,-2,-2';
const IMPULSE = 'transform --impulse 0 -s dyadic -n 2';
const FLAT_SPECTRUM = 't1,re,im\n0,1,0\n1,1,0\n2,1,0\n3,1,0\n';
const TARBALLS = readdirSync(`${ROOT}release`)
  .map((name) => `"${ROOT}release/${name}"`)
  .join(' ');
/** Without what pnpm's script runner adds, since a user's shell has none of it. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_|pnpm_|NODE_ENV|NODE_PATH)/i.test(name) || /^npm_config_(registry|cafile)$/i.test(name),
  ),
);
env.PATH = process.env.PATH.split(':')
  .filter((folder) => !folder.startsWith(ROOT))
  .join(':');

function emptyProject(packages) {
  const { folder, path } = workingFolder();
  const run = (command) => execSync(`${command} 2>&1`, { cwd: folder, env, encoding: 'utf8' });
  beforeAll(() => {
    writeFileSync(path('package.json'), '{"private": true, "type": "module"}');
    run(`npm install --no-audit --no-fund ${packages}`);
  });
  return { folder, path, run };
}

async function inChromium(address, read) {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    const [result] = await Promise.all([read(page), page.goto(address)]);
    return result;
  } finally {
    await browser.close();
  }
}

describe.each([
  ['the tarballs', TARBALLS],
  ['git', `"git+${pathToFileURL(ROOT.slice(0, -1))}"`],
])('ffft from %s', (_, packages) => {
  const { path, run } = emptyProject(packages);

  test('transforms a file on the SIMD engine, and with threads', () => {
    writeFileSync(path('signal.csv'), Array.from({ length: 2 ** 17 }, (_, index) => (index % 4) + 1).join('\n'));
    expect(run('npx --no ffft transform signal.csv -s dyadic -o one.csv')).toContain('engine simd,');
    expect(run('npx --no ffft transform signal.csv -s dyadic -o two.csv --threads 2')).toContain(
      'engine simd on 2 threads',
    );
    for (const name of ['one.csv', 'two.csv'])
      expect(readFileSync(path(name), 'utf8')).toMatch(/^t1,re,im\n0,327680,0\n[^]*\n32768,-65536,65536\n/);
  });

  test('runs the native engine', () => {
    const printed = run(`FFFT_CACHE=kernels npx --no ffft ${IMPULSE} --engine native -o native.csv`);
    expect(printed).toContain('engine native,');
    expect(readFileSync(path('native.csv'), 'utf8')).toBe(FLAT_SPECTRUM);
  });

  test('loads the HDF5 library when a file needs it, and ships its licence', () => {
    cpSync(`${ROOT}packages/adapter-matlab/test/fixtures/h5py-v73.mat`, path('data.mat'));
    expect(run('npx --no ffft transform data.mat --member row -s dyadic')).toContain('t1,re,im\n0,6.5,0\n1,-1.5,6\n');
    const cli = dirname(dirname(realpathSync(path('node_modules/.bin/ffft'))));
    expect(readFileSync(`${cli}/dist/licences.txt`, 'utf8')).toContain('h5wasm');
  });

  test('serves the workbench', async ({ onTestFinished }) => {
    const server = spawn(path('node_modules/.bin/ffft'), ['workbench', '--port', '0'], { env });
    onTestFinished(() => void server.kill());
    const address = String((await once(server.stdout, 'data'))[0]).trim();
    expect(await inChromium(address, (page) => page.getByText('Engine:').textContent())).toBe('Engine: simd');
  });
});

describe('ffft without its optional packages', () => {
  const { run } = emptyProject(`--omit=optional ${TARBALLS}`);

  test('says what the native engine lacks', () => {
    expect(run(`npx --no ffft ${IMPULSE} --engine native 2>&1 || true`)).toMatch(/ENGINE_UNAVAILABLE.*koffi/);
  });

  test('works on WebAssembly, also where native would pay', () => {
    expect(run(`npx --no ffft ${IMPULSE}`)).toContain(FLAT_SPECTRUM);
    expect(run('npx --no ffft uncertainty --base 3 --alphabet 0,2 -n 22')).toContain('0.5036444278');
  });
});

describe('a strict TypeScript project on the tarballs', () => {
  const { folder, path, run } = emptyProject(`${TARBALLS} typescript@6.0`);

  beforeAll(() => {
    cpSync(`${ROOT}test/install/consumer`, folder, { recursive: true });
    run('npx --no -- tsc --strict --module nodenext --target es2023 --outDir built transform.ts threads.ts');
  });

  test.each([20, 24])('runs under Node %i', (major) => {
    const node = `npx -y --package node@${major} -- node`;
    expect(run(`${node} --version`)).toMatch(new RegExp(`^v${major}\\.`, 'm'));
    expect([run(`${node} built/transform.js`), run(`${node} built/threads.js`)]).toEqual([
      `${SPECTRUM}\n`,
      'threads true\n',
    ]);
  });

  test.for([
    ['transform', SPECTRUM],
    ['threads', 'threads true'],
  ])('runs %s.ts in Chromium, bundled by Vite', async ([script, printed], { onTestFinished }) => {
    writeFileSync(
      path('index.html'),
      `<link rel="icon" href="data:,"><script type="module" src="./${script}.ts"></script>`,
    );
    const settings = { root: folder, configFile: false, logLevel: 'error' };
    await build(settings);
    const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
    const server = await preview({ ...settings, preview: { host: '127.0.0.1', port: 0, headers } });
    onTestFinished(() => server.close());
    expect(
      await inChromium(server.resolvedUrls.local[0], async (page) => (await page.waitForEvent('console')).text()),
    ).toBe(printed);
  });

  test('the whole core adds under 30 kB gzipped', async () => {
    writeFileSync(path('core.js'), "import * as core from '@fractal-fft/core';\nglobalThis.core = core;");
    const { output } = await build({
      root: folder,
      configFile: false,
      logLevel: 'error',
      build: { write: false, rollupOptions: { input: path('core.js') } },
    });
    const bytes = gzipSync(output[0].code).length;
    console.log(`The core is ${bytes} bytes gzipped.`);
    expect(bytes).toBeGreaterThan(5000);
    expect(bytes).toBeLessThan(30_000);
  });
});
