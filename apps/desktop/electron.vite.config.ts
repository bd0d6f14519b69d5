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
    worker: { format: 'es', plugins: () => [licenceNotices('licences-worker.txt')] },
    // The same build runs in browsers. The policy allows no data: URLs, so nothing is inlined.
    build: { outDir: 'dist/renderer', target: 'es2023', minify: true, assetsInlineLimit: 0 },
  },
});
