/** Files that say what their numbers mean. fixtures/make-conventions.py writes them, and records how xarray reads them. */
import { readFileSync } from 'node:fs';
import { fastLengths, gridOf } from '@fractal-fft/ifs-catalog';
import { fitGrid } from '@fractal-fft/io';
import { describe, expect, test } from 'vitest';
import { load, registry } from './support/files.ts';

const SIGNAL = [1.5, -2.25, 3.5, 0.75];
const bytesOf = (name) => readFileSync(new URL(`fixtures/conventions/${name}`, import.meta.url));
const refusal = (code, text) => ({ code, message: expect.stringContaining(text) });
const vector = (name, member, options) => load(bytesOf(name), { name, member, ...options });
const onGrid = async (name, member, options) =>
  fitGrid(
    await registry.read(bytesOf(name), name, { member }),
    { gridOf, fastLengths },
    { physical: true, ...options },
  );

describe('values', () => {
  const { values, firstMissing } = JSON.parse(bytesOf('values.json'));

  test.each(Object.keys(values))('%s is read as xarray reads it', async (member) => {
    expect((await vector('values.nc', member)).real).toEqual(values[member]);
  });

  test('a note says what was applied', async () => {
    expect((await vector('values.nc', 'unsigned')).notes.join()).toMatch(/_Unsigned.*scale_factor 0.5/);
  });

  const causes = { markers: 'missing_value', range: 'valid_range', least: 'valid_min', most: 'valid_max' };
  test.each(Object.keys(firstMissing))('%s is refused where netCDF4 masks it', async (member) => {
    const { code, message } = await vector('values.nc', member).catch((error) => error);
    expect(code).toBe('INVALID_VALUE');
    expect(message).toContain(`element [${firstMissing[member]}] is missing`);
    expect(message).toContain(causes[member] ?? '_FillValue');
  });

  test('records that were never written are missing', async () => {
    await expect(vector('axes.nc', 'short')).rejects.toMatchObject(refusal('INVALID_VALUE', '2 of the 4 steps'));
  });
});

describe.each(['bits-earliest.h5', 'bits-latest.h5'])('%s', (file) => {
  test.each(['shifted', 'nbit', 'named', 'records'])('%s gives the integers in its bits', async (member) => {
    expect((await vector(file, member)).real).toEqual([1, -2, 600, -2048]);
  });

  test('bfloat16 is not taken for a half', async () => {
    await expect(vector(file, 'bfloat')).rejects.toMatchObject(refusal('UNSUPPORTED_TYPE', 'bits'));
  });
});

describe('spacing', () => {
  test.each([
    ['axes.nc', 'one', {}, [6], 'h'],
    ['axes.nc', 'one', { unit: 'day' }, [0.25], 'day'],
    ['axes.nc', 'map', {}, [0.25, 0.1, 1], 'degree'],
    ['axes.nc', 'series', {}, [6, 0.25], undefined],
    ['axes.nc', 'series', { batch: true }, [6], 'h'],
    ['axes.nc', 'series', { columns: ['0'] }, [0.25], 'degree'],
    ['axes.nc', 'monthly', {}, [1], 'month'],
    ['axes.nc', 'profile', { spacing: [2] }, [2], 'm'],
    ['axes.nc', 'profile', { physical: false }, undefined, undefined],
    ['bookkeeping.nc', undefined, {}, [30], 'm'],
    ['links.h5', 'stack', {}, [0.1, 0.3, 2], 'µm'],
    ['links.h5', 'twin/y', {}, [2], 'ms'],
    ['times.npz', undefined, {}, [0.125], undefined],
    ['times.npz', 'y', {}, [0.125], undefined],
    ['struct.mat', undefined, {}, [0.125], undefined],
  ])('of %s, member %s, with %j', async (file, member, options, spacing, unit) => {
    expect(await onGrid(file, member, options)).toMatchObject({ spacing, unit });
  });

  test('x gives the spacing even where it follows the values', async () => {
    expect((await load('value,x\n1,0\n5,0.1\n3,0.2\n4,0.3\n', { physical: true })).spacing).toEqual([0.1]);
    expect((await load('value,x,note\n1,0,a\n5,0.1,b\n3,0.2,c\n4,0.3,d\n', { physical: true })).spacing).toEqual([0.1]);
  });

  test('a falling axis gets a note', async () => {
    expect((await onGrid('axes.nc', 'map')).notes.join()).toContain('"lat" falls');
  });

  test('an uneven axis is refused', async () => {
    await expect(onGrid('axes.nc', 'profile')).rejects.toMatchObject(refusal('UNEVEN_AXIS', '"depth"'));
  });
});

describe('members', () => {
  test.each([
    ['bookkeeping.nc', undefined],
    ['times.npz', undefined],
    ['links.h5', 'twin/y'],
    ['links.h5', 'run/again/again/near'],
    ['struct.mat', 'data/run/y'],
    ['structs.mat', 'data.run.y'],
  ])('%s gives the signal as %s', async (file, member) => {
    expect((await vector(file, member)).real).toEqual(SIGNAL);
  });

  test.each([
    ['links.h5', 'away/y', 'UNSUPPORTED_TYPE', 'external link'],
    ['links.h5', 'via', 'UNSUPPORTED_TYPE', 'external link'],
    ['links.h5', 'loop', 'UNSUPPORTED_TYPE', 'circle'],
    ['bookkeeping.nc', 'side', 'AMBIGUOUS_MEMBER', 'no member'],
    ['structs.mat', 'data', 'UNSUPPORTED_TYPE', '"data/run"'],
    ['structs.mat', 'many/y', 'UNSUPPORTED_TYPE', 'struct array'],
    ...[1, 2, 5].map((version) => [`cdf-${version}.nc`, undefined, 'UNKNOWN_FORMAT', 'nccopy -k nc4']),
  ])('%s refuses %s', async (file, member, code, cause) => {
    await expect(vector(file, member)).rejects.toMatchObject(refusal(code, cause));
  });

  test.each(['a.hdf', 'a.h5'])('HDF4 is named in %s', async (name) => {
    await expect(load(Buffer.from([14, 3, 19, 1, 0, 16]), { name })).rejects.toMatchObject(
      refusal('UNKNOWN_FORMAT', 'HDF4'),
    );
  });
});
