import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** A bundler plugin that writes out the licence of every package that went into the bundle. */
export function licenceNotices(fileName) {
  return {
    name: 'licence-notices',
    generateBundle() {
      const folders = [...this.getModuleIds()].flatMap(
        (id) => /^\0?(.*[/\\]node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+)/.exec(id)?.[1] ?? [],
      );
      const notices = [...new Set(folders)].sort().map((folder) => {
        const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
        const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
        const text = file
          ? readFileSync(join(folder, file), 'utf8').trim()
          : `By ${author?.name ?? author ?? 'its authors'}. The package names its licence, but has no copy of it.`;
        return `${name} ${version} (${license})\n\n${text}`;
      });
      // One of our own packages may have bundled others already, and then has their notices beside its code.
      const inherited = [...this.getModuleIds()]
        .filter((id) => /[/\\]dist[/\\]/.test(id) && !id.includes('node_modules') && !id.startsWith('\0'))
        .map((id) => join(dirname(id), 'licences.txt'));
      for (const file of [...new Set(inherited)].filter(existsSync).sort())
        notices.push(readFileSync(file, 'utf8').trim());
      this.emitFile({ type: 'asset', fileName, source: `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n` });
    },
  };
}
