/** What our own adapters and apps share. It is not public, and changes without notice. */
export { inflateZlib } from './bytes/zlib.ts';
export { firstNonFinite, strided } from './dataset.ts';
export { coordinateColumns } from './results.ts';
export { isCoordinateName, isRoleName } from './fit/columns.ts';
export { risesEvenly } from './fit/spacing/axis.ts';
export { withoutMeans } from './fit/mean.ts';
export { fromFloat16 } from './bytes/float16.ts';
export { invalidJson } from './bytes/json-fault.ts';
export { requireWithin } from './limits.ts';
export { chooseMember, listOf, malformed, quote, truncated } from './messages.ts';
export {
  ifReadable,
  PHYSICAL_MEMBER,
  resultCoordinates,
  resultDomain,
  VALUES_MEMBER,
  signalBesideTimes,
  timeAxes,
  vectorsAsTable,
  type ReadNumbers,
  type UnreadArray,
} from './named-arrays.ts';
export { bigEndian, PNG_SIGNATURE, pngChunk, pngParts } from './bytes/png.ts';
export { hasSignature } from './bytes/signature.ts';
export { decodeStart, decodeText, lineAt } from './bytes/text.ts';
export { rateOf, unitInHeader, unitNamed, unitRatio } from './units.ts';
export { crc32, inflateExactly, readZip, zipHolds, type ZipMember } from './bytes/zip.ts';
export { product } from '@fractal-fft/core/internal';
