/** The real frequencies that a pattern or a measure is asked for. */
import type { Message } from '@fractal-fft/core';
import { msg, option, placeholder } from '@fractal-fft/core/internal';
import { patternLimits, readFrequencies, type CheckedFrequencies, type Frequencies } from '@fractal-fft/diffraction';
import type { Host } from '../host.ts';
import { POINTS, type Cut, type MeasureJob, type PatternJob } from '../job.ts';
import { checkOutput, writesPicture } from '../output.ts';
import { checkSetting, usageError } from '../setting.ts';
import { readFrequencyFile } from './frequency-file.ts';
import { convertedList } from './frequency-units.ts';

export type SampledJob = PatternJob | MeasureJob;

export function noPicture(problem: Message): Error {
  return usageError(
    msg`A PNG file holds the decibel image of one two-dimensional window, but ${problem}. Write csv or npy, or draw it with ${option('plot')}.`,
  );
}

/** Refuses what is wrong whatever the system and the files are. */
export function checkSampling(job: SampledJob): void {
  checkSetting(job);
  const { window, cut, size, at, radial } = job;
  const { angles, azimuth, screen, steer, wavelength }: Partial<PatternJob> = job.kind === 'pattern' ? job : {};
  const needing = Object.entries({ angles, screen, steer }).find(([, given]) => given !== undefined);
  if (needing && wavelength === undefined)
    throw usageError(msg`${option(needing[0])} needs a wavelength. Add ${placeholder('wavelength', 'L')}.`);
  if (azimuth !== undefined && !angles)
    throw usageError(msg`${option('azimuth')} is the plane of ${option('angles')}. Add those, or leave it out.`);
  if (screen !== undefined && (angles ?? radial))
    throw usageError(
      msg`${option('screen')} goes with a window or a cut, in lengths on the screen. Leave out one of it and ${option(angles ? 'angles' : 'radial')}.`,
    );
  const chosen = Object.entries({ window, cut, radial, angles, at }).filter(([, choice]) => choice !== undefined);
  if (chosen.length !== 1) {
    const ranged = (name: string): Message => msg`, ${placeholder(name, 'LO:HI')} ${placeholder('size', 'M')}`;
    const last = [ranged('radial'), job.kind === 'pattern' ? ranged('angles') : '', ','];
    throw usageError(
      msg`Say which frequencies, with exactly one of: ${placeholder('window', 'LO:HI')} ${placeholder('size', 'M')}, ${placeholder('cut', 'FROM:TO')} ${placeholder('size', 'M')}${last} and ${placeholder('at', 'FILE')}.`,
    );
  }
  const [[name]] = chosen;
  if (at !== undefined && size)
    throw usageError(msg`${option('at')} takes its frequencies from the file. Leave out ${option('size')}.`);
  if (at === undefined && !size)
    throw usageError(msg`${option(name)} needs a number of frequencies. Add one, as in ${option('size', [200])}.`);
  if ((cut ?? radial ?? angles) && size?.length !== 1)
    throw usageError(msg`${option(name)} has one axis. Give ${option('size')} one number.`);
  if (at === '-' && job.kind === 'pattern' && job.source.kind === 'file' && job.source.name === '-')
    throw usageError('Standard input cannot hold both the signal and the frequencies. Put one of them in a file.');
  if (!writesPicture(job)) checkOutput(job, { domain: 'frequencies' });
  else if (!window) throw noPicture(msg`${option(name)} gives a list`);
}

function checkAxes(name: string, { length }: readonly unknown[], dimension: number): void {
  if (length === 1 || length === dimension) return;
  throw usageError(
    msg`${option(name)} has ${length} axes, but the system is ${dimension}-dimensional. Give one entry${dimension > 1 ? ', or one for each axis' : ''}.`,
  );
}

function checkEnds(cut: Cut, dimension: number): void {
  const end = cut.find(({ length }) => length !== dimension);
  if (!end) return;
  const example = [0, 9].map((entry) => new Array<number>(dimension).fill(entry).join()).join(':');
  throw usageError(
    msg`An end of ${option('cut')} has ${end.length} number${end.length === 1 ? '' : 's'}, but the system is ${dimension}-dimensional. Give each end one for each axis, as in ${option('cut', example)}.`,
  );
}

/** The unit of the coordinates that a job works in. A list of points is in its file's, even with no view. */
export const unitInUse = (job: SampledJob, unit: string | undefined): string | undefined =>
  job.physical || job.system === POINTS ? unit : undefined;

/** The unit of the positions may be known only once the input has been read. */
export type FrequenciesIn = (unit: string | undefined) => CheckedFrequencies;

/** A job's window, cut or list, checked. */
export async function frequenciesOf(job: SampledJob, dimension: number, host: Host): Promise<FrequenciesIn> {
  const { window = [], cut, size = [], at, physical } = job;
  const fixed = (frequencies: Frequencies): FrequenciesIn => {
    const checked = readFrequencies(frequencies, dimension);
    return () => checked;
  };
  if (cut) {
    checkEnds(cut, dimension);
    return fixed({ cut, size: size[0] });
  }
  const changing = size.length === 1 ? (size[0] > 1 ? dimension : 0) : size.filter((count) => count > 1).length;
  if (writesPicture(job) && dimension !== 2 && changing !== 2)
    throw noPicture(`the system is ${dimension}-dimensional`);
  if (at !== undefined) {
    const isScreen = job.kind === 'pattern' && job.screen !== undefined;
    const file = await readFrequencyFile(at, { dimension, physical, isScreen }, host);
    const checked = readFrequencies({ at: file.at }, dimension);
    return (unit) => ({ ...checked, at: convertedList(file, unitInUse(job, unit), isScreen, host) });
  }
  checkAxes('window', window, dimension);
  checkAxes('size', size, dimension);
  if (changing > patternLimits.windowAxes) {
    throw usageError(
      msg`A window has at most ${patternLimits.windowAxes} axes with more than one frequency, but this has ${changing}. Give the others a ${option('size')} of 1, or list the frequencies with ${placeholder('at', 'FILE')}.`,
    );
  }
  return fixed({ window, size });
}

/** The shape of one pattern. The first coordinate is its last axis. */
export function shapeOf(frequencies: CheckedFrequencies): number[] {
  return 'window' in frequencies ? frequencies.size.toReversed() : [frequencies.count];
}
