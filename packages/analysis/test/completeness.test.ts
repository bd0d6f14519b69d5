import fc from 'fast-check';
import { expect, test } from 'vitest';
import { levels, systems } from '../../../test/support/reference.ts';
import { checkSystem } from '../src/index.ts';

const pairs = (firsts, seconds) => firsts.flatMap((first) => seconds.map((second) => [first, second]));
const apply = (matrix, [x, y]) => matrix.map(([a, b]) => a * x + b * y);
const times = (left, right) =>
  left.map(([a, b]) => [0, 1].map((column) => a * right[0][column] + b * right[1][column]));
const valueOf = (text) => text.split('/').reduce((top, bottom) => top / bottom) * 1;
const dust = (first, second) => ({
  matrix: [
    [4, 0],
    [0, 4],
  ],
  digits: pairs([0, 2], [0, 2]),
  frequencyDigits: pairs([0, first], [0, second]),
});

test.each(levels.completeness)('finds the extreme cycles of $system', ({ system, cycles }) => {
  const verdict = checkSystem(systems[system]);
  expect(verdict.cycles).toEqual(cycles);
  expect(verdict.complete).toBe(cycles.length > 0 ? false : null);
  expect(verdict.summary.completeness).toContain(cycles.length > 0 ? 'incomplete' : 'not decided');
});

test('a product has the cycles of its factors, however large', () => {
  expect(checkSystem(dust(3, 1)).cycles).toEqual([[['1', '0']]]);
  expect(checkSystem(dust(1, 3 * 101)).cycles).toContainEqual([['0', '101']]);
});

test('a change of lattice basis carries the cycles along', () => {
  const square = { digits: pairs([0, 3], [0, 1]), frequencyDigits: pairs([0, 1], [0, 1]) };
  const own = checkSystem({
    ...square,
    matrix: [
      [2, 0],
      [0, 2],
    ],
  }).cycles;
  expect(own).toContainEqual([
    ['1/3', '1'],
    ['2/3', '1'],
  ]);
  const names = (cycles, map) =>
    cycles
      .map((cycle) =>
        cycle
          .map((point) =>
            apply(map, point.map(valueOf))
              .map((x) => Math.round(3 * x))
              .join(),
          )
          .sort()
          .join(' '),
      )
      .sort();
  const shear = fc.integer({ min: -5, max: 5 });
  fc.assert(
    fc.property(shear, shear, (a, b) => {
      const dual = [
        [1, -b],
        [-a, 1 + a * b],
      ];
      const { cycles } = checkSystem({
        matrix: [
          [2, 0],
          [0, 2],
        ],
        digits: square.digits.map((digit) =>
          apply(
            [
              [1 + a * b, a],
              [b, 1],
            ],
            digit,
          ),
        ),
        frequencyDigits: square.frequencyDigits.map((digit) => apply(dual, digit)),
      });
      expect(
        names(cycles, [
          [1, 0],
          [0, 1],
        ]),
      ).toEqual(names(own, dual));
    }),
    { seed: 15, numRuns: 20 },
  );
});

test('levels that do not commute have the cycles of the system that they make', () => {
  const first = {
    matrix: [
      [2, 0],
      [0, 1],
    ],
    digits: [
      [0, 0],
      [1, 0],
    ],
    frequencyDigits: [
      [0, 0],
      [1, 0],
    ],
  };
  const second = {
    matrix: [
      [1, 0],
      [2, 2],
    ],
    digits: [
      [0, 0],
      [0, 1],
    ],
    frequencyDigits: [
      [0, 0],
      [0, 1],
    ],
  };
  const matrix = times(second.matrix, first.matrix);
  const whole = checkSystem({
    matrix,
    digits: [
      [0, 0],
      [0, 1],
      [1, 2],
      [1, 3],
    ],
    frequencyDigits: pairs([0, 1], [0, 1]),
  });
  expect(whole.complete).toBe(false);
  expect(checkSystem({ levels: [first, second] }).cycles).toEqual(whole.cycles);
});

test.each([
  [dust(2 ** 30 + 1, 2 ** 30 + 1), 'too large'],
  [
    {
      matrix: [
        [2, 0],
        [0, 2],
      ],
      digits: [
        [0, 0],
        [1, 0],
      ],
      frequencyDigits: [
        [0, 0],
        [1, 0],
      ],
    },
    'do not span',
  ],
  [{ ...dust(1, 1), frequencyDigits: pairs([1, 2], [0, 1]) }, 'not nested'],
])('says why it does not decide (%#)', (system, reason) => {
  expect(checkSystem(system)).toMatchObject({
    complete: null,
    cycles: [],
    summary: { completeness: expect.stringContaining(reason) },
  });
});
