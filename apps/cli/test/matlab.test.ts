import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ROOT, workingFolder } from '../../../test/support/command.ts';

const { ffft, path } = workingFolder();
const fixture = (name) => `${ROOT}packages/adapter-matlab/test/fixtures/${name}`;

test.each(['octave-v7.mat', 'h5py-v73.mat'])('--member chooses a variable of %s', (name) => {
  const { stdout } = ffft(['transform', fixture(name), '--member', 'column', '-s', 'dyadic']);
  expect(stdout).toBe('t1,re,im\n0,6.5,0\n1,-1.5,6\n2,2.5,0\n3,-1.5,-6\n');
});

test('a MAT output reads back as an npz output does', () => {
  const [fromMat, fromNpz] = ['out.mat', 'out.npz'].map((name) => {
    ffft(['transform', fixture('scipy-labelled.mat'), '-s', 'twin-dragon', '--order', 'reverse', '-o', name]);
    return ffft(['inverse', name, '-s', 'twin-dragon']);
  });
  expect(fromMat).toMatchObject({ status: 0, stdout: fromNpz.stdout });
});

test('exact points are not written as MAT', () => {
  const { status, stderr } = ffft(['points', '-s', 'cantor-4', '-n', '2', '--exact', '-o', 'points.mat']);
  expect([status, stderr, existsSync(path('points.mat'))]).toEqual([2, expect.stringContaining('--exact'), false]);
});
