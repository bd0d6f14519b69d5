/** Times the workbench on about a million points. It reports against the targets, and never fails: see reports/workbench.md. */
import { test } from './app.ts';
import { timed, watchTiming, writeReport } from './timing.ts';

test.use({ viewport: { width: 1920, height: 1080 } });

test('a million points', async ({ app, page }) => {
  test.setTimeout(600_000);
  await app.unfold();
  await watchTiming(page);

  const rows = [];
  let longestTask = 0;
  for (const [name, depth] of [
    ['cantor-4', 20],
    ['twin-dragon', 20],
    ['eiffel-tower', 10],
  ]) {
    await app.usePreset(name);
    await app.choose('Filter', 'Keep the largest');
    await app.settle();
    const changes = {
      Depth: () => page.getByLabel('Depth', { exact: true }).fill(String(depth)),
      Filter: () => page.getByLabel('Exact amount to keep').fill(String(1000 + rows.length)),
      Quantity: () => app.choose('Spectrum shows', rows.length === 2 ? 'Phase' : 'Real part'),
      Zoom: () => app.plot('Signal').press('+'),
      'Pan or orbit': () => app.plot('Signal').press('ArrowLeft'),
    };
    const timings = [];
    for (const change of Object.values(changes)) timings.push(await timed(page, change));
    const cells = timings.map((timing) => timing.milliseconds);
    const longest = Math.max(...timings.map((timing) => timing.longest));
    if (rows.length === 0)
      rows.push(['System', ...Object.keys(changes).map((change) => `${change} (ms)`), 'Longest main-thread task (ms)']);
    longestTask = Math.max(longestTask, longest);
    rows.push([name, ...cells, longest || 'under 50']);
  }
  writeReport('workbench', rows, [['Every main-thread task', 200, longestTask]]);
});
