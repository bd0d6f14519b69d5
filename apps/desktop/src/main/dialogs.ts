import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import type { BrowserWindow, Dialog } from 'electron';
import { withExtension } from '../shared/host.ts';
import { keep, recall } from './store.ts';

export interface Dialogs {
  pickToOpen(extensions: readonly string[]): Promise<string | undefined>;
  pickToSave(name: string): Promise<string | undefined>;
}

/** Electron starts every dialog in Downloads, so the last folder is kept in the file `lastFolderPath`. */
export function createDialogs(dialog: Dialog, window: BrowserWindow, lastFolderPath: string): Dialogs {
  async function lastFolder(): Promise<string | undefined> {
    const folder = await recall(lastFolderPath);
    return typeof folder === 'string' && existsSync(folder) ? folder : undefined;
  }

  async function mayReplace(path: string): Promise<boolean> {
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: `${basename(path)} already exists.`,
      buttons: ['Choose another name', 'Replace it'],
      cancelId: 0,
    });
    return response === 1;
  }

  async function pickToSave(name: string): Promise<string | undefined> {
    const extension = extname(name);
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: join((await lastFolder()) ?? '', name),
      properties: ['createDirectory', 'showOverwriteConfirmation'],
      filters: [{ name: extension.slice(1), extensions: [extension.slice(1)] }],
    });
    if (canceled) return undefined;
    await keep(lastFolderPath, dirname(filePath));
    // On Linux the dialog adds no extension, and so has not asked about replacing the file that has one.
    const path = withExtension(filePath, extension);
    return path === filePath || !existsSync(path) || (await mayReplace(path)) ? path : pickToSave(basename(path));
  }

  return {
    pickToSave,
    async pickToOpen(extensions) {
      const { filePaths } = await dialog.showOpenDialog(window, {
        defaultPath: await lastFolder(),
        properties: ['openFile'],
        filters: [
          { name: 'Data and projects', extensions: extensions.map((extension) => extension.slice(1)) },
          { name: 'All files', extensions: ['*'] },
        ],
      });
      const path = filePaths.at(0);
      if (path !== undefined) await keep(lastFolderPath, dirname(path));
      return path;
    },
  };
}
