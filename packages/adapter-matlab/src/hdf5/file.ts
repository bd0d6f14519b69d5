/** The HDF5 library, with one instance for each file, and its failures as our errors. */
import { FractalFftError } from '@fractal-fft/core';
import { malformed, product, quote, requireWithin, truncated } from '@fractal-fft/io/internal';
import type { Dataset } from 'h5wasm';
import createLibrary from 'h5wasm/factory';

export type Metadata = Dataset['metadata'];

export const TYPE_CLASS = { integer: 0, float: 1, string: 3, bitField: 4, compound: 6, enumeration: 8 } as const;

/** Paths have no leading slash. */
export interface Hdf5File {
  /** Everything in the file, each group before its contents. */
  paths(): string[];
  kindOf(path: string): 'group' | 'dataset' | 'link' | 'other';
  attributeNames(path: string): string[];
  textAttribute(path: string, name: string): string;
  /** Undefined unless the attribute is there, and is one little-endian integer of 32 or 64 bits. */
  countAttribute(path: string, name: string): number | undefined;
  metadata(path: string): Metadata;
  filters(path: string): Dataset['filters'];
  /** The elements in C order. Big-endian ones are swapped, unless they are fields of a record with mixed orders. */
  bytes(path: string): Uint8Array;
}

const FILE_NAME = 'input';
const LONGEST_ATTRIBUTE = 256;

export const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes).split('\0')[0];

function failure(report: readonly string[], path: string | undefined, length: number): FractalFftError {
  const promised = /truncated file.*stored_eof = (\d+)/.exec(report.join('\n'));
  if (promised) return truncated(length, Number(promised[1]));
  const place = path ? `the member ${quote(path)}` : 'its list of contents';
  if (report.some((line) => line.includes('external raw data file')))
    return malformed(place, 'the numbers are kept in another file', 'Copy them into a dataset of this one.');
  return malformed(place, 'the HDF5 data are damaged or were not written to the end');
}

export async function openHdf5(contents: Uint8Array): Promise<Hdf5File> {
  const report: string[] = [];
  const library = await createLibrary({ noInitialRun: true, printErr: (line) => void report.push(line) });

  /** Most of the library's calls print a failure and then return as if they had worked. */
  function checked<Result>(path: string | undefined, call: () => Result): Result {
    report.length = 0;
    try {
      const result = call();
      if (report.length === 0) return result;
    } catch (error) {
      if (error instanceof FractalFftError) throw error;
    }
    throw failure(report, path, contents.length);
  }

  function fetchBytes(length: number, fill: (address: bigint) => void): Uint8Array {
    const address = library._malloc(Math.max(length, 1));
    if (address === 0) {
      throw new FractalFftError(
        'SIZE_LIMIT',
        `It holds ${length} bytes in one dataset, which the HDF5 library has no room for. Split it, or save it as npy.`,
      );
    }
    fill(BigInt(address));
    const bytes = library.HEAPU8.slice(address, address + length);
    library._free(address);
    return bytes;
  }

  const id = checked(undefined, () => {
    library.FS.createDataFile('/', FILE_NAME, contents, true, false, true);
    return library.open(FILE_NAME, library.H5F_ACC_RDONLY, false, -1, -1);
  });
  const kinds = new Map<number, ReturnType<Hdf5File['kindOf']>>([
    [library.H5G_GROUP, 'group'],
    [library.H5G_DATASET, 'dataset'],
    [library.H5G_UDLINK, 'link'],
  ]);
  const metadata = (path: string): Metadata => checked(path, () => library.get_dataset_metadata(id, path));

  return {
    paths: () => checked(undefined, () => library.get_names(id, '/', true)),
    kindOf: (path) => checked(path, () => kinds.get(library.get_type(id, path)) ?? 'other'),
    attributeNames: (path) => checked(path, () => library.get_attribute_names(id, path)),
    textAttribute: (path, name) =>
      checked(path, () => {
        const { size, total_size: count, vlen } = library.get_attribute_metadata(id, path, name);
        if (count !== 1 || size > LONGEST_ATTRIBUTE) return '';
        const bytes = fetchBytes(size, (address) => library.get_attribute_data(id, path, name, address));
        return vlen ? library.UTF8ToString(new Uint32Array(bytes.buffer)[0]) : textOf(bytes);
      }),
    countAttribute: (path, name) =>
      checked(path, () => {
        if (!library.get_attribute_names(id, path).includes(name)) return undefined;
        const { size, total_size: count, type } = library.get_attribute_metadata(id, path, name);
        if (count !== 1 || type !== TYPE_CLASS.integer || (size !== 4 && size !== 8)) return undefined;
        const { buffer } = fetchBytes(size, (address) => library.get_attribute_data(id, path, name, address));
        const [low, high = 0] = new Uint32Array(buffer);
        return low + high * 2 ** 32;
      }),
    metadata,
    filters: (path) => checked(path, () => library.get_dataset_filters(id, path)),
    bytes(path) {
      const { shape, size, chunks } = metadata(path);
      const length = size * product(shape ?? [0]);
      requireWithin('unpackedBytes', length, 'bytes when unpacked');
      requireWithin('unpackedBytes', size * product(chunks ?? []), 'bytes in one chunk');
      return checked(path, () =>
        fetchBytes(length, (address) => library.get_dataset_data(id, path, null, null, null, address)),
      );
    },
  };
}
