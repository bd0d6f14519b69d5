import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { presets } from '@fractal-fft/ifs-catalog';
import { afterAll, expect, test } from 'vitest';
import { ours, raceChecked } from '../src/contenders/contenders.ts';
import { randomSignal, relativeError, summarise } from '../src/numbers.ts';
import { fftJs, fourierTransform, numpyTs, pffft } from '../src/contenders/peers.ts';
import { savedSection, saveSection } from '../src/report/saved.ts';

const scratch = mkdtempSync(join(tmpdir(), 'ffft-bench-test-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const input = randomSignal(256);
const reference = ours(presets.dyadic, { depth: 8 }, input);

test.each([fftJs, fourierTransform, numpyTs, pffft])('%o computes the transform that we do', async (setUp) => {
  const peer = await setUp(input);
  expect(relativeError(peer.result, reference.result)).toBeLessThan(peer.tolerance ?? 1e-13);
});

test('a contender with another result voids the race', async () => {
  const wrong = ours(presets.dyadic, { depth: 8, order: 'reverse' }, input);
  await expect(raceChecked({ reference, wrong }, { quick: true, scratch })).rejects.toThrow(/wrong differs/);
});

test('a summary is not measured unless all its figures are', () => {
  expect([summarise([3, 2]), summarise([3, null]), summarise([])]).toEqual([2, null, null]);
});

test('a saved section comes back whole, and only on its own machine', () => {
  const section = { title: 'T', method: 'M', tables: [{ columns: ['a'], rows: [[NaN], [Infinity], [null], [1.5]] }] };
  saveSection(scratch, 'one', 'here', section);
  expect(savedSection(scratch, 'one', 'here')).toEqual(section);
  expect(savedSection(scratch, 'one', 'there')).toBeUndefined();
  expect(savedSection(scratch, 'two', 'here')).toBeUndefined();
});
