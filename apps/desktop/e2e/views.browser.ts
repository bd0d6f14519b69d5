/** What a person gets with no setting changed, and what a project of format 1 keeps. */
import { expect } from '@playwright/test';
import { byDefinition } from '../../../test/support/definition.ts';
import { systems } from '../../../test/support/reference.ts';
import { photograph, ripple, slow, sound } from '../test/samples.ts';
import { expectNear, inRepository, runCopied, test, valuesIn } from './app.ts';

test('a WAV shows 440 Hz with no setting changed', async ({ app, page, context }, info) => {
  const file = ['a.wav', sound(4000)];
  await app.open(...file);
  await expect(page.getByRole('dialog')).toContainText(
    '4,000 values on their own grid. Spacing: 0.000125 s (8000 Hz).',
  );
  await expect(page.getByRole('img', { name: 'The values as a curve' })).toBeVisible();
  await app.confirmImport();
  const rows = app.panel('Strongest coefficients').getByRole('row');
  await expect(rows.first()).toContainText(/Frequency \(Hz\)\s*Period \(s\)/);
  await expect(rows.nth(1).getByRole('cell')).toHaveText(['±440', '0.002273', /^(1000|999\.9\d)$/, '−1.571']);
  await expect(rows.filter({ hasText: '±440' })).toHaveCount(1);
  await app.button('±440').click();
  await expect(app.panel('Basis function')).toContainText('f = 440 Hz');
  const csv = await app.exportData('Spectrum');
  const [frequency, , im] = String(csv).split('\n')[221].split(',').map(Number);
  expect(frequency).toBeCloseTo(440, 9);
  expect(im).toBeCloseTo(-1000, 1);
  const frames = Array.from({ length: 4000 }, (_, frame) => file[1].readInt16LE(44 + 2 * frame) / 32768);
  const sums = frames.flatMap((_, bin) =>
    [Math.cos, Math.sin].map((part) =>
      frames.reduce((sum, level, frame) => sum + level * part((-2 * Math.PI * ((bin * frame) % 4000)) / 4000), 0),
    ),
  );
  expectNear(valuesIn(csv), sums);
  if (process.platform !== 'win32')
    expectNear(await runCopied({ app, page, context }, info, file, 'spectrum.csv'), valuesIn(csv));
});

/** The box of the pure greys that are not the paper's, and the mean level of its upper and lower halves. */
function greyBox(canvas) {
  // The colour bar is grey too, and lies in the last 60 columns.
  const [width, height] = [canvas.width - 60, canvas.height];
  const { data } = canvas.getContext('2d').getImageData(0, 0, width, height);
  const level = (x, y) => {
    const [red, green, blue] = data.subarray(4 * (y * width + x));
    return red === green && red === blue && red < 255 ? red : undefined;
  };
  const upTo = (count) => [...Array(count).keys()];
  const count = (length, levelAt) => upTo(length).filter((at) => levelAt(at) !== undefined).length;
  const rows = upTo(height).filter((y) => count(width, (x) => level(x, y)) > 100);
  const columns = upTo(width).filter((x) => count(rows.length, (at) => level(x, rows[at])) > 50);
  const mean = (some) =>
    some.reduce((sum, y) => sum + (level(columns[columns.length >> 1], y) ?? 255), 0) / some.length;
  const half = rows.length >> 1;
  return { aspect: columns.length / rows.length, upper: mean(rows.slice(0, half)), lower: mean(rows.slice(half)) };
}

/** The size of a PNG and the levels down its first column, as the browser reads them. */
async function decodedColumn(bytes) {
  const picture = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
  const context = new OffscreenCanvas(1, picture.height).getContext('2d');
  context.drawImage(picture, 0, 0);
  const column = context.getImageData(0, 0, 1, picture.height).data.filter((_, at) => at % 4 === 0);
  return { size: [picture.width, picture.height], column: [...column] };
}

test('a 640×480 picture is upright, and takes a true low pass', async ({ app, page, context }, info) => {
  const file = ['photo.png', photograph((x, y) => slow(y) + ripple(x, y))];
  await app.open(...file);
  await expect(page.getByRole('dialog')).toContainText('307,200 values on their own grid');
  await expect(page.getByRole('img', { name: 'The values as a picture' })).toBeVisible();
  await expect(page.getByLabel('Separator')).toHaveCount(0);
  await app.confirmImport();
  const { aspect, upper, lower } = await app.panel('Signal').locator('canvas').evaluate(greyBox);
  expect(aspect).toBeCloseTo(640 / 480, 1);
  expect(upper - lower).toBeGreaterThan(60);

  await app.choose('Filter', 'Keep within a radius');
  await page.getByLabel('Exact amount to keep').fill('0.05');
  await app.settle();
  const values = valuesIn(await app.exportData('Reconstruction'));
  const worst = (wanted) => values.reduce((most, value, at) => Math.max(most, Math.abs(value - wanted(at))), 0);
  expect(values).toHaveLength(2 * 640 * 480);
  // Within the rounding of 16 bits.
  expect(worst((at) => (at % 2 ? 0 : slow(Math.floor(at / 1280))))).toBeLessThan(1 / 65535);
  const png = await app.exportData('Reconstruction', '.png');
  const { size, column } = await page.evaluate(decodedColumn, [...png]);
  expect(size).toEqual([640, 480]);
  // The browser decodes to 8 bits.
  expect(Math.max(...column.map((level, y) => Math.abs(level / 255 - slow(y))))).toBeLessThan(1 / 255);
  if (process.platform === 'win32') return;
  const copied = await runCopied({ app, page, context }, info, file, 'reconstruction.csv');
  expect(worst((at) => copied[at])).toBeLessThan(1e-11);
});

test('a project of format 1 exports what it did', async ({ app, page }) => {
  await app.open(inRepository('test/fixtures/released/project-1.ffft'));
  await expect(page).toHaveTitle(/^project-1/);
  await app.unfold();
  for (const label of ['True shape and units', 'Centred frequencies', 'Filter by projection'])
    await expect(page.getByLabel(label)).not.toBeChecked();
  expect(String(await app.exportData('Reconstruction'))).toBe('x1,re,im\n0,2,0\n0.5,2,0\n0.125,2,0\n0.625,2,0\n');
  const csv = await app.exportData('Spectrum');
  expect(String(csv)).toMatch(/^t1,re,im\n0,/);
  const sums = byDefinition(systems['cantor-4'], 2, Float64Array.of(1, 0, 2, 0, 5, 0, 0, 0), { order: 'obverse' });
  expectNear(
    valuesIn(csv),
    sums.map((sum) => sum / 2),
  );
});

test('the gallery leads from the own grid back to the last system', async ({ app, page }) => {
  await app.usePreset('dyadic');
  await app.open('a.wav', sound(64));
  await app.confirmImport();
  await expect(page.getByRole('heading', { name: 'The data’s own grid' })).toBeVisible();
  await app.editDigits();
  await expect(page.getByRole('dialog')).toContainText('this system is not in use');
  await page.keyboard.press('Escape');
  await app.button('Gallery…').click();
  await expect(page.getByRole('dialog').getByRole('button', { pressed: true })).toHaveText(/The data’s own grid/);
  await page.keyboard.press('Escape');
  await app.usePreset('dyadic');
  await expect(page.getByText('Depth 6: 64 points')).toBeVisible();
  await app.usePreset('The data’s own grid');
  await expect(page.getByText('The ordinary FFT of 64 values')).toBeVisible();
});
