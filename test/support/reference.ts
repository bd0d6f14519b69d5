import { readFileSync } from 'node:fs';

const load = (name) => JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8'));

export const { presets: referencePresets, edgeCases } = load('systems');
export const systems = { ...referencePresets, ...edgeCases };
export const vectors = load('vectors');
export const analysis = load('analysis');
