import { alignUp, CACHE_LINE_BYTES } from './layout.ts';

/** Collects a program's read-only tables, which lie at the start of its memory. */
export interface TableBuilder {
  /** Returns the address that the table will have. */
  append(table: Float64Array | Int32Array): number;
  finish(): Uint8Array;
}

export function createTableBuilder(): TableBuilder {
  const placed: { address: number; bytes: Uint8Array }[] = [];
  let end = 0;
  return {
    append(table) {
      const address = end;
      placed.push({ address, bytes: new Uint8Array(table.buffer, table.byteOffset, table.byteLength) });
      end = alignUp(end + table.byteLength, CACHE_LINE_BYTES);
      return address;
    },
    finish() {
      const image = new Uint8Array(end);
      for (const { address, bytes } of placed) image.set(bytes, address);
      return image;
    },
  };
}
