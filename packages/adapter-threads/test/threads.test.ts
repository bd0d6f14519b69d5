/** The numbers are checked by the conformance suite. Workers need built files, so these tests use the build. */
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createPlan } from '@fractal-fft/core';
import { expect, test } from 'vitest';
import { expectClose, failure, testSignal } from '../../../test/support/expect.ts';
import { systems } from '../../../test/support/reference.ts';
import { createThreadedEngine } from '../dist/node.js';
import { CLAIMED, RELEASED } from '../src/board.ts';
import { startEngine } from '../src/engine.ts';
import { serve } from '../src/serve.ts';

const input = testSignal(2 ** 16);

test('idle workers do not keep a process alive', () => {
  const script = `import { createThreadedEngine } from '${new URL('../dist/node.js', import.meta.url)}'; console.log((await createThreadedEngine({ threads: 3 })).threads);`;
  expect(
    spawnSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8', timeout: 60_000 }),
  ).toMatchObject({ status: 0, stdout: '3\n' });
});

test('a worker that was killed gives an error', async () => {
  const [[worker], engine] = await Promise.all([once(process, 'worker'), createThreadedEngine({ threads: 2 })]);
  const plan = createPlan(systems.dyadic, { depth: 16, engine });
  await worker.terminate();
  expect(() => plan.forward(input)).toThrow(failure('WORKER_FAILED', 'new threaded engine'));
});

const engineWith = (post) => startEngine({ cores: 2, spawn: async () => ({ post, stop() {} }) }, {});

test('a worker that dies holding a task gives an error, not a hang', async () => {
  let board;
  const engine = await engineWith(({ job }) => (board = job.board));
  let stolen = false;
  const onProgress = () => {
    if (stolen || board[CLAIMED] >= board[RELEASED]) return;
    stolen = true;
    board[CLAIMED]++;
  };
  expect(() => createPlan(systems.dyadic, { depth: 16, engine }).forward(input, { onProgress })).toThrow(
    failure('WORKER_FAILED'),
  );
});

test('a worker that throws gives an error', async () => {
  const engine = await engineWith((assignment) => serve({ ...assignment, setup: { ...assignment.setup, memory: {} } }));
  expect(() => createPlan(systems.dyadic, { depth: 16, engine }).forward(input)).toThrow(failure('WORKER_FAILED'));
});

test('many plans of different sizes take turns on one engine', async () => {
  const engine = await createThreadedEngine({ threads: 2 });
  const depths = [16, 19, 17, 18];
  const plans = depths.map((depth) => createPlan(systems['cantor-4'], { depth, engine }));
  for (const plan of [...plans, ...plans]) {
    const signal = testSignal(plan.size);
    const spectrum = plan.forward(signal);
    expectClose(spectrum, createPlan(plan.system, { depth: plan.depth }).forward(signal), 0);
    expectClose(plan.inverse(spectrum), signal);
  }
  expect(() => plans[0].forward(input, { onProgress: () => plans[0].forward(input) })).toThrow(failure('ENGINE_BUSY'));
  engine.close();
  expect(() => plans[0].forward(input)).toThrow(failure('ENGINE_CLOSED'));
});

test('refuses a bad thread count', async () => {
  await expect(createThreadedEngine(2)).rejects.toThrow(failure('INVALID_OPTION', '{ threads: 2 }'));
  await expect(createThreadedEngine({ threads: 0 })).rejects.toThrow(failure('INVALID_OPTION', '1 to 64'));
});
