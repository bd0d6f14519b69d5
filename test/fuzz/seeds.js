/** The small, sound files that the fuzzer starts from, by format. */
import { readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { readZip } from '@fractal-fft/io/internal';

const LARGEST = 6500;
const FOLDERS = ['../fixtures/', '../../packages/adapter-matlab/test/fixtures/'];

/** Each format's share of the files. The formats that are slow to decode get less. */
const SHARES = { csv: 8, txt: 4, json: 4, xlsx: 1, npy: 4, npz: 2, wav: 3, png: 2, tif: 4, jpg: 1, mat: 4 };
/** Each HDF5 file takes a fresh instance of its library, so all that are given to it together get a twentieth of a share. */
const HDF5_RARITY = 20;

const TEXTS = [
  ['a.csv', 'Title\n# note\n"x1";re;im\n0;1,5;2\n0,5;"3";4e1\n'],
  ['a.csv', 'sep=,\r\n,time (s),value\r\n0,0.0,"1,234.5"\r\n1,0.1,1.5D+00\r\n2,0.2,true\r\n3,0.3,(1+-2j)\r\n'],
  ['a.csv', 'batch,x,y,re,im\n0,0,0,1,2\n0,1/2,0,3,4\n1,0,0.5,5,6\n1,0.5,0.5,7,8\n'],
  ['a.csv', Buffer.from('\ufeffdate\tvalue\n2020-01-01\t1\n2020-01-02\t2\n', 'utf16le')],
  ['a.txt', '# x value\n0 1 + 2i\n0.5 -j\n'],
  ['a.txt', '! probe\n(1,2) 1.5*^-9\n(3,4) 2.*I\n'],
  ['a.json', '{"data":[{"x1":0,"re":1},{"x1":0.5,"re":[2]}],"b":{"0":[[1,2],[3,4]]}}'],
  ['a.json', '{"columns":["x","value"],"index":[0,1],"data":[[0,1],[0.5,"1+2j"]]}'],
  ['a.json', '{"value":1}\n{"value":2e0}\n'],
  ['a.json', '[[1,2],[3,4]]'],
];

const isHdf5 = (bytes) => bytes.includes('HDF\r\n');

function* fixtures() {
  for (const [name, text] of TEXTS) yield [name, Buffer.from(text)];
  for (const folder of FOLDERS.map((path) => new URL(path, import.meta.url))) {
    const names = readdirSync(folder, { recursive: true }).map((name) => name.replaceAll('\\', '/'));
    for (const name of names.filter(extname).sort()) {
      const bytes = readFileSync(new URL(name, folder));
      yield [name, bytes];
      if (/\.(zip|npz)$/.test(name)) yield* readZip(bytes).map((member) => [member.name, Buffer.from(member.unpack())]);
    }
  }
}

/** A list of formats, each repeated by its share, and each a list of `{ extension, bytes }`. */
export function loadSeeds() {
  const small = [...fixtures()].filter(([, bytes]) => bytes.length <= (isHdf5(bytes) ? 5 : 1) * LARGEST);
  const files = small.filter(([, bytes]) => !isHdf5(bytes));
  const hdf5 = small.flatMap(([name, bytes]) => (isHdf5(bytes) ? [{ extension: extname(name).slice(1), bytes }] : []));
  const formats = Object.entries(SHARES).flatMap(([extension, share]) => {
    const seeds = files
      .filter(([name]) => extname(name) === `.${extension}`)
      .map(([, bytes]) => ({ extension, bytes }));
    if (seeds.length === 0) throw new Error(`There is no ${extension} file to mutate.`);
    return Array(HDF5_RARITY * share).fill(seeds);
  });
  return [...formats, hdf5];
}
