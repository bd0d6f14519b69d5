import type { Dataset } from '@fractal-fft/io';
import { formats, usageError } from '@fractal-fft/job';
import type * as Plot from '@fractal-fft/plot';
import type { OutputFile } from '@fractal-fft/safe-write';
import { progressBar, say } from './terminal.ts';
import { withFlags } from './vocabulary.ts';
import { requireWritable, writeFiles, writeStandardOutput } from './write-files.ts';

interface OutputFlags {
  readonly output?: string;
  readonly plot?: string;
}

/** The plotting code is loaded only when it is needed, so panels are made by a function that is given it. */
export type Panels = (plotting: typeof Plot) => Plot.Panel[];

const NEWLINE = 10;

async function plotFiles(path: string | undefined, panels: Panels | undefined): Promise<OutputFile[]> {
  if (path === undefined || !panels) return [];
  const plotting = await import('@fractal-fft/plot');
  return [{ path, chunks: [new TextEncoder().encode(plotting.figureSvg(panels(plotting)))] }];
}

/** For commands that draw but write no data. Checks the destination at once, and returns the function that draws. */
export function preparePlot(path: string | undefined): (panels: Panels) => Promise<void> {
  if (path !== undefined) requireWritable(path);
  return async (panels) => writeFiles(await plotFiles(path, panels));
}

/** Text is slow to write, and has a line for each row, so lines measure its progress. */
function* withProgress(chunks: Iterable<Uint8Array>, rowCount: number): Iterable<Uint8Array> {
  const report = progressBar('Writing');
  let lines = 0;
  for (const chunk of chunks) {
    yield chunk;
    for (let at = chunk.indexOf(NEWLINE); at >= 0; at = chunk.indexOf(NEWLINE, at + 1)) lines++;
    report(lines / rowCount);
  }
  report(1);
}

/** Checks the destinations at once, and returns the function that writes to them. */
export function prepareOutput({
  output = '-',
  plot,
}: OutputFlags): (dataset: Dataset, panels?: Panels) => Promise<void> {
  let write: ReturnType<typeof formats.writerFor>;
  try {
    write = formats.writerFor(output === '-' ? 'output.csv' : output);
  } catch (error) {
    throw usageError((error as Error).message);
  }
  for (const path of [output, plot]) if (path !== undefined && path !== '-') requireWritable(path);

  return async (dataset, panels) => {
    const plots = await plotFiles(plot, panels);
    const rowCount = dataset.kind === 'table' ? dataset.rowCount : dataset.values.length / 2;
    const showsProgress = process.stderr.isTTY && !(output === '-' && process.stdout.isTTY);
    const written = write(dataset, (note, parts = note) => say(`${output}: ${withFlags(parts)}`));
    const chunks = showsProgress ? withProgress(written, rowCount) : written;
    await writeFiles(output === '-' ? plots : [...plots, { path: output, chunks }]);
    if (output === '-') await writeStandardOutput(chunks);
  };
}
