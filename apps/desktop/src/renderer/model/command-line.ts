import { printCommand, type SignalJob, type TransformJob } from '@fractal-fft/job/command';
import type { Summary } from '../worker/session.ts';
import type { Document } from './document.ts';
import { jobOf, withFilter } from './jobs.ts';

/** An output must not take the name of the input. */
function commandWriting(name: string, job: SignalJob): string | undefined {
  const isTaken = job.source.kind === 'file' && job.source.name.toLowerCase() === `${name}.csv`;
  return printCommand({ ...job, output: `${name}${isTaken ? '-out' : ''}.csv` });
}

/** The commands that do what the workbench shows, for bash or zsh, and a sentence for each way in which they differ. */
export function equivalentCommand(
  document: Document,
  depth: number,
  { frequencyCount = 0, oneOfBatch, terms }: Partial<Summary> = {},
): { text: string; differences: string[] } {
  const { direction, filter } = document;
  const differences: string[] = [];
  let job: TransformJob = { ...jobOf(document), ...terms, depth: document.ownGrid ? undefined : depth };
  if (oneOfBatch && job.source.kind === 'file') {
    const { index, count, isChannel } = oneOfBatch;
    if (isChannel) job = { ...job, source: { ...job.source, batch: false, columns: [String(index)] } };
    else differences.push(`It takes all ${count} signals; the one shown here is number ${index}, counting from 0.`);
  }
  const lines = [commandWriting(direction === 'forward' ? 'spectrum' : 'signal', job)];
  if (filter.kind !== 'none') {
    const line = direction === 'forward' && commandWriting('reconstruction', withFilter(job, document, frequencyCount));
    if (line) lines.push(line);
    else differences.push('It leaves out the filter: the command line has no flag for this one.');
  }
  return { text: lines.join('\n'), differences };
}
