/** A job as a command. This entry loads no library, so a page can use it without the weight of a worker. */
import type { Job, MeasureJob, PatternJob, Source, SourcedJob } from './job.ts';
import { printWeights } from './patterns/text.ts';

export type {
  BeamJob,
  CoordinatesJob,
  Cut,
  FileSource,
  FilterJob,
  Job,
  MeasureJob,
  PatternJob,
  SignalJob,
  Source,
  TransformJob,
} from './job.ts';
export {
  decadesOf,
  entriesOf,
  parseElement,
  parseWeights,
  rangeOf,
  realNumber,
  splitLength,
  stepsIn,
  type Length,
} from './patterns/text.ts';

type Flags = Record<string, string | number | boolean | undefined>;

/** One word for a POSIX shell, whatever it holds. */
function shellWord(text: string): string {
  return /^[\w.,/:+-][\w.,/=:+-]*$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

/** Keeps a file's name from being read as a flag. */
const pathWord = (name: string): string => shellWord(name.replace(/^-(?=.)/, './-'));

/** The = form does the same for a value. */
function flagWords(flags: Flags): string[] {
  return Object.entries(flags).flatMap(([name, value]) => {
    if (value === undefined || value === false) return [];
    if (value === true) return [`--${name}`];
    return [`--${name}${String(value).startsWith('-') ? '=' : ' '}${shellWord(String(value))}`];
  });
}

function sourceWords(source: Source): string[] {
  if (source.kind !== 'file') return flagWords({ [source.kind]: 'text' in source ? source.text : source.number });
  const { name, columns, fit, member, separator, decimal, header, ignoreCoordinates, batch, keepAspect } = source;
  return [
    pathWord(name),
    ...flagWords({
      column: columns?.join(),
      fit,
      member,
      separator: separator === '\t' ? 'tab' : separator,
      decimal,
      header,
      'ignore-coordinates': ignoreCoordinates,
      batch,
      'keep-aspect': keepAspect,
    }),
  ];
}

/** zsh's echo would read the backslashes of JSON. */
function systemWord(system: Job['system']): string {
  if (typeof system === 'string') return pathWord(system);
  const text = JSON.stringify(system);
  return `<(${text.includes('\\') ? 'printf %s' : 'echo'} ${shellWord(text)})`;
}

function samplingFlags({ window, cut, size, at, radial, element }: PatternJob | MeasureJob): Flags {
  return {
    window: window?.map((range) => range.join(':')).join(),
    cut: cut?.map((end) => end.join()).join(':'),
    size: size?.join(),
    at,
    radial: radial?.join(':'),
    element: element && `${element.shape}:${element.size}`,
  };
}

function measureFlags(job: MeasureJob): Flags {
  return { weights: printWeights(job), ...samplingFlags(job) };
}

function signalFlags(job: SourcedJob): Flags | undefined {
  const shared = { norm: job.norm === 'backward' ? undefined : job.norm, 'remove-mean': job.removeMean };
  if (job.kind === 'beam') return { wavelength: job.wavelength, steer: job.steer?.join() };
  if (job.kind === 'pattern') {
    const { tolerance, wavelength, steer, angles, azimuth, screen, annotate } = job;
    return {
      ...shared,
      ...samplingFlags(job),
      tolerance,
      wavelength,
      steer: steer?.join(),
      angles: angles?.join(':'),
      azimuth,
      screen,
      annotate,
    };
  }
  if (job.kind !== 'filter') return shared;
  const { keepLargest, keepDepth, keepRadius } = job.rule as Flags;
  if ((keepLargest ?? keepDepth ?? keepRadius) === undefined) return undefined;
  const rule = { 'keep-largest': keepLargest, 'keep-depth': keepDepth, 'keep-radius': keepRadius };
  return { ...shared, ...rule, project: job.project };
}

/** The line for bash or zsh that does a job. A filter by a mask or by weights has none. */
export function printCommand(job: Job): string | undefined {
  const own = 'source' in job ? signalFlags(job) : job.kind === 'measure' ? measureFlags(job) : { exact: job.exact };
  if (!own) return undefined;
  const { kind, system, depth, order, centre, physical, spacing, unit, asGrid, output, plot } = job;
  return [
    `ffft ${kind === 'forward' ? 'transform' : kind}`,
    ...(job.positions ? sourceWords(job.positions) : []),
    ...('source' in job ? sourceWords(job.source) : []),
    `-s ${systemWord(system)}`,
    ...(depth === undefined ? [] : [`-n ${depth}`]),
    ...flagWords({
      order: order === 'natural' ? undefined : order,
      ...own,
      centre: centre && !physical,
      physical,
      spacing: spacing?.join(),
      unit,
      'as-grid': asGrid,
    }),
    ...(output === undefined ? [] : [`-o ${pathWord(output)}`]),
    ...(plot === undefined ? [] : [`--plot ${pathWord(plot)}`]),
  ].join(' ');
}
