import { licenceNotices } from '../../tooling/licence-notices.js';

// Everything is bundled: the command starts faster, and an install from git needs no other package.
export default {
  entry: { main: 'src/main.ts', 'node-worker': 'src/node-worker.ts' },
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  deps: { onlyBundle: false },
  copy: [{ from: '../desktop/dist/renderer', to: 'dist', rename: 'workbench' }],
  plugins: [licenceNotices('licences.txt')],
  logLevel: 'warn',
};
