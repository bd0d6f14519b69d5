import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { workingFolder } from '../../../test/support/command.ts';
import { checkWritable, writeSafely } from '../src/index.ts';

const { folder, path } = workingFolder();
const save = (name, options) => writeSafely([{ path: path(name), chunks: [Buffer.from('new')] }], options);
const textOf = (name) => fs.readFileSync(path(name), 'utf8');
const isRoot = process.getuid?.() === 0;

test('replaces a file whose name is as long as a name may be', async () => {
  const name = `${'長'.repeat(83)}.csv`;
  fs.writeFileSync(path(name), 'older and longer');
  await save(name, { flush: true });
  expect(textOf(name)).toBe('new');
});

test('aborting keeps the old file, and removes the unfinished one at once', async () => {
  fs.writeFileSync(path('kept'), 'old');
  const [before, controller] = [fs.readdirSync(folder).length, new AbortController()];
  const counts = [];
  function* chunks() {
    yield Buffer.from('half');
    counts.push(fs.readdirSync(folder).length);
    controller.abort();
    counts.push(fs.readdirSync(folder).length);
  }
  await expect(writeSafely([{ path: path('kept'), chunks: chunks() }], controller)).rejects.toThrow('aborted');
  expect([counts, textOf('kept')]).toEqual([[before + 1, before], 'old']);
});

test.skipIf(isRoot)('refuses a read-only file', async () => {
  fs.writeFileSync(path('read-only'), 'old', { mode: 0o444 });
  await expect(save('read-only')).rejects.toThrow(/permission is denied|protected/);
  expect(textOf('read-only')).toBe('old');
});

describe.skipIf(process.platform === 'win32')('with POSIX modes and links', () => {
  test.each(['600', '640', '664', '666', '755'])('keeps mode %s', async (mode) => {
    fs.writeFileSync(path(mode), 'old');
    fs.chmodSync(path(mode), mode);
    await save(mode);
    expect([textOf(mode), fs.statSync(path(mode)).mode.toString(8)]).toEqual(['new', `100${mode}`]);
  });

  test('gives a new file the usual mode', async () => {
    fs.writeFileSync(path('usual'), '');
    await save('fresh');
    expect(fs.statSync(path('fresh')).mode).toBe(fs.statSync(path('usual')).mode);
  });

  test.runIf(isRoot)('keeps the owner and the group', async () => {
    fs.writeFileSync(path('theirs'), 'old');
    fs.chownSync(path('theirs'), 1234, 5678);
    await save('theirs');
    expect(fs.statSync(path('theirs'))).toMatchObject({ uid: 1234, gid: 5678, size: 3 });
  });

  test('follows a chain of links through a linked folder, whether or not its end exists', async () => {
    fs.mkdirSync(path('deep/inner'), { recursive: true });
    fs.symlinkSync('deep/inner', path('shortcut'));
    fs.symlinkSync('../end', path('deep/inner/second'));
    fs.symlinkSync(path('shortcut/second'), path('first'));
    for (let round = 0; round < 2; round++) {
      await save('first');
      expect([textOf('deep/end'), fs.readlinkSync(path('first')), fs.readlinkSync(path('shortcut/second'))]).toEqual([
        'new',
        path('shortcut/second'),
        '../end',
      ]);
      fs.writeFileSync(path('deep/end'), 'old');
    }
  });

  test.each([
    ['circle', 'circle', 'go round in a circle'],
    ['astray', 'absent/file', 'folder does not exist'],
    ['to-folder', '.', 'it is a folder'],
  ])('refuses the link %s in advance, and leaves it', async (name, target, words) => {
    fs.symlinkSync(target, path(name));
    expect(() => checkWritable(path(name))).toThrow(words);
    await expect(save(name)).rejects.toThrow(words);
    expect(fs.readlinkSync(path(name))).toBe(target);
  });

  test('writes into a pipe', async () => {
    execFileSync('mkfifo', [path('pipe')]);
    const [text] = await Promise.all([fs.promises.readFile(path('pipe'), 'utf8'), save('pipe')]);
    expect([text, fs.statSync(path('pipe')).isFIFO()]).toEqual(['new', true]);
  });
});
