import { describe, expect, test } from 'vitest';
import { centredFrequency, coordinatesOf, createPlan, createSystem, forward, viewMatrix } from '../src/index.ts';

const count = (length) => Array.from({ length }, (_, index) => index);
const rows = (flat, d) => count(flat.length / d).map((index) => [...flat.subarray(d * index, d * index + d)]);
const dot = (left, right) => left.reduce((sum, entry, axis) => sum + entry * right[axis], 0);
const transpose = (matrix) => matrix.map((_, column) => matrix.map((row) => row[column]));
const apply = (matrix, vector) => matrix.map((row) => dot(row, vector));
const times = (left, right) => left.map((row) => apply(transpose(right), row));
const diagonal = (entries) => entries.map((entry, row) => entries.map((_, column) => (row === column ? entry : 0)));
const minor = (matrix, row, column) => matrix.toSpliced(row, 1).map((entries) => entries.toSpliced(column, 1));
const det = (matrix) =>
  matrix.length ? matrix[0].reduce((sum, entry, at) => sum + (-1) ** at * entry * det(minor(matrix, 0, at)), 0) : 1;
const invert = (matrix) =>
  matrix.map((_, i) => matrix.map((_, j) => ((-1) ** (i + j) * det(minor(matrix, j, i))) / det(matrix)));
const box = (sides) => sides.reduce((all, side) => count(side).flatMap((last) => all.map((v) => [...v, last])), [[]]);
const grid = (sides) => ({ levels: [{ matrix: diagonal(sides), digits: box(sides), frequencyDigits: box(sides) }] });
const fftfreq = (k, n) => (2 * k < n ? k : k - n);
const seeded = (state) => (below) => (state = (state * 48271) % 2147483647) % below;
const dyadic = { matrix: 2, digits: [0, 1], frequencyDigits: [0, 1] };
const centre = { centre: true };

describe('centred frequencies', () => {
  test.each([[[8]], [[7]], [[1]], [[4, 6]], [[5, 2]], [[2, 4, 3]], [[2, 4, 2, 3]], [[2, 2, 2, 2, 2]]])(
    'are fftfreq on the grid %j',
    (sides) => {
      const plan = createPlan(grid(sides), { depth: 2, engine: 'scalar' });
      const wanted = rows(plan.frequencies(), sides.length).map((t) =>
        t.map((k, axis) => fftfreq(k, sides[axis] ** 2)),
      );
      expect([...coordinatesOf(plan, 'frequencies', centre)]).toEqual(wanted.flat());
      const spacing = sides.map((_, axis) => 0.1 + 0.7 * axis);
      rows(coordinatesOf(plan, 'frequencies', { physical: true, spacing }), sides.length).forEach((f, index) =>
        f.forEach((entry, axis) =>
          expect(entry).toBeCloseTo(wanted[index][axis] / (sides[axis] ** 2 * spacing[axis]), 13),
        ),
      );
    },
  );

  test.each(count(60))('are the shortest aliases by brute force, on random levels %i', (seed) => {
    const random = seeded(1000 + 7919 * seed);
    const d = 2 + (seed % 2);
    const square = (entry, least) => {
      for (;;) {
        const matrix = count(d).map(() => count(d).map(entry));
        if (Math.abs(det(matrix)) >= least) return matrix;
      }
    };
    const levels = count(2).map(() => ({
      matrix: square(() => random(7) - 3, 2),
      digits: [count(d)],
      frequencyDigits: count(4).map((first) => count(d).map((axis) => (axis ? random(9) - 4 : first))),
    }));
    const basis = seed % 3 ? square(() => random(2001) / 1000 - 1, 0.3) : undefined;
    const spacing = seed % 5 ? undefined : count(d).map(() => 0.5 + random(4) / 2);
    const plan = createPlan({ levels, basis }, { engine: 'scalar' });
    const lattice = times(levels[1].matrix, levels[0].matrix);
    const steps = basis ?? diagonal(count(d).map(() => 1));
    const toSpace = spacing ? times(times(steps, diagonal(spacing)), lattice) : steps;
    const map = transpose(invert(toSpace));
    const near = (found, wanted) => found.forEach((entry, axis) => expect(entry).toBeCloseTo(wanted[axis], 8));
    const view = { physical: true, spacing };
    near(viewMatrix(plan, 'frequencies', view).flat(), map.flat());
    near([...coordinatesOf(plan, 'points', view)], apply(toSpace, [...plan.points()]));

    const [given, physical] = [rows(plan.frequencies(), d), rows(coordinatesOf(plan, 'frequencies', view), d)];
    const shifts = times(map, transpose(lattice));
    rows(coordinatesOf(plan, 'frequencies', { centre: true, spacing }), d).forEach((alias, index) => {
      expect(centredFrequency(plan, index, view).map(Number)).toEqual(alias);
      const whole = apply(
        invert(transpose(lattice)),
        alias.map((entry, axis) => entry - given[index][axis]),
      );
      near(whole, whole.map(Math.round));
      const f = apply(map, alias);
      near(physical[index], f);
      // Every alias that is no longer lies in this box.
      const ranges = invert(shifts).map((row) => {
        const [middle, reach] = [-dot(row, f), Math.hypot(...row) * Math.hypot(...f) + 1e-6];
        return [Math.ceil(middle - reach), Math.floor(middle + reach)];
      });
      const better = box(ranges.map(([low, high]) => high - low + 1)).filter((corner) => {
        const m = corner.map((entry, axis) => entry + ranges[axis][0]);
        const gain = Math.hypot(...f) - Math.hypot(...apply(shifts, m).map((entry, axis) => entry + f[axis]));
        return gain > 1e-10 || (gain > -1e-10 && apply(transpose(lattice), m).find((entry) => entry !== 0) < 0);
      });
      expect(better).toEqual([]);
    });
  });

  test('are exact past 2^53, beside a tie and on it', () => {
    const level = (frequencyDigits) => ({ matrix: 2 ** 40, digits: [0], frequencyDigits });
    const plan = createPlan(
      { levels: [level([-1, 0, 1]), level([2 ** 39, 2 ** 40])], basis: [[0.1]] },
      { engine: 'scalar' },
    );
    const wanted = [2n ** 79n - 1n, -(2n ** 79n), 1n - 2n ** 79n, -1n, 0n, 1n];
    expect(count(6).flatMap((index) => centredFrequency(plan, index))).toEqual(wanted);
    expect([...coordinatesOf(plan, 'frequencies', centre)]).toEqual(wanted.map(Number));
  });

  test.each([3, 4, 6])('fill the hexagon on a huge, turned lattice of %i levels', (depth) => {
    const [a, b] = [4001, 1777];
    const matrix = [
      [a, -b],
      [b, a + b],
    ];
    const basis = [
      [1, 0.5],
      [0, Math.sqrt(3) / 2],
    ];
    const frequencyDigits = [
      [0, 0],
      [2900, 1],
      [-1234, 5678],
    ];
    const plan = createPlan(
      {
        matrix,
        digits: [
          [0, 0],
          [1, 0],
        ],
        frequencyDigits,
        basis,
      },
      { depth, engine: 'scalar' },
    );
    const grow = ([x, y]) => [BigInt(a) * x + BigInt(b) * y, BigInt(a + b) * y - BigInt(b) * x];
    const neighbours = [
      [1n, 0n],
      [0n, 1n],
      [1n, 1n],
    ].map((step) => count(depth).reduce(grow, step));
    const [[p, q], [r, s]] = neighbours;
    const length = (x, y) => x * x - x * y + y * y;
    rows(coordinatesOf(plan, 'frequencies', centre), 2).forEach((floats, index) => {
      const [[x, y], [u, v]] = [centredFrequency(plan, index), plan.exactFrequency(index)];
      expect(floats).toEqual([x, y].map(Number));
      expect([(x - u) * s - (y - v) * r, (y - v) * p - (x - u) * q].map((entry) => entry % (p * s - q * r))).toEqual([
        0n,
        0n,
      ]);
      expect(
        neighbours.every(([m, n]) => length(x, y) <= length(x + m, y + n) && length(x, y) <= length(x - m, y - n)),
      ).toBe(true);
    });
  });

  test('are exact where floats hold the frequencies but cannot tell a tie', () => {
    const half = 2 ** 50;
    const levels = [{ matrix: 2 * half + 1, digits: [0], frequencyDigits: [half, half + 1] }];
    expect([...coordinatesOf(createPlan({ levels }, { engine: 'scalar' }), 'frequencies', centre)]).toEqual([
      half,
      -half,
    ]);
  });

  test('break ties alike however a hexagonal basis is rounded, turned or scaled', () => {
    const aliases = (angle, size) => {
      const basis = [Math.cos, Math.sin].map((part) => [size * part(angle), size * part(angle + Math.PI / 3)]);
      return coordinatesOf(createPlan({ ...grid([6, 6]), basis }, { engine: 'scalar' }), 'frequencies', centre);
    };
    for (const turn of count(20)) expect(aliases(turn, 10 ** (turn - 10))).toEqual(aliases(0, 1));
  });
});

describe('a basis', () => {
  test('is kept through JSON in both forms, and changes no value', () => {
    for (const form of [dyadic, { levels: [dyadic] }]) {
      expect(createSystem(JSON.parse(JSON.stringify(createSystem({ ...form, basis: [[0.3]] })))).basis).toEqual([
        [0.3],
      ]);
      expect('basis' in createSystem(form)).toBe(false);
      expect([...forward({ ...form, basis: [[0.3]] }, Float64Array.of(1, 0, 2, 0))]).toEqual([3, 0, -1, 0]);
    }
  });

  test.each(['Fourier', 3, null, { of: 'L2' }, ['a', 'b']])('is a note if it is %j', (basis) => {
    expect('basis' in createSystem({ ...dyadic, basis })).toBe(false);
  });

  test.each([
    [[[1, 0]]],
    [[[1], [0]]],
    [
      [
        [1, 0],
        [0, NaN],
      ],
    ],
    [
      [
        [1, 0],
        [0, '1'],
      ],
    ],
    [
      [
        [0, 0],
        [0, 0],
      ],
    ],
    [
      [
        [0.1, 0.3],
        [1, 3],
      ],
    ],
  ])('is refused if it is %j, even beside a kept plan', (basis) => {
    forward(grid([2, 2]), new Float64Array(8));
    expect(() => forward({ ...grid([2, 2]), basis }, new Float64Array(8))).toThrow(
      expect.objectContaining({ code: 'INVALID_BASIS' }),
    );
  });
});

test.each(['centre', { center: true }, { centre: 'no' }, { spacing: 2 }, { spacing: [0] }, { spacing: [1, 2] }])(
  'the view %j is refused',
  (view) => {
    expect(() => coordinatesOf(createPlan(dyadic, { depth: 2 }), 'points', view)).toThrow(
      expect.objectContaining({ code: 'INVALID_OPTION' }),
    );
  },
);
