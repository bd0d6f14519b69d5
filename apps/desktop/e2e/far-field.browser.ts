/** A fractal of one's own, and its far field, from the screen to the exported numbers. */
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { inRepository, runCopied, test, valuesIn } from './app.ts';

const rowsIn = (csv) =>
  String(csv)
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));

async function enter(page, fields) {
  for (const [name, text] of Object.entries(fields)) {
    const field = page.getByRole('textbox', { name, exact: true });
    await field.fill(text);
    await field.press('Enter');
  }
}

/** Σ exp(−2πi q·s). */
const summed = (points, [q1, q2]) =>
  [Math.cos, Math.sin].map((wave) => points.reduce((sum, [x, y]) => sum + wave(-2 * Math.PI * (q1 * x + q2 * y)), 0));

const iterated = (maps, depth, start = [0, 0]) =>
  depth === 0 ? [start] : maps.flatMap((map) => iterated(maps, depth - 1, start).map(map));
const cellMaps = (cells, side) => cells.map(([column, row]) => ([x, y]) => [(x + column) / side, (y + row) / side]);

function expectClose(actual, expected, tolerance) {
  expect(actual).toHaveLength(expected.length);
  expect(actual.findIndex((value, at) => !(Math.abs(value - expected[at]) <= tolerance))).toBe(-1);
}

/** Exports a small window, and checks it against the plain sum and the copied command. */
async function expectPatternOf(points, fixtures, info, file = ['unused', '']) {
  const { app, page } = fixtures;
  await app.button('Ranges and cuts').click();
  await enter(page, { Window: '-7:9', Samples: '21' });
  await app.settle();
  const csv = await app.exportData('Pattern');
  expect(rowsIn(csv)).toHaveLength(441);
  expectClose(
    valuesIn(csv),
    rowsIn(csv).flatMap((row) => summed(points, row)),
    1e-9 * points.length,
  );
  expectClose(await runCopied(fixtures, info, file, 'pattern.csv'), valuesIn(csv), 1e-11);
}

test.beforeEach(() => test.skip(process.platform === 'win32', 'The command is for bash and zsh.'));

test('a generator is clicked, saved, reopened and exported', async ({ app, page, context }, info) => {
  await app.button('Edit…').click();
  for (const cell of ['Row 1, column 1', 'Row 1, column 2', 'Row 2, column 2', 'Row 3, column 3'])
    await app.button(cell).click();
  expect(await app.seriousFindings()).toEqual([]);
  await app.button('Apply').click();
  await page.getByLabel('Depth', { exact: true }).fill('3');
  await page.locator('aside textarea').fill('1');
  const project = await app.save();
  await page.reload();
  await app.open('drawn.ffft', project);
  await expect(page.locator('footer')).toContainText('216 points');
  await app.button('Edit…').click();
  await expect(app.button('Row 2, column 2')).toHaveAttribute('aria-pressed', 'true');
  await app.button('Cancel').click();
  await app.button('Pattern').click();
  const cells = [
    [0, 0],
    [1, 0],
    [0, 1],
    [1, 1],
    [2, 1],
    [2, 2],
  ];
  await expectPatternOf(iterated(cellMaps(cells, 3), 3), { app, page, context }, info);
});

test('a picture opens as a generator', async ({ app, page }) => {
  await app.button('Edit…').click();
  const png = await page.evaluate(`{
    const canvas = Object.assign(document.createElement('canvas'), { width: 20, height: 15 });
    Object.assign(canvas.getContext('2d'), { fillStyle: 'white' }).fillRect(0, 0, 3, 2);
    canvas.toDataURL().split(',')[1];
  }`);
  await page
    .getByRole('dialog')
    .locator('[type=file]')
    .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.from(String(png), 'base64') });
  await expect(page.getByLabel('Columns')).toHaveValue('20');
  await expect(app.button('Row 2, column 3')).toHaveAttribute('aria-pressed', 'true');
  await app.button('Apply').click();
  await expect(page.getByText('2-D, 6 maps')).toBeVisible();
  await expect(app.panel('Pattern')).toContainText(/samples|Undersampled/);
});

test('a carpet mask in 632.8 nm light is shown in millimetres on a screen', async ({ app, page, context }, info) => {
  await app.useExample('A carpet’s diffraction');
  await expect(app.panel('Signal')).toContainText('squares of 10um');
  await app.button('Ranges and cuts').click();
  await enter(page, { Samples: '15', 'Colour range': '-30:0' });
  await app.settle();
  await app.plot('Pattern').hover();
  await expect(app.panel('Pattern').getByRole('status')).toContainText(/X = \(.*\) mm/);
  const csv = await app.exportData('Pattern');
  expect(String(csv)).toMatch(/^X1 \(mm\),X2 \(mm\),re,im,db\n-35,-35,/);
  const cells = [0, 1, 2, 3, 5, 6, 7, 8].map((cell) => [cell % 3, Math.floor(cell / 3)]);
  const points = iterated(cellMaps(cells, 3), 4).map((point) => point.map((entry) => 0.81 * entry));
  const sinc = (q) => (q === 0 ? 1 : Math.sin(Math.PI * q * 0.01) / (Math.PI * q * 0.01));
  const expected = rowsIn(csv).map(([x, y]) => {
    const q = [x, y].map((entry) => entry / (632.8e-6 * 1000));
    return Math.abs(Math.hypot(...summed(points, q)) * sinc(q[0]) * sinc(q[1])) / points.length;
  });
  expectClose(
    rowsIn(csv).map((row) => 10 ** (row[4] / 20)),
    expected,
    1e-8,
  );
  expectClose(await runCopied({ app, page, context }, info, ['unused', ''], 'pattern.csv'), valuesIn(csv), 1e-9);
});

test('a Gosper array is steered and its side-lobe level read', async ({ app, page, context }, info) => {
  const { beams } = JSON.parse(readFileSync(inRepository('test/fixtures/far-field.json'), 'utf8'));
  const known = beams.find(({ system, steer }) => system === 'gosper-island' && steer[0] !== 0);
  await page.getByLabel('Depth', { exact: true }).fill(String(known.depth));
  await page.locator('aside textarea').fill('1');
  await app.button('Pattern').click();
  await enter(page, { Wavelength: '2cm' });
  await expect(page.getByRole('alert')).toContainText('no metric unit');
  await page
    .locator('aside input[type=text]')
    .first()
    .fill(String(known.spacingInWavelengths * 20));
  await enter(page, { Unit: 'mm', 'Steer to (°)': known.steer.join() });
  await expect(app.panel('Beam')).toContainText(`Side lobe −${(-known.sideLobeDb).toFixed(2)} dB`);
  await app.settle();
  const csv = await app.exportData('Beam');
  const [[theta, , directivity, beamwidth, sideLobe]] = rowsIn(csv);
  expectClose(
    [theta, directivity, beamwidth, sideLobe],
    [known.theta, known.directivityDb, known.beamwidth, known.sideLobeDb],
    1e-3,
  );
  await runCopied({ app, page, context }, info, ['unused', ''], 'beam.json');
  expectClose(Object.values(JSON.parse(readFileSync(`${info.outputDir}/beam.json`, 'utf8'))), rowsIn(csv)[0], 1e-6);
});

test('a Koch curve is edited', async ({ app, page, context }, info) => {
  await app.usePreset('koch-curve');
  await app.button('Transform').click();
  await expect(page.getByRole('main')).toContainText('they have only a pattern');
  await app.button('Edit…').click();
  await page.getByLabel('Scale of map 0').fill('third');
  await expect(page.getByRole('alert')).toContainText('maps[0].scale');
  await expect(app.button('Apply')).toBeDisabled();
  await page.getByLabel('Scale of map 0').fill('1/4');
  await page.getByLabel('Angle (°) of map 1').fill('90');
  await page.getByLabel('Start').fill('1/2, 0');
  expect(await app.seriousFindings()).toEqual([]);
  await app.button('Apply').click();
  await page.getByLabel('Depth', { exact: true }).fill('4');
  const root = Math.sqrt(3);
  const maps = [
    ([x, y]) => [x / 4, y / 4],
    ([x, y]) => [(1 - y) / 3, x / 3],
    ([x, y]) => [(x + root * y + 3) / 6, (y - root * x + root) / 6],
    ([x, y]) => [(x + 2) / 3, y / 3],
  ];
  await expectPatternOf(iterated(maps, 4, [0.5, 0]), { app, page, context }, info);
});

test('a table of positions opens as a point set', async ({ app, page, context }, info) => {
  const points = Array.from({ length: 23 }, (_, at) => [Math.sin(at * at), Math.cos(5 * at)]);
  const file = ['array.csv', `x,y,value\n${points.map((point) => `${point},1`).join('\n')}`];
  await app.open(...file);
  await app.confirmImport();
  await expect(page.getByRole('heading', { name: 'The file’s own positions' })).toBeVisible();
  await expectPatternOf(points, { app, page, context }, info, file);
});

test('a far field offers an even signal, and the spacing takes a unit', async ({ app, page }) => {
  await app.button('Pattern').click();
  await page.getByLabel('Depth', { exact: true }).fill('3');
  await enter(page, { Spacing: '15 mm', Wavelength: '3cm' });
  await expect(page.getByLabel('Unit', { exact: true })).toHaveValue('mm');
  await enter(page, { Spacing: '1.5cm' });
  await app.button('Make it even').click();
  await expect(app.panel('Beam')).toContainText('Directivity 26.58 dBi');
});

test('a mask in micrometres can be shown on a screen in millimetres, and its holes can be read', async ({
  app,
  page,
}) => {
  await app.usePreset('sierpinski-carpet');
  await page.getByLabel('Depth', { exact: true }).fill('2');
  await page.locator('aside textarea').fill('1');
  await app.button('Pattern').click();
  await enter(page, { Spacing: '20um', 'Element size': '20um', Wavelength: '632.8nm', 'Screen at': '1m' });
  await app.button('Use millimetres').click();
  await expect(page.getByLabel('Spacing', { exact: true })).toHaveValue('0.02');
  await app.settle();
  await app.plot('Signal').focus();
  await page.keyboard.press('.');
  await page.getByText('Index 0').waitFor();
  await page.keyboard.press('.');
  await expect(app.panel('Signal').getByRole('status')).toContainText('x = (0.02, 0) mm');
  expect(String(await app.exportData('Pattern'))).toMatch(/^X1 \(mm\)/);
});
