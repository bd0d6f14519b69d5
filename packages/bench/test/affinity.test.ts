import { execFileSync, spawnSync } from 'node:child_process';
import { afterEach, expect, test, vi } from 'vitest';
import { onOneCore } from '../src/affinity.ts';

const hasTaskset = spawnSync('taskset', ['--version']).status === 0;
const coresOfChild = () =>
  /Cpus_allowed_list:\s*(\S+)/.exec(execFileSync('cat', ['/proc/self/status'], { encoding: 'utf8' }))[1];

afterEach(() => vi.unstubAllEnvs());

test.skipIf(!hasTaskset)('a peer’s process gets one core, and a failure still gives the others back', async () => {
  const before = coresOfChild();
  const failing = onOneCore(async (pinned) => {
    expect([pinned, coresOfChild()]).toEqual([true, /^\d+/.exec(before)[0]]);
    throw new Error('A peer failed.');
  });
  await expect(failing).rejects.toThrow('A peer failed.');
  expect(coresOfChild()).toBe(before);
});

test('without taskset the work still runs, and is told so', async () => {
  vi.stubEnv('PATH', '');
  expect(await onOneCore(async (pinned) => ({ pinned }))).toEqual({ pinned: false });
});
