import { createPlan } from '@fractal-fft/core';
import { presets } from '@fractal-fft/ifs-catalog';
import { crc32, readZip } from '@fractal-fft/io/internal';
import { expect, test } from 'vitest';
import { expectClose, failure } from './support/expect.ts';
import { fixture, load, registry } from './support/files.ts';

const counting = Array.from({ length: 24 }, (_, index) => index);

function npy(dictionary, data = Buffer.alloc(0)) {
  const length = Buffer.alloc(4);
  length.writeUInt32LE(dictionary.length);
  return Buffer.concat([Buffer.from('\x93NUMPY\x02\x00', 'latin1'), length, Buffer.from(dictionary), data]);
}

test.each(readZip(fixture('types.npz')).map(({ name }) => name.slice(0, -4)))(
  'reads the NumPy type %s',
  async (member) => {
    const expected = { u: (k) => k, i: (k) => k - 5, f: (k) => (k - 5) / 4, c: (k) => [(k - 5) / 4, k] }[member[0]];
    const { shape, values } = await registry.read(fixture('types.npz'), 'types.npz', { member });
    expect(shape).toEqual([2, 3, 4]);
    expect([...values]).toEqual(counting.flatMap(expected));
  },
);

test.each([2, 3])('reads npy version %i', async (version) => {
  expect([...(await registry.read(fixture(`version-${version}.npy`), 'a.npy')).values]).toEqual([1.5, -2, 3]);
});

test('reads a long, unaligned header from Python 2', async () => {
  const header = `{'shape': (2L,), 'fortran_order': False, 'descr': '<f8'}`.padEnd(70_001);
  expect((await load(npy(header, Buffer.from(Float64Array.of(1, 2).buffer)), { name: 'a.npy' })).real).toEqual([1, 2]);
});

test('reads the binary128 long double of ARM', async () => {
  const data = Buffer.from(`3fff8${'0'.repeat(27)}c000${'0'.repeat(28)}`, 'hex');
  expect(
    (await load(npy(`{'descr': '>f16', 'fortran_order': False, 'shape': (2,)}`, data), { name: 'a.npy' })).real,
  ).toEqual([1.5, -2]);
});

test.each(['objects', 'text', 'dates'])('refuses an array of %s', async (member) => {
  await expect(registry.read(fixture('refused.npz'), 'a.npz', { member })).rejects.toThrow(
    failure('UNSUPPORTED_TYPE', member, 'astype'),
  );
});

test('vectors named x, re and im in an npz are a table', async () => {
  expect((await load(fixture('columns.npz'), { name: 'a.npz' })).numbers).toEqual([2, 4, 1, 3]);
});

test.each(readZip(fixture('images.zip')))('reads $name to its luminance', async ({ name, unpack }) => {
  const [kind, bits] = name.split('-');
  const levels = 2 ** Number(bits);
  const expected = Array.from({ length: 55 }, (_, pixel) => {
    const sample = (channel) => ((pixel % 11) ** 2 * 37 + Math.floor(pixel / 11) * 1013 + channel * 7919) % levels;
    if (kind.startsWith('grey')) return sample(0) / (levels - 1);
    const palette = [(sample(0) * 7) % 256, (sample(0) * 31) % 256, 255 - sample(0)].map((value) => value / 255);
    const [red, green, blue] =
      kind === 'palette' ? palette : [0, 1, 2].map((channel) => sample(channel) / (levels - 1));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  });
  const { shape, values } = await registry.read(unpack(), name);
  expect(shape).toEqual([5, 11]);
  expectClose(values, expected);
});

test('a 256×256 PNG on square gives the values of numpy.fft.fft2', async () => {
  const { values, depth } = await load(fixture('grid.png'), { name: 'grid.png', system: presets.square });
  const plan = createPlan(presets.square, { depth });
  const [spectrum, frequencies] = [plan.forward(values), plan.frequencies()];
  for (const [t1, t2, re, im] of JSON.parse(fixture('grid-fft2.json'))) {
    const at = frequencies.findIndex((t, index) => index % 2 === 0 && t === t1 && frequencies[index + 1] === t2);
    expect(Math.hypot(spectrum[at] - re, spectrum[at + 1] - im)).toBeLessThan(1e-10);
  }
});

test('a sound with two channels needs a flag, and each flag works', async () => {
  const read = (options) => load(fixture('stereo.wav'), { name: 'a.wav', ...options });
  const [left, right] = [
    [0, 0.5, -0.5, 32767 / 32768],
    [-1, 0.25, 0, 0.125],
  ];
  await expect(read({})).rejects.toThrow(
    failure('AMBIGUOUS_LAYOUT', '2 channels', '--column', '--batch', '--fit sample'),
  );
  expect((await read({ columns: ['1'] })).real).toEqual(right);
  expect(await read({ batch: true })).toMatchObject({ shape: [2, 4], real: [...left, ...right] });
  expect((await read({ fit: 'sample' })).real).toEqual(left.map((value, index) => (value + right[index]) / 2));
});

const BINARY = ['version-2.npy', 'columns.npz', 'stereo.wav', 'grid.png', 'titled.xlsx'];

test.each(BINARY)('%s cut short is refused with the offset', async (name) => {
  const bytes = fixture(name).subarray(0, -14);
  await expect(registry.read(bytes, name)).rejects.toThrow(failure('TRUNCATED_FILE', name, `byte ${bytes.length}`));
});

test.each(BINARY)('%s under another extension is named for what it is, and read under none', async (name) => {
  const extension = name.slice(name.indexOf('.'));
  await expect(registry.read(fixture(name), 'a.csv')).rejects.toThrow(failure('WRONG_EXTENSION', extension));
  await expect(registry.read(Buffer.from('value\n1\n2\n3\n4\n'), name)).rejects.toThrow(failure('WRONG_EXTENSION'));
  expect((await registry.read(fixture(name), '-')).kind).toBe((await registry.read(fixture(name), name)).kind);
});

test('what a header claims is refused before it is allocated', async () => {
  const huge = (length) => npy(`{'descr': '<f8', 'fortran_order': False, 'shape': (${length},)}`);
  await expect(registry.read(huge(1e12), 'a.npy')).rejects.toThrow(failure('SIZE_LIMIT', 'elements'));
  await expect(registry.read(huge(1e8), 'a.npy')).rejects.toThrow(failure('TRUNCATED_FILE'));

  const image = (side) => {
    const bytes = Buffer.from(fixture('grid.png'));
    for (const offset of [16, 20]) bytes.writeUInt32BE(side, offset);
    bytes.writeUInt32BE(crc32(bytes.subarray(12, 29)), 29);
    return registry.read(bytes, 'a.png');
  };
  await expect(image(100_000)).rejects.toThrow(failure('SIZE_LIMIT', 'pixels'));
  await expect(image(11_000)).rejects.toThrow(failure('MALFORMED_FILE', 'unpack'));
  await expect(image(16)).rejects.toThrow(failure('MALFORMED_FILE', 'unpack'));

  const archive = Buffer.from(fixture('types.npz'));
  archive.writeUInt32LE(4e9, archive.indexOf('PK\x01\x02') + 24);
  await expect(registry.read(archive, 'a.npz', { member: 'i1-little' })).rejects.toThrow(
    failure('SIZE_LIMIT', 'unpacked'),
  );
});

test('text under the name .mat is read as text', async () => {
  expect((await load('   1.0000000e+00\n   2.0000000e+00\n', { name: 'a.mat' })).real).toEqual([1, 2]);
});

test('a flipped bit in an npz is caught by its checksum', async () => {
  const bytes = Buffer.from(fixture('columns.npz'));
  bytes[bytes.indexOf('NUMPY') + 130] ^= 1;
  await expect(registry.read(bytes, 'a.npz')).rejects.toThrow(failure('MALFORMED_FILE', 'checksum'));
});
