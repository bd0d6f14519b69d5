/** While a file is being written, a listener removes it on Ctrl-C. No listener runs during a computation. */
import { Script } from 'node:vm';

/** Whether an error is Ctrl-C, as `interruptible` throws it. */
export function isInterruption(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED';
}

/** The same items, but Ctrl-C stops the making of one at once, and throws. */
export function* interruptible<Item>(items: Iterable<Item>): Iterable<Item> {
  const iterator = items[Symbol.iterator]();
  // Only a script can be stopped from outside. This one calls back into ordinary code.
  const script = new Script('next()');
  const scope = { next: () => iterator.next() };
  for (;;) {
    const step = script.runInNewContext(scope, { breakOnSigint: true, displayErrors: false }) as IteratorResult<Item>;
    if (step.done) return;
    yield step.value;
  }
}
