import { expect } from '@playwright/test';
import { readPdf } from '../test/pdf.ts';
import { photograph, sound } from '../test/samples.ts';
import { test } from './app.ts';

const TITLE = 'β <b>&amp; 5 µm × −1';

/** The colour of a PNG's first pixel, and how many pixels have each colour, as the browser decodes it. */
const coloursIn = (page, png) =>
  page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const counts = {};
      for (let at = 0; at < data.length; at += 4) {
        const colour = data.subarray(at, at + 3).join();
        counts[colour] = (counts[colour] ?? 0) + 1;
      }
      return { corner: [...data.subarray(0, 4)], counts };
    },
    [...png],
  );

/** The commonest colours but the paper's, from the commonest down. */
const commonest = (counts) =>
  Object.keys(counts)
    .filter((colour) => colour !== '255,255,255')
    .sort((first, second) => counts[second] - counts[first])
    .slice(0, 3)
    .map((colour) => colour.split(',').map(Number));

test('in the dark theme, a panel exports on white as SVG, PDF and PNG', async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.reload();
  await app.settle();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await app.open(
    'bands.png',
    photograph((x, y) => (y < 240 ? 0.6 : y < 400 ? 0.3 : 0.1)),
  );
  await app.confirmImport();
  await app.unfold();
  await page.getByLabel('Show as a picture').uncheck();
  // From 0.2 to 0.7, the bands lie at four fifths, at one fifth, and below the range. The bitmap has 255 levels.
  const greys = [204, 51, 0].map((level) => Array(3).fill(expect.closeTo(level, -0.5)));

  async function exported(format) {
    await app.settle();
    await app.panel('Signal').getByLabel('Export figure…').click();
    await app.choose('Format', format);
    // The size and the colour map are remembered from the first time.
    if (format === 'SVG') {
      await page.getByLabel('Width (mm)').fill('127');
      await page.getByLabel('Height (mm)').fill('76.2');
      await app.choose('Colour map', 'Grey');
    }
    if (format === 'PNG') await page.getByLabel('Resolution (dpi)').fill('200');
    await page.getByLabel('Title', { exact: true }).fill(TITLE);
    await page.getByLabel('Colours from').fill('0.2');
    await page.getByLabel('Colours to').fill('0.7');
    if (format === 'PNG') expect(await app.seriousFindings()).toEqual([]);
    return app.download(() => app.button('Export').click());
  }

  const svg = String(await exported('SVG'));
  expect(svg).toMatch(/^<svg [^>]*width="127mm" height="76.2mm"[^]*<rect width="100%" height="100%" fill="#fff"/);
  const texts = await page.evaluate(
    (source) =>
      [...new DOMParser().parseFromString(source, 'image/svg+xml').querySelectorAll('text')].map(
        (text) => text.textContent,
      ),
    svg,
  );
  expect(texts).toContain(TITLE);
  expect(commonest((await coloursIn(page, Buffer.from(/base64,([^"]+)/.exec(svg)[1], 'base64'))).counts)).toEqual(
    greys,
  );

  const pdf = readPdf(await exported('PDF'));
  expect(pdf.millimetres).toEqual([expect.closeTo(127, 3), expect.closeTo(76.2, 3)]);
  expect(pdf.texts).toContain(TITLE);
  expect(pdf.contents).toMatch(/1 1 1 scn\n0 0 \S+ \S+ re\nf/);
  expect(commonest(pdf.bitmapColours())).toEqual(greys);

  const png = await exported('PNG');
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([1000, 600]);
  // 200 dots an inch are 7874 a metre.
  expect([png.readUInt32BE(png.indexOf('pHYs') + 4), png[png.indexOf('pHYs') + 12]]).toEqual([7874, 1]);
  const { corner, counts } = await coloursIn(page, png);
  expect(corner).toEqual([255, 255, 255, 255]);
  expect(commonest(counts)).toEqual(greys);
});

test('a figure that cannot be made says why, and can be mended', async ({ app, page }) => {
  await app.panel('Spectrum').getByLabel('Export figure…').click();
  const alert = page.getByRole('dialog').getByRole('alert');
  for (const [label, bad, message, good] of [
    ['Width (mm)', '1e9', 'Give a width from 20 to 500 mm.', '85'],
    ['Height (mm)', '20', 'no room for the data', '70'],
    ['Colours from', '10', 'from 10 to 0', ''],
    ['Title', 'Gosper 島', 'A PDF cannot show “島”', ''],
  ]) {
    await page.getByLabel(label, { exact: true }).fill(bad);
    await expect(alert).toContainText(message);
    await expect(app.button('Export')).toBeDisabled();
    await page.getByLabel(label, { exact: true }).fill(good);
    await expect(app.button('Export')).toBeEnabled();
  }
});

test('a large figure says that it is being drawn, and then written', async ({ app, page }) => {
  await page.evaluate(() => {
    const said = (globalThis.said = new Set());
    const listen = () => {
      said.add(document.querySelector('dialog [role=status]')?.textContent);
      requestAnimationFrame(listen);
    };
    listen();
  });
  await app.panel('Spectrum').getByLabel('Export figure…').click();
  await app.choose('Format', 'SVG');
  await page.getByLabel('Width (mm)').fill('500');
  await page.getByLabel('Height (mm)').fill('500');
  await app.download(() => app.button('Export').click());
  expect(await page.evaluate(() => [...globalThis.said].filter(Boolean))).toEqual([
    'Drawing the figure…',
    'Writing the file…',
  ]);
});

test('the Operator page exports one chart, or all of a study', async ({ app, page }) => {
  await app.button('Operator').click();
  await app.settle();
  await app.panel('Fractal uncertainty principle').getByLabel('Export figure…').last().click();
  const { texts } = readPdf(await app.download(() => app.button('Export').click()));
  expect(texts).toEqual(expect.arrayContaining(['Uncertainty exponent', 'β', 'Known upper bound']));

  await app.button('Export…').click();
  await app.choose('Data', 'Uncertainty');
  await app.choose('Format', 'Figure');
  await app.button('Continue').click();
  await app.choose('Format', 'SVG');
  await page.getByLabel('Width (mm)').fill('170');
  await app.choose('Edit the panel', '2 of 2');
  await page.getByLabel('Title', { exact: true }).fill('(b)');
  expect(String(await app.download(() => app.button('Export').click()))).toMatch(
    />Base 3, alphabet \{0, 2\}<[^]*>\(b\)</,
  );
});

test('a format that cannot hold a result says so before it is tried', async ({ app, page }) => {
  await app.open('a.wav', sound(4000));
  await app.confirmImport();
  await app.button('Export…').click();
  for (const [part, format, message] of [
    ['Spectrum', '.wav', 'not a spectrum'],
    ['Signal', '.png', 'this one is 1-dimensional'],
  ]) {
    await app.choose('Data', part);
    await app.choose('Format', format);
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText(message);
    await expect(app.button('Export')).toBeDisabled();
  }
  await app.choose('Format', '.wav');
  expect(await app.download(() => app.button('Export').click())).toEqual(sound(4000));
});
