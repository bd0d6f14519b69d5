/** Takes the screenshots of the docs, and more into reports/screens to be looked at. */
import { fixturePath, inRepository, test } from './app.ts';

for (const [width, height] of [
  [800, 600],
  [1280, 720],
  [1920, 1080],
]) {
  for (const colorScheme of ['light', 'dark']) {
    test.describe(() => {
      test.use({ viewport: { width, height }, colorScheme });
      test(`${width} ${colorScheme}`, async ({ app, page }) => {
        const shoot = async (name) => {
          await app.settle();
          await page.waitForTimeout(700);
          await page.screenshot({ path: inRepository(`reports/screens/${name}-${width}-${colorScheme}.png`) });
        };
        await shoot('example');
        for (const name of ['cantor-4', 'menger-sponge', 'tao-5d', 'sierpinski-gasket']) {
          await app.usePreset(name);
          await shoot(name);
        }
        for (const name of ['Gallery…', 'Edit…', 'Pattern', 'Operator']) {
          await app.button(name).click();
          await shoot(name.replace('…', '').toLowerCase());
          await page.keyboard.press('Escape');
        }
        await app.button('Transform').click();
        await app.open(fixturePath('stereo.wav'));
        await shoot('import');
      });
    });
  }
}

test.describe(() => {
  test.use({ viewport: { width: 1440, height: 810 }, colorScheme: 'dark' });
  test('the docs', async ({ app, page }) => {
    const inDocs = (name) => ({ path: inRepository(`docs/images/${name}.png`) });
    await page.screenshot(inDocs('workbench'));
    await app.button('Switch light and dark').click();
    await app.useExample('A carpet’s diffraction');
    await page.setViewportSize({ width: 1280, height: 680 });
    await page.mouse.move(0, 0);
    await page.waitForTimeout(700);
    await app.settle();
    await page.locator('main .page').screenshot(inDocs('carpet-and-pattern'));
    await page.setViewportSize({ width: 1440, height: 1400 });
    await app.button('Gallery…').click();
    await page.waitForTimeout(2000);
    await page.locator('.presets').screenshot(inDocs('catalog'));
  });
});
