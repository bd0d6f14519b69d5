import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { numbersIn, workingFolder } from '../../../test/support/command.ts';

const { ffft, path } = workingFolder();
const SLITS = 'pattern --formula 1 -s dyadic -n 1';
const sinc = (t) => (t === 0 ? 1 : Math.sin(Math.PI * t) / (Math.PI * t));

test('a double slit on a screen is the same in any units', () => {
  const { stdout } = ffft(
    `${SLITS} --spacing 0.25 --unit mm --element square:50um --wavelength 500nm --screen 2m --window -1cm:10 --size 9`,
  );
  expect(stdout).toMatch(/^X1,re,im,db\n-10,/);
  for (const [position, re, im, db] of numbersIn(stdout)) {
    const expected = Math.abs(Math.cos((Math.PI * position) / 4) * sinc(position / 20));
    expect([Math.hypot(re, im) / 2, 10 ** (db / 20)]).toEqual(
      [expected, expected].map((value) => expect.closeTo(value, 9)),
    );
  }
  const inMicrons = ffft(
    `${SLITS} --spacing 250um --element square:50 --wavelength 0.5 --screen 2m --window -1cm:1cm --size 9`,
  );
  expect(numbersIn(inMicrons.stdout).map(([position, re]) => [position / 1000, re])).toEqual(
    numbersIn(stdout).map(([position, re]) => [position, expect.closeTo(re, 9)]),
  );
});

test('a steered array peaks at its angle, and its plots are in degrees or direction cosines', () => {
  const array = 'pattern --formula 1 -s gosper-island -n 2 --spacing 0.5 --wavelength 1 --steer 30,45';
  const { stdout } = ffft(`${array} --angles -90:90 --size 13 --azimuth 45 --plot cut.svg`);
  expect(stdout).toMatch(/^theta,re,im,db\n/);
  expect(numbersIn(stdout)[8]).toEqual([30, expect.closeTo(49, 8), expect.closeTo(0, 8), 0]);
  expect(readFileSync(path('cut.svg'), 'utf8')).toContain('θ (degrees)');
  ffft(`${array} --window -1:1 --size 21 -o u.npy --plot u.svg`);
  expect(readFileSync(path('u.svg'), 'utf8')).toMatch(
    /visible region[^]*direction cosine|direction cosine[^]*visible region/,
  );
});

test('an annotated table has its units and decibels, and its frequencies can be read back', () => {
  const slits = `${SLITS} --spacing 0.25 --unit mm --annotate`;
  const header = (flags) => ffft(`${slits} ${flags} --size 3`).stdout.split('\n')[0];
  expect(header('--wavelength 500nm --screen 2m --window 0:1')).toBe('X1 (mm),re,im,db');
  expect(header('--wavelength 500nm --angles 0:1')).toBe('theta (deg),re,im,db');
  expect(header('--physical --radial 1:2')).toBe('q (1/mm),intensity');
  for (const name of ['named.csv', 'named.txt', 'named.json', 'named.npz']) {
    ffft(`${slits} --physical --window 0:1 --size 2 -o ${name}`);
    const { stdout } = ffft(`${slits} --physical --at ${name}`);
    expect(stdout).toMatch(/^q1 \(1\/mm\),re,im,db\n/);
    expect(numbersIn(stdout)).toEqual(
      [
        [0, 2, 0, 0],
        [1, 1, -1, -10 * Math.log10(2)],
      ].map((row) => row.map((value) => expect.closeTo(value, 9))),
    );
  }
});

test('beam reads positions with their unit, and prints its figures', () => {
  writeFileSync(path('row.csv'), `x (cm)\n${Array.from({ length: 16 }, (_, at) => 1.5 * at).join('\n')}`);
  const command = 'beam row.csv -s points --wavelength 30mm --steer 30';
  expect(JSON.parse(ffft(`${command} --json --plot polar.svg`).stdout)).toEqual({
    theta: 30,
    phi: 0,
    directivityDb: expect.closeTo(12.0412, 3),
    beamwidth: expect.closeTo(7.3487, 3),
    sideLobeDb: expect.closeTo(-13.1468, 3),
    sideLobeTheta: expect.closeTo(18.72, 1),
    sideLobePhi: 0,
  });
  expect(readFileSync(path('polar.svg'), 'utf8')).toContain('Side lobe, −13.15 dB');
  expect(ffft(command).stdout).toMatch(/Directivity +12.04 dBi\nBeamwidth +7.35°/);
});

test('the powder average of an even signal is that of the measure', () => {
  const flags = '-s vicsek -n 2 --element disc:0.1 --radial 0.5:9 --size 4';
  const [ofSignal, ofMeasure] = [`pattern --formula 1 --norm forward ${flags}`, `measure ${flags}`].map(
    (command) => ffft(command).stdout,
  );
  expect(ofSignal).toMatch(/^q,intensity\n/);
  expect(numbersIn(ofSignal)).toEqual(numbersIn(ofMeasure).map(([q, intensity]) => [q, expect.closeTo(intensity, 9)]));
});

test.each([
  [`${SLITS} --wavelength -1 --angles 0:9 --size 2`, 'above 0'],
  [`${SLITS} --wavelength 5nm --angles 0:9 --size 2`, 'have no unit'],
  [`${SLITS} --wavelength 5nm --unit s --angles 0:9 --size 2`, 'no metric length'],
  [`${SLITS} --angles 0:9 --size 2`, '--wavelength L'],
  [`${SLITS} --wavelength 1 --unit mm --window 0:9mm --size 2`, 'add --screen'],
  ['beam --formula 1 -s eiffel-tower -n 1 --wavelength 1', '3-dimensional'],
  ['beam --formula 0 -s dyadic -n 2 --wavelength 1', '0 at every element'],
])('%s is refused', (command, words) => {
  expect(ffft(command)).toMatchObject({ stdout: '', stderr: expect.stringContaining(words) });
});

test('a list is converted from the units in its header', () => {
  const atQuarterTurn = (text, flags = '') => {
    writeFileSync(path('list.csv'), text);
    const { stdout } = ffft(`${SLITS} --spacing 0.25mm --physical --at list.csv${flags}`);
    expect(numbersIn(stdout)[0].slice(0, 3)).toEqual([1, 1, -1].map((value) => expect.closeTo(value, 12)));
  };
  atQuarterTurn('q1 (1/µm)\n0.001\n0\n');
  atQuarterTurn(`kx (rad/m)\n${2000 * Math.PI}\n0\n`);
  atQuarterTurn('q1 [cm⁻¹]\n10\n0\n');
  atQuarterTurn('X1 (m),re,im,db\n0.001,0,0,0\n0,0,0,0\n', ' --wavelength 500nm --screen 2m');
  writeFileSync(path('list.csv'), 'frequency (kHz)\n2\n0\n');
  const inUnit = (unit) => ffft(`${SLITS} --spacing 1/8000 --unit ${unit} --physical --at list.csv`);
  expect(numbersIn(inUnit('s').stdout)[0][0]).toBe(2000);
  expect(inUnit('mm').stderr).toContain('warning: The list is in kHz, but was taken to be in cycles per mm');
});
