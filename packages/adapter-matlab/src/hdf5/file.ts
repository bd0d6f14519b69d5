/** The HDF5 library, with one instance for each file, and its failures as our errors. */
import { FractalFftError } from '@fractal-fft/core';
import { memoize } from '@fractal-fft/core/internal';
import { ifReadable, malformed, product, quote, requireWithin, truncated } from '@fractal-fft/io/internal';
import type { Dataset } from 'h5wasm';
import createLibrary from 'h5wasm/factory';
import { decodeParts, isNumberType, type NumberType } from '../numbers.ts';
import { bitLayoutAt, type BitLayout } from './bit-layout.ts';

export type Metadata = Dataset['metadata'];

export const TYPE_CLASS = { integer: 0, float: 1, string: 3, bitField: 4, compound: 6, enumeration: 8 } as const;

/** Paths have no leading slash. */
export interface Hdf5File {
  /** Everything in the file, each group before its contents. */
  paths(): string[];
  /** The names in a group. */
  children(path: string): ReadonlySet<string>;
  /** Where a path leads through soft links. A link to another file is never followed. */
  resolve(path: string): {
    readonly kind: 'group' | 'dataset' | 'external' | 'nothing' | 'other';
    readonly path: string;
  };
  attributeNames(path: string): string[];
  /** Empty unless the attribute is there, and is one text. */
  textAttribute(path: string, name: string): string;
  /** Undefined unless the attribute is there, and holds numbers or spells one. */
  numberAttribute(path: string, name: string): { readonly type: NumberType; readonly values: Float64Array } | undefined;
  /** The paths of the dimension scales on one axis of a dataset. */
  scalesOf(path: string, axis: number): string[];
  /** Whether the NetCDF library wrote this dataset. */
  isNetcdf(path: string): boolean;
  bitLayout(path: string): BitLayout;
  metadata(path: string): Metadata;
  filters(path: string): Dataset['filters'];
  /** The elements in C order. Big-endian ones are swapped, unless they are fields of a record with mixed orders. */
  bytes(path: string): Uint8Array;
}

const FILE_NAME = 'input';
const LONGEST_ATTRIBUTE = 4096;
/** HDF5's own limit, which ends a cycle. */
const MOST_LINKS = 16;

const KIND_LETTERS: Record<number, ((signed: boolean) => string) | undefined> = {
  [TYPE_CLASS.float]: () => 'f',
  [TYPE_CLASS.integer]: (signed) => (signed ? 'i' : 'u'),
  [TYPE_CLASS.enumeration]: (signed) => (signed ? 'i' : 'u'),
  [TYPE_CLASS.bitField]: () => 'u',
};

export function numberTypeOf({ type, signed, size }: Metadata): NumberType | undefined {
  const name = `${KIND_LETTERS[type]?.(signed)}${size}`;
  return isNumberType(name) ? name : undefined;
}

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
  const kinds = new Map<number, 'group' | 'dataset'>([
    [library.H5G_GROUP, 'group'],
    [library.H5G_DATASET, 'dataset'],
  ]);
  const metadata = (path: string): Metadata => checked(path, () => library.get_dataset_metadata(id, path));
  const children = memoize((path: string) => new Set(checked(path, () => library.get_names(id, `/${path}`, false))));
  const attributeNames = memoize((path: string) => checked(path, () => library.get_attribute_names(id, `/${path}`)));
  /** What the last name of a path is. A soft link gives its target. */
  const entryAt = memoize((path: string) =>
    checked(path, () => {
      const target = library.get_symbolic_link(id, path);
      if (target) return { target };
      return library.get_external_link(id, path).filename
        ? 'external'
        : (kinds.get(library.get_type(id, path)) ?? 'other');
    }),
  );

  function resolve(path: string): ReturnType<Hdf5File['resolve']> {
    let [reached, links] = [{ kind: 'group', path: '' } as ReturnType<Hdf5File['resolve']>, 0];
    for (const ahead = path.split('/'); ahead.length > 0 && reached.kind !== 'external';) {
      const [name] = ahead.splice(0, 1);
      if (name === '' || name === '.') continue;
      if (reached.kind !== 'group' || !children(reached.path).has(name) || links > MOST_LINKS)
        return { kind: 'nothing', path };
      const next = reached.path ? `${reached.path}/${name}` : name;
      const entry = entryAt(next);
      if (typeof entry === 'string') reached = { kind: entry, path: next };
      else {
        links++;
        ahead.unshift(...entry.target.split('/'));
        if (entry.target.startsWith('/')) reached = { kind: 'group', path: '' };
      }
    }
    return reached;
  }

  /** Undefined if the attribute is absent, empty or too long. */
  function attribute(path: string, name: string): (Metadata & { readonly bytes: Uint8Array }) | undefined {
    if (!attributeNames(path).includes(name)) return undefined;
    return checked(path, () => {
      const about = library.get_attribute_metadata(id, path, name);
      const length = about.size * about.total_size;
      if (length === 0 || length > LONGEST_ATTRIBUTE) return undefined;
      return { ...about, bytes: fetchBytes(length, (address) => library.get_attribute_data(id, path, name, address)) };
    });
  }

  function textAttribute(path: string, name: string): string {
    const found = attribute(path, name);
    if (found?.type !== TYPE_CLASS.string || found.total_size !== 1) return '';
    return found.vlen ? library.UTF8ToString(new Uint32Array(found.bytes.buffer)[0]) : textOf(found.bytes);
  }

  function scalesOf(path: string, axis: number): string[] {
    if (!attributeNames(path).includes('DIMENSION_LIST')) return [];
    // Copying a dataset without its scales leaves references to nothing, which do not harm its numbers.
    const scales = ifReadable(() => checked(path, () => library.get_attached_scales(id, path, axis)));
    return (scales ?? []).map((scale) => scale.slice(1)).filter(Boolean);
  }

  return {
    paths: () => checked(undefined, () => library.get_names(id, '/', true)),
    children,
    resolve,
    attributeNames,
    textAttribute,
    numberAttribute(path, name) {
      const found = attribute(path, name);
      const type = found && numberTypeOf(found);
      if (type)
        return { type, values: decodeParts([{ bytes: found.bytes, type, littleEndian: true }], [found.total_size]) };
      const spelt = Number(textAttribute(path, name).trim() || NaN);
      return Number.isNaN(spelt) ? undefined : { type: 'f8', values: Float64Array.of(spelt) };
    },
    scalesOf,
    isNetcdf: (path) =>
      ['', path, ...scalesOf(path, 0)].some((holder) =>
        attributeNames(holder).some((name) => /^_(NCProperties|nc3_strict|Netcdf4)/.test(name)),
      ),
    bitLayout: (path) => checked(path, () => bitLayoutAt(contents, library.create_object_reference(id, path))),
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
