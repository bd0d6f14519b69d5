import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import { licenceNotices } from '../../tooling/licence-notices.js';

export default defineConfig({
  main: { build: { outDir: 'dist/main' } },
  // A sandboxed preload script cannot be an ES module.
  preload: {
    build: { outDir: 'dist/preload', rollupOptions: { output: { format: 'cjs', entryFileNames: 'index.cjs' } } },
  },
  renderer: {
    plugins: [svelte({ configFile: false }), licenceNotices('licences.txt')],
    worker: {
      format: 'es',
      plugins: () => [licenceNotices('licences-worker.txt')],
      // WebKit evaluates a worker's entry again when a lazy chunk imports it, and all later work would run twice.
      // So all that is loaded at the start goes in a chunk of its own, and the entry has nothing to export.
      rolldownOptions: {
        output: {
          codeSplitting: {
            groups: [{ name: 'worker', tags: ['$initial'], test: (id) => !id.endsWith('/worker/main.ts') }],
          },
        },
      },
    },
    // The same build runs in browsers. The policy allows no data: URLs, so nothing is inlined.
    build: { outDir: 'dist/renderer', target: 'es2023', minify: true, assetsInlineLimit: 0 },
  },
});
