/** What the File menu does, between the workbench and its host. */
import { zipHolds } from '@fractal-fft/io/internal';
import { PROJECT_EXTENSION, withExtension, type FileReference, type Host, type OpenedFile } from '../../shared/host.ts';
import type { Project } from '../worker/project/archive.ts';
import type { ExportedPart, Summary } from '../worker/transform/session.ts';
import type { Written } from '../worker/data/written.ts';
import { equivalentCommand, type CommandText } from './command-line.ts';
import type { WorkerRunner } from './connect.ts';
import type { DataFile } from './document.ts';
import { messageOf } from './messages.ts';
import { NO_TRANSFORM } from './system/fractal.ts';
import type { Workbench } from './workbench.ts';

export interface Notice {
  readonly text: string;
  readonly isError?: boolean;
}

/** What these actions ask of the page. */
export interface Prompts {
  notify(notice: Notice): void;
  startImport(file: DataFile): void;
  /** Gives undefined if the user declines. */
  askName(suggested: string): Promise<string | undefined>;
  confirmDiscard(): Promise<boolean>;
  showProjectName(name: string): void;
}

/** None of these rejects: a failure becomes a notice. */
export interface FileActions {
  open(): Promise<void>;
  accept(file: Promise<OpenedFile | undefined>): Promise<void>;
  /** Opens a project that has no file. It resolves to false if the user keeps their unsaved work instead. */
  start(contents: Project, name: string): Promise<boolean>;
  save(options?: { readonly askWhere: boolean }): Promise<void>;
  /** Stores what a worker writes from the current results. */
  exportWritten(name: string, write: () => Promise<Written | undefined>): Promise<void>;
  exportData(part: ExportedPart, extension: string): Promise<void>;
  exportFile(name: string, bytes: Uint8Array): Promise<void>;
  exportText(name: string, text: string): Promise<void>;
  /** Copies the transform's command, unless a page gives its own. */
  copyCommand(ofPage?: () => CommandText): Promise<void>;
}

/** The contents decide, whatever the name. The extension counts too, so that a damaged project is called one. */
function isProject({ name, bytes }: OpenedFile): boolean {
  if (name.toLowerCase().endsWith(PROJECT_EXTENSION)) return true;
  // An npz may carry its author's own project.json beside the arrays.
  return zipHolds(bytes, /^project\.json$/) && !zipHolds(bytes, /\.npy$/);
}

/** `runner` is not the workbench's own, so that cancelling a computation cannot interrupt a save. */
export function createFileActions(
  workbench: Workbench,
  host: Host,
  runner: WorkerRunner,
  prompts: Prompts,
): FileActions {
  let project: FileReference | undefined;

  const guarded = (action: () => Promise<unknown>): Promise<void> =>
    action().then(
      () => undefined,
      (error: unknown) => prompts.notify({ text: messageOf(error), isError: true }),
    );

  async function store(name: string, bytes: Uint8Array, notes: readonly string[] = []): Promise<void> {
    const file = await host.save({ name, bytes });
    if (file) prompts.notify({ text: [`Exported ${file.name}.`, ...notes].join(' ') });
  }

  async function requireResults(): Promise<Summary | undefined> {
    await workbench.settled();
    const { error, summary, points } = workbench.state();
    if (error || !(summary ?? points))
      throw new Error('There is no result for the current settings. Mend the problem shown above the plots first.');
    return summary;
  }

  async function transformCommand(): Promise<CommandText> {
    const summary = await requireResults();
    if (!summary) throw new Error(NO_TRANSFORM);
    return equivalentCommand(workbench.state().document, summary.depth, summary);
  }

  async function replace({ document, view }: Project, name: string, file?: FileReference): Promise<boolean> {
    if (workbench.state().unsaved && !(await prompts.confirmDiscard())) return false;
    workbench.replace(document, view);
    project = file;
    prompts.showProjectName(name);
    return true;
  }

  const accept: FileActions['accept'] = (picked) =>
    guarded(async () => {
      const file = await picked;
      if (!file) return;
      if (!isProject(file)) {
        return prompts.startImport({
          id: crypto.randomUUID(),
          name: file.name,
          contents: new Blob([file.bytes as Uint8Array<ArrayBuffer>]),
        });
      }
      const opened = await runner.run('open', (api) => api.readProject(file.bytes, file.name));
      if (opened) await replace(opened, file.name, { id: file.id, name: file.name });
    });

  const exportWritten: FileActions['exportWritten'] = (name, write) =>
    guarded(async () => {
      await requireResults();
      prompts.notify({ text: `Writing ${name}…` });
      const written = await write();
      if (written) await store(name, ...written);
    });

  // Asked for now, since a browser opens a file dialog only straight after a click.
  const readable = runner.run('formats', (api) => api.formats());
  return {
    accept,
    start: (contents, name) => replace(contents, name),
    open: () => accept(readable.then((formats) => host.open([PROJECT_EXTENSION, ...(formats?.readable ?? [])]))),
    save: ({ askWhere } = { askWhere: false }) =>
      guarded(async () => {
        const suggested = project?.name ?? 'project';
        const chosen = (askWhere || !project) && host.lacksSaveDialog ? await prompts.askName(suggested) : suggested;
        if (chosen === undefined) return;
        const { document, view } = workbench.state();
        const bytes = await runner.run('save', (api) => api.writeProject({ document, view }));
        const name = withExtension(chosen, PROJECT_EXTENSION);
        const file =
          bytes && (await host.save({ name, bytes, replace: askWhere ? undefined : project?.id, remember: true }));
        if (!file) return;
        project = file;
        workbench.markSaved(document, view);
        prompts.showProjectName(file.name);
        prompts.notify({ text: `Saved ${file.name}.` });
      }),
    exportWritten,
    exportData: (part, extension) =>
      exportWritten(part + extension, () =>
        workbench.runner.run(`export ${part}${extension}`, (api) =>
          Promise.all([api.exportData(part, extension), api.exportNotes()]),
        ),
      ),
    exportFile: (name, bytes) => guarded(() => store(name, bytes)),
    exportText: (name, text) => guarded(() => store(name, new TextEncoder().encode(text))),
    copyCommand: (ofPage) =>
      guarded(async () => {
        const { text, differences } = ofPage?.() ?? (await transformCommand());
        await host.copyText(text);
        prompts.notify({ text: ['Copied the ffft command.', ...differences].join(' ') });
      }),
  };
}
