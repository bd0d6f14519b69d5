/**
 * Runs the examples in the docs. In a `js` block, each `// → text` is a line that the block must print. In a `console`
 * block, each `$ command` must print the lines under it, where … stands for anything. With `--mode pictures`, the
 * plots that the commands draw replace those in docs/images. The commands need bash: on Windows, the one in Git.
 */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { isInstalled } from './support/c-program.ts';
import { FFFT, ROOT, workingFolder } from './support/command.ts';
import { hasNativeEngine } from './support/engines.ts';

const INPUTS = ['three-tones.csv', 'chord.wav', 'scene.png', 'star.csv', 'spectrum.c'].map(
  (name) => `examples/${name}`,
);
const { folder } = workingFolder();
const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const hasNative = await hasNativeEngine();
const cannotRun = (example) =>
  example.startsWith('cc ')
    ? !isInstalled('cc')
    : !hasNative && /createNativeEngine|precompile|--engine native/.test(example);

const textOf = (page) => readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');
const blocksOf = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map((match) => match[1]);
const pattern = (expected) =>
  new RegExp(
    `^${expected
      .trim()
      .replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
      .replace(/\n?…/g, '[^]*')}$`,
  );

/** On Windows, the bash on the PATH may be that of WSL, which cannot run this Node. */
function findBash() {
  if (process.platform !== 'win32') return 'bash';
  const programs = execFileSync('git', ['--exec-path'], { encoding: 'utf8' }).trim();
  return join(programs, '../../../bin/bash.exe');
}

test.each(['js', 'console'])('the README and the other pages have %s examples to run', (language) => {
  const withExamples = pages.filter((page) => blocksOf(textOf(page), language).length > 0);
  expect(withExamples).toContain('README.md');
  expect(withExamples.length).toBeGreaterThan(1);
});

describe.each(pages)('%s', (page) => {
  const text = textOf(page);

  test('has no example that this test misses', () => {
    const fences = text.match(/^[ >]*(```+|~~~+) *(js|javascript|console)\b/gim) ?? [];
    expect(blocksOf(text, '(?:js|console)')).toHaveLength(fences.length);
    expect(blocksOf(text, 'console').filter((block) => !block.startsWith('$ '))).toEqual([]);
  });

  test('links only to files that exist', () => {
    const targets = [...text.matchAll(/(?:\]\(|src=")(?!https?:)([^)"#]+)/g)].map((match) => match[1]);
    expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
  });

  test.for(blocksOf(text, 'js'))('script %# prints what it says', (script, { skip }) => {
    skip(cannotRun(script), 'The native engine is unavailable.');
    const run = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
      cwd: join(ROOT, 'test'),
      encoding: 'utf8',
    });
    expect(run).toMatchObject({ status: 0, stderr: '' });
    expect(run.stdout.trim()).toMatch(
      pattern([...script.matchAll(/\/\/ → (.*)/g)].map((match) => match[1]).join('\n')),
    );
  });

  const commands = blocksOf(text, 'console')
    .flatMap((block) => block.split(/^\$ /m).slice(1))
    .map((entry) => entry.split(/\n([^]*)/));
  test.for(commands)('$ %s', ([command, expected], { skip }) => {
    skip(cannotRun(command), 'The native engine is unavailable.');
    const cwd = join(folder, page.replace(/\W/g, '-'));
    mkdirSync(cwd, { recursive: true });
    for (const input of INPUTS) cpSync(join(ROOT, input), join(cwd, input));
    const script = `exec 2>&1; ffft() { "$NODE" "$FFFT" "$@"; }; ${command}`;
    const run = spawnSync(findBash(), ['-c', script], {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, NODE: process.execPath, FFFT },
    });
    const plot = /--plot (\S+)/.exec(command)?.[1];
    if (import.meta.env.MODE === 'pictures' && text.includes(`images/${plot}`))
      cpSync(join(cwd, plot), join(ROOT, 'docs/images', plot));
    expect(run.stdout.trim()).toMatch(pattern(expected));
    expect(run.status).toBe(expected.includes('error [') ? 1 : 0);
  });
});
