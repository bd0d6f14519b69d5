/** The products around the FFTs of a prime length. In JavaScript they would take longer than those FFTs. */
import type { Engine, FractalFftError } from '@fractal-fft/core';
import { multiplyValues } from '@fractal-fft/core/internal';
import { prelude } from './c/prelude.ts';
import { c } from './c/text.ts';
import { byteLengthOf } from './memory.ts';
import type { Toolchain } from './toolchain/toolchain.ts';

type Multiply = Required<Engine>['multiply'];

const PROTOTYPE =
  'void multiply(void *target, void *values, void *factors, int count, double sign, double re, double im, int adds)';

/** It takes whole vectors only. */
const sourceFor = (lanes: number): string =>
  c`${prelude(lanes)}
EXPORT void multiply(char *target, char *values, char *factors, int count, double sign, double re, double im, int adds) {
  for (offset at = 0; at < 16 * (offset)count; at += ${16 * lanes}) {
    value x = loadColumns(values + at, 16), y = loadColumns(factors + at, 16), sum = {{0}, {0}};
    if (adds) sum = loadColumns(target + at, 16);
    x.im *= sign;
    sum.re += re * (x.re * y.re - x.im * y.im);
    sum.im += im * (x.re * y.im + x.im * y.re);
    storeColumns(target + at, 16, &sum);
  }
}
`.text;

function load(toolchain: Toolchain, lanes: number): Multiply {
  const run = toolchain.load(sourceFor(lanes)).bind(PROTOTYPE);
  return (target, values, factors, sign, re, im, adds) => {
    const bytes = Math.min(byteLengthOf.call(target), byteLengthOf.call(values), byteLengthOf.call(factors));
    const count = lanes * Math.floor(bytes / (16 * lanes));
    run(target, values, factors, count, sign, re, im, Number(adds));
    if (2 * count < factors.length)
      multiplyValues(
        target.subarray(2 * count),
        values.subarray(2 * count),
        factors.subarray(2 * count),
        sign,
        re,
        im,
        adds,
      );
  };
}

/** It is compiled on first use. A compiler that fails is reported by the plan, which may have fallen back already. */
export function nativeMultiply(toolchain: Toolchain, lanes: number): Multiply {
  let loaded: Multiply | undefined;
  return (...given) => {
    try {
      loaded ??= load(toolchain, lanes);
    } catch (error) {
      if ((error as FractalFftError).code !== 'ENGINE_UNAVAILABLE') throw error;
      loaded = multiplyValues;
    }
    loaded(...given);
  };
}
