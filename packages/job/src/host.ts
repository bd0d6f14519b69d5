import type { Direction, Message, Norm, Order, PlanOptions, RunControls, System } from '@fractal-fft/core';
import type { Dataset } from '@fractal-fft/io';
import type { FileSource } from './job.ts';

/** The transforms that will be run with one plan. */
export interface Work {
  readonly system: System;
  readonly depth: number;
  readonly order?: Order;
  readonly norm?: Norm;
  /** One entry for each kernel. */
  readonly directions: readonly Direction[];
  /** The signals in one call, and the calls in each direction. */
  readonly batch: number;
  readonly calls: number;
}

/** What an app supplies to run a job. A stage uses only the members that it needs. */
export interface Host {
  /** A file's bytes, or the dataset that the host has already read from them. */
  read?(source: FileSource): Promise<Uint8Array | Dataset>;
  /** The system of a name that is no preset's. */
  loadSystem?(name: string): System;
  /** Throws if the host takes less than the libraries do. It is asked as soon as the depth is known. */
  checkDepth?(system: System, depth: number): void;
  engineFor?(work: Work): Promise<PlanOptions['engine']>;
  /** Takes a sentence for the user. */
  note?(message: Message): void;
  /** Takes a reason to doubt the result. */
  warn?(message: Message): void;
  /** Takes a rough number of seconds, before a pattern or a measure is computed. */
  readonly estimate?: (seconds: number) => void;
  /** The progress and cancellation of a step that is about to begin. */
  step?(title: string): RunControls;
}
