import type { CommandText } from '../command-line.ts';
import type { WorkerRunner } from '../connect.ts';
import { patternCommand, type PatternPart, type PatternSetup, type PatternTask } from './jobs.ts';

/** What the Pattern page has on the screen, for Export and "Copy command". */
export interface ShownPatterns {
  readonly setup: PatternSetup | undefined;
  /** An error says why a panel has no task. */
  readonly tasks: Readonly<Record<PatternPart, PatternTask | Error | undefined>>;
  runnerOf(part: PatternPart): WorkerRunner;
}

/** Throws if a panel cannot be computed, since leaving it out in silence would hide that. */
export function shownCommand({ setup, tasks }: Partial<ShownPatterns> = {}): CommandText {
  const present = Object.values(tasks ?? {}).filter((task) => task !== undefined);
  const problem = present.find((task) => task instanceof Error);
  if (problem) throw problem;
  if (!setup || present.length === 0) throw new Error('There is no pattern for the current settings yet.');
  return patternCommand(setup, present as PatternTask[]);
}
