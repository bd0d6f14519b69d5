import type { IpcMain, Session, WebContents, WebPreferences } from 'electron';
import { PAGE_URL } from './app-protocol.ts';

export function webPreferences(preload: string): WebPreferences {
  return {
    preload,
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webviewTag: false,
    spellcheck: false,
  };
}

export function confine(contents: WebContents): void {
  contents.on('will-frame-navigate', (event) => event.preventDefault());
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
}

export function denyPermissions(session: Session): void {
  session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.setPermissionCheckHandler(() => false);
}

/** Each call is answered only if it comes from the top frame of our own page. */
export function handleCalls(ipc: IpcMain, calls: Readonly<Record<string, (argument: never) => unknown>>): void {
  for (const [channel, call] of Object.entries(calls)) {
    ipc.handle(channel, ({ senderFrame }, argument: unknown) => {
      if (senderFrame?.url !== PAGE_URL || senderFrame.parent !== null)
        throw new Error('The call did not come from the workbench.');
      // Electron would put its own words before the text of a rejection, so a failure goes back as a value.
      return new Promise((resolve) => resolve(call(argument as never))).then(
        (result) => ({ result }),
        (error: unknown) => ({ failure: error instanceof Error ? error.message : String(error) }),
      );
    });
  }
}
