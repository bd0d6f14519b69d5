/** Times a change in the page, from the input that makes it to the frame that shows it. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { inRepository } from './app.ts';

export function watchTiming(page) {
  return page.evaluate(() => {
    window.timing = {};
    const start = () => (window.timing.start ??= performance.now());
    for (const type of ['input', 'wheel', 'keydown']) addEventListener(type, start, true);
    new PerformanceObserver((list) =>
      list
        .getEntries()
        .forEach(({ duration }) => (window.timing.longest = Math.max(window.timing.longest ?? 0, duration))),
    ).observe({ type: 'longtask' });
    // The frame after the last panel stops being busy is the one that shows it.
    new MutationObserver(
      () =>
        document.querySelector('[aria-busy=true]') ||
        requestAnimationFrame(() => (window.timing.end = performance.now())),
    ).observe(document.body, { subtree: true, attributeFilter: ['aria-busy'] });
  });
}

/** `longest` is the longest main-thread task, or 0 if none took 50 ms. */
export async function timed(page, change) {
  await page.evaluate(() => (window.timing = {}));
  await change();
  await page.waitForFunction(
    () => window.timing.end > window.timing.start && !document.querySelector('[aria-busy=true]'),
  );
  await page.waitForTimeout(300);
  const { start, end, longest = 0 } = await page.evaluate(() => window.timing);
  return { milliseconds: Math.round(end - start), longest: Math.round(longest) };
}

/** The first row is the table's head. Each target is [what, the most milliseconds, the longest measured]. */
export function writeReport(name, [head, ...rows], targets) {
  const report = [
    ...[head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`),
    '',
    ...targets.map(
      ([what, most, longest]) =>
        `- ${what} within ${most} ms: ${longest <= most ? 'met' : 'NOT MET'}. The longest took ${longest || 'under 50'} ms.`,
    ),
    '',
  ].join('\n');
  mkdirSync(inRepository('reports'), { recursive: true });
  writeFileSync(inRepository(`reports/${name}.md`), report);
  console.log(report);
}
