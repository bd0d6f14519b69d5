import { simdEngine } from '@fractal-fft/core/internal';
import { expect, test } from 'vitest';
import { failure } from '../../../test/support/expect.ts';
import { systems } from '../../../test/support/reference.ts';
import { operatorNorm, uncertainty } from '../src/index.ts';

test.each([
  ['uncertainty', (engine) => uncertainty({ base: 3, alphabet: [0, 2], depth: 3, engine }), [1, 2, 3]],
  ['operatorNorm', (engine) => operatorNorm(systems['cantor-3'], { depth: 3, engine }), [3, 3]],
])('%s asks for the engine of each plan', (_, run, depths) => {
  const asked = [];
  run((depth) => (asked.push(depth), 'scalar'));
  expect(asked).toEqual(depths);
  expect(() => run('fastest')).toThrow(failure('INVALID_OPTION', 'engine'));
});

test('the vectors of an iteration come from the deepest engine that offers them', () => {
  const lengths = [];
  const engine = { ...simdEngine, allocate: (length) => (lengths.push(length), new Float64Array(length)) };
  const options = { base: 3, alphabet: [0, 2], depth: 8, engine: (depth) => (depth === 8 ? engine : 'scalar') };
  expect(uncertainty(options).levels[7].r).toBeCloseTo(0.5036444278, 9);
  expect(lengths).toEqual([512, 512, 512]);
});
