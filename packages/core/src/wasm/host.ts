/** The part of the host's WebAssembly API that we use. It is declared here because the core has no DOM or Node types. */
import { FractalFftError } from '../errors.ts';

export interface WasmMemory {
  readonly buffer: ArrayBufferLike;
}

declare const WebAssembly: {
  Memory: new (limits: { initial: number; maximum: number; shared: boolean }) => WasmMemory;
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { readonly exports: Record<string, unknown> };
};

function orUnavailable<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    throw new FractalFftError(
      'ENGINE_UNAVAILABLE',
      `WebAssembly SIMD or its memory is not available here (${(cause as Error).message}). Use the engine 'auto' or 'scalar'.`,
      { cause },
    );
  }
}

export function createMemory(pages: number, shared: boolean): WasmMemory {
  return orUnavailable(() => new WebAssembly.Memory({ initial: pages, maximum: pages, shared }));
}

export function instantiate(code: Uint8Array, memory: WasmMemory): Record<string, unknown> {
  return orUnavailable(() => new WebAssembly.Instance(new WebAssembly.Module(code), { host: { memory } }).exports);
}
