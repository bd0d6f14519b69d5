/** How the page follows a worker's long job, and stops it. */
import type { RunControls } from '@fractal-fft/core';
import { checkpoint } from '@fractal-fft/core/internal';

export interface Progress {
  readonly title: string;
  /** Absent where a step cannot tell how far it is. */
  readonly fraction?: number;
}

export type Report = (progress: Progress) => void;

/** One number in shared memory, which the page sets to stop a job. A busy worker would read no message. */
export type StopFlag = Int32Array;

/** The title of a step that can neither report nor stop. */
export const READING = 'Reading';

const REPORT_MS = 60;

export function throttled(report: Report): Report {
  let [due, lastTitle] = [0, ''];
  return (progress) => {
    if (progress.title === lastTitle && Date.now() < due) return;
    [due, lastTitle] = [Date.now() + REPORT_MS, progress.title];
    report(progress);
  };
}

/** Gives the controls for each step of a job. Once the flag is set, the step or the next one throws `CANCELLED`. */
export function stepsOf(report: Report, stop?: StopFlag): (title: string) => RunControls {
  const tell = throttled(report);
  const signal = stop && {
    get aborted() {
      return Atomics.load(stop, 0) !== 0;
    },
  };
  return (title) => {
    checkpoint({ signal }, 0);
    tell({ title });
    return { signal, onProgress: (fraction) => tell({ title, fraction }) };
  };
}
