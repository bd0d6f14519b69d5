/** Times the Pattern page on about a million points. It reports against the targets, and never fails: see reports/pattern.md. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { inRepository, test } from './app.ts';
import { timed, watchTiming } from './timing.ts';

const TARGET_MS = { redraw: 1000, task: 200 };

test.use({ viewport: { width: 1920, height: 1080 } });

test('patterns of a million points', async ({ app, page }) => {
  test.setTimeout(600_000);
  await watchTiming(page);
  await app.button('Pattern').click();
  const field = page.getByRole('textbox', { name: 'Window' });
  const press = (key) => () => app.plot('Pattern').press(key);
  /** Each zoom starts from a window that is typed first. */
  const zooms = [
    ['Zoom in', '', press('+')],
    ['Zoom out', '', press('-')],
    ['Pan', '', press('ArrowLeft')],
    ['Zoom at q = 10¹²', '1e12:1000000000080', press('+')],
    ['Zoom at the most samples', '-270:270', press('+')],
  ];

  const rows = [['System', ...zooms.map(([name]) => `${name} (ms)`), 'Longest main-thread task (ms)']];
  rows.push(rows[0].map(() => '---'));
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
      await field.fill(name === 'cantor-4' && window === '-270:270' ? '-3e5:3e5' : window);
      await field.press('Enter');
      await app.settle();
      timings.push(await timed(page, zoom));
    }
    const longest = Math.max(...timings.map((timing) => timing.longest));
    worst.redraw = Math.max(worst.redraw, ...timings.map((timing) => timing.milliseconds));
    worst.task = Math.max(worst.task, longest);
    rows.push([name, ...timings.map((timing) => timing.milliseconds), longest || 'under 50']);
  }
  const verdict = (what, kind) =>
    `- ${what} within ${TARGET_MS[kind]} ms: ${worst[kind] <= TARGET_MS[kind] ? 'met' : 'NOT MET'}. ` +
    `The longest took ${worst[kind] || 'under 50'} ms.`;
  const report = [
    ...rows.map((cells) => `| ${cells.join(' | ')} |`),
    '',
    verdict('A pattern redrawn', 'redraw'),
    verdict('Every main-thread task', 'task'),
    '',
  ].join('\n');
  mkdirSync(inRepository('reports'), { recursive: true });
  writeFileSync(inRepository('reports/pattern.md'), report);
  console.log(report);
});
