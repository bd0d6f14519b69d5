/** What surrounds the transform: the layout, saving, the gallery, the editor and the Operator page. */
import { execFileSync } from 'node:child_process';
import { expect } from '@playwright/test';
import { expectNear, inRepository, test } from './app.ts';

function columnOf(csv, name) {
  const [head, ...rows] = String(csv)
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return rows.map((row) => Number(row[head.indexOf(name)]));
}

async function enter(field, text) {
  await field.fill(text);
  await field.press('Enter');
}

test('nothing scrolls sideways or is cut off at 800×600', async ({ app, page }, info) => {
  await page.setViewportSize({ width: 800, height: 600 });
  for (const opener of ['Transform', 'Pattern', 'Operator', 'Gallery…', 'Edit…']) {
    await app.button(opener).click();
    await app.settle();
    await page.screenshot({ path: info.outputPath(`${opener}.png`) });
    const tooWide = await page
      .locator('html, header, aside, main, footer, .card, dialog, dialog .body')
      .evaluateAll((boxes) =>
        boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.cloneNode().outerHTML),
      );
    expect(tooWide, opener).toEqual([]);
    expect((await page.locator('header').boundingBox()).height, 'the menu bar is one row').toBeLessThan(50);
    await page.keyboard.press('Escape');
    if (opener === 'Transform')
      expect((await app.panel('Filter').getByRole('slider').boundingBox()).width).toBeGreaterThan(150);
  }
});

test('Save as asks for a name, which Save then keeps', async ({ app, page }) => {
  const names = [];
  page.on('download', (file) => names.push(file.suggestedFilename()));
  await page.keyboard.press('ControlOrMeta+Shift+s');
  await page.getByRole('textbox', { name: 'Name' }).fill('a/b');
  await expect(app.button('Save')).toBeDisabled();
  await app.button('Cancel').click();
  await page.keyboard.press('ControlOrMeta+Shift+s');
  await expect(page.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await page.keyboard.type('thesis 2\n');
  await expect(page).toHaveTitle(/^thesis 2\.ffft –/);
  await page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => names).toEqual(['thesis 2.ffft', 'thesis 2.ffft']);
});

test('the first Save asks for a name too', async ({ app, page }) => {
  await page.keyboard.press('ControlOrMeta+s');
  await page.getByRole('textbox', { name: 'Name' }).fill('first');
  await app.download(() => app.button('Save').click());
  await expect(page).toHaveTitle(/^first\.ffft –/);
});

test('the gallery says which systems are orthogonal', async ({ app, page }) => {
  await app.button('Gallery…').click();
  for (const [name, word] of [
    ['dyadic', 'orthogonal'],
    ['cantor-3', 'not orthogonal'],
    ['sierpinski-carpet', 'not orthogonal'],
  ])
    await expect(
      page.getByRole('dialog').getByTitle(name, { exact: true }).getByText(word, { exact: true }),
    ).toBeVisible();
});

test('the editor says that a 1×1 matrix does not fit digits in the plane', async ({ app, page }) => {
  await app.editDigits();
  await page.getByLabel('Matrix R').fill('3');
  // Read as numbers, the first has equal digits, and the second would pass for four.
  for (const digits of ['0 0\n2 0\n0 2', '[[0, 1], [2, 3]]']) {
    await page.getByLabel('Digits b').fill(digits);
    await expect(page.getByRole('dialog')).toContainText('Digits: a line has 2 coordinates, but the matrix is 1×1');
    await expect(app.button('Apply')).toBeDisabled();
  }
});

test('the Operator page exports its own numbers, and its command gives them', async ({ app, page, context }) => {
  test.skip(process.platform === 'win32', 'The command is for bash and zsh.');
  await app.editDigits();
  for (const [label, text] of [
    ['Matrix R', '5'],
    ['Digits b', '0 2'],
    ['Frequency digits c', '0 1'],
  ])
    await page.getByLabel(label).fill(text);
  await app.button('Apply').click();
  await app.button('Operator').click();
  await enter(app.panel('Norm and condition number of your system').getByLabel('Up to depth'), '3');
  const card = app.panel('Fractal uncertainty principle');
  for (const [label, text] of [
    ['Up to depth', '3'],
    ['Base', '5'],
    ['Alphabet', '0, 1, 3'],
    ['Frequency alphabet', '0 2'],
  ])
    await enter(card.getByLabel(label, { exact: true }), text);
  await expect(card).toContainText('δ′ = 0.4307');
  await app.settle();

  // numpy.linalg.norm(M, 2) and numpy.linalg.cond(M) of the dense matrices.
  const r = columnOf(await app.exportData('Uncertainty'), 'r');
  expectNear(r, [0.961044638791549, 0.8909969267938461, 0.8264521404707721]);
  const conditioning = await app.exportData('Norm and condition number');
  expectNear(columnOf(conditioning, 'norm'), [1.618033988749895, 2.611660022634352, 4.21571856106511]);
  expectNear(columnOf(conditioning, 'conditionNumber'), [1.3763819204711734, 1.8852139297296049, 2.581571235436785]);

  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.button('Copy command').click();
  await expect(page.getByRole('status')).toContainText('leaves out “Operations”, which has no command');
  const script = `set -e; ffft() { "$NODE" "$FFFT" "$@"; echo ';'; }\n${await page.evaluate(() => navigator.clipboard.readText())}`;
  const env = { ...process.env, NODE: process.execPath, FFFT: inRepository('apps/cli/bin/ffft.js') };
  const printed = String(execFileSync('bash', ['-c', script], { env, timeout: 60_000 }))
    .split(';')
    .slice(0, -1)
    .map((text) => JSON.parse(text));
  expectNear(
    printed.pop().levels.map((level) => level.r),
    r,
  );
  for (const name of ['norm', 'conditionNumber'])
    expectNear(
      printed.map((level) => level[name]),
      columnOf(conditioning, name),
    );

  await enter(card.getByLabel('Frequency alphabet'), '0 7');
  await expect(card).toContainText('frequency alphabet');
  await app.button('Export…').click();
  await app.choose('Data', 'Uncertainty');
  await expect(app.button('Export')).toBeDisabled();
});
