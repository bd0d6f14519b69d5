import type { Dataset, FormatAdapter, ReadOptions } from '@fractal-fft/io';
import { chooseMember, isRoleName, readZip, requireWithin, zipHolds, type ZipMember } from '@fractal-fft/io/kit';
import { Zip, ZipPassThrough } from 'fflate';
import { columnsAsArray, readNpy, writeNpy } from './npy.ts';

const MEMBER_SUFFIX = /\.npy$/;
const VALUES_MEMBER = 'values';
const COORDINATE_MEMBERS = ['points', 'frequencies'];

/** Vectors saved as `x`, `re`, `im` and the like are the columns of one table. */
function readAsTable(members: ReadonlyMap<string, ZipMember>): Dataset | undefined {
  requireWithin(
    'unpackedBytes',
    [...members.values()].reduce((sum, { size }) => sum + size, 0),
    'bytes when unpacked',
  );
  const columns = [...members].map(([name, member]) => ({ ...readNpy(member.unpack()), name }));
  const [rowCount] = columns[0].shape;
  const fits = columns.every(({ shape }) => shape.length === 1 && shape[0] === rowCount);
  return fits ? { kind: 'table', rowCount, columns } : undefined;
}

function readNpz(bytes: Uint8Array, { member }: ReadOptions): Dataset {
  const arrays = readZip(bytes).filter(({ name }) => MEMBER_SUFFIX.test(name));
  const members = new Map(arrays.map((entry) => [entry.name.replace(MEMBER_SUFFIX, ''), entry]));
  const names = [...members.keys()];
  const table = member === undefined && names.length > 1 && names.every(isRoleName) ? readAsTable(members) : undefined;
  if (table) return table;
  const ours =
    members.has(VALUES_MEMBER) && names.every((name) => name === VALUES_MEMBER || COORDINATE_MEMBERS.includes(name));
  const chosen = chooseMember(names, member ?? (ours ? VALUES_MEMBER : undefined), 'arrays');
  const array = readNpy(arrays[names.indexOf(chosen)].unpack());
  return { ...array, place: (index) => `${array.place?.(index)} of its member` };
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
