import type { Direction, Message, Norm, Order, PlanOptions, RunControls, System } from '@fractal-fft/core';
import type { EstimateControls, Fractal } from '@fractal-fft/diffraction';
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
  /** The parsed definition of a name that is no preset's. */
  loadDefinition?(name: string): unknown;
  /** Throws if the host takes less than the libraries do. It is asked as soon as the depth is known. */
  checkDepth?(fractal: System | Fractal, depth: number): void;
  engineFor?(work: Work): Promise<PlanOptions['engine']>;
  /** Runs a pattern on the engine that suits work of about so many seconds. */
  withEngine?<Result>(seconds: number, work: (engine: PlanOptions['engine']) => Result): Promise<Result>;
  /** Takes a sentence for the user. */
  note?(message: Message): void;
  /** Takes a reason to doubt the result. */
  warn?(message: Message): void;
  /** Takes a rough number of seconds, before a pattern or a measure is computed. */
  readonly estimate?: EstimateControls['onEstimate'];
  /** The progress and cancellation of a step that is about to begin. */
  step?(title: string): RunControls;
}
