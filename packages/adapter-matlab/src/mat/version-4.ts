import { malformed, product, truncated } from '@fractal-fft/io/internal';
import { bytesIn, decodeParts, type NumberType } from '../numbers.ts';
import { MAT4_HEADER_BYTES, mat4Header } from '../signatures.ts';
import type { Variable } from '../variables.ts';
import { unreadable } from './classes.ts';

const PRECISIONS: readonly NumberType[] = ['f8', 'f4', 'i4', 'i2', 'u2', 'u1'];
const MATRIX_KINDS = ['numeric', 'char', 'sparse'];

export function listVersion4(bytes: Uint8Array): Variable[] {
  const decoder = new TextDecoder();
  const variables: Variable[] = [];
  for (let offset = 0; offset < bytes.length;) {
    const nameStart = offset + MAT4_HEADER_BYTES;
    if (nameStart > bytes.length) throw truncated(bytes.length, nameStart);
    const header = mat4Header(bytes, offset);
    if (!header) throw malformed(`byte ${offset}`, "a variable's header is damaged");
    const { shape, complex, littleEndian } = header;
    const type = PRECISIONS[header.precision];
    const start = nameStart + header.nameBytes;
    const partBytes = product(shape) * bytesIn(type);
    const starts = complex ? [start, start + partBytes] : [start];
    offset = start + starts.length * partBytes;
    if (offset > bytes.length) throw truncated(bytes.length, offset);
    const name = decoder.decode(bytes.subarray(nameStart, start - 1));
    const parts = starts.map((from) => ({ bytes: bytes.subarray(from), type, littleEndian }));
    variables.push(
      header.matrixKind === 0
        ? { name, shape, fromMatlab: true, read: () => ({ values: decodeParts(parts, shape), complex }) }
        : unreadable(name, MATRIX_KINDS[header.matrixKind]),
    );
  }
  return variables;
}
