/** The system editor, the import step's advice, and the sidebar's explanations. */
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { byDefinition, geometry } from '../../../test/support/definition.ts';
import { expectNear, inRepository, runCopied, test, valuesIn } from './app.ts';

const complex = (reals) => Float64Array.from(reals.flatMap((value) => [value, 0]));

const rows = (text) => text.split('\n').map((line) => line.split(' ').map(Number));
const level = (...texts) => ({ matrix: rows(texts[0]), digits: rows(texts[1]), frequencyDigits: rows(texts[2]) });
const TRIANGLE = ['2 0\n0 2', '0 0\n1 0\n0 1', '0 0\n1 0\n0 1\n1 1'];
/** It does not expand, which only a level of a list may do. */
const HALVES = ['2 0\n0 1', '0 0\n1 0', '0 0\n1 0'];

test('a system with levels is edited, saved and reopened', async ({ app, page, context }, info) => {
  await page.setViewportSize({ width: 800, height: 600 });
  const dialog = page.getByRole('dialog');
  const fields = ['Matrix R', 'Digits b', 'Frequency digits c'].map((label) => page.getByLabel(label));
  const fill = async (texts) => {
    for (const [place, text] of texts.entries()) await fields[place].fill(text);
  };
  await app.editDigits();
  await fill(TRIANGLE);
  await app.button('Add level').click();
  await fill([HALVES[0], HALVES[1], '0 0\n0 0']);
  await expect(dialog).toContainText('In level 1: Frequency digits: “0 0” is there twice');
  await expect(app.button('Apply')).toBeDisabled();
  await app.button('Suggest frequency digits').click();
  await expect(fields[2]).toHaveValue(HALVES[2]);
  await app.button('Duplicate').click();
  await expect(dialog.getByRole('radio')).toHaveCount(3);
  await app.button('Remove').click();
  await app.button('Earlier').press('Enter');
  await expect(dialog.getByRole('radio', { name: 'Level 0' })).toBeFocused();
  await page.keyboard.press('ArrowRight');
  await expect(fields[1]).toHaveValue(TRIANGLE[1]);
  await app.button('Square').click();
  await expect(dialog.getByLabel('Basis')).toHaveValue('');
  await app.button('Hexagonal').click();
  await expect(dialog).toContainText('Level 1 has 3 → 4 digits: tight frame.');
  for (const part of [app.button('Add level'), app.button('Apply'), app.panel('Verdict')])
    await expect(part).toBeInViewport({ ratio: 1 });
  expect(await app.seriousFindings()).toEqual([]);
  await app.button('Apply').click();
  await page.getByLabel('Depth', { exact: true }).fill('5');
  await page.getByLabel('Formula').fill('x + 2*y^2');
  await page.getByLabel('Formula').press('Enter');
  await expect(page.getByText('Depth 5: 72 points, 128 frequencies')).toBeVisible();

  const project = await app.save();
  await page.reload();
  await app.open('levels.ffft', project);
  await expect(page.getByText('2-D, 2 levels of 2, 3 → 4 digits')).toBeVisible();

  const system = { levels: [level(...HALVES), level(...TRIANGLE)] };
  const { points, denominator } = geometry(system, 5);
  // A physical position is the basis times the point.
  const places = points
    .map((point) => point.map((numerator) => Number(numerator) / Number(denominator)))
    .map(([x1, x2]) => [x1 + x2 / 2, (x2 * Math.sqrt(3)) / 2]);
  const expected = byDefinition(system, 5, complex(places.map(([x, y]) => x + 2 * y ** 2)));
  expectNear(valuesIn(await app.exportData('Spectrum')), expected);
  if (process.platform !== 'win32')
    expectNear(await runCopied({ app, page, context }, info, ['levels.ffft', project], 'spectrum.csv'), expected);
});

test('a system file is pasted or opened, and a level takes its tight frame', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.editDigits();
  const file = { levels: [4, 3].map((matrix) => ({ matrix, digits: [0, 2], frequencyDigits: [0, 1] })) };
  await page.evaluate((text) => navigator.clipboard.writeText(text), JSON.stringify(file));
  await page.getByLabel('Matrix R').press('ControlOrMeta+v');
  await page.getByRole('radio', { name: 'Level 1' }).check();
  await expect(app.panel('Verdict')).toContainText('Level 1 has 2 → 2 digits: not orthogonal.');
  await app.button('Suggest frequency digits').click();
  await app.button('Use the tight frame').click();
  await expect(app.panel('Verdict')).toContainText('a tight frame at every depth');
  await app.button('Apply').click();
  await expect(page.getByText('1-D, 2 levels of 2, 2 → 3 digits')).toBeVisible();

  await app.open('system.json', readFileSync(inRepository('test/fixtures/released/system.json')));
  await app.button('Use this system').click();
  await expect(page.getByRole('heading', { name: /twin ?dragon/i })).toBeVisible();
});

test('a depth that was typed stays when a fit is chosen, and a new order is announced', async ({ app, page }) => {
  await app.open('a.csv', 'level\n3\n1\n4\n1\n5\n9\n2\n6\n');
  await app.choose('System', 'moran');
  await page.getByRole('dialog').getByLabel('Depth').fill('1');
  await expect(page.getByRole('dialog')).toContainText('Use “Fit: Crop”');
  await app.choose('Fit', 'Crop');
  await expect(page.getByRole('dialog')).toContainText('2 values at depth 1');
  await page.getByRole('dialog').getByLabel('Depth').fill('2');
  await app.confirmImport();
  await expect(page.getByRole('note')).toHaveCount(0);
  await app.choose('Order', 'obverse');
  await expect(page.getByRole('note')).toContainText('this order moves them to other points');
  await app.choose('Signal from', 'Formula');
  await expect(page.getByRole('note')).toHaveCount(0);
});

test('a table of years gives its strongest period in years', async ({ app }) => {
  const lines = Array.from({ length: 308 }, (_, row) => `${1700 + row},${Math.sin((2 * Math.PI * row) / 11)}`);
  await app.open('cycle.csv', `YEAR,ACTIVITY\n${lines.join('\n')}\n`);
  await app.confirmImport();
  const table = app.panel('Strongest coefficients').getByRole('row');
  await expect(table.first()).toContainText('Period (years)');
  await expect(table.nth(1).getByRole('cell').nth(1)).toHaveText('11');
});

test('every setting explains itself, to the keyboard too', async ({ app, page }) => {
  await page.setViewportSize({ width: 800, height: 600 });
  for (const preset of ['moran', 'eiffel-tower']) {
    await app.usePreset(preset);
    await app.unfold();
    await app.choose('Filter', 'Keep the first levels');
    const settings = page.locator('aside, [aria-label=Filter]').locator('select, input, textarea');
    expect(await settings.count()).toBeGreaterThan(12);
    for (const setting of await settings.all()) await expect(setting).toHaveAccessibleDescription(/\w+ \w+ \w+/);
  }
  await page.getByRole('combobox', { name: 'Order' }).focus();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('tooltip').filter({ hasText: 'as in numpy.fft' })).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tooltip')).toHaveCount(0);
});
