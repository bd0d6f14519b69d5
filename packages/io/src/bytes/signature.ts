/** Whether the bytes at an offset spell a signature, given as one character for each byte. */
export function hasSignature(bytes: Uint8Array, signature: string, offset: number = 0): boolean {
  return [...signature].every((character, index) => bytes[offset + index] === character.charCodeAt(0));
}
