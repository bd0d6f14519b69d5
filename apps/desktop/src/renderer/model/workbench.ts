/** The state of the workbench, as a store that Svelte can subscribe to. It knows nothing of the DOM. */
import type { PointsSummary } from '../worker/pattern/points.ts';
import { READING, type Progress } from '../worker/progress.ts';
import type { Summary } from '../worker/transform/session.ts';
import type { WorkerRunner } from './connect.ts';
import { example, revise, type Document } from './document.ts';
import { messageOf } from './messages.ts';
import { defaultView, type ViewSettings } from './view/settings.ts';

export interface WorkbenchState {
  readonly document: Document;
  readonly view: ViewSettings;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  readonly unsaved: boolean;
  /** Of the latest document that could be computed. */
  readonly summary?: Summary;
  /** In its place, where the points have no exact transform. */
  readonly points?: PointsSummary;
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
  /** Stops computing, and goes back to the last document that was shown, whose results are still there. Redo tries again. */
  cancel(): void;
  replace(document: Document, view: ViewSettings): void;
  markSaved(document: Document, view: ViewSettings): void;
  /** Resolves once the worker holds the results of the current document, or has failed to. */
  settled(): Promise<void>;
}

/** A computation in the worker. */
interface Work {
  readonly document: Document;
  /** Of its step. */
  title?: string;
  /** When it began, or last reported while it was wanted. */
  heardAt: number;
  isUnwanted?: boolean;
}

const MOST_UNDO_STEPS = 200;
const GESTURE_MS = 1000;
/** Unwanted work that has not answered for this long is ended with its worker, and all that the worker holds. */
const PATIENCE_MS = 4000;
const WATCH_MS = 500;

const fileIdOf = ({ source }: Document): string | undefined => (source.kind === 'file' ? source.file.id : undefined);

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
  let latest = Promise.resolve();
  let running: Work | undefined;
  /** The document whose results the worker holds. */
  let held: Document | undefined;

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
    const work: Work = { document, heardAt: 0 };
    function onProgress(busy: Progress): void {
      work.title = busy.title;
      if (work.isUnwanted) return;
      work.heardAt = Date.now();
      if (state.busy) update({ busy });
    }
    try {
      const result = await runner.run<Summary | PointsSummary>('compute', (api, stop) => {
        running = Object.assign(work, { heardAt: Date.now() });
        const report = reportTo(onProgress);
        return document.fractal
          ? api.computePoints(document, document.fractal, report, stop)
          : api.compute(document, report, stop);
      });
      if (!result) return;
      held = document;
      // It ended just as it was cancelled, and took the place of the results that are wanted.
      if (!isCurrent() && !state.busy) return show(state.document);
      shown = document;
      const summary = document.fractal ? undefined : (result as Summary);
      const chosen = summary?.numbering === (state.summary ?? summary)?.numbering ? state.view.chosen : null;
      update({
        summary,
        points: summary ? undefined : result,
        view: chosen === state.view.chosen ? state.view : { ...state.view, chosen },
        ...(isCurrent() && { busy: undefined, error: undefined }),
      });
    } catch (error) {
      if (isCurrent()) update({ busy: undefined, error: messageOf(error) });
    } finally {
      if (running === work) running = undefined;
    }
  }

  function restart(): void {
    runner.restart();
    running = held = undefined;
  }

  /** Marks what is running as unwanted, and restarts the worker if that does not stop. */
  function watch(): void {
    const work = running;
    if (!work || work.isUnwanted) return;
    work.isUnwanted = true;
    const check = (): void => {
      if (running !== work) return;
      // A new worker would have to read the same file from its start.
      const isNeeded = work.title === READING && fileIdOf(work.document) === fileIdOf(state.document);
      if (isNeeded) work.heardAt = Date.now();
      if (Date.now() - work.heardAt <= PATIENCE_MS) return void setTimeout(check, WATCH_MS);
      restart();
      show(state.document);
    };
    check();
  }

  function show(document: Document): void {
    const outdated = running;
    update({ document, busy: { title: 'Computing' } });
    latest = compute(document);
    if (running === outdated) watch();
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
      // Move along the history to the shown document. It is not there if it was the middle of a gesture.
      const history = [...past, state.document, ...future.toReversed()];
      if (!history.includes(shown)) history.splice(past.length, 0, shown);
      const place = history.indexOf(shown);
      [past, future] = [history.slice(0, place), history.slice(place + 1).reverse()];
      lastEdit = { time: 0 };
      if (held !== shown) return show(shown);
      runner.cancel('compute');
      update({ document: shown, busy: undefined, error: undefined });
      watch();
    },
    replace(document, view) {
      [past, future, saved, savedView] = [[], [], document, view];
      restart();
      update({ view, summary: undefined, points: undefined });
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
