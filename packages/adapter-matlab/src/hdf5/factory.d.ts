/** The build gives this name to h5wasm's compiled library. See tsdown.config.js. */
declare module 'h5wasm/factory' {
  import type { ready } from 'h5wasm';

  export default function createLibrary(settings: { noInitialRun: true; printErr(line: string): void }): typeof ready;
}
