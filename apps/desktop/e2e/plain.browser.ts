/** A first series of measurements, and what each page leaves out. */
import { expect } from '@playwright/test';
import { sound } from '../test/samples.ts';
import { expectNear, runCopied, test, valuesIn } from './app.ts';

const plots = (page) => page.getByRole('application');

test('1,097 daily temperatures show a year of 365.7', async ({ app, page, context }, info) => {
  const days = Array.from({ length: 1097 }, (_, day) =>
    Number((11 - 8 * Math.cos((2 * Math.PI * day) / 365.25) + Math.sin(day * day)).toFixed(1)),
  );
  const dateOf = (day) => new Date(Date.UTC(2020, 0, 1 + day)).toISOString().slice(0, 10);
  const file = ['daily.csv', `date,temperature\n${days.map((value, day) => `${dateOf(day)},${value}`).join('\n')}\n`];
  await app.open(...file);
  await expect(page.getByRole('dialog')).toContainText('1,097 values on their own grid');
  await app.confirmImport();
  await expect(plots(page)).toHaveCount(2);
  await page.getByLabel('Remove the mean').check();
  await app.settle();
  const rows = app.panel('Strongest coefficients').getByRole('row');
  await expect(rows.first()).toContainText('Period (days)');
  await expect(rows.nth(1).getByRole('cell').nth(1)).toHaveText('365.7');

  const mean = days.reduce((sum, value) => sum + value) / days.length;
  const sums = days.flatMap((_, bin) =>
    [Math.cos, Math.sin].map((part) =>
      days.reduce((sum, value, day) => sum + (value - mean) * part((-2 * Math.PI * ((bin * day) % 1097)) / 1097), 0),
    ),
  );
  const exported = valuesIn(await app.exportData('Spectrum'));
  const perDay = (values) => values.map((value) => value / days.length);
  expectNear(perDay(exported), perDay(sums));

  await app.panel('Signal').getByLabel('Export figure…').click();
  await app.choose('Format', 'SVG');
  expect(String(await app.download(() => app.button('Export').click()))).toContain('>temperature<');
  if (process.platform === 'win32') return;
  expectNear(perDay(await runCopied({ app, page, context }, info, file, 'spectrum.csv')), perDay(exported));
});

test('the import step shows a file’s own spacing, whatever was open', async ({ app, page }) => {
  await app.useExample('A chord in hertz');
  await app.open('a.wav', sound(4000));
  await expect(page.getByRole('dialog')).toContainText('(8000 Hz)');
});

test('each page shows only its own controls, and the first says what it shows', async ({ app, page }) => {
  const choices = page.locator('aside').getByRole('combobox');
  await expect(page.locator('main')).toContainText('A formula on 16,807 points of a fractal');
  await expect(page.locator('main')).not.toContainText('imaginary');
  await expect(plots(page)).toHaveCount(4);
  await expect(choices).toHaveCount(1);
  await app.button('Pattern').click();
  await expect(page.locator('aside')).not.toContainText(/Spectrum shows|projection|Centred/);
  await app.button('Operator').click();
  await expect(page.locator('aside').locator('input, select, textarea')).toHaveCount(0);
});
