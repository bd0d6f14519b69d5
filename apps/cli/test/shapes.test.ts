import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { numbersIn, workingFolder } from '../../../test/support/command.ts';
import { byDefinition } from '../../../test/support/definition.ts';
import { expectClose, testSignal } from '../../../test/support/expect.ts';
import { registry, write } from '../../../test/support/files.ts';

const { ffft, path } = workingFolder();
const sizeOf = (shape) => shape.reduce((size, length) => size * length, 1);
const read = (name) => registry.read(readFileSync(path(name)), name);

function save(shape) {
  const values = Float64Array.from(testSignal(sizeOf(shape)));
  writeFileSync(path('in.npy'), write({ kind: 'array', shape, values, complex: true }, 'in.npy'));
  return values;
}

/** exp(−2πi k/n), from an angle of at most an eighth of a turn. */
function turn(k, n) {
  const quarters = Math.round((4 * k) / n);
  const angle = (Math.PI * (4 * k - quarters * n)) / (2 * n);
  let [re, im] = [Math.cos(angle), -Math.sin(angle)];
  for (let quarter = 0; quarter < quarters; quarter++) [re, im] = [im, -re];
  return [re, im];
}

/** The textbook recursion on the least factor, in place along each axis in turn. */
function fftn(input, shape) {
  const values = input.slice();
  shape.forEach((length, axis) => {
    const roots = Float64Array.from(Array.from({ length }, (_, k) => turn(k, length)).flat());
    const stride = sizeOf(shape.slice(axis + 1));
    function recurse(start, step, n, out, spare, at) {
      if (n === 1) return void ([out[2 * at], out[2 * at + 1]] = [values[2 * start], values[2 * start + 1]]);
      let factor = 2;
      while (n % factor) factor++;
      const part = n / factor;
      for (let j = 0; j < factor; j++) recurse(start + j * step, step * factor, part, spare, out, at + j * part);
      for (let k = 0; k < n; k++) {
        let [re, im] = [0, 0];
        for (let j = 0; j < factor; j++) {
          const [from, root] = [2 * (at + j * part + (k % part)), 2 * ((j * k) % n) * (length / n)];
          re += spare[from] * roots[root] - spare[from + 1] * roots[root + 1];
          im += spare[from] * roots[root + 1] + spare[from + 1] * roots[root];
        }
        out[2 * (at + k)] = re;
        out[2 * (at + k) + 1] = im;
      }
    }
    const [out, spare] = [new Float64Array(2 * length), new Float64Array(2 * length)];
    for (let line = 0; line < sizeOf(shape) / length; line++) {
      const start = Math.floor(line / stride) * stride * length + (line % stride);
      recurse(start, stride, length, out, spare, 0);
      out.forEach((value, at) => (values[2 * (start + (at >> 1) * stride) + (at & 1)] = value));
    }
  });
  return values;
}

test.each([[[309]], [[88_200]], [[480, 640]], [[6, 35, 10]], [[2, 3, 1, 5, 4]]])(
  '-s grid is fftn on %j',
  async (shape) => {
    const signal = save(shape);
    expect(ffft('transform in.npy -s grid -o out.npy').status).toBe(0);
    const spectrum = await read('out.npy');
    expect(spectrum.shape).toEqual(shape);
    expectClose(spectrum.values, fftn(signal, shape), 2e-15);
  },
);

test.each([
  ['npy', [4, 3, 5]],
  ['npz', [4, 3, 5]],
  ['mat', [4, 3, 5]],
  ['mat', [1, 6]],
  ['csv', [4, 1, 6]],
])('inverse -s grid takes back a %s of shape %j', async (format, shape) => {
  const signal = save(shape);
  ffft(`transform in.npy -s grid -o out.${format}`);
  expect(ffft(`inverse out.${format} -s grid -o back.npy`).status).toBe(0);
  const back = await read('back.npy');
  expect(back.shape).toEqual(shape);
  expectClose(back.values, signal);
});

test('a table of bare numbers is a matrix, whose last axis is t1', () => {
  const rows = numbersIn(ffft('transform - -s grid', '1,1,1\n5,5,5\n').stdout);
  expectClose(rows.flat(), [0, 0, 18, 0, 1, 0, 0, 0, 2, 0, 0, 0, 0, 1, -12, 0, 1, 1, 0, 0, 2, 1, 0, 0]);
  expect(ffft('transform - -s grid', '0,4,1\n1,7,5\n2,3,3\n').stderr).toMatch(/AMBIGUOUS_LAYOUT[^]*--fit sample/);
});

test('a prime length is kept, and only its axis is padded or cropped', async () => {
  const signal = save([257, 11]);
  ffft('transform in.npy -s grid -o out.npy');
  expectClose((await read('out.npy')).values, fftn(signal, [257, 11]));
  for (const [fit, length] of Object.entries({ crop: 256, pad: 270 })) {
    ffft(`transform in.npy -s grid --fit ${fit} -o out.npy`);
    const resized = new Float64Array(22 * length).map((_, at) => signal[at] ?? 0);
    expectClose((await read('out.npy')).values, fftn(resized, [length, 11]));
  }
});

test('only a full grid offers -s grid', () => {
  expect(ffft('transform - -s dyadic', '1\n2\n3\n').stderr).toContain('-s grid');
  expect(ffft('transform - -s cantor-4', '1\n2\n3\n').stderr).not.toContain('-s grid');
});

const unequal = {
  levels: [
    { matrix: [[3]], digits: [[0], [2]], frequencyDigits: [[0], [1], [-1]] },
    { matrix: [[2]], digits: [[1]], frequencyDigits: [[0]] },
    { matrix: [[5]], digits: [[0], [1], [3]], frequencyDigits: [[0], [1], [2], [3], [4]] },
  ],
};
writeFileSync(path('unequal.json'), JSON.stringify(unequal));

test.each(['csv', 'json', 'npy', 'npz', 'mat'])('a batch on unequal levels goes through %s', async (format) => {
  const signals = save([2, 6]);
  ffft(`transform in.npy -s unequal.json --batch -o out.${format}`);
  ffft(`adjoint out.${format} -s unequal.json --batch -o back.npy`);
  const expected = [signals.slice(0, 12), signals.slice(12)].flatMap((signal) => [
    ...byDefinition(unequal, 3, byDefinition(unequal, 3, signal), { adjoint: true }),
  ]);
  expectClose((await read('back.npy')).values, expected);
});

test('a list of levels gives its own depth, and a spectrum its own length', () => {
  expect(numbersIn(ffft('frequencies -s unequal.json').stdout)).toHaveLength(15);
  expect(numbersIn(ffft('adjoint --impulse 14 -s unequal.json').stdout)).toHaveLength(6);
  expect(ffft('inverse - -s unequal.json', '1\n2\n3\n4\n5\n6\n').stderr).toMatch(/frequencies.*\(3 or 15\)/);
});

const elsewhere = workingFolder();
test('a system file keeps working when a preset takes its name', () => {
  for (const name of ['grid', 'vicsek']) {
    writeFileSync(elsewhere.path(name), '{"matrix": 5, "digits": [0, 1], "frequencyDigits": [0, 3]}');
    expect(elsewhere.ffft(`frequencies -s ${name} -n 1`).stdout).toBe('t1\n0\n3\n');
  }
});
