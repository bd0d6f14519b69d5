/** The planner, for a back end outside the core. Not public. */
export { countsAfter, sizeOf, type Counts } from '../recipe/counts.ts';
export { bySignificance, range } from '../order.ts';
export { chooseHoisting } from '../planner/hoisting.ts';
export { createButterflies } from '../planner/butterfly.ts';
export { operandsOf, type GraphNode } from '../planner/graph.ts';
export { createKernel, TARGET_POINTER, type Kernel } from '../planner/kernel.ts';
export {
  alignUp,
  createLayout,
  endOf,
  evenRunLength,
  offsetsOf,
  strideOf,
  VALUE_BYTES,
  type Layout,
} from '../planner/layout.ts';
export { createPassTwiddles, meet, type TwiddleFormat, type Twiddles } from '../planner/pass-twiddles.ts';
export { createPass, mergeStages, resizes, type Pass, type PassDigits, type Radices } from '../planner/sweep.ts';
export { createTableBuilder, type TableBuilder } from '../planner/tables.ts';
export { twiddleTable } from '../recipe/twiddles.ts';
