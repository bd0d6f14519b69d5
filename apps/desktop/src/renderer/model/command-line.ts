import { printCommand, type Job, type TransformJob } from '@fractal-fft/job/command';
import type { Summary } from '../worker/transform/session.ts';
import type { Document } from './document.ts';
import { jobOf, withFilter } from './jobs.ts';

/** Commands for bash or zsh, and a sentence for each way in which they differ from the screen. */
export interface CommandText {
  readonly text: string;
  readonly differences: readonly string[];
}

/** Gives a job its output, which must not take the name of the input. */
export function writing<Kind extends Job>(name: string, job: Kind, extension: string = '.csv'): Kind {
  const isTaken = 'source' in job && job.source.kind === 'file' && job.source.name.toLowerCase() === name + extension;
  return { ...job, output: `${name}${isTaken ? '-out' : ''}${extension}` };
}

/** A document's job, with all that the worker settled for it. */
export function shownJob(
  document: Document,
  depth: number,
  { oneOfBatch, terms }: Partial<Summary>,
): { job: TransformJob; differences: string[] } {
  const job: TransformJob = { ...jobOf(document), ...terms, depth: document.ownGrid ? undefined : depth };
  if (!oneOfBatch || job.source.kind !== 'file') return { job, differences: [] };
  const { index, count, isChannel } = oneOfBatch;
  return isChannel
    ? { job: { ...job, source: { ...job.source, batch: false, columns: [String(index)] } }, differences: [] }
    : { job, differences: [`It takes all ${count} signals; the one shown here is number ${index}, counting from 0.`] };
}

/** The commands that do what the Transform page shows. */
export function equivalentCommand(document: Document, depth: number, summary: Partial<Summary> = {}): CommandText {
  const { direction, filter } = document;
  const { job, differences } = shownJob(document, depth, summary);
  const lines = [printCommand(writing(direction === 'forward' ? 'spectrum' : 'signal', job))];
  if (filter.kind !== 'none') {
    const amount = filter.kind === 'largest' && Math.max(filter.amount, summary.kept ?? 0);
    const settled: Document = amount ? { ...document, filter: { kind: 'largest', amount } } : document;
    const filtering = withFilter(job, settled, summary.frequencyCount ?? 0);
    const line = direction === 'forward' && printCommand(writing('reconstruction', filtering));
    if (line) lines.push(line);
    else differences.push('It leaves out the filter: the command line has no flag for this one.');
  }
  return { text: lines.join('\n'), differences };
}
