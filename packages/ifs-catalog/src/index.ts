export { attractors, type Attractor, type AttractorName } from './attractors.ts';
export { cantorSet, fullGrid, randomCantorSet } from './families.ts';
export { fastLengths, gridOf } from './grid.ts';
export type { Preset } from './preset.ts';
export { presets, type PresetName } from './presets.ts';
