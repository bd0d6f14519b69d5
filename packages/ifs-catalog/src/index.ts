export { cantorSet, fullGrid } from './families.ts';
export type { Preset } from './preset.ts';
export { presets, type PresetName } from './presets.ts';
