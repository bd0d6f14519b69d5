import { expect } from '@playwright/test';
import { expectNear, runCopied, test, valuesIn } from './app.ts';

test('each example opens on its page with its hint', async ({ app, page }) => {
  for (const [name, hint, region, shown] of [
    ['A carpet’s diffraction', 'three times as far', 'Pattern', 'samples'],
    ['The Koch snowflake', 'six-fold', 'Pattern', 'samples'],
    ['A steered array', 'steered to 30°', 'Beam', 'Side lobe −16.26 dB'],
    ['Denoising on the Gosper island', 'low pass', 'Spectrum', 'filtered out'],
    ['A mock Fourier series', 'quarter Cantor set', 'Error', '0.19 relative'],
    ['A chord in hertz', 'A major', 'Strongest coefficients', '±440'],
    ['The uncertainty exponent', 'above 0.08', 'Fractal uncertainty principle', 'between 0.081'],
  ]) {
    await app.useExample(name);
    await expect(page.getByRole('note')).toContainText(hint);
    await expect(app.panel(region)).toContainText(shown);
  }
  expect(await app.seriousFindings()).toEqual([]);
});

test('an example asks before it replaces work, and its command gives its numbers', async ({
  app,
  page,
  context,
}, info) => {
  await app.useExample('A chord in hertz');
  await page.getByLabel('Spacing').fill('1/4096');
  await page.getByLabel('Spacing').press('Enter');
  // The chord is an octave lower now, so the hint and the name would be untrue.
  await expect(page.getByRole('note')).toHaveCount(0);
  await expect(page).toHaveTitle(/^Untitled/);
  await app.useExample('A mock Fourier series');
  await app.button('Cancel').click();
  await expect(page.getByLabel('Spacing')).toHaveValue('1/4096');
  const exported = valuesIn(await app.exportData('Spectrum'));
  // One second now, so 440 Hz is coefficient 440, and a sine of 0.3 has −0.15i there.
  expectNear(exported.slice(880, 882), [0, -0.15]);
  expectNear(await runCopied({ app, page, context }, info, ['unused', ''], 'spectrum.csv'), exported);
});
