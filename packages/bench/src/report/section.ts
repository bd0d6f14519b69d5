import type { Panel } from '@fractal-fft/plot';

export interface Settings {
  /** Fewer sizes and rounds, for CI. */
  readonly quick: boolean;
  /** A folder for temporary files. */
  readonly scratch: string;
  /** A built checkout of another commit, to race against. */
  readonly baseline?: string;
}

/** A measured figure beside the goal for it. `value` is null where a peer is absent or a size was skipped. */
export interface Target {
  readonly measure: string;
  readonly value: number | null;
  readonly goal: '≥' | '≤';
  readonly bound: number;
  readonly unit?: string;
}

export interface ResultTable {
  readonly caption?: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly (string | number | null)[])[];
  /** Details are folded in the report, and left out of the manual. */
  readonly folded?: boolean;
}

export interface Section {
  readonly title: string;
  readonly method: string;
  readonly tables: readonly ResultTable[];
  readonly targets?: readonly Target[];
  readonly panels?: readonly Panel[];
  /** Why these figures must stay out of the manual, if they must. */
  readonly unfitToPublish?: string;
  /** Broken deterministic bounds. Timings never go here, so only these fail the run. */
  readonly violations?: readonly string[];
}

export const atLeast = (measure: string, value: number | null, bound: number, unit = '×'): Target => ({
  measure,
  value,
  goal: '≥',
  bound,
  unit,
});
export const atMost = (measure: string, value: number | null, bound: number, unit = '×'): Target => ({
  measure,
  value,
  goal: '≤',
  bound,
  unit,
});
