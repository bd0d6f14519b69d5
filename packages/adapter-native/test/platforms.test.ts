/** Other people's machines. Shell scripts on a PATH of their own stand in for the compilers, and each run is a new process. */
import { execFileSync, spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { workingFolder } from '../../../test/support/command.ts';
import { canWrapCc } from '../../../test/support/engines.ts';
import { SHARE_SOURCE } from '../src/c/threads.ts';

const { path } = workingFolder();
const hasCompiler = await canWrapCc();
const WORKS = `PATH='${process.env.PATH}' exec cc "$@"`;
const FAILS = 'echo out of order >&2; exit 1';
const SPECTRUM = '10,0,-2,2,-2,0,-2,-2';

const START = `
import { createRequire } from 'node:module';
import { createPlan } from '@fractal-fft/core';
// It must find its binary before the platform changes.
createRequire(process.cwd() + '/')('koffi');
Object.defineProperty(process, 'platform', { value: process.env.PLATFORM ?? process.platform });
const { createNativeEngine, isCompiled } = await import('./dist/index.js');
const system = { matrix: 2, digits: [0, 1], frequencyDigits: [0, 1] };
async function transform(options) {
  try {
    const plan = createPlan(system, { depth: 2, engine: await createNativeEngine(options) });
    console.log(plan.forward([1, 0, 2, 0, 3, 0, 4, 0]).join());
  } catch (error) {
    console.log(error.code, JSON.stringify(error.message));
  }
}`;
const ONCE = 'await transform();';
const TWICE = ONCE + ONCE;
const refusal = (cause) => expect.stringMatching(new RegExp(`^ENGINE_UNAVAILABLE .*${cause}`));

/** `programs` has the script for each name on the PATH. */
function machineWith(programs, settings = {}) {
  const home = mkdtempSync(path('machine-'));
  const [bin, temporary, log] = ['bin', 'temporary', 'log'].map((name) => join(home, name));
  for (const folder of [bin, temporary]) mkdirSync(folder);
  for (const [name, body] of Object.entries(programs))
    writeFileSync(join(bin, name), `#!/bin/sh\necho ${name} >> '${log}'\n${body}\n`, { mode: 0o700 });
  const env = { ...process.env, CC: '', PATH: bin, TMPDIR: temporary, FFFT_CACHE: join(home, 'cache'), ...settings };
  function run(script = ONCE, more = {}) {
    writeFileSync(log, '');
    const options = { cwd: new URL('..', import.meta.url), env: { ...env, ...more }, encoding: 'utf8' };
    const { stdout, stderr, signal } = spawnSync(
      process.execPath,
      ['--input-type=module', '-e', START + script],
      options,
    );
    expect(stderr).toBe('');
    const started = readFileSync(log, 'utf8').split('\n').filter(Boolean);
    return { printed: stdout.trim().split('\n'), started, signal };
  }
  const leftovers = () => readdirSync(temporary).filter((name) => name.startsWith('ffft'));
  return { run, bin, temporary, leftovers };
}

const times = (started, name) => started.filter((each) => each === name).length;

describe.runIf(hasCompiler)('a compiler that fails', () => {
  test('is started once, whatever its names, and every cause is given', () => {
    const { run, bin } = machineWith({ cc: FAILS, clang: 'echo no licence >&2; exit 69' });
    symlinkSync(join(bin, 'cc'), join(bin, 'gcc'));
    const refused = refusal('out of order.*no licence');
    expect(run(TWICE)).toMatchObject({ printed: [refused, refused], started: ['cc', 'clang'] });
  });

  test('gives way to the next, which later runs take from the start', () => {
    const { run } = machineWith({ cc: FAILS, gcc: WORKS });
    const { printed, started } = run(TWICE);
    expect([printed, times(started, 'cc')]).toEqual([[SPECTRUM, SPECTRUM], 1]);
    const later = run(`console.log(isCompiled(system, { depth: 2 }, ['forward'])); ${ONCE}`);
    expect(later).toMatchObject({ printed: ['true', SPECTRUM], started: [] });
  });

  test('gives way also if it has worked before', () => {
    const { run } = machineWith({ cc: `[ -z "$BROKEN" ] || exit 1; ${WORKS}`, gcc: WORKS });
    expect(run('await createNativeEngine();').started).not.toContain('gcc');
    const { printed, started } = run(TWICE, { BROKEN: '1' });
    expect([printed, times(started, 'cc')]).toEqual([[SPECTRUM, SPECTRUM], 1]);
  });

  test('is not started by a second thread, even while the first is waiting for it', () => {
    const { run } = machineWith({ cc: `[ -z "$BROKEN" ] || { /bin/sleep 1; exit 1; }; ${WORKS}` });
    run('await createNativeEngine();');
    const inWorker = `import('./dist/index.js').then(({ precompile }) => precompile(\${JSON.stringify(system)}, { depth: 3 }, ['forward']))`;
    const script = `
      const { Worker } = await import('node:worker_threads');
      await createNativeEngine();
      const worker = new Worker(\`${inWorker}\`, { eval: true, execArgv: [] });
      worker.on('error', ({ code }) => console.log(code));
      ${ONCE}`;
    const printed = [refusal('could not compile'), 'ENGINE_UNAVAILABLE'];
    expect(run(script, { BROKEN: '1' })).toMatchObject({ printed, started: ['cc'] });
  });

  test('is tried again by the next process', () => {
    const { run } = machineWith({ cc: `[ -z "$BROKEN" ] || exit 1; ${WORKS}` });
    expect([run(ONCE, { BROKEN: '1' }).printed, run().printed]).toEqual([[refusal('exit status 1')], [SPECTRUM]]);
  });

  test('only on threads still builds kernels', () => {
    const { run } = machineWith({ cc: `case "$*" in *-pthread*) ${FAILS};; esac; ${WORKS}` });
    const script = `await transform({ threads: 2 }); await transform({ lanes: 2 });
      console.log(createPlan(system, { depth: 3, engine: await createNativeEngine() }).engine);`;
    expect(run(script).printed).toEqual([refusal('out of order'), SPECTRUM, 'native']);
  });
});

describe.runIf(hasCompiler)('on macOS', () => {
  const compilers = { cc: WORKS, gcc: WORKS, clang: WORKS };

  test.each(['', 'clang -O1'])("without Apple's tools, no compiler is started when CC is %j", (CC) => {
    const { run } = machineWith({ ...compilers, 'xcode-select': 'exit 2' }, { PLATFORM: 'darwin', CC });
    const refused = refusal('xcode-select --install');
    expect(run(TWICE)).toMatchObject({ printed: [refused, refused], started: ['xcode-select'] });
  });

  test('the tools are asked for before the compiler starts, also after an upgrade has removed them', () => {
    const { run } = machineWith({ ...compilers, 'xcode-select': '[ "$1$REMOVED" = -p ]' }, { PLATFORM: 'darwin' });
    const { printed, started } = run();
    expect([printed, started.slice(0, 2)]).toEqual([[SPECTRUM], ['xcode-select', 'cc']]);
    const script = `${ONCE} await transform({ threads: 2 });`;
    const expected = { printed: [SPECTRUM, refusal('xcode-select --install')], started: ['xcode-select'] };
    expect(run(script, { REMOVED: '1' })).toMatchObject(expected);
  });
});

describe.runIf(hasCompiler)('exports', () => {
  test('are found though the compiler hides functions by default', () => {
    const { run } = machineWith({ gcc: WORKS }, { CC: 'gcc -fvisibility=hidden' });
    expect(run('await transform({ threads: 2 });').printed).toEqual([SPECTRUM]);
  });

  test.each(['square', 'run', 'runWhole', 'share'])('that lack %s make the engine unavailable', (name) => {
    const { run } = machineWith({ gcc: WORKS }, { CC: `gcc -D${name}=renamed` });
    expect(run('await transform({ threads: 2 });').printed).toEqual([refusal(`could not find its function.*${name}`)]);
  });

  test('that the trial cannot bind send the work to the next compiler', () => {
    const { run } = machineWith({ cc: `${WORKS} -Dsquare=renamed -Drun=other`, gcc: WORKS });
    expect(run().printed).toEqual([SPECTRUM]);
  });

  test('are marked for a DLL on Windows, where threads need no pthreads', () => {
    mkdirSync(path('include'));
    writeFileSync(path('include/windows.h'), '');
    const flags = ['-D_WIN32', '-nostdinc', '-I', path('include'), '-E', '-x', 'c', '-'];
    const text = execFileSync('cc', flags, { input: SHARE_SOURCE, encoding: 'utf8' });
    expect(text).toMatch(/dllexport\)+ void share\([^]*CreateThread/);
  });
});

describe.runIf(hasCompiler && process.arch === 'x64')('MinGW on a processor with AVX', () => {
  const MACROS = `case "$*" in *-dM*) echo '#define _WIN64 1'; echo '#define __AVX__ 1'; exit;; esac`;
  const OLD = `case "$*" in *-muse-unaligned*) ${FAILS};; *-mno-avx*) ;; *) exit 1;; esac`;

  test.each(['gcc', 'gcc -march=x86-64'])('does without AVX if the assembler of %s is too old', (CC) => {
    const { run } = machineWith({ gcc: `${MACROS}; ${OLD}; ${WORKS}` }, { CC });
    expect(run(`${ONCE} console.log((await createNativeEngine()).lanes);`).printed).toEqual([SPECTRUM, '2']);
    expect(run()).toMatchObject({ printed: [SPECTRUM], started: [] });
  });
});

describe.runIf(hasCompiler)('temporary folders', () => {
  const INTERRUPTED = `case "$CTRL_C $*" in 1*-shared*) kill -INT $PPID; exit 130;; esac; ${WORKS}`;

  test('that Ctrl-C leaves go on the next run, even one that compiles nothing', () => {
    const { run, leftovers } = machineWith({ cc: INTERRUPTED });
    run();
    expect([run('await transform({ threads: 2 });', { CTRL_C: '1' }).signal, leftovers().length]).toEqual([
      'SIGINT',
      1,
    ]);
    expect([run().started, leftovers()]).toEqual([[], []]);
  });

  test.runIf(process.platform === 'linux')('hold no loaded library if another process has cached it first', () => {
    // As on Windows, the whole entry is there but writing it has failed.
    const script = `
      const { default: fs } = await import('node:fs');
      const { renameSync } = fs;
      fs.renameSync = (from, to) => {
        renameSync(from, to);
        if (to.endsWith('.so.sum')) throw new Error('EPERM');
      };
      (await import('node:module')).syncBuiltinESMExports();
      ${ONCE}
      const mapped = fs.readFileSync('/proc/self/maps', 'utf8');
      console.log(mapped.includes('/cache/'), mapped.includes('ffft-build'));`;
    expect(machineWith({ cc: WORKS }).run(script).printed).toEqual([SPECTRUM, 'true false']);
  });

  test("stay if they may be in use, or are the user's", () => {
    const { run, temporary, leftovers } = machineWith({ cc: INTERRUPTED });
    run(ONCE, { CTRL_C: '1' });
    const [, , machine, ended] = leftovers()[0].split('-');
    rmSync(join(temporary, leftovers()[0]), { recursive: true });
    const inUse = [`ffft-build-${machine}-${process.pid}-living`, `ffft-build-00000000-${ended}-remote`];
    const [old, users] = [`ffft-build-${machine}-${process.pid}-oldest`, 'ffft-output'];
    for (const name of [...inUse, old, users]) mkdirSync(join(temporary, name));
    for (const name of [old, users]) utimesSync(join(temporary, name), 0, 0);
    run();
    expect(leftovers().sort()).toEqual([...inUse, users].sort());
  });
});
