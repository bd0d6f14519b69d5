import { contextBridge, ipcRenderer } from 'electron';
import type { CommandId } from '../shared/commands.ts';
import type { Host } from '../shared/host.ts';

async function call<Result>(channel: string, argument?: unknown): Promise<Result> {
  const { result, failure } = (await ipcRenderer.invoke(channel, argument)) as { result: Result; failure?: string };
  if (failure !== undefined) throw new Error(failure);
  return result;
}

const host: Host = {
  open: (extensions) => call('open', extensions),
  save: (request) => call('save', request),
  recentFiles: () => call('recentFiles'),
  openRecent: (id) => call('openRecent', id),
  copyText: (text) => call('copyText', text),
  // The event is not passed on, since it leads back to ipcRenderer.
  onCommand: (listener) => void ipcRenderer.on('command', (_event, command: CommandId) => listener(command)),
};

contextBridge.exposeInMainWorld('electronHost', host);
