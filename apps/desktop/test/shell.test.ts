import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { workingFolder } from '../../../test/support/command.ts';
import { PAGE_URL, serveAppFile } from '../src/main/app-protocol.ts';
import { menuTemplate } from '../src/main/menu.ts';
import { createFileCalls } from '../src/main/picked-files.ts';
import { confine, denyPermissions, handleCalls, webPreferences } from '../src/main/security.ts';

const { folder, path } = workingFolder();
const built = (name) => new URL(`../dist/${name}`, import.meta.url);

test('the app protocol serves every built file that the page needs, with the policy', async () => {
  const root = built('renderer').pathname;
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

test('calls are answered for the top frame of the page only', () => {
  let handler;
  handleCalls({ handle: (_, given) => (handler = given) }, { echo: (value) => value });
  expect(handler({ senderFrame: { url: PAGE_URL, parent: null } }, 7)).toBe(7);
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
