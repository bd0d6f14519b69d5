import type { CopyRuns } from '@fractal-fft/core/internal/wasm';

/**
 * On shared memory, `set` and `Buffer.copy` move one word at a time. Filling a range with a pattern of its own length
 * is the same copy, and Node does it with one memcpy, which is nearly twice as fast.
 */
export const copyByFill: CopyRuns = (source, sourceBase, sourceRuns, target, targetBase, targetRuns, length) => {
  const { buffer, byteOffset } = source;
  const targetBytes = Buffer.from(target.buffer, target.byteOffset, target.byteLength);
  for (let run = 0; run < sourceRuns.length; run++) {
    const pattern = new Uint8Array(buffer, byteOffset + 8 * (sourceBase + sourceRuns[run]), 8 * length);
    const to = 8 * (targetBase + targetRuns[run]);
    targetBytes.fill(pattern, to, to + 8 * length);
  }
};
