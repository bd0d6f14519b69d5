import { createContext } from 'svelte';
import type { CommandId } from '../../shared/commands.ts';
import type { Host } from '../../shared/host.ts';
import type { WorkerRunner } from '../model/connect.ts';
import type { DataFile } from '../model/document.ts';
import type { FigureSource } from '../model/figure/settings.ts';
import type { FileActions } from '../model/file-actions.ts';
import type { Workbench } from '../model/workbench.ts';

interface Services {
  readonly workbench: Workbench;
  /** For short jobs that must not wait behind a long computation. */
  readonly helper: WorkerRunner;
  readonly files: FileActions;
  readonly host: Host;
  run(command: CommandId): void;
  startImport(file: DataFile): void;
  exportFigure(source: FigureSource): void;
}

export const [useServices, provideServices] = createContext<Services>();
