/** The fixtures were written by Octave, SciPy and h5py; make.m and make.py beside them give their values. */
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { FractalFftError } from '@fractal-fft/core';
import { createRegistry } from '@fractal-fft/io';
import { describe, expect, test } from 'vitest';
import { matlabAdapters } from '../dist/index.js';

const registry = createRegistry(matlabAdapters);
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const plain = ({ shape, values, complex }) => ({ shape, values: [...values], complex });
const read = (name, member) => registry.read(fixture(name), name, { member });
const real = (shape, values) => ({ shape, values, complex: false });
const refusal = (code, text = '') => ({ code, message: expect.stringContaining(text) });

const arrays = {
  row: real([4], [1.5, -2, 3, 4]),
  column: real([4], [1.5, -2, 3, 4]),
  matrix: real([2, 3], [1, 2, 3, 4, 5, 6]),
  waves: { shape: [2, 2], values: [1, 2, 3, -4, 0, 5, 6, 0], complex: true },
  cube: real([2, 3, 4], [...Array(24).keys()]),
  counts: real([3], [-300, 2, 3]),
  mask: real([3], [1, 0, 1]),
  steps: real([5], [0, 0.25, 0.5, 0.75, 1]),
  singles: { shape: [2], values: [0.5, 1, 2, 0], complex: true },
};
const others = { label: 'text', thin: 'a sparse matrix', record: 'a struct', cells: 'a cell array' };

describe.each([
  ['octave-v4.mat', 4, 1],
  ['scipy-v4.mat', 4, 1],
  ['scipy-v5.mat', 5, 1],
  ['h5py-v73.mat', 5, 3],
  ['octave-hdf5.mat', 8, 4],
  ['octave-v6.mat', 9, 4],
  ['octave-v7.mat', 9, 4],
])('%s', (file, arrayCount, otherCount) => {
  test.each(Object.keys(arrays).slice(0, arrayCount))('gives %s', async (name) => {
    expect(plain(await read(file, name))).toEqual(arrays[name]);
  });

  test.each(Object.keys(others).slice(0, otherCount))('says what %s holds', async (name) => {
    await expect(read(file, name)).rejects.toMatchObject(refusal('UNSUPPORTED_TYPE', others[name]));
  });

  test('asks which variable is meant', async () => {
    await expect(read(file)).rejects.toMatchObject(refusal('AMBIGUOUS_MEMBER', '"matrix"'));
  });

  test('says so when it is cut short', async () => {
    await expect(registry.read(fixture(file).subarray(0, -3), file)).rejects.toMatchObject(refusal('TRUNCATED_FILE'));
  });
});

describe('choosing a variable', () => {
  test('passes over text', async () => {
    expect(plain(await read('scipy-labelled.mat'))).toEqual(arrays.row);
  });

  test('does not take a number beside a struct for the data', async () => {
    await expect(read('scipy-struct-and-rate.mat')).rejects.toMatchObject(refusal('AMBIGUOUS_MEMBER', '"data"'));
  });

  test('takes re and im for the columns of a table', async () => {
    const { columns } = await read('scipy-parts.mat');
    expect(columns.map(({ name, values }) => [name, ...values])).toEqual([
      ['re', 1.5, -2, 3, 4],
      ['im', 3, -4, 6, 8],
    ]);
  });

  test.each(['octave-v7.mat', 'octave-hdf5.mat', 'h5py-v73.mat'])('an empty array in %s is empty', async (file) => {
    await expect(read(file, 'nothing')).rejects.toMatchObject(refusal('EMPTY_FILE'));
  });
});

test.each([
  ['h5py-v73.mat', 'matrix', arrays.matrix.values],
  ['octave-hdf5.mat', 'a', [1]],
  ['octave-v6.mat', 'a', [1]],
  ['octave-v7.mat', 'a', [1]],
])('reaches a field of a struct in %s', async (file, field, values) => {
  for (const mark of '/.') expect([...(await read(file, `record${mark}${field}`)).values]).toEqual(values);
});

describe('HDF5', () => {
  test.each([undefined, 'run/1/cube', '/run/1/cube'])('reads a nested, compressed dataset as %s', async (member) => {
    expect(plain(await read('h5py-nested.h5', member))).toEqual(arrays.cube);
  });

  test.each(['<f2', '>f2', '<f4', '>f4', '>f8', 'i1', '>i2', '<i4', '>i8'])('reads %s', async (type) => {
    expect(plain(await read('h5py-types.h5', `types/${type}`))).toEqual(real([4], [1, -2, 3, 100]));
  });

  test.each([
    ['types/<c8', arrays.waves],
    ['types/<c16', arrays.waves],
    ['types/>c16', arrays.waves],
    ['mask', arrays.mask],
    ['link', arrays.mask],
  ])('reads %s', async (member, expected) => {
    expect(plain(await read('h5py-types.h5', member))).toEqual(expected);
  });

  test.each([
    ['records', { time: [0, 1], volts: [1.5, -2], z: [0, 1, 2, 0] }],
    ['swapped', { name: [NaN, NaN], volts: [1.5, -2] }],
  ])('reads %s as a table, whatever the byte order of each field', async (member, expected) => {
    const { columns } = await read('h5py-types.h5', member);
    expect(Object.fromEntries(columns.map(({ name, values }) => [name, [...values]]))).toEqual(expected);
  });

  test.each([
    ['huge', 'SIZE_LIMIT', '1099511627776 elements'],
    ['wrapping', 'SIZE_LIMIT', '4294967300 elements'],
    ['lzf', 'UNSUPPORTED_TYPE', '"lzf"'],
    ['long', 'UNSUPPORTED_TYPE', '128 bits'],
    ['virtual', 'UNSUPPORTED_TYPE', 'other files'],
    ['elsewhere', 'UNSUPPORTED_TYPE', 'another file'],
  ])('refuses %s', async (member, code, cause) => {
    await expect(read('h5py-types.h5', member)).rejects.toMatchObject(refusal(code, cause));
  });

  test('refuses a damaged chunk, and then reads a sound file', async () => {
    const bytes = fixture('h5py-nested.h5');
    bytes[bytes.indexOf(Buffer.from([0x78, 0x5e])) + 5] ^= 1;
    await expect(registry.read(bytes, 'a.h5')).rejects.toMatchObject(refusal('MALFORMED_FILE', 'run/1/cube'));
    expect(plain(await read('h5py-nested.h5'))).toEqual(arrays.cube);
  });
});

describe('pandas', () => {
  test.each(['series', 'series/values'])('%s gives the values, not the index', async (member) => {
    expect(plain(await read('pandas.h5', member))).toEqual(arrays.row);
  });

  test('a frame keeps the names and the order of its columns', async () => {
    const { columns } = await read('pandas.h5', 'frame');
    expect(columns.map(({ name, values }) => [name, ...values])).toEqual([
      ['volts', 1.5, -2, 3, 4],
      ['count', 5, 6, 7, 8],
      ['amps', 0.5, 0, 0, 1],
    ]);
  });

  test('an index that is a coordinate is kept', async () => {
    const { columns } = await read('pandas.h5', 'located');
    expect(columns.map(({ name, values }) => [name, ...values])).toEqual([
      ['t1', 1, 0],
      ['value', 0, 1, 2, 0],
      ['other', 0, 3, 4, 0],
    ]);
  });

  test.each([
    ['empty', 'EMPTY_FILE', ''],
    ['dates', 'UNSUPPORTED_TYPE', 'dates'],
    ['blocks', 'UNSUPPORTED_TYPE', 'data_columns=True'],
  ])('refuses %s', async (member, code, cause) => {
    await expect(read('pandas.h5', member)).rejects.toMatchObject(refusal(code, cause));
  });
});

describe('damaged MAT files', () => {
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  /** A compressed matrix of doubles named x, which ends after the tag of its numbers. */
  function promising(rows, columns, length) {
    const packed = deflateSync(words(14, length, 6, 8, 6, 0, 5, 8, rows, columns, 0x10001, 120, 9, length - 48));
    return Buffer.concat([fixture('scipy-v5.mat').subarray(0, 128), words(15, packed.length), packed]);
  }

  test.each([
    [2 ** 20, 2 ** 20, 2 ** 30, 'SIZE_LIMIT', 'elements'],
    [2, 2, 2 ** 30, 'MALFORMED_FILE', 'longer than its size allows'],
    [2 ** 13, 2 ** 13, 2 ** 29 + 48, 'MALFORMED_FILE', 'do not unpack'],
  ])('a promise of %i×%i in %i bytes is refused', async (rows, columns, length, code, cause) => {
    await expect(registry.read(promising(rows, columns, length), 'a.mat')).rejects.toMatchObject(refusal(code, cause));
  });

  test.each([
    ['scipy-v4.mat', false],
    ['octave-v6.mat', false],
    ['scipy-v5.mat', true],
  ])('a flipped bit anywhere in %s gives an array or our own error', async (file, hasChecksums) => {
    const sound = fixture(file);
    for (let offset = 0; offset < sound.length; offset++) {
      const bytes = Buffer.from(sound);
      bytes[offset] ^= 1 << (offset % 8);
      const outcome = await registry.read(bytes, file, { member: 'waves' }).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(FractalFftError);
      else if (hasChecksums) expect(plain(outcome)).toEqual(arrays.waves);
      else expect(outcome.kind).toBe('array');
    }
  });
});
