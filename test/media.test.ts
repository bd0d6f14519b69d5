import { gzipSync } from 'node:zlib';
import { readZip } from '@fractal-fft/io/internal';
import { describe, expect, test } from 'vitest';
import { failure, refusalOf } from './support/expect.ts';
import { fixture, load, registry, write } from './support/files.ts';

const members = new Map(readZip(fixture('media.zip')).map((member) => [member.name, member]));
const file = (name) => Buffer.from(members.get(name).unpack());
const { files, lists } = JSON.parse(file('expected.json'));
const read = (name, bytes = file(name), options = {}) => registry.read(bytes, name, options);

test.each(Object.entries(files))('%s reads as its writer reads it', async (name, expected) => {
  if (expected.refusal) return expect(await refusalOf(read(name))).toContain(expected.refusal);
  const { shape, values, columns } = await read(name);
  if (expected.columns) {
    const found = columns.map((column) => [column.name, column.textual ? null : [...column.values].map((v) => v + 0)]);
    return expect(found).toEqual(Object.entries(expected.columns));
  }
  expect(shape).toEqual(expected.shape);
  const errors = lists[expected.values].map((value, index) => Math.abs(value - values[index]));
  expect(Math.max(...errors)).toBeLessThanOrEqual(expected.tolerance);
});

describe('WAV', () => {
  function wav(words, { bits = 24, size = 4 * words.length, fileSize = 36 + size, tail = '' } = {}) {
    const header = Buffer.from('RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0@\x1f\0\0\0}\0\0\x04\0.\0data....');
    header.writeUInt32LE(fileSize, 4);
    header.writeUInt32LE(size, 40);
    header[34] = bits;
    return Buffer.concat([header, Buffer.from(Int32Array.from(words).buffer), Buffer.from(tail)]);
  }
  const samples = [2 ** 22 + 1, -(2 ** 23), 2 ** 23 - 1, -3];
  const values = async (bytes) => [...(await read('a.wav', bytes)).values];

  test.each([
    ['high', (sample) => sample << 8],
    ['low, under zeros', (sample) => sample & 0xffffff],
    ['low, under their sign', (sample) => sample],
  ])('24 bits in 4 bytes may lie %s', async (_, store) => {
    expect(await values(wav(samples.map(store)))).toEqual(samples.map((sample) => sample / 2 ** 23));
  });

  test('24 bits that could lie at either end are refused, unless they are silence', async () => {
    await expect(values(wav([0x400000, 0xe00000]))).rejects.toThrow(failure('AMBIGUOUS_LAYOUT', '24 bits', 'S24_3LE'));
    expect(await values(wav([0, 0]))).toEqual([0, 0]);
  });

  test.each([0, 0x7fff0000, 0x7fffffff, 0x80000000, 0xffffffff])('the size %i means "to the end"', async (size) => {
    for (const tail of ['', 'LIST\x04\0\0\0INFO']) {
      const bytes = wav([2 ** 30, -(2 ** 29)], { bits: 32, size, fileSize: size, tail });
      expect(await values(bytes)).toEqual([0.5, -0.25]);
    }
  });

  test('an empty sound with tags is not read as a stream', async () => {
    await expect(values(wav([], { fileSize: 48, tail: 'junk\x04\0\0\0abcd' }))).rejects.toThrow(failure('EMPTY_FILE'));
  });

  test('a last byte that may be padding or a clipped sample is refused', async () => {
    const bytes = file('unsigned -b 8 -L 1x5 piped.wav');
    bytes[44] = 0;
    await expect(values(bytes)).rejects.toThrow(failure('AMBIGUOUS_LAYOUT', 'padding'));
  });
});

describe('TIFF and JPEG', () => {
  test('--member takes one page', async () => {
    expect((await read('unequal pages.tif', undefined, { member: '1' })).shape).toEqual([2, 2]);
  });

  test.each(['L raw.tif', 'L tiff_lzw.tif', 'RGB.jpg', 'RGB progressive True.jpg'])('half of %s is refused', (name) =>
    expect(read(name, file(name).subarray(0, file(name).length >> 1))).rejects.toThrow(failure('TRUNCATED_FILE')),
  );

  test('what a header claims is refused before it is allocated', async () => {
    const tiff = (side) => {
      const bytes = file('L tiff_lzw.tif');
      for (const entry of [0, 1]) bytes.writeUInt16LE(side, bytes.readUInt32LE(4) + 10 + 12 * entry);
      return read('a.tif', bytes);
    };
    const jpeg = (side) => {
      const bytes = file('L.jpg');
      for (const field of [5, 7]) bytes.writeUInt16BE(side, bytes.indexOf('ffc0', 'hex') + field);
      return read('a.jpg', bytes);
    };
    for (const image of [tiff, jpeg]) await expect(image(60_000)).rejects.toThrow(failure('SIZE_LIMIT', 'pixels'));
    await expect(tiff(11_000)).rejects.toThrow(failure('TRUNCATED_FILE'));
    await expect(jpeg(11_000)).rejects.toThrow(failure('MALFORMED_FILE', 'too short'));
  });

  test('pages that run in a circle are refused', async () => {
    const bytes = file('L raw.tif');
    bytes.writeUInt32LE(8, 10 + 12 * bytes.readUInt16LE(8));
    await expect(read('a.tif', bytes)).rejects.toThrow(failure('MALFORMED_FILE', 'circle'));
  });
});

describe('gzip', () => {
  const text = Buffer.from('value\n1\n2\n3\n4\n');
  const noise = Float64Array.from({ length: 40_000 }, (_, index) => Math.sin(index));
  const large = write({ kind: 'array', shape: [noise.length], values: noise, complex: false }, 'a.npy');
  const numbers = ({ values, columns }) => values ?? columns.map((column) => column.values);

  test.each(['version-2.npy', 'columns.npz', 'stereo.wav', 'grid.png', 'titled.xlsx'])('holds %s', async (name) => {
    for (const outer of [`${name}.GZ`, name, 'data.gz', '-'])
      expect(numbers(await read(outer, gzipSync(fixture(name))))).toEqual(numbers(await read(name, fixture(name))));
  });

  test.each([
    ['one member', (bytes) => gzipSync(bytes)],
    ['no compression', (bytes) => gzipSync(bytes, { level: 0 })],
    [
      'joined members',
      (bytes) => Buffer.concat([bytes.subarray(0, 9), bytes.subarray(9), ''].map((part) => gzipSync(part))),
    ],
    ['padding', (bytes) => Buffer.concat([gzipSync(bytes), Buffer.alloc(512)])],
    ['only its name', (bytes) => bytes],
  ])('with %s gives every value', async (_, pack) => {
    expect((await load(pack(text), { name: 'a.csv.gz' })).real).toEqual([1, 2, 3, 4]);
    expect((await read('a.npy.gz', pack(large))).values).toEqual(noise);
  });

  test('every cut and a flipped bit are refused', async () => {
    const [small, big] = [gzipSync(text, { level: 0 }), gzipSync(large, { level: 0 })];
    for (let length = 3; length < small.length; length++)
      await expect(read('a.gz', small.subarray(0, length))).rejects.toThrow(failure('MALFORMED_FILE', 'cut short'));
    await expect(read('a.gz', big.subarray(0, -999))).rejects.toThrow(failure('MALFORMED_FILE', 'cut short'));
    big[1000] ^= 1;
    await expect(read('a.gz', big)).rejects.toThrow(failure('MALFORMED_FILE', 'checksum'));
  });

  test('the limits hold for what is inside', async () => {
    const bomb = Buffer.concat(Array(126).fill(gzipSync(Buffer.alloc(2 ** 22, '1\n'))));
    await expect(read('a.csv.gz', bomb)).rejects.toThrow(failure('SIZE_LIMIT', 'or more when unpacked'));
    bomb.writeUInt32LE(6e8, bomb.length - 4);
    await expect(read('a.gz', bomb)).rejects.toThrow(failure('SIZE_LIMIT', '600000000 bytes'));
    const claim = Buffer.from(large.toString('latin1').replace('(40000,), }     ', '(4000000000,), }'), 'latin1');
    await expect(read('a.gz', gzipSync(claim).subarray(0, -999))).rejects.toThrow(failure('SIZE_LIMIT', 'elements'));
  });

  test('gzip inside gzip is refused', () =>
    expect(read('a.gz', gzipSync(gzipSync(text)))).rejects.toThrow(failure('UNKNOWN_FORMAT', 'Unpack')));
});
