/** The native engine on work that is large enough for `auto` to take it, or to compile on another thread. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { workingFolder } from '../../../test/support/command.ts';
import { canWrapCc } from '../../../test/support/engines.ts';

const { ffft, path } = workingFolder();
writeFileSync(path('spectrum.csv'), 're,im\n10,0\n-2,2\n-2,0\n-2,-2\n');
beforeEach(({ task }) => void vi.stubEnv('FFFT_CACHE', path(`cache${task.id}`)));
afterEach(() => vi.unstubAllEnvs());

describe.runIf(await canWrapCc())('with a compiler', () => {
  test.runIf(availableParallelism() > 1)('uncertainty compiles its deep kernel on another thread', () => {
    // A child's parent is the process, but only the thread that started it lists it.
    const log = `grep -lw $$ /proc/$PPID/task/*/children | grep -vc "task/$PPID/" >> "${path('starters')}"`;
    writeFileSync(path('cc'), `#!/bin/sh\n${log}\nexec cc "$@"\n`, { mode: 0o700 });
    vi.stubEnv('CC', path('cc'));
    const command = 'uncertainty --base 3 --alphabet 0,2 -n 18 --json';
    const [native, simd] = ['native', 'simd'].map((engine) => JSON.parse(ffft(`${command} --engine ${engine}`).stdout));
    expect(native.levels[17].r).toBeCloseTo(simd.levels[17].r, 12);
    if (existsSync(`/proc/self/task/${process.pid}/children`))
      expect(readFileSync(path('starters'), 'utf8')).toContain('1');
  });

  test('auto starts a compiler that has broken only once, on any thread, and gives the same figures', () => {
    const [broken, starts] = [path('broken'), path('starts')];
    const body = `if [ -e "${broken}" ]; then echo >> "${starts}"; exit 1; fi; exec cc "$@"`;
    writeFileSync(path('breaking-cc'), `#!/bin/sh\n${body}\n`, { mode: 0o700 });
    vi.stubEnv('CC', path('breaking-cc'));
    expect(ffft('inverse spectrum.csv -s dyadic --engine native').status).toBe(0);
    writeFileSync(broken, '');
    const { status, stdout, stderr } = ffft('uncertainty --base 3 --alphabet 0,2 -n 21');
    expect([status, stdout, stderr]).toEqual([
      0,
      expect.stringContaining('0.5036444278'),
      expect.not.stringContaining('error'),
    ]);
    expect(readFileSync(starts, 'utf8')).toBe('\n');
  });

  test('auto takes a cached kernel for large work, and falls back silently', () => {
    const command = 'transform --impulse 0 -s dyadic -n 23 --threads 1 -o large.npy';
    expect(ffft(`${command} --engine native`).status).toBe(0);
    expect(ffft(command).stderr).toContain('engine native,');
    vi.stubEnv('CC', 'no-such-compiler');
    expect(ffft(command).stderr).toMatch(/^Wrote.*engine simd,.*\n$/);
  });
});
