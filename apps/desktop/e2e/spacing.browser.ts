/** A spacing and a unit that are typed into the sidebar. */
import { expect } from '@playwright/test';
import { photograph } from '../test/samples.ts';
import { expectNear, runCopied, test, valuesIn } from './app.ts';

async function enter(page, name, text) {
  const field = page.getByRole('textbox', { name, exact: true });
  await field.fill(text);
  await field.press('Enter');
}

test('a picture’s unit asks for a spacing, and its frequencies fit the table', async ({ app, page }) => {
  await app.open(
    'wave.png',
    photograph((x, y) => 0.5 + 0.4 * Math.cos(2 * Math.PI * (x / 640 - y / 480))),
  );
  await app.confirmImport();
  const table = app.panel('Strongest coefficients');
  const wave = table.getByRole('button', { name: '±(0.001563, −0.002083)' });
  expect(await wave.evaluate((cell) => cell.scrollWidth - cell.clientWidth)).toBe(0);
  expect(await table.getByRole('table').evaluate((all) => all.offsetWidth - all.parentElement.clientWidth)).toBe(0);

  await enter(page, 'Unit', '<b>&"');
  await expect(page.locator('aside')).toContainText('no effect until you give a spacing');
  await enter(page, 'Spacing', '0.5');
  await expect(table).toContainText('Period (<b>&")');
  await expect(page.locator('aside')).not.toContainText('no effect');
});

test('a hexagonal system takes a spacing for each axis, and its limit says that it takes none', async ({
  app,
  page,
  context,
}, info) => {
  test.skip(process.platform === 'win32', 'The command is for bash and zsh.');
  await enter(page, 'Spacing', '0.01, 0.03');
  await enter(page, 'Unit', 'nm');
  await app.settle();
  const exported = valuesIn(await app.exportData('Reconstruction'));
  expectNear(await runCopied({ app, page, context }, info, ['unused', ''], 'reconstruction.csv'), exported);

  await app.button('Pattern').click();
  await app.choose('Pattern of', 'The limit measure');
  await expect(app.panel('Signal')).toContainText('no values or spacing');
});
