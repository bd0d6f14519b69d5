import type { Message } from '@fractal-fft/core';
import type { Dataset, Outline } from './dataset.ts';

/** Settles what a file leaves open. */
export interface ReadOptions {
  /** An npz array, a MAT or Octave variable, an HDF5 dataset, a workbook's sheet, or a JSON object's key. */
  readonly member?: string;
  /** What parts the cells of a text table. A space stands for any run of spaces and tabs. */
  readonly separator?: string;
  readonly decimal?: 'point' | 'comma';
  /** Whether a table's first row names its columns, for a header such as `0` that cannot be told from data. */
  readonly header?: 'yes' | 'no';
}

/**
 * The seam for file formats: bytes to a dataset and back. An adapter throws `FractalFftError` for a bad file, with
 * the line or offset and a remedy. The registry adds the file's name.
 */
export interface FormatAdapter {
  readonly name: string;
  /** In lower case, with the dot. */
  readonly extensions: readonly string[];
  /** Whether the bytes carry this format's signature. An adapter without this is tried when none recognises a file. */
  recognises?(bytes: Uint8Array): boolean;
  read?(bytes: Uint8Array, options: ReadOptions): Dataset | Promise<Dataset>;
  /** The file, in pieces, so that it need not fit in memory at once. `onNote` is told what the format loses, with `parts` if the note names an option. */
  write?(dataset: Dataset, onNote?: (note: string, parts?: Message) => void): Iterable<Uint8Array>;
  /** Throws if the format cannot hold such a result, so that a caller can ask before long work. */
  requireWritable?(outline: Outline): void;
}
