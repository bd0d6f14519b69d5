/** The state of the workbench, as a store that Svelte can subscribe to. It knows nothing of the DOM. */
import type { Progress } from '../worker/progress.ts';
import type { Summary } from '../worker/session.ts';
import type { WorkerRunner } from './connect.ts';
import { example, revise, type Document } from './document.ts';
import { messageOf } from './messages.ts';
import { defaultView, type ViewSettings } from './view.ts';

export interface WorkbenchState {
  readonly document: Document;
  readonly view: ViewSettings;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  readonly unsaved: boolean;
  /** Of the latest document that could be computed. */
  readonly summary?: Summary;
  readonly busy?: Progress;
  /** Why the current document cannot be computed. */
  readonly error?: string;
}

export interface Workbench {
  readonly runner: WorkerRunner;
  state(): WorkbenchState;
  subscribe(listener: (state: WorkbenchState) => void): () => void;
  /** Quick edits with the same `gesture`, such as the moves of a slider, are undone together. */
  edit(change: Partial<Document>, gesture?: string): void;
  setView(change: Partial<ViewSettings>): void;
  undo(): void;
  redo(): void;
  /** Stops computing, and goes back to the last document that was shown. Redo tries again. */
  cancel(): void;
  replace(document: Document, view: ViewSettings): void;
  markSaved(document: Document, view: ViewSettings): void;
  /** Resolves once the worker holds the results of the current document, or has failed to. */
  settled(): Promise<void>;
}

const MOST_UNDO_STEPS = 200;
const GESTURE_MS = 1000;
/** Waiting for outdated work that has run this long costs more than a new worker does. */
const PATIENCE_MS = 1000;

/** Turning a picture or choosing a coefficient is looking, not work that a warning should guard. */
const lasting = (view: ViewSettings): string => JSON.stringify({ ...view, orbit: undefined, chosen: undefined });

export function createWorkbench(
  runner: WorkerRunner,
  reportTo: (listener: (progress: Progress) => void) => (progress: Progress) => void,
): Workbench {
  const listeners = new Set<(state: WorkbenchState) => void>();
  let [past, future]: Document[][] = [[], []];
  let [saved, shown, savedView] = [example, example, defaultView];
  let state: WorkbenchState = { document: example, view: defaultView, canUndo: false, canRedo: false, unsaved: false };
  let lastEdit: { gesture?: string; time: number } = { time: 0 };
  let [latest, startedAt] = [Promise.resolve(), 0];

  function update(change: Partial<WorkbenchState>): void {
    const document = change.document ?? state.document;
    state = {
      ...state,
      ...change,
      canUndo: past.length > 0,
      canRedo: future.length > 0,
      unsaved: document !== saved || lasting(change.view ?? state.view) !== lasting(savedView),
    };
    for (const listener of listeners) listener(state);
  }

  async function compute(document: Document): Promise<void> {
    const isCurrent = (): boolean => state.document === document;
    const onProgress = (busy: Progress): void => void (isCurrent() && state.busy && update({ busy }));
    try {
      const summary = await runner.run('compute', (api) => {
        startedAt = Date.now();
        return api.compute(document, reportTo(onProgress));
      });
      if (!summary) return;
      shown = document;
      const chosen = summary.numbering === (state.summary?.numbering ?? summary.numbering) ? state.view.chosen : null;
      update({
        summary,
        view: chosen === state.view.chosen ? state.view : { ...state.view, chosen },
        ...(isCurrent() && { busy: undefined, error: undefined }),
      });
    } catch (error) {
      if (isCurrent()) update({ busy: undefined, error: messageOf(error) });
    }
  }

  function show(document: Document): void {
    if (state.busy && Date.now() - startedAt > PATIENCE_MS) runner.restart();
    update({ document, busy: { title: 'Computing' } });
    latest = compute(document);
  }

  function step(from: Document[], to: Document[]): void {
    const document = from.pop();
    if (!document) return;
    to.push(state.document);
    lastEdit = { time: 0 };
    show(document);
  }

  show(example);
  return {
    runner,
    state: () => state,
    subscribe(listener) {
      listeners.add(listener);
      listener(state);
      return () => listeners.delete(listener);
    },
    edit(change, gesture) {
      const continues =
        gesture !== undefined && gesture === lastEdit.gesture && Date.now() - lastEdit.time < GESTURE_MS;
      if (!continues) past = [...past, state.document].slice(-MOST_UNDO_STEPS);
      future = [];
      lastEdit = { gesture, time: Date.now() };
      show(revise(state.document, change));
    },
    setView: (change) => update({ view: { ...state.view, ...change } }),
    undo: () => step(past, future),
    redo: () => step(future, past),
    cancel() {
      if (!state.busy) return;
      runner.restart();
      // Move along the history to the shown document. It is not there if it was the middle of a gesture.
      const history = [...past, state.document, ...future.toReversed()];
      if (!history.includes(shown)) history.splice(past.length, 0, shown);
      const place = history.indexOf(shown);
      [past, future] = [history.slice(0, place), history.slice(place + 1).reverse()];
      lastEdit = { time: 0 };
      show(shown);
    },
    replace(document, view) {
      [past, future, saved, savedView] = [[], [], document, view];
      runner.restart();
      update({ view, summary: undefined });
      show((shown = document));
    },
    markSaved(document, view) {
      [saved, savedView] = [document, view];
      update({});
    },
    async settled() {
      for (let awaited; awaited !== latest;) await (awaited = latest);
    },
  };
}
