/** The Pattern page, and the zoom that the Transform page's panels share. */
import { expect } from '@playwright/test';
import { photograph, ripple, sound } from '../test/samples.ts';
import { expectNear, runCopied, test, valuesIn } from './app.ts';

const NO_FILE = ['unused.txt', ''];

const rowsIn = (csv) =>
  String(csv)
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));

const fieldOf = (page, name) => page.getByRole('textbox', { name, exact: true });

async function unfold(page) {
  await expect(page.getByRole('button', { name: 'Ranges and cuts' })).toBeVisible();
  const folded = page.getByRole('button', { name: 'Ranges and cuts', expanded: false });
  if (await folded.isVisible()) await folded.click();
}

async function enter(page, name, text) {
  await unfold(page);
  await fieldOf(page, name).fill(text);
  await fieldOf(page, name).press('Enter');
}

async function useFormula({ app, page }, text) {
  await page.locator('aside textarea').fill(text);
  await page.locator('aside textarea').blur();
  await app.settle();
}

/** Σ weight · exp(−2πi q·s) over terms [weight, ...s]. */
function summed(terms, q) {
  const angles = terms.map(([, ...s]) => -2 * Math.PI * s.reduce((sum, entry, axis) => sum + entry * q[axis], 0));
  return [Math.cos, Math.sin].map((wave) => terms.reduce((sum, [weight], at) => sum + weight * wave(angles[at]), 0));
}

/** The cells of a 3ᴺ × 3ᴺ grid that never lie in a middle square. */
function carpet(depth) {
  const side = 3 ** depth;
  const isKept = (x, y) =>
    x + y === 0 || ((x % 3 !== 1 || y % 3 !== 1) && isKept(Math.floor(x / 3), Math.floor(y / 3)));
  return Array.from({ length: side * side }, (_, cell) => [cell % side, Math.floor(cell / side)])
    .filter(([x, y]) => isKept(x, y))
    .map((cell) => cell.map((entry) => entry / side));
}

/** Of some 200 rows, as a share of the sum of the weights' magnitudes. */
function worstError(rows, terms) {
  const stride = Math.ceil(rows.length / 200);
  const errors = rows
    .filter((_, at) => at % stride === 0)
    .map((row) => Math.hypot(...summed(terms, row).map((part, at) => part - row.at(at - 2))));
  return Math.max(...errors) / terms.reduce((sum, [weight]) => sum + Math.abs(weight), 0);
}

function expectSame(actual, expected) {
  expect(actual).toHaveLength(expected.length);
  expect(actual.findIndex((value, at) => !(Math.abs(value - expected[at]) < 1e-11))).toBe(-1);
}

test.beforeEach(() => test.skip(process.platform === 'win32', 'The command is for bash and zsh.'));

test('a pattern is zoomed twice and exported, with a cut', async ({ app, page, context }, info) => {
  await app.usePreset('sierpinski-carpet');
  await useFormula({ app, page }, '1 + x - 2*y*y');
  await app.button('Pattern').click();
  await app.settle();
  const first = rowsIn(await app.exportData('Pattern'));
  const lengthOf = (rows) => rows.at(-1)[0] - rows[0][0];

  const box = await app.plot('Pattern').boundingBox();
  await page.mouse.move(box.x + 0.7 * box.width, box.y + 0.3 * box.height);
  await page.mouse.wheel(0, -300);
  await expect(app.panel('Pattern').getByLabel('Reset the view')).toBeVisible();
  await app.settle();
  await app.plot('Pattern').press('+');
  await app.settle();
  const exported = await app.exportData('Pattern');
  const rows = rowsIn(exported);
  expect(lengthOf(first) / lengthOf(rows)).toBeCloseTo(1.5 * Math.exp(0.6), 1);
  expect(Math.min(rows[0][0] + rows.at(-1)[0], rows[0][1] + rows.at(-1)[1])).toBeGreaterThan(5);
  const terms = carpet(4).map(([x, y]) => [1 + x - 2 * y * y, x, y]);
  expect(worstError(rows, terms)).toBeLessThan(1e-10);
  expectSame(await runCopied({ app, page, context }, info, NO_FILE, 'pattern.csv'), valuesIn(exported));

  await app.plot('Pattern').hover();
  const readout = await app.panel('Pattern').getByRole('status').innerText();
  const [magnitude, ...q] = /Magnitude (\S+)[^]*q = \((.*), (.*)\)/
    .exec(readout.replaceAll('−', '-'))
    .slice(1)
    .map(Number);
  expect(Math.abs(Math.hypot(...summed(terms, q)) / magnitude - 1)).toBeLessThan(0.02);

  await unfold(page);
  await app.settle();
  await app.button('Draw a cut').click();
  await page.mouse.move(box.x + 0.3 * box.width, box.y + 0.7 * box.height);
  await page.mouse.down();
  await page.mouse.move(box.x + 0.6 * box.width, box.y + 0.4 * box.height);
  await page.mouse.up();
  await expect(app.plot('Cut')).toBeVisible();
  await app.settle();
  const cut = await app.exportData('Cut');
  const [start, end] = [rowsIn(cut)[0], rowsIn(cut).at(-1)];
  const typed = (await fieldOf(page, 'Cut').inputValue()).split(/, | to /).map(Number);
  expect(typed).toEqual([start[0], start[1], end[0], end[1]].map((entry) => expect.closeTo(entry, 3)));
  expect((end[1] - start[1]) / (end[0] - start[0])).toBeCloseTo(box.height / box.width, 1);
  expect(worstError(rowsIn(cut), terms)).toBeLessThan(1e-10);
  await page.mouse.move(0, 0);
  expectSame(await runCopied({ app, page, context }, info, NO_FILE, 'cut.csv'), valuesIn(cut));

  await app.panel('Cut').getByLabel('Export figure…').click();
  await expect(page.getByRole('dialog').getByRole('textbox').first()).toHaveValue(/^Cut through/);
});

test('a weighted limit measure, its cut and its radial curve are exported, copied and saved', async ({
  app,
  page,
  context,
}, info) => {
  await app.usePreset('cantor-dust');
  await app.button('Pattern').click();
  await unfold(page);
  await app.choose('Pattern of', 'The limit measure');
  await app.choose('Shown as', 'Intensity');
  await app.button('Radial curve').click();
  const typed = {
    'Digit weights': '4, 3, 2, 1',
    Window: '-3:5, 0:7',
    Samples: '9, 8',
    Cut: '1, 2 to -3, 5',
    Radii: '0.5:4',
  };
  for (const [name, text] of Object.entries(typed)) await enter(page, name, text);
  await app.settle();
  expect(await app.seriousFindings()).toEqual([]);

  const limit = ([q1, q2]) => {
    let [re, im] = [1, 0];
    for (let step = 2 / 4; step > 1e-18; step /= 4) {
      const [a, b] = summed(
        [
          [0.4, 0, 0],
          [0.3, step, 0],
          [0.2, 0, step],
          [0.1, step, step],
        ],
        [q1, q2],
      );
      [re, im] = [re * a - im * b, re * b + im * a];
    }
    return [re, im];
  };
  const exported = {};
  for (const [name, file] of [
    ['Pattern', 'pattern.csv'],
    ['Cut', 'cut.csv'],
    ['Radial curve', 'radial.csv'],
  ]) {
    exported[name] = await app.exportData(name);
    expectSame(await runCopied({ app, page, context }, info, NO_FILE, file), valuesIn(exported[name]));
  }
  expect(rowsIn(exported.Pattern).map((row) => row.slice(0, 2))).toEqual(
    Array.from({ length: 72 }, (_, at) => [(at % 9) - 3, Math.floor(at / 9)]),
  );
  for (const name of ['Pattern', 'Cut']) expectNear(valuesIn(exported[name]), rowsIn(exported[name]).flatMap(limit));
  const [radius, intensity] = rowsIn(exported['Radial curve']).at(-1);
  const ring = Array.from({ length: 400 }, (_, at) =>
    limit([Math.cos, Math.sin].map((wave) => 4 * wave((at * Math.PI) / 200))),
  );
  expect([radius, intensity]).toEqual([
    4,
    expect.closeTo(ring.flat().reduce((sum, part) => sum + part ** 2, 0) / 400, 7),
  ]);

  const project = await app.save();
  await page.reload();
  await app.settle();
  await app.open('dust.ffft', project);
  await expect(page).toHaveTitle(/^dust/);
  await app.button('Pattern').click();
  await unfold(page);
  await app.settle();
  for (const [name, text] of Object.entries(typed)) await expect(fieldOf(page, name)).toHaveValue(text);
  for (const name of Object.keys(exported)) expect(await app.exportData(name)).toEqual(exported[name]);
});

test('a sound and a picture on their own grids have patterns in their own units', async ({
  app,
  page,
  context,
}, info) => {
  const strongest = (rows) =>
    rows.reduce((best, row) => (Math.hypot(...row.slice(-2)) > Math.hypot(...best.slice(-2)) ? row : best));
  await app.button('Pattern').click();
  await unfold(page);
  await enter(page, 'Window', '-2:2');
  const file = ['a.wav', sound(4000)];
  await app.open(...file);
  await app.confirmImport();
  await expect(fieldOf(page, 'Window')).toHaveValue('');
  const exported = await app.exportData('Pattern');
  expect(Math.abs(Math.abs(strongest(rowsIn(exported))[0]) - 440)).toBeLessThan(0.6);
  expectSame(await runCopied({ app, page, context }, info, file, 'pattern.csv'), valuesIn(exported));

  await app.open(
    'a.png',
    photograph((x, y) => 0.5 + ripple(x + y, 0)),
  );
  await app.confirmImport();
  await expect(app.panel('Pattern')).not.toContainText('Undersampled');
  await enter(page, 'Window', '0.02:0.1');
  await enter(page, 'Samples', '161');
  await app.settle();
  expectNear(strongest(rowsIn(await app.exportData('Pattern'))).slice(0, 2), [1 / 16, 1 / 16]);
  // As in the picture, the second coordinate runs down.
  await app.plot('Pattern').hover({ position: { x: 300, y: 100 } });
  await expect(app.panel('Pattern').getByRole('status')).toContainText(/, 0\.0[23]\d*\)/);
});

test('a plane of five dimensions, and the pattern of a given spectrum, are copied truly', async ({
  app,
  page,
  context,
}, info) => {
  await app.usePreset('tao-5d');
  await app.choose('Direction', 'Inverse');
  await app.button('Pattern').click();
  await unfold(page);
  await app.choose('Plane', 'q₂, q₅');
  await enter(page, 'Samples', '40');
  await app.settle();
  const exported = await app.exportData('Pattern');
  expect(rowsIn(exported)[0].slice(0, 5).map(Math.sign)).toEqual([0, -1, 0, 0, -1]);
  expectSame(await runCopied({ app, page, context }, info, NO_FILE, 'pattern.csv'), valuesIn(exported));
  expect((await app.exportData('Pattern', '.png')).readUInt32BE(16)).toBe(40);
});

test('the page says when it is undersampled, when doubles run out, and what is wrong with an entry', async ({
  app,
  page,
}) => {
  await app.usePreset('moran');
  await app.button('Pattern').click();
  await unfold(page);
  const panel = app.panel('Pattern');
  await enter(page, 'Window', '-1e9:1e9');
  await expect(panel).toContainText('Undersampled');
  await app.button('Zoom to resolve').click();
  await app.settle();
  await expect(panel).not.toContainText('Undersampled');
  await enter(page, 'Window', '1e12:1000000000000.5');
  await app.settle();
  for (let press = 0; press < 6; press++) await app.plot('Pattern').press('+');
  await expect(panel).toContainText('Doubles run out');

  await app.choose('Pattern of', 'The limit measure');
  for (const [name, text, message] of [
    ['Window', '3', 'Give the low and the high end'],
    ['Window', '3:1', 'does not rise'],
    ['Samples', '5000000', 'limit of 4,194,304'],
    ['Digit weights', '1, 2', 'Give one for each level, as in 1,1;1,1,1'],
    ['Digit weights', '1, k; 1, 1, 1', '"k" is not a finite number'],
    ['Digit weights', '1, -2; 1, 1, 1', 'negative'],
  ]) {
    await enter(page, name, text);
    await expect(page.getByRole('alert')).toContainText(message);
    await enter(page, name, '');
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
});

test('the signal, the reconstruction and the error zoom together', async ({ app, page }) => {
  const isZoomed = (name) => app.panel(name).getByLabel('Reset the view').isVisible();
  await app.panel('Strongest coefficients').getByRole('button').first().click();
  await app.settle();
  const names = ['Signal', 'Reconstruction', 'Error', 'Spectrum', 'Basis function'];
  const placeUnder = async (name) => {
    await page.mouse.move(0, 0);
    await app.plot(name).hover({ position: { x: 120, y: 170 } });
    const readout = await app.panel(name).getByRole('status').innerText();
    return /r = \((.*), (.*)\)/.exec(readout.replaceAll('−', '-')).slice(1).map(Number);
  };
  const before = await placeUnder('Signal');
  for (const key of ['+', '+', '+', 'ArrowLeft']) await app.plot('Reconstruction').press(key);
  await app.settle();
  expect(await Promise.all(names.map(isZoomed))).toEqual([true, true, true, false, false]);
  const after = await placeUnder('Signal');
  const distanceTo = ([x, y]) => Math.hypot(x - after[0], y - after[1]);
  expect(distanceTo(before)).toBeGreaterThan(0.1);
  // The panels start at different fractions of a pixel, so the pointer may find a neighbour, 7^−2.5 away.
  expect(distanceTo(await placeUnder('Reconstruction'))).toBeLessThan(0.008);
  await app.panel('Error').getByLabel('Reset the view').click();
  await app.settle();
  expect(await placeUnder('Signal')).toEqual(before);
});
