/** What our own adapters and apps share. It is not public, and changes without notice. */
export { adler32 } from './adler32.ts';
export { firstNonFinite, product, strided } from './dataset.ts';
export { isCoordinateName, isRoleName } from './fit/columns.ts';
export { withoutMeans } from './fit/mean.ts';
export { halfToDouble } from './half.ts';
export { invalidJson } from './json-fault.ts';
export { requireWithin } from './limits.ts';
export { chooseMember, malformed, quote, truncated } from './messages.ts';
export {
  PHYSICAL_MEMBER,
  resultCoordinates,
  resultDomain,
  VALUES_MEMBER,
  vectorsAsTable,
  type UnreadArray,
} from './named-arrays.ts';
export { hasSignature } from './signature.ts';
export { decodeStart, decodeText, lineAt } from './text.ts';
export { rateOf } from './units.ts';
export { crc32, inflateExactly, readZip, zipHolds, type ZipMember } from './zip.ts';
export { zlibSync } from 'fflate';
