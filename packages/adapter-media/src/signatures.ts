/** Kept apart from the readers of these formats, which load only when such a file is met. */
import { hasSignature } from '@fractal-fft/io/internal';

export function isTiff(bytes: Uint8Array): boolean {
  return ['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].some((signature) => hasSignature(bytes, signature));
}

export function isJpeg(bytes: Uint8Array): boolean {
  return hasSignature(bytes, '\xff\xd8\xff');
}
