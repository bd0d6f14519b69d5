import { FractalFftError } from '@fractal-fft/core';
import type { FormatAdapter, ReadOptions } from './adapter.ts';
import { product, type Dataset } from './dataset.ts';
import { requireWithin } from './limits.ts';

/** Picks among a fixed list of adapters. File names are used for their extension and in messages. */
export interface Registry {
  readonly readable: readonly string[];
  readonly writable: readonly string[];
  read(bytes: Uint8Array, fileName: string, options?: ReadOptions): Promise<Dataset>;
  /** The function that writes this kind of file. Ask for it before long work, since it throws for an unknown extension. */
  writerFor(fileName: string): (dataset: Dataset) => Iterable<Uint8Array>;
}

function extensionOf(fileName: string): string {
  return /\.[^./\\]+$/.exec(fileName)?.[0].toLowerCase() ?? '';
}

function chooseReader(readers: readonly FormatAdapter[], bytes: Uint8Array, extension: string): FormatAdapter {
  const named = readers.find((adapter) => adapter.extensions.includes(extension));
  if (named?.recognises?.(bytes)) return named;
  const recognised = readers.find((adapter) => adapter.recognises?.(bytes));
  if (named && recognised) {
    throw new FractalFftError(
      'WRONG_EXTENSION',
      `Its name ends in ${extension}, but its contents are ${recognised.name}. Rename it to end in ${recognised.extensions[0]}.`,
    );
  }
  const reader = named ?? recognised ?? readers.find((adapter) => !adapter.recognises);
  if (reader) return reader;
  const known = readers.flatMap((adapter) => adapter.extensions).join(', ');
  throw new FractalFftError('UNKNOWN_FORMAT', `Its format is not known. Save it as one of: ${known}.`);
}

/**
 * Makes a registry. Where two adapters claim a file, the earlier one wins.
 *
 * @example
 * const dataset = await createRegistry([...tableAdapters, ...numpyAdapters]).read(bytes, 'signal.npy');
 */
export function createRegistry(adapters: readonly FormatAdapter[]): Registry {
  const readers = adapters.filter((adapter) => adapter.read);
  const writers = adapters.filter((adapter) => adapter.write);
  const writable = writers.flatMap((adapter) => adapter.extensions);
  return {
    readable: readers.flatMap((adapter) => adapter.extensions),
    writable,
    async read(bytes, fileName, options = {}) {
      try {
        requireWithin('fileBytes', bytes.length, 'bytes');
        const dataset =
          bytes.length > 0
            ? await chooseReader(readers, bytes, extensionOf(fileName)).read?.(bytes, options)
            : undefined;
        if (dataset && (dataset.kind === 'table' ? dataset.rowCount : product(dataset.shape)) > 0) return dataset;
        throw new FractalFftError(
          'EMPTY_FILE',
          'It holds no values. Check that this is the right file, and that it was saved whole.',
        );
      } catch (error) {
        if (!(error instanceof FractalFftError)) throw error;
        throw new FractalFftError(error.code, `${fileName}: ${error.message}`, { cause: error });
      }
    },
    writerFor(fileName) {
      const writer = writers.find((adapter) => adapter.extensions.includes(extensionOf(fileName)));
      if (writer?.write) return writer.write.bind(writer);
      throw new FractalFftError(
        'UNKNOWN_FORMAT',
        `${fileName} cannot be written. End its name in one of: ${writable.join(', ')}.`,
      );
    },
  };
}
