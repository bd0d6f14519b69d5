/** Reads and fits damaged files until one fails. It runs in a thread, so that it can be stopped whatever it is doing. */
import { getHeapStatistics } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import { matlabAdapters } from '@fractal-fft/adapter-matlab';
import { mediaAdapters } from '@fractal-fft/adapter-media';
import { numpyAdapters } from '@fractal-fft/adapter-numpy';
import { tableAdapters } from '@fractal-fft/adapter-table';
import { createSystem, FractalFftError } from '@fractal-fft/core';
import { partsOf } from '@fractal-fft/core/internal';
import { presets } from '@fractal-fft/ifs-catalog';
import { createRegistry, fitDataset } from '@fractal-fft/io';
import { mutant } from './mutate.js';
import { loadSeeds } from './seeds.js';

const { seed, first, end, megabytes, progress } = workerData;
const registry = createRegistry([...tableAdapters, ...numpyAdapters, ...matlabAdapters, ...mediaAdapters]);
const systems = { dyadic: createSystem(presets.dyadic), square: createSystem(presets.square) };
const formats = loadSeeds();
// Most files throw, and stacks are slow to make. A file that is repeated alone gets one.
if (end - first > 1) Error.stackTraceLimit = 0;

/** Whether the file gave values. It throws if they are not finite, or for an error that is not ours. */
async function givesValues({ name, bytes, options, system }, requireRoom) {
  const attempt = async (flags) => {
    const dataset = await registry.read(bytes, name, flags);
    requireRoom();
    const { values } = fitDataset(dataset, systems[system], flags);
    if (!values.every(Number.isFinite)) throw new Error('A value is not finite.');
  };
  try {
    // Where there are several members, go on into one of those that the message offers.
    await attempt(options).catch((error) => {
      const offered =
        error.code === 'AMBIGUOUS_MEMBER' && partsOf(error.parts, Boolean).find((part) => part.choices)?.choices;
      if (!offered) throw error;
      return attempt({ ...options, member: offered[progress.index[0] % offered.length] });
    });
    return true;
  } catch (error) {
    if (error instanceof FractalFftError) return false;
    throw error;
  }
}

for (let index = first; index < end; index++) {
  Atomics.store(progress.index, 0, index);
  const file = mutant(formats, seed, index);
  // Typed arrays lie outside the heap, whose size the thread's own limit caps.
  const before = getHeapStatistics().external_memory;
  const requireRoom = () => {
    const taken = Math.round((getHeapStatistics().external_memory - before) / 2 ** 20);
    if (taken > megabytes) throw new Error(`It took ${taken} MiB of arrays.`);
  };
  if (await givesValues(file, requireRoom)) progress.accepted[0]++;
  requireRoom();
}
parentPort.postMessage('done');
