export { checkWritable } from './destination.ts';
export { WriteFailure } from './failure.ts';
export { writeSafely, type OutputFile, type WriteOptions } from './write.ts';
