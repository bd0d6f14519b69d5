/** What a release promises: its flags, its error codes, the files that users stored, and the shape of the tree. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { createProgram } from '../apps/cli/src/program.ts';
import { ROOT, workingFolder } from './support/command.ts';

const { ffft } = workingFolder();
const read = (path) => readFileSync(join(ROOT, path), 'utf8');

test('the commands and flags are those of api/command-line.txt, and the manual names each', async () => {
  const { commands } = createProgram();
  const describeFlag = ({ flags, mandatory, argChoices, defaultValue }) =>
    `  ${[flags, mandatory && 'required', argChoices?.join('|'), defaultValue && `default ${defaultValue}`].filter(Boolean).join('  ')}\n`;
  const report = commands
    .map((command) => `${command.name()} ${command.usage()}\n${command.options.map(describeFlag).join('')}`)
    .join('');
  await expect(report).toMatchFileSnapshot('../api/command-line.txt');
  const flags = commands.flatMap(({ options }) => options.map(({ long }) => long));
  expect(flags.filter((flag) => !read('docs/command-line.md').includes(flag))).toEqual([]);
});

test('the manual lists every error code', () => {
  const folders = ['packages', 'apps'].flatMap((parent) =>
    readdirSync(join(ROOT, parent)).map((name) => `${parent}/${name}/src`),
  );
  const sources = folders
    .flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((name) => `${folder}/${name}`))
    .filter((path) => path.endsWith('.ts'));
  const codes = sources.flatMap((path) =>
    [...read(path).matchAll(/(?:FractalFftError\(|refusal\(\s*request,)\s*'(\w+)'/g)].map((match) => match[1]),
  );
  expect(codes.length).toBeGreaterThan(50);
  expect([...new Set(codes)].filter((code) => !read('docs/troubleshooting.md').includes(`\`${code}\``))).toEqual([]);
});

test('changesets can version the workspace, which needs a version on every package', () => {
  const folders = [
    'examples',
    'test',
    ...['packages', 'apps'].flatMap((parent) => readdirSync(join(ROOT, parent)).map((name) => `${parent}/${name}`)),
  ];
  const versions = new Set(folders.map((folder) => JSON.parse(read(`${folder}/package.json`)).version));
  expect([...versions]).toEqual([expect.stringMatching(/^\d+\.\d+\.\d+/)]);
});

test('a released system file opens', () => {
  expect(ffft(['points', '-s', join(ROOT, 'test/fixtures/released/system.json'), '-n', '2', '--exact']).stdout).toBe(
    'x1,x2\n0,0\n0,-1/2\n1/2,-1/2\n1/2,-1\n',
  );
});

test.each([
  ['packages/core', '@fractal-fft/io'],
  ['packages/core', 'fflate'],
  ['packages/io', '@fractal-fft/adapter-table'],
  ['packages/analysis', '../../io/src/index.ts'],
  ['packages/adapter-numpy', 'node:fs'],
  ['apps/cli', '@fractal-fft/desktop'],
])('the lint refuses an import in %s of %s', async (folder, source) => {
  const [{ messages }] = await new ESLint({ cwd: ROOT }).lintText(`export * from '${source}';\n`, {
    filePath: `${folder}/src/new.ts`,
  });
  expect(messages.map(({ ruleId }) => ruleId)).toContain('no-restricted-imports');
});
