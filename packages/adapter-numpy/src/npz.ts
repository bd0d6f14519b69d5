import type { Column, Dataset, Domain, FormatAdapter, NumericArray, ReadOptions } from '@fractal-fft/io';
import {
  chooseMember,
  coordinateColumns,
  isRoleName,
  malformed,
  readZip,
  requireWithin,
  zipHolds,
  type ZipMember,
} from '@fractal-fft/io/internal';
import { Zip, ZipPassThrough } from 'fflate';
import { columnsAsArray, readNpy, writeNpy } from './npy.ts';

const MEMBER_SUFFIX = /\.npy$/;
const VALUES_MEMBER = 'values';
const COORDINATE_MEMBERS = ['points', 'frequencies'] as const;

/** Vectors saved as `x`, `re`, `im` and the like are the columns of one table. */
function readAsTable(members: ReadonlyMap<string, ZipMember>): Dataset | undefined {
  requireWithin(
    'unpackedBytes',
    [...members.values()].reduce((sum, { size }) => sum + size, 0),
    'bytes when unpacked',
  );
  const columns: Column[] = [];
  let rowCount: number | undefined;
  for (const [name, member] of members) {
    const array = readNpy(member.unpack());
    if (array.kind !== 'array' || array.shape.length !== 1 || array.shape[0] !== (rowCount ??= array.shape[0]))
      return undefined;
    requireWithin('values', rowCount * members.size, 'cells');
    columns.push({ name, values: array.values, complex: array.complex });
  }
  return { kind: 'table', rowCount: rowCount ?? 0, columns };
}

function readNpz(bytes: Uint8Array, { member }: ReadOptions): Dataset {
  const arrays = readZip(bytes).filter(({ name }) => MEMBER_SUFFIX.test(name));
  const members = new Map(arrays.map((entry) => [entry.name.replace(MEMBER_SUFFIX, ''), entry]));
  const names = [...members.keys()];
  const table = member === undefined && names.length > 1 && names.every(isRoleName) ? readAsTable(members) : undefined;
  if (table) return table;
  const read = (name: string): Dataset => readNpy(arrays[names.indexOf(name)].unpack());
  const isResult = member === undefined && names.length === 2 && members.has(VALUES_MEMBER);
  const domain = COORDINATE_MEMBERS.find((name) => isResult && members.has(name));
  const array = read(domain ? VALUES_MEMBER : chooseMember(names, member, 'arrays'));
  if (array.kind === 'table') {
    if (domain) throw unmatchedCoordinates(domain);
    return array;
  }
  return {
    ...array,
    place: (index) => `${array.place?.(index)} of its member`,
    coordinates: domain && coordinatesOf(array, domain, read(domain)),
  };
}

function unmatchedCoordinates(domain: Domain): Error {
  return malformed(
    `the member "${domain}"`,
    'there is not one row of real coordinates for each value',
    'Mend it, or add --member values.',
  );
}

function coordinatesOf(array: NumericArray, domain: Domain, coordinates: Dataset): NumericArray['coordinates'] {
  if (coordinates.kind === 'table') throw unmatchedCoordinates(domain);
  const [count, dimension = 1, ...more] = coordinates.shape;
  if (count !== array.shape.at(-1) || dimension === 0 || more.length > 0 || coordinates.complex)
    throw unmatchedCoordinates(domain);
  return { domain, columns: () => coordinateColumns(domain, coordinates.values, dimension) };
}

/** Stored without compression, as numpy.savez does: doubles hardly shrink. */
function writeNpz(dataset: Dataset): Uint8Array[] {
  const members = new Map<string, Dataset>();
  if (dataset.kind === 'table') {
    dataset.columns.forEach(({ name, values, complex }, place) => {
      members.set(name || `arr_${place}`, { kind: 'array', shape: [dataset.rowCount], values, complex });
    });
  } else {
    members.set(VALUES_MEMBER, dataset);
    if (dataset.coordinates) members.set(dataset.coordinates.domain, columnsAsArray(dataset.coordinates.columns()));
  }
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [name, member] of members) {
    const file = new ZipPassThrough(`${name}.npy`);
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
