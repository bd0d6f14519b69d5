/**
 * Build settings for a library: ESM with declarations, for any JavaScript host.
 * @param {Record<string, string>} entry
 * @returns {import('tsdown').UserConfig}
 */
export function library(entry = { index: 'src/index.ts' }) {
  return {
    entry,
    format: 'esm',
    platform: 'neutral',
    target: 'es2023',
    dts: true,
    hash: false,
    deps: { neverBundle: [/^node:/] },
    logLevel: 'warn',
  };
}
