import { licenceNotices } from '../../tooling/licence-notices.js';

// Everything is bundled: the command starts faster, and an install from git needs no other package.
// The optional koffi is a binary, which the native engine requires at run time.
export default {
  entry: {
    main: 'src/main.ts',
    'node-worker': 'src/node-worker.ts',
    'compile-worker': 'src/compile-worker.ts',
    'python-helper': 'src/python/main.ts',
  },
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  // Less text is read sooner. Names stay, for the stack traces in reports.
  minify: { compress: false, mangle: false },
  deps: { onlyBundle: false },
  // What the start-up shares with lazy readers would be split into many small files, and each takes time to load.
  // The core stays apart, since the threads need nothing else.
  outputOptions: {
    codeSplitting: {
      groups: [
        { name: 'core', tags: ['$initial'], test: /packages[/\\]core[/\\]/, priority: 1 },
        {
          name: 'libraries',
          tags: ['$initial'],
          test: /packages[/\\](analysis|diffraction|job|io|adapter-(matlab|media|numpy|table))[/\\]/,
        },
      ],
    },
  },
  copy: [{ from: '../desktop/dist/renderer', to: 'dist', rename: 'workbench' }],
  plugins: [licenceNotices('licences.txt')],
  logLevel: 'warn',
};
