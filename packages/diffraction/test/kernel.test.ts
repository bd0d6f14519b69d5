import { MOST_WIDTH } from '@fractal-fft/core/internal';
import { expect, test } from 'vitest';
import { coefficientsOf, errorOf, OVERSAMPLINGS, toCorrections, WIDTHS } from '../src/nufft/kernel.ts';

const kernels = OVERSAMPLINGS.flatMap((oversampling) => WIDTHS.map((width) => ({ oversampling, width })));

test.each(kernels)(
  'the error of width $width at an oversampling of $oversampling is what the planner takes it to be',
  (kernel) => {
    const { width, oversampling } = kernel;
    const coefficients = coefficientsOf(kernel);
    let worst = 0;
    for (let offset = -1; offset <= 1; offset += 1 / 32) {
      const taps = Array.from({ length: width }, (_, tap) =>
        coefficients
          .filter((_, at) => at % MOST_WIDTH === tap)
          .reduceRight((sum, coefficient) => sum * offset + coefficient),
      );
      for (let step = 0; step <= 200; step++) {
        const frequency = step / 400 / oversampling;
        const part = (wave) =>
          toCorrections(kernel, [frequency])[0] *
          taps.reduce((sum, value, tap) => sum + value * wave(Math.PI * frequency * (2 * tap - width + 1 - offset)), 0);
        worst = Math.max(worst, Math.hypot(part(Math.cos) - 1, part(Math.sin)));
      }
    }
    expect(worst).toBeLessThan(errorOf(kernel, 1));
    expect(worst).toBeGreaterThan(errorOf(kernel, 1) / 2);
  },
);
