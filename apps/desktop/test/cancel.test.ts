import { presets } from '@fractal-fft/ifs-catalog';
import { afterEach, expect, test, vi } from 'vitest';
import { example, NO_FILTER } from '../src/renderer/model/document.ts';
import { createRunner } from '../src/renderer/model/runner.ts';
import { systemOf } from '../src/renderer/model/system/choice.ts';
import { defaultView } from '../src/renderer/model/view/settings.ts';
import { createWorkbench } from '../src/renderer/model/workbench.ts';
import { createApi } from '../src/renderer/worker/api.ts';

afterEach(() => void vi.useRealTimers());

/** A workbench that shows a file, on a worker in this thread. `at` does something when a step is next reported. */
async function withFile() {
  const contents = new Blob([`value\n${Array.from({ length: 256 }, (_, row) => Math.sin(row)).join('\n')}`]);
  const reads = vi.spyOn(contents, 'arrayBuffer');
  const [steps, actions, workers] = [[], new Map(), []];
  const workbench = createWorkbench(
    createRunner(() => ({ api: workers[workers.push(createApi()) - 1], stop() {} })),
    (listener) => (progress) => {
      listener(progress);
      steps.push(progress.title);
      const action = actions.get(progress.title);
      actions.delete(progress.title);
      action?.();
    },
  );
  const file = { id: crypto.randomUUID(), name: 'a.csv', contents };
  const source = { kind: 'file', file, settings: { fit: 'crop' } };
  workbench.edit({ system: systemOf(presets.dyadic), depth: 8, source, filter: NO_FILTER });
  await workbench.settled();
  steps.length = 0;
  return { workbench, reads, steps, workers, at: (title, action) => actions.set(title, action) };
}

test.each(['Reading', 'Placing the frequencies', 'Transforming', 'Filtering'])(
  'after a cancel at “%s” the last results serve, and nothing is read or computed again',
  async (title) => {
    const { workbench, reads, steps, workers, at } = await withFile();
    const request = { panel: 'spectrum', view: defaultView, width: 99, height: 99, pixelRatio: 1 };
    const look = ([api]) => [api.exportData('spectrum', '.csv'), api.draw(request), api.frequencyAt(200)];
    const [{ document, summary }, before] = [workbench.state(), look(workers)];
    at(title, workbench.cancel);
    workbench.edit({ depth: 7 });
    await workbench.settled();
    expect(workbench.state()).toMatchObject({ busy: undefined, error: undefined, canRedo: true });
    expect(workbench.state().document).toBe(document);
    expect(workbench.state().summary).toBe(summary);
    expect(look(workers)).toEqual(before);
    expect(steps.at(-1)).toBe(title);

    steps.length = 0;
    workbench.edit({ filter: { kind: 'largest', amount: 3 }, wholePairs: false });
    await workbench.settled();
    expect([[...new Set(steps)], workbench.state().summary.kept]).toEqual([['Filtering'], 3]);
    expect([reads.mock.calls.length, workers.length]).toEqual([1, 1]);
  },
);

test('outdated work stops, and the file that it read is kept', async () => {
  const { workbench, reads, steps, workers, at } = await withFile();
  at('Placing the frequencies', () => {
    const later = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 1000);
    for (const depth of [6, 5]) workbench.edit({ depth });
    later.mockRestore();
  });
  workbench.edit({ depth: 7 });
  await vi.waitFor(() => expect(workbench.state().busy).toBeUndefined());
  expect(workbench.state().summary.size).toBe(32);
  expect(steps.filter((title) => title === 'Transforming')).toHaveLength(1);
  expect([reads.mock.calls.length, workers.length]).toEqual([1, 1]);
});

/** A workbench on a worker that ignores the flag, and answers when the test says. */
async function deaf(source = example.source) {
  vi.useFakeTimers();
  const [calls, stop] = [[], vi.fn()];
  const compute = (document, report) =>
    new Promise((resolve) => calls.push({ document, report, finish: () => resolve({ depth: document.depth }) }));
  const runner = createRunner(() => ({ api: { compute }, stop }));
  const workbench = createWorkbench(runner, (listener) => listener);
  const finish = () => (calls.at(-1).finish(), vi.advanceTimersByTimeAsync(0));
  await finish();
  workbench.edit({ depth: 2, source });
  await finish();
  workbench.edit({ depth: 3 });
  return { workbench, calls, stop, finish };
}

test('a worker that does not answer a cancel is replaced, in the end', async () => {
  const { workbench, calls, stop } = await deaf();
  workbench.cancel();
  await vi.advanceTimersByTimeAsync(3000);
  expect(stop).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(2000);
  expect([stop.mock.calls.length, calls.at(-1).document.depth]).toEqual([1, 2]);
});

test('a worker is left to read a file that is still wanted', async () => {
  const { workbench, calls, stop } = await deaf({ kind: 'file', file: { id: 'a' }, settings: {} });
  calls.at(-1).report({ title: 'Reading' });
  workbench.edit({ depth: 4 });
  await vi.advanceTimersByTimeAsync(60_000);
  expect(stop).not.toHaveBeenCalled();
});

test('work that ends just as it is cancelled does not stay in the worker', async () => {
  const { workbench, calls, finish } = await deaf();
  workbench.cancel();
  await finish();
  expect(calls.at(-1).document.depth).toBe(2);
  await finish();
  expect(workbench.state()).toMatchObject({ document: { depth: 2 }, summary: { depth: 2 }, busy: undefined });
});
