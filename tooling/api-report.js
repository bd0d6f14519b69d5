// Compares each public entry point with its report in api/. With --update, it rewrites the reports instead.
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { publishable } from './packages.js';

const NOT_PUBLIC = /^\.\/(internal|node-worker)/;
const update = process.argv.includes('--update');
mkdirSync('reports/api', { recursive: true });

for (const { folder, manifest } of publishable) {
  for (const [subpath, target] of Object.entries(manifest.exports ?? {}).filter(([name]) => !NOT_PUBLIC.test(name))) {
    const name = `${folder.split('/')[1]}${subpath.slice(1).replace('/', '-')}`;
    const entry = resolve(folder, (target.default ?? target).replace(/\.js$/, '.d.ts'));
    const config = ExtractorConfig.prepare({
      configObject: {
        projectFolder: resolve(folder),
        mainEntryPointFilePath: entry,
        newlineKind: 'lf',
        compiler: {
          overrideTsconfig: {
            files: [entry],
            compilerOptions: { target: 'esnext', module: 'preserve', moduleResolution: 'bundler', types: [] },
          },
        },
        apiReport: {
          enabled: true,
          reportFileName: name,
          reportFolder: resolve('api'),
          reportTempFolder: resolve('reports/api'),
          includeForgottenExports: true,
        },
        messages: {
          extractorMessageReporting: { default: { logLevel: 'none' } },
          tsdocMessageReporting: { default: { logLevel: 'none' } },
        },
      },
      packageJsonFullPath: resolve(folder, 'package.json'),
    });
    const { apiReportChanged, errorCount } = Extractor.invoke(config, {
      localBuild: update,
      printApiReportDiff: true,
      messageCallback: (message) => (message.handled = message.logLevel === 'info'),
    });
    if (errorCount === 0 && (update || !apiReportChanged)) continue;
    console.error(`api/${name}.api.md does not match the build. If the change only adds, run \`pnpm api --update\`.`);
    process.exitCode = 1;
  }
}
