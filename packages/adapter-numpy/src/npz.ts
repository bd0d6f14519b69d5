import type { Dataset, FormatAdapter, ReadOptions } from '@fractal-fft/io';
import {
  chooseMember,
  PHYSICAL_MEMBER,
  quote,
  readZip,
  requireWithin,
  resultCoordinates,
  resultDomain,
  signalBesideTimes,
  timeAxes,
  VALUES_MEMBER,
  vectorsAsTable,
  zipHolds,
  type UnreadArray,
} from '@fractal-fft/io/internal';
import { Zip, ZipPassThrough } from 'fflate';
import { columnsAsArray, readNpy, writeNpy } from './npy.ts';

const MEMBER_SUFFIX = /\.npy$/;

function asArray(dataset: Dataset): UnreadArray | undefined {
  return dataset.kind === 'array' ? { shape: dataset.shape, read: () => dataset } : undefined;
}

function readNpz(bytes: Uint8Array, { member }: ReadOptions): Dataset {
  const arrays = readZip(bytes).filter(({ name }) => MEMBER_SUFFIX.test(name));
  const members = new Map(arrays.map((entry) => [entry.name.replace(MEMBER_SUFFIX, ''), entry]));
  const [names, entries] = [[...members.keys()], [...members.values()]];
  const read = (name: string): Dataset => readNpy(entries[names.indexOf(name)].unpack());
  const totalSize = entries.reduce((sum, { size }) => sum + size, 0);
  const openColumn = (position: number): UnreadArray | undefined => {
    requireWithin('unpackedBytes', totalSize, 'bytes when unpacked');
    return asArray(read(names[position]));
  };
  const table = member === undefined ? vectorsAsTable(names, openColumn) : undefined;
  if (table) return table;
  const domain = member === undefined ? resultDomain(names) : undefined;
  const signal = member === undefined ? signalBesideTimes(names, openColumn) : undefined;
  const chosen = domain ? VALUES_MEMBER : chooseMember(names, member ?? signal, 'arrays');
  const array = read(chosen);
  const coordinates =
    domain && resultCoordinates(domain, asArray(array)?.shape, asArray(read(domain)), names.includes(PHYSICAL_MEMBER));
  if (array.kind === 'table') return array;
  const axes = timeAxes(names, openColumn, chosen, array.shape);
  const notes = signal === undefined ? array.notes : [`Took the values from ${quote(signal)}.`];
  return { ...array, place: (index) => `${array.place?.(index)} of its member`, coordinates, axes, notes };
}

/** Stored without compression, as numpy.savez does: doubles hardly shrink. */
function writeNpz(dataset: Dataset): Uint8Array[] {
  const members = new Map<string, Dataset>();
  if (dataset.kind === 'table') {
    dataset.columns.forEach(({ name, values, complex }, place) => {
      members.set(name || `arr_${place}`, {
        kind: 'array',
        shape: dataset.shape ?? [dataset.rowCount],
        values,
        complex,
      });
    });
  } else {
    members.set(VALUES_MEMBER, dataset);
    if (dataset.coordinates) {
      const { domain, name = domain, shape } = dataset.coordinates;
      members.set(name, columnsAsArray(dataset.coordinates.columns(), shape));
      if (dataset.coordinates.physical)
        members.set(PHYSICAL_MEMBER, { kind: 'array', shape: [], values: Float64Array.of(1), complex: false });
    }
  }
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [name, member] of members) {
    const file = new ZipPassThrough(`${name}.npy`);
    // As in NumPy, the date is the earliest that zip has, so that equal results give equal files.
    file.mtime = new Date(1980, 0, 1);
    zip.add(file);
    const [header, data] = writeNpy(member);
    file.push(header);
    file.push(data, true);
  }
  zip.end();
  return chunks;
}

export const npzAdapter: FormatAdapter = {
  name: 'npz',
  extensions: ['.npz'],
  recognises: (bytes) => zipHolds(bytes, MEMBER_SUFFIX),
  read: readNpz,
  write: writeNpz,
};
