import { afterEach, expect, test, vi } from 'vitest';
import { reservedArray } from '../src/renderer/worker/transform/reserve.ts';

afterEach(() => vi.useRealTimers());

test('arrays from the reserve are zeroed and never overlap, through refills and past its end', () => {
  vi.useFakeTimers();
  reservedArray(0);
  const lengths = [2 ** 20, 2 ** 21, 2 ** 20, 3 ** 12, 8, 2 ** 21, 2 ** 21 + 2];
  const arrays = [];
  for (let round = 0; round < 2; round++) {
    vi.runAllTimers();
    for (const length of lengths) {
      const array = reservedArray(length);
      expect([array.length, array.some((value) => value !== 0)]).toEqual([length, false]);
      arrays.push(array.fill(arrays.length + 1));
    }
  }
  expect(arrays.map((array) => [array[0], array.at(-1)])).toEqual(arrays.map((_, index) => [index + 1, index + 1]));
  expect(arrays[2].buffer === arrays[0].buffer).toBe(true);
  expect(arrays[4].buffer.byteLength).toBe(64);
});
