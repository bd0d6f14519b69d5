/** Other people's files, which are not part of the project. `.ci/run` sets FFFT_SAMPLES where it has them. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { numbersIn, ROOT, workingFolder } from './support/command.ts';
import { expectClose, failure } from './support/expect.ts';
import { registry } from './support/files.ts';

const { FFFT_SAMPLES: samples, FFFT_PYTHON: python = 'python3' } = process.env;
const expected =
  samples &&
  JSON.parse(execFileSync(python, [join(ROOT, 'test/support/read-samples.py'), samples], { encoding: 'utf8' }));
const { ffft, path } = workingFolder();

describe.skipIf(!samples)('sample files', () => {
  test.each(expected?.arrays ?? [])(
    '$file $member reads as in Python',
    async ({ file, member, shape, values, refused }) => {
      const reading = registry.read(readFileSync(join(samples, file)), file, { member: member || undefined });
      if (refused) return expect(reading).rejects.toThrow(failure('UNSUPPORTED_TYPE', refused));
      expect((await reading).shape).toEqual(shape);
      expectClose((await reading).values, values, file.endsWith('.png') ? 1e-15 : 0);
    },
  );

  test('sunspots, padded, equal numpy.fft.fft(x, 512), and without the flags the message names them', () => {
    const command = ['transform', join(samples, 'csv/sunspots.csv'), '-s', 'dyadic'];
    const { stdout } = ffft([...command, '--column', 'SUNACTIVITY', '--fit', 'pad']);
    expectClose(
      numbersIn(stdout).flatMap((row) => row.slice(1)),
      expected.sunspots.values,
      1e-15,
    );
    expect(ffft(command)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/--column "SUNACTIVITY"[^]*--fit pad/),
    });
  });

  test('the sunspot cycle is 11.04 years, with the spacing of the YEAR column', () => {
    const flags = '-s grid --column SUNACTIVITY --remove-mean --physical'.split(' ');
    const rows = numbersIn(ffft(['transform', join(samples, 'csv/sunspots.csv'), ...flags]).stdout);
    const [[frequency]] = rows.sort((first, second) => Math.hypot(...second.slice(1)) - Math.hypot(...first.slice(1)));
    expect(Math.abs(1 / frequency).toFixed(2)).toBe('11.04');
  });

  test('a batch equals numpy.fft.fft along the last axis', async () => {
    ffft(['transform', join(samples, 'npy/4x4x4x4x4-complex128.npy'), '-s', 'dyadic', '--batch', '-o', 'out.npy']);
    const { shape, values } = await registry.read(readFileSync(path('out.npy')), 'out.npy');
    expect(shape).toEqual(expected.batch.shape);
    expectClose(values, expected.batch.values, 1e-15);
  });
});
