/** The objects of Hotchkiss and Weber's paper, formed explicitly. They are for study; plans never build them. */
export { ditaInverse, ditaMatrix, ditaProduct, type DitaParts } from './paper/dita.ts';
export { denseMatrix, digitReversal, obverseDiagonal, reverseDiagonal } from './paper/matrices.ts';
