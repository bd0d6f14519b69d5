import {
  chmodSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test, vi } from 'vitest';
import { workingFolder } from '../../../test/support/command.ts';
import { PAGE_URL, serveAppFile } from '../src/main/app-protocol.ts';
import { createDialogs } from '../src/main/dialogs.ts';
import { menuTemplate } from '../src/main/menu.ts';
import { createFileCalls } from '../src/main/picked-files.ts';
import { confine, denyPermissions, handleCalls, webPreferences } from '../src/main/security.ts';

const { folder, path } = workingFolder();
const built = (name) => new URL(`../dist/${name}`, import.meta.url);

test('the app protocol serves every built file that the page needs, with the policy', async () => {
  const root = fileURLToPath(built('renderer'));
  for (const name of [
    'index.html',
    'icon.svg',
    ...readdirSync(built('renderer/assets')).map((asset) => `assets/${asset}`),
  ]) {
    const response = await serveAppFile(root, `app://workbench/${name}`);
    expect([name, response.status]).toEqual([name, 200]);
    expect(response.headers.get('content-security-policy')).toMatch(
      /^default-src 'none'; script-src 'self' 'wasm-unsafe-eval';/,
    );
  }
});

test.each([
  'workbench/../secret.js',
  'workbench/%2e%2e/secret.js',
  'workbench/assets/..%5c..%5csecret.js',
  'other/page.js',
  'workbench/absent.js',
])('the app protocol refuses %s', async (address) => {
  mkdirSync(path('root'), { recursive: true });
  for (const name of ['secret.js', 'root/page.js']) writeFileSync(path(name), '');
  expect((await serveAppFile(path('root'), `app://${address}`)).status).toBe(404);
});

test('the page reaches only the files that the user picked', async () => {
  writeFileSync(path('data.csv'), '1');
  const dialogs = { pickToOpen: async () => path('data.csv'), pickToSave: vi.fn(async () => path('work.ffft')) };
  const calls = createFileCalls(dialogs, path('recent.json'));
  await expect(calls.openRecent(path('data.csv'))).rejects.toThrow('not among the recent');
  const data = await calls.open(['.csv']);
  expect(JSON.stringify(data)).not.toContain(folder);

  const project = await calls.save({
    name: '../a.ffft',
    bytes: Buffer.from('first'),
    replace: data.id,
    remember: true,
  });
  await calls.save({ name: 'a.ffft', bytes: Buffer.from('second'), replace: project.id });
  expect(dialogs.pickToSave.mock.calls).toEqual([['a.ffft']]);
  expect(['data.csv', 'work.ffft'].map((name) => readFileSync(path(name), 'utf8'))).toEqual(['1', 'second']);

  const nextLaunch = createFileCalls(dialogs, path('recent.json'));
  const recent = await nextLaunch.recentFiles();
  expect(recent.map(({ name }) => name)).toEqual(['work.ffft', 'data.csv']);
  expect(String((await nextLaunch.openRecent(recent[0].id)).bytes)).toBe('second');
});

test('a dismissed dialog, a failed write and a damaged list of recent files do no harm', async () => {
  writeFileSync(path('broken.json'), '{');
  const calls = createFileCalls(
    { pickToOpen: async () => undefined, pickToSave: async () => path('absent/a.csv') },
    path('broken.json'),
  );
  expect([await calls.open([]), await calls.recentFiles()]).toEqual([undefined, []]);
  await expect(calls.save({ name: 'a.csv', bytes: Buffer.from('') })).rejects.toThrow(
    'a.csv cannot be written (ENOENT)',
  );
});

test('calls are answered for the top frame of the page only', async () => {
  let handler;
  handleCalls({ handle: (_, given) => (handler = given) }, { echo: (value) => value });
  const ownFrame = { senderFrame: { url: PAGE_URL, parent: null } };
  expect(await handler(ownFrame, 7)).toEqual({ result: 7 });
  expect(await handler(ownFrame, Promise.reject(new Error('The disk is full.')))).toEqual({
    failure: 'The disk is full.',
  });
  for (const senderFrame of [null, { url: 'app://workbench/icon.svg', parent: null }, { url: PAGE_URL, parent: {} }]) {
    expect(() => handler({ senderFrame }, 7)).toThrow('did not come from the workbench');
  }
});

test('the window is sandboxed, cannot navigate or open others, and gets no permissions', () => {
  expect(webPreferences('p')).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
  const prevented = [];
  let opening;
  confine({
    on: (name, listener) => listener({ preventDefault: () => prevented.push(name) }),
    setWindowOpenHandler: (handler) => (opening = handler()),
  });
  expect([prevented, opening]).toEqual([['will-frame-navigate', 'will-attach-webview'], { action: 'deny' }]);
  const answers = [];
  denyPermissions({
    setPermissionRequestHandler: (ask) => ask(null, 'media', (answer) => answers.push(answer)),
    setPermissionCheckHandler: (check) => answers.push(check()),
  });
  expect(answers).toEqual([false, false]);
});

test('the built preload is CommonJS and needs only what a sandbox offers', () => {
  const source = readFileSync(built('preload/index.cjs'), 'utf8');
  expect(source.match(/\b(import|require)\b[^;]*/g)).toEqual(['require("electron")']);
});

test('the native menu sends the page’s commands', () => {
  const send = vi.fn();
  const [application, file] = menuTemplate('darwin', send);
  file.submenu[2].click();
  expect([application.role, file.submenu[2].accelerator, send.mock.calls]).toEqual([
    'appMenu',
    'CmdOrCtrl+Shift+S',
    [['saveAs']],
  ]);
});

test.skipIf(process.platform === 'win32')(
  'Save writes through a link, and a private project stays private',
  async () => {
    writeFileSync(path('private.ffft'), 'old');
    chmodSync(path('private.ffft'), 0o600);
    symlinkSync('private.ffft', path('link.ffft'));
    const calls = createFileCalls({ pickToOpen: async () => path('link.ffft') }, path('links.json'));
    await calls.save({ name: 'link.ffft', bytes: Buffer.from('new'), replace: (await calls.open([])).id });
    expect(readlinkSync(path('link.ffft'))).toBe('private.ffft');
    expect(readFileSync(path('private.ffft'), 'utf8')).toBe('new');
    expect(statSync(path('private.ffft')).mode & 0o777).toBe(0o600);
  },
);

/** Electron's `dialog`, with the user's answers in turn. */
const answering = (...answers) => ({
  showOpenDialog: vi.fn(async () => ({ filePaths: answers.splice(0, 1) })),
  showSaveDialog: vi.fn(async () => ({ canceled: answers.length === 0, filePath: answers.shift() ?? '' })),
  showMessageBox: vi.fn(async (_, { buttons }) => ({ response: buttons.indexOf(answers.shift()) })),
});

test.each([
  ['project.ffft', 'thesis', 'thesis.ffft'],
  ['project.ffft', 'thesis.v2', 'thesis.v2.ffft'],
  ['project.ffft', 'THESIS.FFFT', 'THESIS.FFFT'],
  ['spectrum.npy', 'run 7', 'run 7.npy'],
])('%s, saved as %s, becomes %s', async (name, typed, expected) => {
  const dialogs = createDialogs(answering(path(typed)), null, path('folder.json'));
  expect(await dialogs.pickToSave(name)).toBe(path(expected));
});

test('adding the extension replaces no file unasked', async () => {
  writeFileSync(path('taken.ffft'), '');
  const pick = (...answers) => createDialogs(answering(...answers), null, path('folder.json')).pickToSave('a.ffft');
  expect(await pick(path('taken'), 'Replace it')).toBe(path('taken.ffft'));
  expect(await pick(path('taken'), 'Choose another name', path('free'))).toBe(path('free.ffft'));
  expect(await pick(path('taken'), 'Choose another name')).toBeUndefined();
  expect(await pick(path('taken.ffft'))).toBe(path('taken.ffft'));
});

test('dialogs start in the last folder, across launches, for as long as it exists', async () => {
  for (const name of ['in', 'out']) mkdirSync(path(name));
  async function startOf(call, argument, ...answers) {
    const dialog = answering(...answers);
    await createDialogs(dialog, null, path('last.json'))[call](argument);
    return [...dialog.showOpenDialog.mock.calls, ...dialog.showSaveDialog.mock.calls][0][1].defaultPath;
  }
  expect(await startOf('pickToOpen', [], path('in/a.csv'))).toBeUndefined();
  expect(await startOf('pickToSave', 'b.csv')).toBe(path('in/b.csv'));
  expect(await startOf('pickToSave', 'b.csv', path('out/b.csv'))).toBe(path('in/b.csv'));
  expect(await startOf('pickToOpen', [])).toBe(path('out'));
  rmSync(path('out'), { recursive: true });
  expect(await startOf('pickToSave', 'b.csv')).toBe('b.csv');
});

test('no built chunk imports the worker’s entry, which WebKit would evaluate again', () => {
  const scripts = readdirSync(built('renderer/assets')).filter((name) => name.endsWith('.js'));
  const sourceOf = (name) => readFileSync(built(`renderer/assets/${name}`), 'utf8');
  const page = /assets\/([\w-]+\.js)/.exec(readFileSync(built('renderer/index.html'), 'utf8'))[1];
  const entry = /new Worker\(.*?([\w-]+\.js)/.exec(sourceOf(page))[1];
  expect(scripts.filter((name) => sourceOf(name).includes(entry))).toEqual([page]);
  expect(sourceOf(entry)).not.toMatch(/\bexport\b/);
  expect(scripts.some((name) => /\bimport\(.\.\//.test(sourceOf(name)))).toBe(true);
});

test('the package is signed again after its fuses are flipped, and its desktop entry keeps the sandbox', () => {
  const settings = readFileSync(new URL('../electron-builder.yml', import.meta.url), 'utf8');
  expect(settings).toMatch(/^electronFuses:\n( .*\n)* {2}resetAdHocDarwinSignature: true$/m);
  expect(settings).toMatch(/^linux:\n( .*\n)* {2}executableArgs: \[\]$/m);
});
