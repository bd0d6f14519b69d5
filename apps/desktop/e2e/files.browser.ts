import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { byDefinition } from '../../../test/support/definition.ts';
import { systems } from '../../../test/support/reference.ts';
import { expectNear, fixturePath, runCopied, test, valuesIn } from './app.ts';

const LEVELS = [3, -1, 4, 1.5, -5, 9, 2];
const CSV = `Run 7\nyear;level\n${LEVELS.map((level, row) => `${2000 + row};${String(level).replace('.', ',')}`).join('\n')}\n`;
const complex = (reals) => Float64Array.from(reals.flatMap((value) => [value, 0]));

async function importLevels(app, page, name = 'levels.csv') {
  await app.open(name, CSV);
  // With units, the years are known to be the axis.
  if (await page.getByRole('dialog').getByLabel('True shape and units').isChecked()) {
    await expect(page.getByRole('dialog')).toContainText('Took the values from column "level"');
  } else {
    await expect(page.getByRole('dialog')).toContainText('could hold the values');
    await expect(app.button('Import')).toBeDisabled();
  }
  await app.choose('System', 'cantor-4');
  await app.choose('Values', 'level');
  await app.choose('Fit', 'Pad with zeros');
  await app.confirmImport();
}

test('a CSV is settled, transformed and exported with the numbers of the definition', async ({ app, page }) => {
  await app.unfold();
  await page.getByLabel('True shape and units').uncheck();
  await importLevels(app, page);
  const expected = byDefinition(systems['cantor-4'], 3, complex([...LEVELS, 0]));
  const csv = await app.exportData('Spectrum');
  expect(String(csv)).toMatch(/^t1,re,im\n0,13.5,0\n1,/);
  expectNear(valuesIn(csv), expected);
  expectNear(
    [...new Float64Array(new Uint8Array((await app.exportData('Spectrum', '.npy')).subarray(128)).buffer)],
    expected,
  );
  for (const extension of ['.tsv', '.txt', '.json', '.npz'])
    expect((await app.exportData('Signal', extension)).length).toBeGreaterThan(50);

  await app.open('spectrum.csv', csv);
  await app.confirmImport();
  await expect(page.getByRole('combobox', { name: 'Direction' }).locator(':checked')).toHaveText('Inverse');
  expectNear(valuesIn(await app.exportData('Signal')), complex([...LEVELS, 0]));
  await app.choose('Direction', 'Adjoint');
  expectNear(
    valuesIn(await app.exportData('Signal')),
    byDefinition(systems['cantor-4'], 3, expected, { adjoint: true }),
  );
});

test('npy, WAV and xlsx files load', async ({ app }) => {
  await app.open(fixturePath('version-3.npy'));
  await app.choose('System', 'triadic');
  await app.confirmImport();
  expectNear(valuesIn(await app.exportData('Spectrum')), byDefinition(systems.triadic, 1, complex([1.5, -2, 3])));

  await app.open(fixturePath('stereo.wav'));
  await app.choose('System', 'dyadic');
  await app.choose('Values', 'Channel 1');
  await app.confirmImport();
  expectNear(
    valuesIn(await app.exportData('Spectrum')),
    byDefinition(systems.dyadic, 2, complex([-1, 0.25, 0, 0.125])),
  );

  await app.open(fixturePath('titled.xlsx'));
  await app.confirmImport();
  expectNear(valuesIn(await app.exportData('Signal')), [1.5, 0, -2.25, 0, 3, 0, 1, 2]);
});

test('a dropped PNG gives the values of numpy.fft.fft2', async ({ app, page }) => {
  await app.usePreset('dyadic');
  await app.unfold();
  for (const label of ['True shape and units', 'Centred frequencies']) await page.getByLabel(label).uncheck();
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'grid.png'));
      return transfer;
    },
    [...readFileSync(fixturePath('grid.png'))],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await app.confirmImport();
  const csv = String(await app.exportData('Spectrum'));
  for (const [t1, t2, re, im] of JSON.parse(readFileSync(fixturePath('grid-fft2.json'), 'utf8'))) {
    expectNear(valuesIn(`header${new RegExp(`\n${t1},${t2},.*`).exec(csv)[0]}`), [re, im]);
  }
});

test('a bad file is explained, its text stays text, and the work stays', async ({ app, page }) => {
  await app.open('bad.csv', 'value\n1\n<img src=x>\n3\n4\n');
  await expect(page.getByRole('dialog')).toContainText('line 3, column "value": "<img src=x>" is not a finite number');
  await expect(app.button('Import')).toBeDisabled();
  await app.button('Cancel').last().click();
  await app.open('cut.npy', readFileSync(fixturePath('version-2.npy')).subarray(0, -4));
  await expect(page.getByRole('dialog')).toContainText('cut short');
  await page.keyboard.press('Escape');
  await expect(page.locator('footer')).toContainText('16,807 points');
});

test('a project reopens whole, and a newer or damaged one leaves the work alone', async ({ app, page }) => {
  await importLevels(app, page);
  await app.choose('Norm', 'ortho');
  await app.choose('Spectrum by', 'Log axis');
  await app.settle();
  await app.button('Draw to remove').click();
  await app.plot('Spectrum').press('+');
  await app.settle();
  await app.plot('Spectrum').press('Enter');
  await expect(app.panel('Filter')).toContainText('Drawn selection');
  const reconstruction = String(await app.exportData('Reconstruction'));
  await expect(page).toHaveTitle(/Untitled •/);
  const project = await app.save();
  await expect(page).toHaveTitle(/^project\.ffft –/);

  await page.reload();
  await app.usePreset('square');
  const parts = unzipSync(project);
  const newer = zipSync({
    ...parts,
    'project.json': strToU8(strFromU8(parts['project.json']).replace('"version": 3', '"version": 99')),
  });
  for (const [bytes, words] of [
    [newer, 'newer workbench'],
    [project.subarray(0, 200), 'damaged'],
  ]) {
    await app.open('other.ffft', bytes);
    await expect(page.getByRole('status')).toContainText(words);
    await expect(page.getByRole('heading', { name: 'Square' })).toBeVisible();
  }

  await app.button('File').click();
  await page.getByRole('menuitem', { name: 'project.ffft' }).click();
  await app.button('Discard and open').click();
  await app.unfold();
  await expect(page.getByRole('combobox', { name: 'Spectrum by' }).locator(':checked')).toHaveText('Log axis');
  expect(String(await app.exportData('Reconstruction'))).toBe(reconstruction);
});

test('leaving with unsaved work warns', async ({ app, page }) => {
  await app.usePreset('dyadic');
  const warnings = [];
  page.on('dialog', (dialog) => dialog.dismiss().then(() => warnings.push(dialog.type())));
  await page.evaluate(() => setTimeout(() => location.reload()));
  await expect.poll(() => warnings).toEqual(['beforeunload']);
  await expect(page.getByRole('heading', { name: 'Dyadic interval' })).toBeVisible();
});

test('the copied command gives the same numbers, whatever the file is called', async ({ app, page, context }, info) => {
  test.skip(process.platform === 'win32', 'The command is for bash and zsh.');
  const name = `-it's $(touch hacked).csv`;
  await importLevels(app, page, name);
  await app.choose('Filter', 'Keep the largest');
  await page.getByLabel('Exact amount to keep').fill('3');
  const copied = await runCopied({ app, page, context }, info, [name, CSV], 'reconstruction.csv');
  expectNear(valuesIn(await app.exportData('Reconstruction')), copied);
});

test('the copied command takes the channel that is shown', async ({ app, page, context }, info) => {
  test.skip(process.platform === 'win32', 'The command is for bash and zsh.');
  const file = ['stereo.wav', readFileSync(fixturePath('stereo.wav'))];
  await app.open(...file);
  await app.choose('System', 'dyadic');
  await page.getByLabel('Several signals').check();
  await page.getByLabel('Take number').fill('1');
  await app.confirmImport();
  const expected = byDefinition(systems.dyadic, 2, complex([-1, 0.25, 0, 0.125]));
  expectNear(await runCopied({ app, page, context }, info, file, 'spectrum.csv'), expected);
  expectNear(valuesIn(await app.exportData('Spectrum')), expected);
});
