import { join } from 'node:path';
import { app, BrowserWindow, clipboard, dialog, ipcMain, Menu, protocol, session } from 'electron';
import { PAGE_URL, SCHEME, serveAppFile } from './app-protocol.ts';
import { createDialogs } from './dialogs.ts';
import { menuTemplate } from './menu.ts';
import { createFileCalls } from './picked-files.ts';
import { confine, denyPermissions, handleCalls, webPreferences } from './security.ts';

async function start(): Promise<void> {
  denyPermissions(session.defaultSession);
  protocol.handle(SCHEME, ({ url }) => serveAppFile(join(import.meta.dirname, '../renderer'), url));
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 800,
    minHeight: 600,
    // The page has the same menus, with the recent files.
    autoHideMenuBar: true,
    webPreferences: webPreferences(join(import.meta.dirname, '../preload/index.cjs')),
  });
  Menu.setApplicationMenu(
    Menu.buildFromTemplate(menuTemplate(process.platform, (command) => window.webContents.send('command', command))),
  );
  const stored = (name: string): string => join(app.getPath('userData'), name);
  handleCalls(ipcMain, {
    ...createFileCalls(createDialogs(dialog, window, stored('last-folder.json')), stored('recent-files.json')),
    copyText: (text: string) => clipboard.writeText(String(text)),
  });
  // The page objects to closing while it has unsaved work. Preventing this event overrules it.
  window.webContents.on('will-prevent-unload', (event) => {
    const buttons = ['Keep working', 'Discard changes'];
    const choice = dialog.showMessageBoxSync(window, {
      type: 'warning',
      message: 'This project has unsaved changes.',
      buttons,
      cancelId: 0,
    });
    if (choice === 1) event.preventDefault();
  });
  await window.loadURL(PAGE_URL);
}

protocol.registerSchemesAsPrivileged([
  { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
]);
app.on('web-contents-created', (_event, contents) => confine(contents));
app.on('window-all-closed', () => app.quit());
// Not awaited at the top level: Electron finishes loading an ES module entry before it becomes ready.
void app.whenReady().then(start);
