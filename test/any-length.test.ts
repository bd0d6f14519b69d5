/** Grids whose lengths have large prime factors, against the definition and against NumPy. */
import { execFileSync } from 'node:child_process';
import { filterSignal, operatorNorm, pattern, rescaledFrequencies } from '@fractal-fft/analysis';
import { centredFrequency, coordinatesOf, createPlan, createSystem, forward } from '@fractal-fft/core';
import { gridOf } from '@fractal-fft/ifs-catalog';
import { describe, expect, test } from 'vitest';
import { ORDERS, startEngines } from './support/engines.ts';
import { expectClose, failure, testSignal } from './support/expect.ts';

const engines = Object.entries(await startEngines());
const sizeOf = (shape) => shape.reduce((size, length) => size * length);
const range = (count, value = (index) => index) => Array.from({ length: count }, (_, index) => value(index));
const scaled = (values, factor) => values.map((value) => value * factor);

/** Σₛ x(s) exp(−2πi sign t·s), with each phase reduced in whole numbers and a compensated sum. */
function definition(plan, input, sign) {
  const { size, system } = plan;
  const dimension = system.ambientDimension;
  const [points, frequencies] = [plan.points().map((entry) => Math.round(entry * size)), plan.frequencies()];
  const [from, to] = sign > 0 ? [points, frequencies] : [frequencies, points];
  const angles = range(size, (step) => (-sign * 2 * Math.PI * (2 * step > size ? step - size : step)) / size);
  const [cosines, sines] = [angles.map(Math.cos), angles.map(Math.sin)];
  return new Float64Array(2 * size).map((_, at) => {
    let [sum, lost] = [0, 0];
    for (let index = 0; index < size; index++) {
      let step = 0;
      for (let axis = 0; axis < dimension; axis++)
        step += from[index * dimension + axis] * to[(at >> 1) * dimension + axis];
      const [re, im] = [input[2 * index], input[2 * index + 1]];
      const term =
        (at % 2
          ? re * sines[step % size] + im * cosines[step % size]
          : re * cosines[step % size] - im * sines[step % size]) - lost;
      lost = sum + term - sum - term;
      sum += term;
    }
    return sum;
  });
}

describe.each([
  [[257], 'natural'],
  [[1097], 'natural'],
  [[514], 'obverse'],
  [[1, 263, 1], 'natural'],
  ...ORDERS.map((order) => [[2, 257, 4], order]),
])('%j in %s order', (shape, order) => {
  const system = gridOf(shape);
  const size = sizeOf(shape);
  const input = testSignal(size);
  const [spectrum, back] = [1, -1].map((sign) => definition(createPlan(system, { order }), input, sign));

  test.each(engines)('equals the definition on %s', (_, engine) => {
    for (const [norm, divisor] of Object.entries({ backward: 1, ortho: Math.sqrt(size), forward: size })) {
      const plan = createPlan(system, { order, norm, engine });
      expectClose(plan.forward(input), scaled(spectrum, 1 / divisor), 2e-15);
      expectClose(plan.adjoint(input), scaled(back, 1 / divisor), 2e-15);
      expectClose(plan.inverse(input), scaled(back, divisor / size), 2e-15);
    }
  });

  test('runs a batch in place, with rising progress', () => {
    const factors = range(19, (index) => 2 ** index);
    const repeated = (values) => Float64Array.from(factors.flatMap((factor) => [...scaled(values, factor)]));
    const [out, shares] = [repeated(input), []];
    createPlan(system, { order }).forward(out, {
      batch: factors.length,
      out,
      onProgress: (share) => shares.push(share),
    });
    expectClose(out, repeated(spectrum), 2e-15);
    expect(shares).toEqual(shares.toSorted((left, right) => left - right));
    expect(shares.at(-1)).toBe(1);
  });
});

const hasNumpy = Boolean(process.env.FFFT_PYTHON);
const FFTN = `import sys, numpy
shape = list(map(int, sys.argv[1:]))
sys.stdout.buffer.write(numpy.fft.fftn(numpy.frombuffer(sys.stdin.buffer.read(), complex).reshape(shape)).T.tobytes())`;

test.skipIf(!hasNumpy).each([[[100_003]], [[999_983]], [[2 * 499_979]], [[1009, 997]], [[263, 12, 257]]])(
  '%j equals numpy.fft.fftn on every engine',
  (shape) => {
    const input = testSignal(sizeOf(shape));
    const bytes = execFileSync(process.env.FFFT_PYTHON, ['-c', FFTN, ...shape.map(String)], {
      input,
      maxBuffer: 2 ** 28,
    });
    const expected = new Float64Array(Uint8Array.from(bytes).buffer);
    for (const [, engine] of engines)
      expectClose(createPlan(gridOf(shape), { engine }).forward(input), expected, 3e-15);
  },
);

test('points and frequencies are those of NumPy', () => {
  const plan = createPlan(gridOf([263, 3, 257]), { engine: 'scalar' });
  const fftfreq = (index, length) => (2 * index < length ? index : index - length);
  const [points, centred] = [plan.points(), coordinatesOf(plan, 'frequencies', { centre: true })];
  const rescaled = rescaledFrequencies(plan);
  const wrong = range(plan.size).filter((index) => {
    const point = [(index % 257) / 257, (Math.floor(index / 257) % 3) / 3, Math.floor(index / 771) / 263];
    const frequency = [Math.floor(index / 789), Math.floor(index / 263) % 3, index % 263];
    return [257, 3, 263].some(
      (length, axis) =>
        points[3 * index + axis] !== point[axis] ||
        centred[3 * index + axis] !== fftfreq(frequency[axis], length) ||
        rescaled[3 * index + axis] !== frequency[axis] / length,
    );
  });
  expect(wrong).toEqual([]);
});

test('the longest prime within the limit is planned without listing anything', () => {
  const length = 2 ** 26 - 5;
  const plan = createPlan(gridOf([length]), { engine: 'scalar' });
  expect(plan.exactPoint(length - 1)).toEqual([{ numerator: BigInt(length - 1), denominator: BigInt(length) }]);
  expect(centredFrequency(plan, length - 2)).toEqual([-2n]);
  expect(() => plan.system.digits).toThrow(failure('SIZE_LIMIT', 'fastLengths'));
});

test('a year is found in 1,097 days, and can be filtered out', () => {
  const plan = createPlan(gridOf([1097]));
  const wave = (cycles) =>
    Float64Array.from(range(1097, (day) => [Math.cos((2 * Math.PI * ((cycles * day) % 1097)) / 1097), 0]).flat());
  const [year, week] = [wave(3), wave(157)];
  const days = year.map((value, index) => value + week[index]);
  expect(1 / coordinatesOf(plan, 'frequencies', { physical: true, spacing: [1] })[3]).toBeCloseTo(365.667, 3);
  expectClose(filterSignal(plan, days, { keepRadius: 10 }, { view: { centre: true } }).signal, year);
  expectClose(pattern(plan, days, { at: [3] }), [1097 / 2, 0]);
  const { norm, conditionNumber } = operatorNorm(gridOf([1097]), { depth: 1 });
  expectClose([norm, conditionNumber], [Math.sqrt(1097), 1], 1e-12);
});

test('copies of the system serve, and it does not repeat', () => {
  const [system, input] = [gridOf([257, 2]), testSignal(514)];
  for (const copy of [structuredClone(system), JSON.parse(JSON.stringify(system)), { ...system }])
    expect(forward(copy, input)).toEqual(createPlan(system).forward(input));
  expect(forward(gridOf([2, 257]), input)).not.toEqual(forward(system, input));
  expect(createSystem({ matrix: 2, digits: [0, 1], frequencyDigits: [0, 1], grid: [257] }).grid).toBeUndefined();
  expect(() => createPlan(system, { depth: 3 })).toThrow(failure('LENGTH_MISMATCH', '257×2'));
});

test('it can be cancelled, and run again from its own progress', () => {
  const [plan, input] = [createPlan(gridOf([3, 257])), testSignal(771)];
  const expected = plan.forward(input);
  expect(() => plan.forward(input, { signal: { aborted: true } })).toThrow(failure('CANCELLED'));
  expect(plan.forward(input, { onProgress: () => plan.inverse(input) })).toEqual(expected);
});
