import { expect, test } from 'vitest';
import { fuzz } from './fuzz/run.js';

test('mutated files of every format give values or one of our errors', async () => {
  // The cap on time only ends a hang here, since the machine may be busy.
  const { tried, accepted, failures } = await fuzz({ seed: 5, count: 5000, seconds: 60 });
  expect(failures).toEqual([]);
  expect(tried).toBe(5000);
  expect(accepted).toBeGreaterThan(250);
  expect(accepted).toBeLessThan(4000);
});
