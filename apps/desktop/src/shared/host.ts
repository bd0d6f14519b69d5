import type { CommandId } from './commands.ts';

/** Stands for a file that the user picked. It is not a path, so the page cannot name any other file. */
export interface FileReference {
  readonly id: string;
  readonly name: string;
}

export interface OpenedFile extends FileReference {
  readonly bytes: Uint8Array;
}

export interface SaveRequest {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** A project that was opened or saved before, to overwrite without asking where the host can. */
  readonly replace?: string;
  /** Whether to list the file among the recent ones. */
  readonly remember?: boolean;
}

/** All that the page can do outside itself. A dialog that the user dismisses gives undefined. */
export interface Host {
  /** Set where `save` cannot ask for a name, so that the page has to. */
  readonly lacksSaveDialog?: boolean;
  open(extensions: readonly string[]): Promise<OpenedFile | undefined>;
  save(request: SaveRequest): Promise<FileReference | undefined>;
  recentFiles(): Promise<FileReference[]>;
  openRecent(id: string): Promise<OpenedFile>;
  copyText(text: string): Promise<void>;
  /** For commands from a native menu. */
  onCommand(listener: (command: CommandId) => void): void;
}

export const PROJECT_EXTENSION = '.ffft';
export const MOST_RECENT_FILES = 8;
/** The page holds a file in memory several times over, so its limit is below that of the command line. */
const LARGEST_FILE_BYTES = 2 ** 29;

export function withExtension(name: string, extension: string): string {
  return name.toLowerCase().endsWith(extension.toLowerCase()) ? name : name + extension;
}

export function requireOpenable(name: string, bytes: number): void {
  if (bytes > LARGEST_FILE_BYTES)
    throw new Error(`${name} is larger than the workbench’s limit of 512 MiB. Use the ffft command for it.`);
}
