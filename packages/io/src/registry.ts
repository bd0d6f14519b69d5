import { FractalFftError, type Message } from '@fractal-fft/core';
import { product } from '@fractal-fft/core/internal';
import type { FormatAdapter, ReadOptions } from './adapter.ts';
import type { Dataset, Outline } from './dataset.ts';
import { gunzip } from './bytes/gzip.ts';
import { requireWithin } from './limits.ts';
import { hasSignature } from './bytes/signature.ts';

/** Octave's plain `save` and MATLAB's `save -ascii` write text under this binary format's name. */
const SOMETIMES_TEXT = '.mat';
const GZIP_EXTENSION = '.gz';
const GZIP_SIGNATURE = '\x1f\x8b\x08';

/** Picks among a fixed list of adapters. File names are used for their extension and in messages. */
export interface Registry {
  readonly readable: readonly string[];
  readonly writable: readonly string[];
  read(bytes: Uint8Array, fileName: string, options?: ReadOptions): Promise<Dataset>;
  /** The function that writes this kind of file. Ask for it before long work, since it throws for an unknown extension, or an `outline` that the format cannot hold. */
  writerFor(
    fileName: string,
    outline?: Outline,
  ): (dataset: Dataset, onNote?: (note: string, parts?: Message) => void) => Iterable<Uint8Array>;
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
  const fallback = readers.find((adapter) => !adapter.recognises);
  const isText = extension === SOMETIMES_TEXT && !bytes.subarray(0, 128).includes(0);
  const reader = recognised ?? (isText ? (fallback ?? named) : (named ?? fallback));
  if (reader) return reader;
  const known = readers.flatMap((adapter) => adapter.extensions).join(', ');
  throw new FractalFftError('UNKNOWN_FORMAT', `Its format is not known. Save it as one of: ${known}.`);
}

/** The bytes and the extension of the file inside gzip, or of the file itself if it is not packed. */
async function unwrap(
  readers: readonly FormatAdapter[],
  bytes: Uint8Array,
  fileName: string,
): Promise<[contents: Uint8Array, extension: string]> {
  const claimant = (extension: string): FormatAdapter | undefined =>
    readers.find((adapter) => adapter.extensions.includes(extension));
  const outer = extensionOf(fileName);
  if (outer === GZIP_EXTENSION && claimant(outer)) return [bytes, outer];
  // A browser may unpack a download and keep its name, so the contents decide whether it is packed.
  const extension = outer === GZIP_EXTENSION ? extensionOf(fileName.slice(0, -outer.length)) : outer;
  if (!hasSignature(bytes, GZIP_SIGNATURE) || readers.some((adapter) => adapter.recognises?.(bytes)))
    return [bytes, extension];

  const contents = await gunzip(bytes, async (head) => {
    const named = claimant(extension);
    if (!head.includes(0) || (named && !named.recognises)) return 'textBytes';
    // A header that claims too much is refused before the rest is unpacked. Other faults may come from the cut.
    try {
      await readers.find((adapter) => adapter.recognises?.(head))?.read?.(head, {});
    } catch (error) {
      if (error instanceof FractalFftError && error.code === 'SIZE_LIMIT') throw error;
    }
    return 'unpackedBytes';
  });
  if (hasSignature(contents, GZIP_SIGNATURE) || hasSignature(contents, 'ustar', 257)) {
    throw new FractalFftError(
      'UNKNOWN_FORMAT',
      'It holds a tar archive or another gzip file. Unpack it, and give one of the files inside.',
    );
  }
  return [contents, extension];
}

/**
 * Makes a registry. Where two adapters claim a file, the earlier one wins. Each also reads its format inside gzip.
 *
 * @example
 * const dataset = await createRegistry([...tableAdapters, ...numpyAdapters]).read(bytes, 'signal.npy');
 */
export function createRegistry(adapters: readonly FormatAdapter[]): Registry {
  const readers = adapters.filter((adapter) => adapter.read);
  const writers = adapters.filter((adapter) => adapter.write);
  const writable = writers.flatMap((adapter) => adapter.extensions);
  return {
    readable: [...new Set([...readers.flatMap((adapter) => adapter.extensions), GZIP_EXTENSION])],
    writable,
    async read(bytes, fileName, options = {}) {
      try {
        requireWithin('fileBytes', bytes.length, 'bytes');
        const [contents, extension] = await unwrap(readers, bytes, fileName);
        const dataset =
          contents.length > 0 ? await chooseReader(readers, contents, extension).read?.(contents, options) : undefined;
        if (dataset && (dataset.kind === 'table' ? dataset.rowCount : product(dataset.shape)) > 0) return dataset;
        throw new FractalFftError(
          'EMPTY_FILE',
          'It holds no values. Check that this is the right file, and that it was saved whole.',
        );
      } catch (error) {
        if (!(error instanceof FractalFftError)) throw error;
        throw new FractalFftError(error.code, [`${fileName}: `, error.parts], { cause: error });
      }
    },
    writerFor(fileName, outline) {
      const writer = writers.find((adapter) => adapter.extensions.includes(extensionOf(fileName)));
      if (outline) writer?.requireWritable?.(outline);
      if (writer?.write) return writer.write.bind(writer);
      throw new FractalFftError(
        'UNKNOWN_FORMAT',
        `${fileName} cannot be written. End its name in one of: ${writable.join(', ')}.`,
      );
    },
  };
}
