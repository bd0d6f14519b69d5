import { figureSvg } from '@fractal-fft/plot';
import { expect, test } from 'vitest';
import { runStudy } from '../src/renderer/worker/studies.ts';

test('the figure of a study with two alphabets names both', () => {
  const study = { kind: 'uncertainty', base: 5, alphabet: [0, 1, 3], frequencyAlphabet: [0, 2], depth: 3 };
  expect(figureSvg(runStudy(study, () => {}).panels)).toContain('alphabets {0, 1, 3} and {0, 2}');
});
