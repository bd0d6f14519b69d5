import { FractalFftError } from '@fractal-fft/core';
import { withControls } from './import/controls.ts';

export function messageOf(error: unknown): string {
  if (error instanceof FractalFftError) return withControls(error.parts);
  return error instanceof Error ? error.message : String(error);
}

export const formatCount = (count: number): string => count.toLocaleString('en');

export function formatNumber(value: number, digits = 4): string {
  const plain = value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e6);
  return (
    plain ? String(Number(value.toPrecision(digits))) : value.toExponential(digits - 1).replace('e+', 'e')
  ).replaceAll('-', '−');
}

export function formatComplex(re: number, im: number): string {
  return `${formatNumber(re, 6)} ${im < 0 ? '−' : '+'} ${formatNumber(Math.abs(im), 6)}i`;
}
