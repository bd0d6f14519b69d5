import { presets } from '@fractal-fft/ifs-catalog';
import { expect, test } from 'vitest';
import { compareCounts, violationsOf } from '../src/counts/bounds.ts';
import { denseSchedule } from '../src/counts/schedules.ts';
import { fittedExponent } from '../src/numbers.ts';
import { formatReport } from '../src/report/report.ts';
import { atLeast, atMost } from '../src/report/section.ts';

const largest = { dense: 64, paper: 1024 };

test('the paper’s schedule takes P_N operations: 39,936 for K = 2 and N = 10', () => {
  expect(compareCounts(presets.dyadic, 10, largest)).toMatchObject({ paper: 39_936, bound: 39_936 });
});

test.each(Object.values(presets))('$name keeps its bounds', (preset) => {
  for (const depth of [1, 2]) expect(violationsOf(compareCounts(preset, depth, largest))).toEqual([]);
});

test('the counts are those that can be worked out by hand', () => {
  // Two passes of radix 4: 8 butterflies of 8 additions and a turn by i, and 4 × 3 twiddles of 6 real operations.
  expect(compareCounts(presets.dyadic, 4, largest)).toMatchObject({
    dense: 2 * 16 * 16 - 16,
    ours: 8 * 9 + 12,
    realOperations: 8 * 16 + 12 * 6,
  });
});

test('the check fails on a wasteful schedule', () => {
  const wasteful = compareCounts(presets.dyadic, 5, largest, denseSchedule);
  expect(violationsOf(wasteful)).toEqual([`dyadic at depth 5: our schedule took 2016 operations, but P_N = 608.`]);
  expect(violationsOf({ ...wasteful, ours: 1, paper: wasteful.bound - 1 })).toHaveLength(1);
});

test('a schedule cannot save operations by giving a wrong result', () => {
  const lazy = (system, depth, input) => ({ complexOperations: 0, result: input });
  expect(() => compareCounts(presets.dyadic, 3, largest, lazy)).toThrow(/differs/);
});

test('fits an exponent', () => {
  expect(fittedExponent([1, 4, 100], [3, 24, 3000])).toBeCloseTo(1.5, 12);
});

test('the report tells met, missed and unmeasured targets apart', () => {
  const targets = [atLeast('a', 3.5, 3), atMost('b', 1.5, 1.2), atLeast('c', null, 1)];
  const report = formatReport('', new Map([['one', { title: 'One', method: '', tables: [], targets }]]));
  expect(report).toContain(
    '| a | 3.50× | ≥ 3× | met |\n| b | 1.50× | ≤ 1.2× | **missed** |\n| c | – | ≥ 1× | not measured |',
  );
});
