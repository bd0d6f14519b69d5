import { contextBridge, ipcRenderer } from 'electron';
import type { CommandId } from '../shared/commands.ts';
import type { Host } from '../shared/host.ts';

const host: Host = {
  open: (extensions) => ipcRenderer.invoke('open', extensions),
  save: (request) => ipcRenderer.invoke('save', request),
  recentFiles: () => ipcRenderer.invoke('recentFiles'),
  openRecent: (id) => ipcRenderer.invoke('openRecent', id),
  copyText: (text) => ipcRenderer.invoke('copyText', text),
  // The event is not passed on, since it leads back to ipcRenderer.
  onCommand: (listener) => void ipcRenderer.on('command', (_event, command: CommandId) => listener(command)),
};

contextBridge.exposeInMainWorld('electronHost', host);
