import { expect, test } from 'vitest';
import { interruptible, isInterruption } from '../src/interrupt.ts';

test('passes on items and errors as they are', () => {
  expect([...interruptible([1, 2])]).toEqual([1, 2]);
  function* failing() {
    yield 1;
    throw new RangeError('no room');
  }
  expect(() => [...interruptible(failing())]).toThrow(new RangeError('no room'));
});

// Windows cannot send a process Ctrl-C without ending it.
test.skipIf(process.platform === 'win32')('Ctrl-C stops the making of an item', () => {
  function* slow() {
    process.kill(process.pid, 'SIGINT');
    let total = 0;
    for (let step = 0; step < 1e10; step++) total += step;
    yield total;
  }
  expect(() => [...interruptible(slow())]).toThrow(expect.toSatisfy(isInterruption));
});
