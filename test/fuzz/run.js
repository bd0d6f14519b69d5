import { Worker } from 'node:worker_threads';

const WATCH_MILLISECONDS = 100;
const MOST_FAILURES = 20;

/** Runs files from `first` on, and gives the cause if one fails. */
function runUntilFailure(workerData, seconds) {
  const worker = new Worker(new URL('worker.js', import.meta.url), {
    workerData,
    resourceLimits: { maxOldGenerationSizeMb: workerData.megabytes },
  });
  let [watched, since] = [-1, 0];
  let watch;
  return new Promise((resolve) => {
    watch = setInterval(() => {
      const index = Atomics.load(workerData.progress.index, 0);
      if (index !== watched || index < 0) [watched, since] = [index, performance.now()];
      else if (performance.now() - since > 1000 * seconds) resolve(`It took more than ${seconds} s.`);
    }, WATCH_MILLISECONDS);
    worker.on('message', () => resolve(undefined));
    worker.on('error', (error) => resolve(error?.stack ?? String(error)));
    worker.on('exit', () => resolve('It never gave an answer.'));
  }).finally(() => {
    clearInterval(watch);
    return worker.terminate();
  });
}

/**
 * Puts the `count` damaged files of a seed from `first` on through the readers and `fitDataset`. Each must give finite
 * values or one of our errors, within `seconds` and within `megabytes` each of heap and of arrays.
 */
export async function fuzz({ seed, count, first = 0, seconds = 5, megabytes = 256 }) {
  const counter = () => new Int32Array(new SharedArrayBuffer(4));
  const progress = { index: counter(), accepted: counter() };
  const failures = [];
  let next = first;
  while (next < first + count && failures.length < MOST_FAILURES) {
    progress.index[0] = -1;
    const cause = await runUntilFailure({ seed, first: next, end: first + count, megabytes, progress }, seconds);
    if (progress.index[0] < 0) throw new Error(`The fuzzer did not start. ${cause}`);
    if (cause) failures.push({ index: progress.index[0], cause });
    next = progress.index[0] + 1;
  }
  return { tried: next - first, accepted: progress.accepted[0], failures };
}
