import { expect } from '@playwright/test';
import { byDefinition } from '../../../test/support/definition.ts';
import { expectNear, fixturePath, test, valuesIn } from './app.ts';

const colouredPixels = (canvas) => {
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  return data.filter((red, at) => at % 4 === 0 && Math.abs(red - data[at + 1]) + Math.abs(red - data[at + 2]) > 60)
    .length;
};

async function useTones(app, page) {
  await app.usePreset('cantor-4');
  await page.getByLabel('Formula').fill('4*exp(2j*pi*5*x) + 3*exp(2j*pi*21*x)');
  await page.getByLabel('Formula').press('Enter');
  await page.getByLabel('Depth', { exact: true }).fill('3');
  await app.choose('Filter', 'Keep everything');
  await app.settle();
}

test('opens on a working example, under a policy that forbids eval', async ({ app, page, address }) => {
  for (const name of ['Signal', 'Spectrum', 'Reconstruction', 'Error']) {
    expect(await app.panel(name).locator('canvas').evaluate(colouredPixels)).toBeGreaterThan(2000);
  }
  await expect(page.locator('footer')).toContainText(/Engine: simd.*Round-trip error: \d\.\de−16/);
  const policy = (await page.request.get(address)).headers()['content-security-policy'];
  expect(policy).toContain("script-src 'self' 'wasm-unsafe-eval';");
});

test('filters with the slider and a drawn selection, and undoes and redoes', async ({ app, page }) => {
  await useTones(app, page);
  await app.choose('Filter', 'Keep the largest');
  await page.getByLabel('Amount to keep', { exact: true }).fill('76');
  await expect(app.panel('Filter')).toContainText('1 of 8 kept');
  await expect(app.panel('Error')).toContainText('0.6 relative');
  await page.getByLabel('Amount to keep', { exact: true }).press('ArrowRight');
  await expect(app.panel('Filter')).toContainText('2 of 8 kept');

  await app.choose('Filter', 'Keep everything');
  await app.button('Draw to keep').click();
  await app.settle();
  const { x, y, width, height } = await app.plot('Spectrum').boundingBox();
  await page.mouse.move(x + 0.65 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width - 4, y + height / 2, { steps: 3 });
  await page.mouse.up();
  await expect(app.panel('Error')).toContainText('0.8 relative');
  await page.keyboard.press('Control+z');
  await expect(app.panel('Filter')).toContainText('8 of 8 kept');
  await page.keyboard.press('Control+Shift+z');
  await expect(app.panel('Filter')).toContainText('4 of 8 kept');
});

test('zooms at the pointer, reads values, and shows a chosen basis function', async ({ app, page }) => {
  await useTones(app, page);
  await app.plot('Spectrum').hover({ position: { x: (await app.plot('Spectrum').boundingBox()).width - 31, y: 120 } });
  await expect(app.panel('Spectrum').getByRole('status')).toContainText(/Index 7\s*t = 21\s*24 /);
  await page.mouse.wheel(0, -300);
  await app.settle();
  await page.mouse.down();
  await page.mouse.up();
  await expect(app.panel('Basis function')).toContainText('t = 21');
  await app.panel('Spectrum').getByLabel('Reset the view').click();

  await app.button('5').click();
  await expect(app.panel('Basis function')).toContainText('t = 5');
  await app.plot('Signal').press('.');
  await expect(app.panel('Signal').getByRole('status')).toContainText('Index 0');
  await app.plot('Signal').press('.');
  await expect(app.panel('Signal').getByRole('status')).toContainText('x = 1/32');
});

test('orbits in three dimensions', async ({ app }) => {
  await app.usePreset('menger-sponge');
  const picture = () =>
    app
      .panel('Signal')
      .locator('canvas')
      .evaluate((canvas) => canvas.toDataURL());
  const before = await picture();
  await app.plot('Spectrum').press('ArrowLeft');
  await expect.poll(picture).not.toBe(before);
});

test('a custom system is checked, given frequencies and used', async ({ app, page }) => {
  await app.choose('Signal from', 'Noise');
  await app.editDigits();
  await page.getByLabel('Matrix R').fill('1 0\n0 1');
  await expect(page.getByRole('dialog')).toContainText('eigenvalue');
  await page.getByLabel('Matrix R').fill('10');
  await page.getByLabel('Digits b').fill('0, 5');
  await expect(app.button('Apply')).toBeDisabled();
  await app.button('Suggest frequency digits').click();
  await expect(page.getByLabel('Frequency digits c')).toHaveValue('0\n1');
  await expect(page.getByRole('dialog')).toContainText('M₁ is Hadamard');
  await app.button('Apply').click();
  await page.getByLabel('Depth', { exact: true }).fill('5');
  await app.choose('Order', 'reverse');
  const signal = Float64Array.from(valuesIn(await app.exportData('Signal')));
  const system = { matrix: [[10]], digits: [[0], [5]], frequencyDigits: [[0], [1]] };
  expectNear(valuesIn(await app.exportData('Spectrum')), byDefinition(system, 5, signal, { order: 'reverse' }));
});

test('a bad formula is explained, and can be undone', async ({ app, page }) => {
  await page.getByLabel('Formula').fill('2x');
  await page.getByLabel('Formula').press('Enter');
  await expect(page.getByRole('alert')).toContainText('write * for every product');
  await expect(app.panel('Signal').getByLabel('Export figure…')).toBeDisabled();
  await expect(page.locator('footer')).toContainText('No result');
  await app.button('Undo this change').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('long work shows progress and can be cancelled, or overtaken', async ({ app, page }) => {
  await app.usePreset('twin-dragon');
  await page.getByLabel('Formula').fill(Array(150).fill('sin(x*i)').join('+'));
  await page.getByLabel('Formula').press('Enter');
  await app.settle();
  await page.getByLabel('Depth', { exact: true }).fill('22');
  await expect(page.getByRole('progressbar', { name: 'Making the signal' })).toBeVisible();
  await page.locator('footer').getByRole('button', { name: 'Cancel' }).click();
  await app.settle();
  await expect(page.getByText('Depth 14: 16,384 points')).toBeVisible();

  await app.button('Redo').click();
  await expect.poll(() => page.getByRole('progressbar').evaluate((bar) => bar.value)).toBeGreaterThan(0.02);
  await page.getByLabel('Depth', { exact: true }).fill('4');
  await expect(page.locator('footer')).toContainText(/^16 points/);
});

test('the second page gives the reference figures', async ({ app, page }) => {
  await app.usePreset('cantor-3');
  await app.button('Operator').click();
  for (const [name, depth, words] of [
    ['Norm and condition number of cantor-3', '8', '48.0685'],
    ['Operations on cantor-3', '10', '39,936'],
    ['Fractal uncertainty principle', '8', '0.07804'],
  ]) {
    await app.panel(name).getByLabel('Up to depth').fill(depth);
    await page.keyboard.press('Enter');
    await expect(app.panel(name)).toContainText(words);
  }
});

for (const theme of ['light', 'dark']) {
  test(`has no serious accessibility findings in the ${theme} theme`, async ({ app, page }) => {
    if (theme === 'dark') await app.button('Switch light and dark').click();
    await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
    const findings = await app.seriousFindings();
    const openers = ['File', 'Gallery…', 'Edit…', 'Export…', 'Operator', 'Pattern'].map(
      (name) => () => app.button(name).press('Enter'),
    );
    for (const open of [
      ...openers,
      () => page.keyboard.press('Control+/'),
      () => app.open(fixturePath('stereo.wav')).then(() => page.getByText('2 channels').waitFor()),
    ]) {
      await open();
      await app.settle();
      findings.push(...(await app.seriousFindings()));
      await page.keyboard.press('Escape');
    }
    expect(findings).toEqual([]);
  });
}

test('the server gives static files to this machine only', async ({ request, address }) => {
  expect((await request.post(address)).status()).toBe(405);
  expect((await request.get(`${address}..%2fmain.js`)).status()).toBe(404);
  expect((await request.get(address, { headers: { host: 'elsewhere.test' } })).status()).toBe(403);
});
