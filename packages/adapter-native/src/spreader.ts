/** The native engine's part in a non-uniform FFT. Each width and dimension is compiled on first use. */
import type { Spreader, SpreadingShape } from '@fractal-fft/core';
import { printSpreading } from './c/spreading.ts';
import { SHARE_PROTOTYPE, SHARE_SOURCE } from './c/threads.ts';
import { allocateAligned } from './memory.ts';
import { RUN_PROTOTYPE } from './program.ts';
import type { Toolchain } from './toolchain/toolchain.ts';

type Runner = (memory: bigint, interpolates: bigint | null, parts: number) => void;

export function spreaderFactory(toolchain: Toolchain, lanes: number, threads: number): (length: number) => Spreader {
  const runners = new Map<string, Runner>();

  function load(shape: SpreadingShape): Runner {
    const library = toolchain.load(printSpreading(shape, lanes));
    const [run, address] = [library.bind(RUN_PROTOTYPE), library.bind('void *runAddress(void)')()];
    const share = threads > 1 ? toolchain.load(SHARE_SOURCE).bind(SHARE_PROTOTYPE) : undefined;
    return (memory, interpolates, parts) =>
      void (share && parts > 1
        ? share(address, memory, interpolates, null, null, null, 0, parts, 1, parts, 0, 0)
        : run(memory, interpolates, null, null, null, 0, parts));
  }

  return (length) => {
    const { bytes, address } = allocateAligned(toolchain, 8 * length);
    return {
      memory: new Float64Array(bytes.buffer, bytes.byteOffset, length),
      threads,
      run(shape, direction, parts) {
        const key = `${shape.dimension} ${shape.width}`;
        const runner = runners.get(key) ?? load(shape);
        runners.set(key, runner);
        runner(address, direction === 'interpolate' ? address : null, parts);
      },
    };
  };
}
