/** A failure is remembered until the process ends, and no longer: by the next run, the user may have mended its cause. */
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import { FractalFftError } from '@fractal-fft/core';

/** Runs the action, unless one has failed before. Then it throws that error again. */
export type Guard = <Result>(action: () => Result) => Result;

const RECORDS = '@fractal-fft/adapter-native failures';
const RECORD_BYTES = 4096;
const STATE = { untried: 0, trying: 1, tried: 2 };
/** A thread may be stopped during its try, and then never reports. */
const LONGEST_WAIT_MS = 5000;

const isUnavailable = (error: unknown): error is FractalFftError =>
  error instanceof FractalFftError && error.code === 'ENGINE_UNAVAILABLE';

/** A state, a length and a message. Workers that start later inherit the memory, so each thread sees what another has met. */
function recordOf(key: string): SharedArrayBuffer {
  const records = (getEnvironmentData(RECORDS) ?? {}) as Record<string, SharedArrayBuffer>;
  records[key] ??= new SharedArrayBuffer(RECORD_BYTES);
  setEnvironmentData(RECORDS, records);
  return records[key];
}

export function guardOf(key: string): Guard {
  const record = recordOf(key);
  const [state, length] = [0, 4].map((start) => new Int32Array(record, start, 1));
  const message = Buffer.from(record, 8);
  return (action) => {
    // Threads wait for the outcome of the first try. After that they compile side by side.
    if (Atomics.compareExchange(state, 0, STATE.untried, STATE.trying) === STATE.trying)
      Atomics.wait(state, 0, STATE.trying, LONGEST_WAIT_MS);
    const known = message.toString('utf8', 0, Atomics.load(length, 0));
    if (known) throw new FractalFftError('ENGINE_UNAVAILABLE', known);
    try {
      return action();
    } catch (error) {
      if (isUnavailable(error)) Atomics.store(length, 0, message.write(error.message));
      throw error;
    } finally {
      Atomics.store(state, 0, STATE.tried);
      Atomics.notify(state, 0);
    }
  };
}

/** The result for the first choice that is available. If none is, the error gives every cause. */
export function firstAvailable<Choice, Result>(choices: Iterable<Choice>, use: (choice: Choice) => Result): Result {
  const messages = new Set<string>();
  for (const choice of choices) {
    try {
      return use(choice);
    } catch (error) {
      if (!isUnavailable(error)) throw error;
      messages.add(error.message);
    }
  }
  throw new FractalFftError('ENGINE_UNAVAILABLE', [...messages].join('\n'));
}
