import { readFileSync } from 'node:fs';

const load = (name) => JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8'));

const { presets, edgeCases } = load('systems');
export const referencePresets = presets;
export const systems = { ...referencePresets, ...edgeCases };
export const vectors = load('vectors');
export const analysis = load('analysis');
export const levels = load('levels');
