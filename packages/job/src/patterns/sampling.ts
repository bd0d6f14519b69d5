/** The real frequencies that a pattern or a measure is asked for. */
import { readFrequencies } from '@fractal-fft/analysis';
import type { PatternValues } from '@fractal-fft/plot';
import type { Host } from '../host.ts';
import type { MeasureJob, PatternJob } from '../job.ts';
import { checkOutput, writesPicture } from '../output.ts';
import { checkSetting, usageError } from '../setting.ts';
import { readFrequencyFile } from './frequency-file.ts';

export type SampledJob = PatternJob | MeasureJob;
export type Sampled = Exclude<PatternValues['frequencies'], { radii: unknown }>;

export function noPicture(problem: string): Error {
  return usageError(`A PNG file holds the decibel image of one two-dimensional window, but ${problem}. Write csv or npy, or draw it with --plot.`);
}

/** Refuses what is wrong whatever the system and the files are. */
export function checkSampling(job: SampledJob): void {
  checkSetting(job);
  const { window, size, at } = job;
  const radial = job.kind === 'measure' ? job.radial : undefined;
  if ([window, at, radial].filter((choice) => choice !== undefined).length !== 1) {
    const last = job.kind === 'measure' ? ', --radial LO:HI --size M,' : '';
    throw usageError(`Say which frequencies, with exactly one of: --window LO:HI --size M${last} and --at FILE.`);
  }
  if (at !== undefined && size) throw usageError('--at takes its frequencies from the file. Leave out --size.');
  if (at === undefined && !size)
    throw usageError(`--${window ? 'window' : 'radial'} needs a number of frequencies. Add one, as in --size 200.`);
  if (radial && size?.length !== 1) throw usageError('--radial has one axis. Give --size one number.');
  if (at === '-' && job.kind === 'pattern' && job.source.kind === 'file' && job.source.name === '-')
    throw usageError('Standard input cannot hold both the signal and the frequencies. Put one of them in a file.');
  if (!writesPicture(job)) checkOutput(job, { domain: 'frequencies' });
  else if (!window) throw noPicture(`--${radial ? 'radial' : 'at'} gives a list`);
}

function forEachAxis<Entry>(flag: string, entries: readonly Entry[], dimension: number): Entry[] {
  if (entries.length === dimension) return [...entries];
  if (entries.length === 1) return new Array<Entry>(dimension).fill(entries[0]);
  throw usageError(
    `--${flag} has ${entries.length} axes, but the system is ${dimension}-dimensional. Give one entry${dimension > 1 ? ', or one for each axis' : ''}.`,
  );
}

/** A job's window or list, checked. */
export async function frequenciesOf(job: SampledJob, dimension: number, host: Host): Promise<Sampled> {
  const { window = [], size = [], at, physical } = job;
  if (writesPicture(job) && dimension !== 2) throw noPicture(`the system is ${dimension}-dimensional`);
  const frequencies =
    at === undefined
      ? { window: forEachAxis('window', window, dimension), size: forEachAxis('size', size, dimension) }
      : { at: await readFrequencyFile(at, { dimension, physical }, host) };
  readFrequencies(frequencies, dimension);
  return frequencies;
}

/** The shape of one pattern. The first coordinate is its last axis. */
export function shapeOf(frequencies: Sampled, dimension: number): number[] {
  return 'at' in frequencies ? [frequencies.at.length / dimension] : frequencies.size.toReversed();
}
