import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, workingFolder } from './support/command.ts';

const { folder, path } = workingFolder();

test('with Git set up as on Windows, source is checked out with LF and fixtures byte for byte', () => {
  const git = (...words) => execFileSync('git', ['-c', 'core.autocrlf=true', ...words], { cwd: folder, stdio: 'pipe' });
  const files = {
    'docs/page.md': 'a\nb\n',
    'test/fixtures/lf.csv': '1\n2\n',
    'test/fixtures/a/crlf.csv': '1\r\n2\r\n',
  };
  cpSync(join(ROOT, '.gitattributes'), path('.gitattributes'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text);
  }
  git('init');
  git('add', '.');
  git('checkout-index', '--all', '--prefix=copy/');
  expect(Object.keys(files).map((name) => readFileSync(path(`copy/${name}`), 'utf8'))).toEqual(Object.values(files));
});

test('no package script sets a variable, quotes or removes files as only a POSIX shell can', () => {
  const scripts = ['apps', 'packages']
    .flatMap((parent) => readdirSync(join(ROOT, parent)).map((name) => join(parent, name)))
    .concat('.')
    .flatMap((name) => Object.values(JSON.parse(readFileSync(join(ROOT, name, 'package.json'), 'utf8')).scripts));
  expect(scripts).toContain('tsdown');
  expect(scripts.filter((script) => /(^|&& )(\w+=|(rm|cp|sh|bash|ulimit) )|['$;]/.test(script))).toEqual([]);
});
