import { FractalFftError } from '@fractal-fft/core';
import type { ReadOptions } from '@fractal-fft/io';
import { quote } from '@fractal-fft/io/internal';

export function checkOptions({ separator, decimal, header }: ReadOptions): void {
  if (separator !== undefined && !/^[^\d"\r\n.+-]$/.test(separator)) {
    throw new FractalFftError(
      'INVALID_OPTION',
      `The separator is ${quote(separator)}. Give one character that is no part of a number.`,
    );
  }
  if (decimal !== undefined && decimal !== 'point' && decimal !== 'comma') {
    throw new FractalFftError('INVALID_OPTION', `The decimal mark is ${quote(decimal)}. Use point or comma.`);
  }
  if (header !== undefined && header !== 'yes' && header !== 'no') {
    throw new FractalFftError('INVALID_OPTION', `The header option is ${quote(String(header))}. Use yes or no.`);
  }
}
