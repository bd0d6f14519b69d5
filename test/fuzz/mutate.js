/** Makes the damaged file of a seed and an index, with the flags to read it by. The same two numbers give the same file. */
import { crc32, readZip } from '@fractal-fft/io/internal';
import { gzipSync, zipSync } from 'fflate';

const MARKS = Buffer.from('0123456789,;."\'\n\r[](){}<>/ \t#-+e');
const WORDS = ['1e999', 'NaN', 'null', '-0', '99999999', '16384', '""', '\n\n', '[[', 'x1', 'value', '__proto__'];
const EDGES = [
  0,
  1,
  2,
  8,
  127,
  128,
  255,
  256,
  0x2000,
  0x7fff,
  0xffff,
  2 ** 20,
  2 ** 26,
  2 ** 31 - 1,
  2 ** 31,
  2 ** 32 - 1,
];
const FLAGS = [
  {},
  { batch: true },
  { fit: 'pad' },
  { fit: 'crop', batch: true },
  { fit: 'sample' },
  { fit: 'pad', columns: ['0'] },
  { fit: 'crop', columns: ['1', '0'] },
  { fit: 'pad', ignoreCoordinates: true, decimal: 'comma' },
  { fit: 'pad', domain: 'frequencies' },
];

function mix(word) {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return (word ^ (word >>> 16)) >>> 0;
}

function chance(seed, index) {
  let state = mix(mix(seed) + index);
  const below = (limit) => Math.floor((mix((state = (state + 0x9e3779b9) | 0)) / 2 ** 32) * limit);
  return { below, pick: (list) => list[below(list.length)] };
}

function edit(bytes, { below, pick }) {
  // Headers lie at the start of a file, or in TIFF and zip at its end.
  const near = below(Math.min(bytes.length, 200));
  const at = pick([near, Math.max(0, bytes.length - 1 - near), below(bytes.length), below(bytes.length)]);
  const splice = (removed, added) => Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);
  const number = (width) => {
    const field = Buffer.alloc(width);
    field.writeUIntLE(pick(EDGES) % 256 ** width, 0, width);
    return splice(width, below(3) ? field : field.reverse());
  };
  return pick([
    () => splice(1, Buffer.of(below(256))),
    () => splice(1, Buffer.of(bytes[at] ^ (1 << below(8)))),
    () => splice(1, Buffer.of(bytes[at] + pick([-1, 1]))),
    () => splice(1, Buffer.of(pick(MARKS))),
    () => number(2),
    () => number(4),
    () => splice(below(2), Buffer.from(pick(WORDS))),
    () => splice(0, bytes.subarray(below(bytes.length)).subarray(0, 1 + below(24))),
    () => splice(below(3) ? 1 + below(8) : bytes.length, Buffer.alloc(0)),
  ])();
}

function damage(bytes, random) {
  for (let edits = random.pick([1, 1, 1, 2, 2, 4]); edits > 0; edits--) bytes = edit(bytes, random);
  return bytes;
}

// Most damage to a container stops at its checksum, so these two put the checksums right again.

const unpackedSeeds = new Map();

function damageMember(bytes, random) {
  if (!unpackedSeeds.has(bytes))
    unpackedSeeds.set(
      bytes,
      readZip(bytes).map(({ name, unpack }) => [name, unpack()]),
    );
  const members = unpackedSeeds.get(bytes).filter(([name]) => !/theme|docProps/.test(name));
  const [name, contents] = random.pick(members);
  const files = { ...Object.fromEntries(members), [name]: damage(contents, random) };
  return [
    zipSync(files, { level: 0, mtime: '2000-01-01T12:00' }),
    name.endsWith('.npy') ? name.slice(0, -4) : undefined,
  ];
}

function withChunkChecksums(bytes) {
  for (let chunk = 8, end; chunk + 8 <= bytes.length; chunk = end + 4) {
    end = chunk + 8 + bytes.readUInt32BE(chunk);
    if (end + 4 <= bytes.length) bytes.writeUInt32BE(crc32(bytes.subarray(chunk + 4, end)), end);
  }
  return bytes;
}

export function mutant(formats, seed, index) {
  const random = chance(seed, index);
  const { below, pick } = random;
  const { extension, bytes: original } = pick(pick(formats));
  const options = { ...pick(FLAGS) };
  const system = pick(['dyadic', 'dyadic', 'square']);
  const pack = (bytes) => gzipSync(bytes, { mtime: 0, mem: 1 });
  if (below(20) === 0) {
    const bytes = below(3) ? damage(pack(original), random) : pack(damage(original, random));
    return { name: `${index}.${extension}.gz`, bytes, options, system };
  }
  let bytes;
  if (['npz', 'xlsx'].includes(extension) && below(4)) {
    const [archive, member] = damageMember(original, random);
    bytes = archive;
    if (below(2)) options.member = member;
  } else bytes = damage(original, random);
  if (extension === 'png' && below(4)) withChunkChecksums(bytes);
  return { name: below(10) ? `${index}.${extension}` : String(index), bytes, options, system };
}
