import { readFileSync } from 'node:fs';
import { matlabAdapters } from '@fractal-fft/adapter-matlab';
import { mediaAdapters } from '@fractal-fft/adapter-media';
import { numpyAdapters } from '@fractal-fft/adapter-numpy';
import { tableAdapters } from '@fractal-fft/adapter-table';
import { presets } from '@fractal-fft/ifs-catalog';
import { createRegistry, fitDataset } from '@fractal-fft/io';

export const registry = createRegistry([...tableAdapters, ...numpyAdapters, ...mediaAdapters, ...matlabAdapters]);

export const fixture = (name) => readFileSync(new URL(`../fixtures/files/${name}`, import.meta.url));

export const write = (dataset, name) => Buffer.concat([...registry.writerFor(name)(dataset)]);

/** Reads text or bytes and fits them, on `dyadic` unless another system is given. */
export async function load(contents, { name = 'data.csv', system = presets.dyadic, ...options } = {}) {
  const dataset = await registry.read(typeof contents === 'string' ? Buffer.from(contents) : contents, name, options);
  const fitted = fitDataset(dataset, system, { dataName: name, ...options });
  return { ...fitted, numbers: [...fitted.values], real: [...fitted.values].filter((_, index) => index % 2 === 0) };
}
