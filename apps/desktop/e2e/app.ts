/** The built workbench, served by `ffft workbench`, and the steps that tests take in it. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { test as base, expect } from '@playwright/test';

export const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
export const fixturePath = (name) => inRepository(`test/fixtures/files/${name}`);
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export function stepsOn(page) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const settle = async () => {
    await expect(page.locator('footer')).toContainText('points');
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  };
  const download = async (trigger) => {
    const [file] = await Promise.all([page.waitForEvent('download'), trigger()]);
    return readFileSync(await file.path());
  };
  /** Opens the sidebar's folds, or only the one that holds something. */
  const unfold = async (has) => {
    const headings = page.locator('aside details:not([open])', { has }).locator('summary');
    while ((await headings.count()) > 0) await headings.first().click();
  };
  const choose = async (name, option) => {
    await unfold(page.getByRole('combobox', { name, exact: true, includeHidden: true }));
    await page.getByRole('combobox', { name, exact: true }).selectOption({ label: option });
  };
  return {
    button,
    settle,
    download,
    choose,
    unfold,
    panel: (name) => page.getByRole('region', { name, exact: true }),
    plot: (name) => page.getByRole('application', { name: `${name} plot` }),
    async usePreset(name) {
      await button('Gallery…').click();
      await page
        .getByRole('button', { name: new RegExp(`^${name} `) })
        .or(page.getByRole('dialog').getByTitle(name, { exact: true }))
        .click();
      await settle();
    },
    async editDigits() {
      await button('Edit…').click();
      await button('Matrix and digits').click();
    },
    async useExample(name) {
      await button('Examples').click();
      await page.getByRole('menuitem', { name }).click();
      await settle();
    },
    async open(file, contents) {
      const [chooser] = await Promise.all([
        page.waitForEvent('filechooser'),
        button('Open a file, or drop one…').click(),
      ]);
      await chooser.setFiles(
        contents === undefined
          ? file
          : { name: file, mimeType: 'application/octet-stream', buffer: Buffer.from(contents) },
      );
    },
    async confirmImport() {
      await button('Import').click();
      await settle();
    },
    /** A browser asks for a name the first time. */
    save: () =>
      download(async () => {
        const isUntitled = (await page.title()).startsWith('Untitled');
        await page.keyboard.press('ControlOrMeta+s');
        if (isUntitled) await button('Save').click();
      }),
    async exportData(part, extension = '.csv') {
      await button('Export…').click();
      await choose('Data', part);
      await choose('Format', extension);
      return download(() => button('Export').click());
    },
    async seriousFindings() {
      await page.evaluate(AXE);
      const { violations } = await page.evaluate('axe.run()');
      return violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    },
  };
}

export const test = base.extend({
  address: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = spawn(process.execPath, [inRepository('apps/cli/bin/ffft.js'), 'workbench', '--port', '0']);
      await use(String((await once(server.stdout, 'data'))[0]).trim());
      server.kill();
    },
    { scope: 'worker' },
  ],
  async app({ page, address }, use) {
    const errors = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(address);
    const steps = stepsOn(page);
    await steps.settle();
    await use(steps);
    expect(errors).toEqual([]);
  },
});

/** The last two columns of an exported table, interleaved. */
export const valuesIn = (csv) =>
  String(csv)
    .trim()
    .split('\n')
    .slice(1)
    .flatMap((line) => line.split(',').slice(-2).map(Number));

export function expectNear(actual, expected) {
  expect(actual).toHaveLength(expected.length);
  expect(Math.max(...actual.map((value, index) => Math.abs(value - expected[index])))).toBeLessThan(1e-11);
}

/** Runs the copied command beside a file, and gives the values of one table that it writes. */
export async function runCopied({ app, page, context }, { outputDir }, [name, contents], output) {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.button('Copy command').click();
  await expect(page.locator('.toast')).toContainText('Copied');
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(`${outputDir}/${name}`, contents);
  const script = `set -e; ffft() { "$NODE" "$FFFT" "$@"; }\n${await page.evaluate(() => navigator.clipboard.readText())}\ntest ! -e hacked; cat ${output}`;
  const env = { ...process.env, NODE: process.execPath, FFFT: inRepository('apps/cli/bin/ffft.js') };
  return valuesIn(execFileSync('bash', ['-c', script], { cwd: outputDir, env, stdio: 'pipe', maxBuffer: Infinity }));
}
