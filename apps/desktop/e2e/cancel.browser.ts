import { expect } from '@playwright/test';
import { test } from './app.ts';

test('a cancel keeps the worker, and the last result can be zoomed, read and exported', async ({ app, page }) => {
  await app.usePreset('twin-dragon');
  await page.getByLabel('Formula').fill(Array(150).fill('sin(x*i)').join('+'));
  await page.getByLabel('Formula').press('Enter');
  await app.settle();
  const [before, workers] = [String(await app.exportData('Spectrum')), page.workers()];

  await page.getByLabel('Depth', { exact: true }).fill('22');
  await expect(page.getByRole('progressbar', { name: 'Making the signal' })).toBeVisible();
  await page.locator('footer').getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('Depth 14: 16,384 points')).toBeVisible();

  await app.plot('Signal').press('+');
  await app.settle();
  await app.plot('Signal').press('.');
  await expect(app.panel('Signal').getByRole('status')).toContainText('Index 0');
  expect(String(await app.exportData('Spectrum'))).toBe(before);
  expect(workers.filter((worker) => !page.workers().includes(worker))).toHaveLength(0);
});
