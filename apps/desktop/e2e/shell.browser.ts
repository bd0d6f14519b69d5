/** The page's side of what the Electron shell does, with a stand-in for the shell. */
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { inRepository, test } from './app.ts';

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    window.saved = [];
    window.electronHost = {
      open: async () => window.picked,
      save: async ({ name }) => (window.saved.push(name), { id: name, name }),
      recentFiles: async () => [],
      onCommand: (listener) => (window.fromMenu = listener),
    };
  }),
);

// On a Mac, ⌘Z in a field reaches the page as this command.
const fromMenu = (page, command) => page.evaluate((id) => window.fromMenu(id), command);

test('the native Undo and Redo act on the typing in a field, and on the project elsewhere', async ({ app, page }) => {
  await app.usePreset('square');
  const heading = page.getByRole('heading', { name: 'Square' });
  for (const [opener, field] of [
    ['Transform', page.locator('aside textarea')],
    ['Operator', page.locator('main input[type=number]').last()],
    ['Edit…', page.locator('dialog textarea').first()],
  ]) {
    await (opener === 'Edit…' ? app.editDigits() : app.button(opener).click());
    const before = await field.inputValue();
    await field.selectText();
    await page.keyboard.type('7');
    for (const [command, value] of [
      ['undo', before],
      ['redo', '7'],
      ['undo', before],
    ]) {
      await fromMenu(page, command);
      await expect(field).toHaveValue(value);
    }
  }
  await page.keyboard.press('Escape');
  await app.button('Transform').click();
  await expect(heading).toBeVisible();
  await fromMenu(page, 'undo');
  await expect(heading).toHaveCount(0);
});

test('a project with no extension opens as a project, and is saved with one', async ({ app, page }) => {
  await page.evaluate(
    (bytes) => (window.picked = { id: '1', name: 'thesis', bytes: new Uint8Array(bytes) }),
    [...readFileSync(inRepository('test/fixtures/released/project-1.ffft'))],
  );
  await app.button('Open a file, or drop one…').click();
  await expect(page).toHaveTitle(/^thesis –/);
  await fromMenu(page, 'save');
  await expect.poll(() => page.evaluate(() => window.saved)).toEqual(['thesis.ffft']);
});
