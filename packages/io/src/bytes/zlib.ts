const ADLER_MODULUS = 65_521;
/** The most bytes that can be summed before the sums leave 31 bits. */
const ADLER_RUN = 3800;

/** The checksum that ends a zlib stream. */
export function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let index = 0; index < bytes.length;) {
    for (const end = Math.min(bytes.length, index + ADLER_RUN); index < end; index++) high += low += bytes[index];
    low %= ADLER_MODULUS;
    high %= ADLER_MODULUS;
  }
  return high * 2 ** 16 + low;
}
