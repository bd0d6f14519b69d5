import type { MenuItemConstructorOptions } from 'electron';
import { menus, type CommandId } from '../shared/commands.ts';

const NATIVE_ITEMS: Record<string, MenuItemConstructorOptions[] | undefined> = {
  File: [{ role: 'close' }],
  Edit: [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }],
  View: [{ role: 'zoomIn' }, { role: 'zoomOut' }, { role: 'resetZoom' }, { role: 'togglefullscreen' }],
};

/**
 * The page handles the keys on every host, so here they are only shown. macOS registers them all the same, and sends
 * the command for a key that the page left alone, such as ⌘Z in a text field.
 */
export function menuTemplate(platform: string, send: (command: CommandId) => void): MenuItemConstructorOptions[] {
  const own = menus.map(({ label, commands }): MenuItemConstructorOptions => ({
    label,
    submenu: [
      ...commands.map(({ id, label: text, key, shift }) => ({
        label: text,
        accelerator: key && `CmdOrCtrl+${shift ? 'Shift+' : ''}${key.toUpperCase()}`,
        registerAccelerator: false,
        click: () => send(id),
      })),
      { type: 'separator' },
      ...(NATIVE_ITEMS[label] ?? []),
    ],
  }));
  return platform === 'darwin' ? [{ role: 'appMenu' }, ...own, { role: 'windowMenu' }] : own;
}
