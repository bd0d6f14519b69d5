import { readFileSync } from 'node:fs';
import { createFractal } from '@fractal-fft/diffraction';
import { presets } from '@fractal-fft/ifs-catalog';
import { fractalOf } from '@fractal-fft/job';
import { strFromU8 } from 'fflate';
import { expect, test } from 'vitest';
import { example, revise } from '../src/renderer/model/document.ts';
import { patternTask, setupOf } from '../src/renderer/model/pattern/jobs.ts';
import { systemOf } from '../src/renderer/model/system/choice.ts';
import { allAttractors, asMaps } from '../src/renderer/model/system/fractal.ts';
import { changeTo, maskOf } from '../src/renderer/model/system/generator.ts';
import { parseMaps, textOfMaps } from '../src/renderer/model/system/map-text.ts';
import { defaultView } from '../src/renderer/model/view/settings.ts';
import { createApi } from '../src/renderer/worker/api.ts';
import { elementsPanel } from '../src/renderer/worker/pattern/elements.ts';
import { readProject, writeProject } from '../src/renderer/worker/project/archive.ts';

const PIXELS = { width: 400, height: 400, pixelRatio: 1 };

test('the project file of format 3, with maps and a far field, opens whole', async () => {
  const bytes = readFileSync(new URL('../../../test/fixtures/released/project-3.ffft', import.meta.url));
  const { document, view } = readProject(bytes, 'a.ffft');
  const api = createApi();
  const summary = await api.computePoints(document, document.fractal, () => {});
  const task = patternTask(setupOf(document, summary, api.patternGeometry(), view.pattern), PIXELS);
  const [csv] = await api.exportPattern(task, 'a.csv');
  const rows = strFromU8(csv)
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));
  expect(rows.map(([theta]) => theta)).toEqual([-60, -40, -20, 0, 20, 40, 60]);
  // The wavelength is 1 mm, the elements are 0.2 mm wide, and the beam is steered to 20°.
  const sine = (degrees) => Math.sin((degrees * Math.PI) / 180);
  for (const [theta, re, im] of rows) {
    const turn = 0.2 * Math.PI * sine(theta);
    const phases = [0, 0.5, 1.5, 2.25].map((x) => -2 * Math.PI * x * (sine(theta) - sine(20)));
    const expected = [Math.cos, Math.sin].map(
      (wave) => phases.reduce((sum, phase) => sum + wave(phase), 0) * (turn ? Math.sin(turn) / turn : 1),
    );
    expect([re, im]).toEqual(expected.map((part) => expect.closeTo(part, 8)));
  }
  const { panel } = await api.drawPattern(task, { title: '', range: view.pattern.range, ...PIXELS }, () => {});
  expect(panel).toMatchObject({ xLabel: 'θ (degrees)', y: [-30, 0] });
});

test.each(allAttractors)('the maps of $name pass through the editor', (attractor) => {
  const numbersOf = ({ levels, weights = [] }) => [
    ...levels[0].maps().flatMap(({ linear, shift }) => [...linear.flat(), ...shift]),
    ...weights,
  ];
  const system = parseMaps(textOfMaps(asMaps(attractor.name)));
  expect(numbersOf(fractalOf({ system }, {}))).toEqual(
    numbersOf(createFractal(attractor)).map((entry) => expect.closeTo(entry, 15)),
  );
});

test('a generator comes back from its system, and a turned lattice has none', () => {
  for (const mask of [['#.#'], ['##.', '..#'], ['#.', '.#', '##']]) expect(maskOf(changeTo(mask).system)).toEqual(mask);
  expect(maskOf(systemOf(presets['twin-dragon']))).toBeUndefined();
});

test('a system takes a fractal’s place, and a list of positions goes with its file', () => {
  const fern = revise({ ...example, depth: 3, direction: 'inverse' }, { fractal: 'barnsley-fern' });
  expect(fern).toMatchObject({ depth: null, direction: 'forward' });
  expect(revise(fern, { depth: 4 })).toMatchObject({ fractal: 'barnsley-fern', depth: 4 });
  expect(revise(fern, { system: example.system }).fractal).toBeUndefined();
  expect(revise({ ...example, fractal: 'points' }, { source: example.source }).fractal).toBeUndefined();
});

test.each([
  [false, 1],
  [true, Math.PI / 4],
])('elements cover their true area (round: %s)', (isRound, share) => {
  const signal = {
    points: Float64Array.of(0, 0, 2, 1),
    bounds: [
      [0, 2],
      [0, 1],
    ] as const,
    values: Float64Array.of(1, 0, 1, 0),
  };
  const { values, x, y } = elementsPanel(signal, { ...PIXELS, element: { isRound, size: 0.8 } });
  const area = (values.filter((value) => value === 1).length / values.length) * (x[1] - x[0]) * (y[1] - y[0]);
  expect(area / (2 * 0.64 * share)).toBeCloseTo(1, 1);
});

test('a JSON file with maps or a mask opens, and one that would lose a part is refused', async () => {
  const open = (json) => {
    const file = { id: JSON.stringify(json), name: 'a.json', contents: new Blob([JSON.stringify(json)]) };
    return createApi().previewImport({ ...example, source: { kind: 'file', file, settings: {} } });
  };
  const maps = [{ scale: '1/2' }, { linear: 0.25, shift: '3/4' }];
  expect((await open({ maps })).fractal).toEqual({
    maps: [
      { scale: '1/2', shift: [0] },
      { linear: [[0.25]], shift: ['3/4'] },
    ],
  });
  expect(maskOf((await open({ mask: ['#.', [1, 1]] })).system)).toEqual(['#.', '##']);
  const { fractal } = await open({ mask: new Array(17).fill('10'.repeat(8)) });
  expect(fractal).toEqual({ mask: new Array(17).fill('#.'.repeat(8)) });
  const placed = (await open({ maps, start: '1/2', basis: [[2]] })).fractal;
  expect(placed).toMatchObject({ start: [0.5], basis: [[2]] });
  expect(parseMaps(textOfMaps(placed))).toMatchObject({ start: [0.5], basis: [[2]] });
  const saved = await writeProject({ document: revise(example, { fractal: placed }), view: defaultView });
  expect(readProject(saved, 'a.ffft').document.fractal).toEqual(placed);
  expect((await open({ matrix: 2.5, digits: [0, '3/2'] })).fractal).toEqual({
    maps: [0, 0.6].map((shift) => ({ scale: 0.4, shift: [shift] })),
  });
  expect((await open({ matrix: 3, digits: [0, 2] })).problem.message).toContain('the editor, which suggests some');
  expect(
    (
      await open({
        mask: fractal.mask,
        basis: [
          [1, 0],
          [0, 2],
        ],
      })
    ).problem.message,
  ).toContain('“basis”');
  expect((await open({ mask: ['##', '#'] })).problem.message).toContain('mask[1]');
});
