/** Times the Pattern page on about a million points. It reports against the targets, and never fails: see reports/pattern.md. */
import { test } from './app.ts';
import { timed, watchTiming, writeReport } from './timing.ts';

test.use({ viewport: { width: 1920, height: 1080 } });

test('patterns of a million points', async ({ app, page }) => {
  test.setTimeout(600_000);
  await watchTiming(page);
  await app.button('Pattern').click();
  const field = page.getByRole('textbox', { name: 'Window' });
  if (!(await field.isVisible())) await page.getByRole('button', { name: 'Ranges and cuts' }).click();
  const press = (key) => () => app.plot('Pattern').press(key);
  /** Each zoom starts from a window that is typed first. */
  const zooms = [
    ['Zoom in', '', press('+')],
    ['Zoom out', '', press('-')],
    ['Pan', '', press('ArrowLeft')],
    ['Zoom at q = 10¹²', '1e12:1000000000080', press('+')],
    ['Zoom at the most samples', '-250:250', press('+')],
  ];

  const rows = [['System', ...zooms.map(([name]) => `${name} (ms)`), 'Longest main-thread task (ms)']];
  const worst = { redraw: 0, task: 0 };
  for (const [name, depth] of [
    ['cantor-4', 20],
    ['twin-dragon', 20],
    ['eiffel-tower', 10],
  ]) {
    await app.usePreset(name);
    await page.getByLabel('Depth', { exact: true }).fill(String(depth));
    const timings = [];
    for (const [, window, zoom] of zooms) {
      await field.fill(name === 'cantor-4' && window === '-250:250' ? '-3e5:3e5' : window);
      await field.press('Enter');
      await app.settle();
      timings.push(await timed(page, zoom));
    }
    const longest = Math.max(...timings.map((timing) => timing.longest));
    worst.redraw = Math.max(worst.redraw, ...timings.map((timing) => timing.milliseconds));
    worst.task = Math.max(worst.task, longest);
    rows.push([name, ...timings.map((timing) => timing.milliseconds), longest || 'under 50']);
  }
  writeReport('pattern', rows, [
    ['A pattern redrawn', 1000, worst.redraw],
    ['Every main-thread task', 200, worst.task],
  ]);
});
