import { FractalFftError, limits } from '@fractal-fft/core';

/** The largest files that the adapters read. Anything larger is refused before its contents are allocated. */
export const fileLimits: {
  readonly fileBytes: number;
  /** Text must fit in one JavaScript string. */
  readonly textBytes: number;
  /** What a gzip file, or a compressed part of another file, unpacks to. */
  readonly unpackedBytes: number;
  /** Elements of an array, samples of a sound, pixels of an image or cells of a table. */
  readonly values: number;
  readonly columns: number;
} = Object.freeze({
  fileBytes: 2 ** 31 - 1,
  textBytes: 500 * 2 ** 20,
  unpackedBytes: 2 ** 31 - 1,
  values: 2 * limits.points,
  columns: 16_384,
});

/** Throws `SIZE_LIMIT` if an amount passes a limit. `unit` says what was counted, such as "pixels". */
export function requireWithin(limit: keyof typeof fileLimits, amount: number, unit: string): void {
  if (amount <= fileLimits[limit]) return;
  const remedy =
    limit === 'textBytes' || limit === 'columns' ? 'Save it as npy, or split it.' : 'Split it or make it smaller.';
  throw new FractalFftError(
    'SIZE_LIMIT',
    `It holds ${amount} ${unit}, but the limit is ${fileLimits[limit]}. ${remedy}`,
  );
}
