/** Values at real frequencies, as a dataset to write and a panel to draw. */
import { frequencyList, type CheckedFrequencies, type FrequencyCut } from '@fractal-fft/diffraction';
import type { Column, Dataset } from '@fractal-fft/io';
import { strided } from '@fractal-fft/io/internal';
import type { PatternValues } from '@fractal-fft/plot';
import type { Host } from '../host.ts';
import type { Outcome } from '../outcome.ts';
import { writesPicture } from '../output.ts';
import { shapeOf, type SampledJob } from './sampling.ts';

interface Computed extends Pick<PatternValues, 'title' | 'values' | 'unit' | 'picture'> {
  readonly frequencies: CheckedFrequencies;
  readonly dimension: number;
  /** The axes of a batch. */
  readonly leading?: readonly number[];
}

function frequencyColumns({ frequencies, dimension }: Computed): Column[] {
  const list = { values: frequencyList(frequencies, dimension), complex: false };
  return Array.from({ length: dimension }, (_, axis) => ({
    name: `q${axis + 1}`,
    ...strided(list, axis, dimension, frequencies.count),
  }));
}

/** Its rows are those of the array, so the second coordinate runs down, as in every picture that we read or write. */
async function decibelImage(job: SampledJob, values: Float64Array, shape: number[], host: Host): Promise<Dataset> {
  const { decibels, floor } = (await import('@fractal-fft/plot')).patternDecibels(values);
  host.note?.(`${job.output}: White is the strongest value, and black is ${-floor} dB or more below it.`);
  return { kind: 'array', shape, complex: false, values: decibels.map((level) => 1 - level / floor) };
}

/** A position along a cut is the frequency's component in the cut's direction. A cut of no length is drawn at 0. */
function positionsAlong({ cut: [from, to], size }: FrequencyCut): PatternValues['frequencies'] {
  const spans = from.map((start, axis) => to[axis] - start);
  const length = Math.hypot(...spans);
  const offset = from.reduce((sum, start, axis) => sum + start * (spans[axis] / (length || 1)), 0);
  const step = length / (size - 1 || 1);
  return { name: 'q along the cut', along: new Float64Array(size).map((_, index) => offset + index * step) };
}

export async function presentPattern(job: SampledJob, computed: Computed, host: Host): Promise<Outcome> {
  const { title, values, frequencies, unit, picture, leading = [] } = computed;
  const { physical } = job;
  const shape = shapeOf(frequencies);
  const dataset: Dataset = writesPicture(job)
    ? await decibelImage(job, values, shape.length > 2 ? shape.filter((length) => length > 1) : shape, host)
    : {
        kind: 'array',
        shape: [...leading, ...shape],
        values,
        complex: true,
        coordinates: { domain: 'frequencies', shape, physical, columns: () => frequencyColumns(computed) },
      };
  if (!job.plot) return { dataset, panels: [] };
  const panel = {
    title,
    frequencies: 'cut' in frequencies ? positionsAlong(frequencies) : frequencies,
    values: values.subarray(0, 2 * frequencies.count),
    physical,
    unit,
    picture: picture || writesPicture(job),
  };
  return { dataset, panels: [panel] };
}
