import { execFile } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { workingFolder } from '../../../test/support/command.ts';
import { canWrapCc } from '../../../test/support/engines.ts';
import { failure } from '../../../test/support/expect.ts';
import { createNativeEngine, isCompiled, precompile } from '../src/index.ts';
import { digestOf, openCache } from '../src/toolchain/cache.ts';
import { targetOf } from '../src/toolchain/flags.ts';
import { openToolchain } from '../src/toolchain/toolchain.ts';

const { path } = workingFolder();
const hasCompiler = await canWrapCc();
afterEach(() => vi.unstubAllEnvs());

// A process of its own, since this one would reuse what it has loaded.
const SCRIPT = `
import { createPlan } from '@fractal-fft/core';
import { createNativeEngine, isCompiled } from './dist/index.js';
const system = { matrix: 2, digits: [0, 1], frequencyDigits: [0, 1] };
const known = [['forward'], ['forward', 'adjoint']].map((directions) => isCompiled(system, { depth: 2 }, directions));
const plan = createPlan(system, { depth: 2, engine: await createNativeEngine() });
console.log(known.join(), plan.forward([1, 0, 2, 0, 3, 0, 4, 0]).join());`;
const SPECTRUM = '10,0,-2,2,-2,0,-2,-2';
const [COLD, WARM] = [`false,false ${SPECTRUM}`, `true,false ${SPECTRUM}`];

async function transform(env) {
  const options = { cwd: new URL('..', import.meta.url), env: { ...process.env, ...env } };
  return (await promisify(execFile)(process.execPath, ['--input-type=module', '-e', SCRIPT], options)).stdout.trim();
}

function script(name, body) {
  writeFileSync(path(name), `#!/bin/sh\n${body}\n`, { mode: 0o700 });
  return path(name);
}

test.each([
  [['__AVX__', '__AVX512F__'], 8, []],
  [['__AVX__', '__AVX512F__', '__clang__'], 8, ['-mprefer-vector-width=512']],
  [['__AVX__', '_WIN64'], 4, ['-Wa,-muse-unaligned-vector-move']],
  [['__ARM_NEON', '__clang__'], 2, []],
])('the macros %j give %i lanes', (names, lanes, flags) => {
  expect(targetOf(names.map((name) => `#define ${name} 1\n`).join(''), [])).toEqual({ lanes, flags });
});

test.each([
  [{ CC: '', PATH: '' }, 'no cc, gcc or clang'],
  [{ CC: 'no-such-compiler -O1' }, '"no-such-compiler"'],
])('with %j it names the remedy', async (env, cause) => {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  await expect(createNativeEngine()).rejects.toEqual(failure('ENGINE_UNAVAILABLE', cause));
});

test('the cache drops old entries, and leaves other files alone', () => {
  vi.stubEnv('FFFT_CACHE', path('bounded'));
  const cache = openCache(400_000);
  writeFileSync(path('bounded/notes.json'), 'mine');
  const names = Array.from({ length: 60 }, (_, index) => `${digestOf(`${index}`)}.so`);
  for (const name of names) cache.write(name, Buffer.alloc(20_000));
  const sizes = readdirSync(path('bounded')).map((name) => statSync(path(`bounded/${name}`)).size);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(400_000);
  expect([cache.read(names[0]), cache.read(names[59]).bytes.length]).toEqual([undefined, 20_000]);
  expect(readFileSync(path('bounded/notes.json'), 'utf8')).toBe('mine');
});

describe.runIf(hasCompiler)('with a compiler', () => {
  test.each([
    ['fails', 'echo out of order >&2; exit 3', 'out of order'],
    ['cannot link', 'case "$*" in *-shared*) echo no linker >&2; exit 1;; esac; exec cc "$@"', 'no linker'],
    ['writes nothing', 'exit 0', 'no library'],
  ])('one that %s is refused at once', async (name, body, cause) => {
    vi.stubEnv('FFFT_CACHE', path('failing'));
    vi.stubEnv('CC', script(name, body));
    await expect(createNativeEngine()).rejects.toEqual(failure('ENGINE_UNAVAILABLE', cause));
  });

  test('CC carries arguments, which no shell reads, and a source is loaded once', async () => {
    vi.stubEnv('FFFT_CACHE', path('arguments'));
    vi.stubEnv('CC', `cc "-DANSWER=6 * 7" -DUNUSED=$(false);`);
    const { load } = await openToolchain();
    const source = 'int answer(void) { return ANSWER; }';
    expect(load(source).bind('int answer(void)')()).toBe(42);
    expect(load(source)).toBe(load(source));
  });

  test('two processes fill the cache, a third starts no compiler, and damage is repaired', async () => {
    const env = { FFFT_CACHE: path('shared'), CC: script('counted', `echo >> "${path('calls')}"; exec cc "$@"`) };
    for (const printed of await Promise.all([transform(env), transform(env)])) expect(printed).toContain(SPECTRUM);
    expect(statSync(env.FFFT_CACHE).mode & 0o777).toBe(0o700);
    const calls = statSync(path('calls')).size;
    expect([await transform(env), statSync(path('calls')).size]).toEqual([WARM, calls]);

    const libraries = readdirSync(env.FFFT_CACHE).filter((name) => name.endsWith('.so'));
    for (const name of libraries) truncateSync(join(env.FFFT_CACHE, name), 2000);
    expect([await transform(env), await transform(env), statSync(path('calls')).size]).toEqual([COLD, WARM, calls + 1]);
    expect(await transform({ ...env, CC: `${env.CC} -DOTHER` })).toBe(COLD);
  });

  test('precompile caches the directions that it is given', async () => {
    vi.stubEnv('FFFT_CACHE', path('ahead'));
    const system = { matrix: 7, digits: [0, 2], frequencyDigits: [0, 3] };
    await precompile(system, { depth: 3 }, ['adjoint']);
    const known = ['forward', 'adjoint'].map((direction) => isCompiled(system, { depth: 3 }, [direction]));
    expect(known).toEqual([false, true]);
  });

  test.each([0, 6, 2 ** 16 + 2])('an array of %i numbers from the engine is zeroed and aligned', async (length) => {
    vi.stubEnv('FFFT_CACHE', path('pages'));
    const array = (await createNativeEngine()).allocate(length);
    expect(array).toEqual(new Float64Array(length));
    if (length > 0) expect((await openToolchain()).addressOf(array) % 4096n).toBe(0n);
  });

  test('a home that cannot be written still works, and nothing is left behind', async () => {
    writeFileSync(path('home'), '');
    mkdirSync(path('temporary'));
    expect(await transform({ FFFT_CACHE: '', XDG_CACHE_HOME: '', HOME: path('home'), TMPDIR: path('temporary') })).toBe(
      COLD,
    );
    // Apple's compiler keeps a file of its own there.
    expect(readdirSync(path('temporary')).filter((name) => name.startsWith('ffft'))).toEqual([]);
  });

  test.each([
    ['open', 'open'],
    ['outer', 'outer/inner'],
  ])('a cache is refused if others can write to %s', async (open, folder) => {
    mkdirSync(path(folder), { recursive: true, mode: 0o700 });
    chmodSync(path(open), 0o777);
    vi.stubEnv('FFFT_CACHE', path(folder));
    await expect(createNativeEngine()).rejects.toEqual(failure('ENGINE_UNAVAILABLE', 'others can write'));
    expect(readdirSync(path(folder))).toEqual([]);
  });

  test.runIf(existsSync('/sys/kernel/mm/transparent_hugepage'))('huge pages are asked for', async () => {
    vi.stubEnv('FFFT_CACHE', path('pages'));
    const { addressOf, adviseHugePages } = await openToolchain();
    const advised = () => readFileSync('/proc/self/smaps', 'utf8').match(/^VmFlags:.* hg/gm)?.length ?? 0;
    const [memory, before] = [new Uint8Array(2 ** 26), advised()];
    const start = Number(-addressOf(memory) & (2n ** 21n - 1n));
    adviseHugePages(memory.subarray(start, start + 2 ** 22));
    expect(advised()).toBeGreaterThan(before);
  });
});
