import { existsSync } from 'node:fs';
import { _electron as electron, expect, test } from '@playwright/test';
import { fixturePath, inRepository, stepsOn } from './app.ts';

const folder = inRepository('apps/desktop');

test('the Electron app starts confined, opens a file and saves a project', async ({ viewport }, info) => {
  // Importing the package would try to download the binary.
  const hasBinary = existsSync(`${folder}/node_modules/electron/path.txt`);
  expect(hasBinary || !process.env.REQUIRE_ELECTRON).toBe(true);
  test.skip(!hasBinary, 'The Electron binary is not installed.');

  const application = await electron.launch({
    // Otherwise Playwright adds --no-sandbox on Linux.
    chromiumSandbox: true,
    args: [folder, `--user-data-dir=${info.outputPath('profile')}`],
  });
  expect(await application.evaluate(({ app }) => app.commandLine.hasSwitch('no-sandbox'))).toBe(false);
  const page = await application.firstWindow();
  await page.setViewportSize(viewport);
  const app = stepsOn(page);
  await app.settle();
  await expect(page.locator('footer')).toContainText('Engine: simd');
  expect(
    await page.evaluate(() => [location.protocol, typeof require, typeof process, window.open('about:blank')]),
  ).toEqual(['app:', 'undefined', 'undefined', null]);

  const paths = { open: fixturePath('grid.png'), save: info.outputPath('smoke') };
  await application.evaluate(({ dialog }, { open, save }) => {
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [open] });
    dialog.showSaveDialog = async () => ({ canceled: false, filePath: save });
  }, paths);
  await app.button('Open a file, or drop one…').click();
  await app.confirmImport();
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page).toHaveTitle(/^smoke\.ffft –/);
  expect(existsSync(`${paths.save}.ffft`)).toBe(true);
  expect(
    await application.evaluate(({ app }) =>
      app.getAppMetrics().filter(({ type, sandboxed }) => type === 'Tab' && sandboxed === false),
    ),
  ).toEqual([]);
  await application.close();
});
