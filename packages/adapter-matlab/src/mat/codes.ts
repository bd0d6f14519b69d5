/** The numbers by which versions 5 to 7 name the types of their elements and the classes of their arrays. */
export const ELEMENT = { int8: 1, int32: 5, uint32: 6, double: 9, matrix: 14, compressed: 15 } as const;
export const CLASS = { struct: 2, double: 6, uint64: 15, opaque: 17 } as const;
export const COMPLEX_FLAG = 0x800;
export const TAG_BYTES = 8;

export const padded = (length: number): number => Math.ceil(length / 8) * 8;
