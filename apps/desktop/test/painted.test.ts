import { coordinatesOf, createPlan } from '@fractal-fft/core';
import { presets } from '@fractal-fft/ifs-catalog';
import { colourIndex, extentOf } from '@fractal-fft/plot/parts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { example, NO_FILTER } from '../src/renderer/model/document.ts';
import { systemOf } from '../src/renderer/model/system/choice.ts';
import { defaultView } from '../src/renderer/model/view/settings.ts';
import { createApi } from '../src/renderer/worker/api.ts';
import { columnsOf } from '../src/renderer/worker/plots/coordinates.ts';
import { createPictures } from '../src/renderer/worker/plots/pictures.ts';
import { spacingOf } from '../src/renderer/worker/plots/cover.ts';
import { sceneOf } from '../src/renderer/worker/plots/scene.ts';
import { arrayOf, spanOf } from '../src/renderer/worker/plots/columns.ts';
import { createSession } from '../src/renderer/worker/transform/session.ts';
import { bitmapOnScreen } from './screen.ts';

const SIZE = { width: 150, height: 120, pixelRatio: 1 };
const quietly = () => {};
const on = (name, depth, more) => ({ ...example, system: systemOf(presets[name]), depth, filter: NO_FILTER, ...more });
const orbits = fc.record({
  turn: fc.double({ min: 0, max: 6.3, noNaN: true }),
  tilt: fc.double({ min: -1.5, max: 1.5, noNaN: true }),
});

/** Noise, so that a wrong point has a wrong colour. */
async function noiseOn(name, depth) {
  const session = createSession();
  await session.compute(on(name, depth, { source: { kind: 'noise', number: 1 } }), quietly);
  return { ...createPictures(session.results), results: session.results() };
}

/** Every seventh pixel that has paint, with the position of its centre. */
function paintedPixels(raster) {
  const { columns: width, rows: height, x, y } = raster;
  const { pixels, palette, opacities } = bitmapOnScreen(raster);
  return Array.from({ length: Math.floor((width * height) / 7) }, (_, place) => 7 * place)
    .filter((pixel) => opacities[pixel] > 0)
    .map((pixel) => ({
      colour: palette[pixels[pixel]],
      position: [
        x[0] + (((pixel % width) + 0.5) / width) * (x[1] - x[0]),
        y[1] - ((Math.floor(pixel / width) + 0.5) / height) * (y[1] - y[0]),
      ],
    }));
}

test.each([
  ['menger-sponge', 2, 'signal'],
  ['menger-sponge', 3, 'reconstruction'],
  ['eiffel-tower', 7, 'signal'],
  ['eiffel-tower', 5, 'spectrum'],
  ['twin-dragon', 15, 'signal'],
])(
  'on %s at depth %i, each pixel of the %s has the bar’s colour for the point that hover names',
  async (name, depth, panel) => {
    const { draw, inspect, results } = await noiseOn(name, depth);
    const property = fc.property(orbits, (orbit) => {
      const request = { ...SIZE, panel, view: { ...defaultView, orbit, spectrumQuantity: 'real' } };
      const raster = draw(request);
      const painted = paintedPixels(raster);
      const colours = bitmapOnScreen(raster).palette;
      const wrong = painted.filter(({ colour, position }) => {
        const { index } = inspect({ ...request, window: raster }, position);
        return colour !== colours[colourIndex({ ...raster.scale, colours }, results[panel][2 * index])];
      });
      expect(painted.length).toBeGreaterThan(40);
      expect(wrong).toEqual([]);
    });
    fc.assert(property, { seed: 16, numRuns: 3 });
  },
);

test('no point of a solid lies in front of the one that hover names', async () => {
  const { draw, inspect, results } = await noiseOn('menger-sponge', 3);
  const property = fc.property(orbits, (orbit) => {
    const request = { ...SIZE, panel: 'signal', view: { ...defaultView, orbit } };
    const raster = draw(request);
    const { xs, ys, nearness, spacing, shrink } = sceneOf(results, 'signal', request.view);
    const points = Array.from({ length: xs.length }, (_, at) => ({ x: xs.at(at), y: ys.at(at), z: nearness.at(at) }));
    const halfPixel = (raster.x[1] - raster.x[0]) / SIZE.width / 2;
    const hidden = paintedPixels(raster).filter(({ position }) => {
      const named = points[inspect({ ...request, window: raster }, position).index];
      const isInPixel = ({ x, y }) => Math.abs(x - position[0]) < halfPixel && Math.abs(y - position[1]) < halfPixel;
      return points.some((other) => isInPixel(other) && other.z > named.z + spacing * shrink);
    });
    expect(hidden).toEqual([]);
  });
  fc.assert(property, { seed: 17, numRuns: 3 });
});

test.each([
  ['gosper-island', 5, 'natural'],
  ['moran', 5, 'reverse'],
  ['cantor-3', 13, 'obverse'],
  ['sierpinski-carpet', 1, 'natural'],
])('the points of %s are drawn where they lie', async (name, depth, order) => {
  const session = createSession();
  await session.compute(on(name, depth, { order, source: { kind: 'impulse', number: 0 } }), quietly);
  const { plan, frame } = session.results();
  const { xs, ys } = sceneOf(session.results(), 'signal', defaultView);
  const [exact, dimension] = [coordinatesOf(plan, 'points', frame.view), plan.system.ambientDimension];
  [xs, ys].slice(0, dimension).forEach((series, axis) => {
    const drawn = arrayOf(series);
    expect(extentOf(drawn.map((value, index) => Math.abs(value - exact[index * dimension + axis])))[1]).toBeLessThan(
      1e-15,
    );
    expect(spanOf(series)).toEqual(extentOf(drawn));
  });
});

test('decibels that are drawn a block at a time are measured from the peak of all', async () => {
  const { results } = await noiseOn('twin-dragon', 13);
  const magnitudes = Array.from({ length: 2 ** 13 }, (_, at) =>
    Math.hypot(...results.spectrum.subarray(2 * at, 2 * at + 2)),
  );
  const peak = Math.max(...magnitudes);
  const { shown } = sceneOf(results, 'spectrum', defaultView);
  for (const index of [0, 2047, 2048, 8191]) {
    expect(shown.at(index)).toBeCloseTo(20 * Math.log10(magnitudes[index] / peak), 10);
    expect(shown.block(index)[0]).toBe(shown.at(index));
  }
});

test('an imaginary part that a filter gives to a real signal is reported', async () => {
  const largestImaginary = async (text, amount) => {
    const document = on('dyadic', 4, {
      source: { kind: 'formula', text },
      wholePairs: false,
      filter: { kind: 'largest', amount },
    });
    return (await createApi().compute(document, quietly)).largestImaginary;
  };
  // Half of a cosine is exp(2πix) / 2.
  expect(await largestImaginary('cos(2*pi*x)', 1)).toBeCloseTo(0.5, 12);
  expect(await largestImaginary('cos(2*pi*x)', 2)).toBeUndefined();
  expect(await largestImaginary('exp(2j*pi*x)', 1)).toBeUndefined();
});

test.each(['twin-dragon', 'eiffel-tower', 'sierpinski-carpet'])(
  'on %s, near indices give the spacing that all do',
  (name) => {
    const depth = Math.floor(Math.log(2 ** 18.1) / Math.log(presets[name].digits.length));
    const frame = { plan: createPlan(presets[name], { depth }), view: { physical: true } };
    for (const kind of ['point', 'frequency']) {
      const columns = columnsOf(frame, kind);
      expect(spacingOf(columns, true) / spacingOf(columns)).toBeCloseTo(1, 9);
    }
  },
);
