<!-- Computes and draws one task, and again whenever it changes. Until then the old plot is stretched to the new view. -->
<script lang="ts">
  import type { PatternQuantity } from '@fractal-fft/plot';
  import { plotOf, type Span } from '@fractal-fft/plot/parts';
  import { onDestroy, untrack } from 'svelte';
  import { reportTo, type WorkerRunner } from '../../model/connect.ts';
  import type { FigureSource } from '../../model/figure/settings.ts';
  import type { PlotActions } from '../../model/view/gestures.ts';
  import { PART_NAMES, type PatternPart, type PatternTask } from '../../model/pattern/jobs.ts';
  import { messageOf } from '../../model/messages.ts';
  import { problemOf, remarkOn, remarkOnBeam } from '../../model/pattern/remarks.ts';
  import { zoomWindow, type PlotSize, type Window } from '../../model/view/settings.ts';
  import type { DrawnPattern } from '../../worker/pattern/patterns.ts';
  import type { Progress } from '../../worker/progress.ts';
  import Busy from '../controls/Busy.svelte';
  import PlotPanel from '../plot/PlotPanel.svelte';
  import { useServices } from '../services.ts';

  interface Props extends Pick<PlotActions, 'tool' | 'line'> {
    part: PatternPart;
    /** What the task is of, in a few words. */
    detail: string;
    /** The title of an exported figure. */
    heading: string;
    /** An error says why there can be none. */
    task: PatternTask | Error | undefined;
    /** The task is run again when this changes. */
    source?: unknown;
    runner: WorkerRunner;
    isImage: boolean;
    quantity?: PatternQuantity;
    range?: Span | null;
    /** The second coordinate runs down. */
    picture?: boolean;
    isZoomed: boolean;
    onzoom: (view: Span[] | undefined) => void;
    onresize: (size: PlotSize) => void;
    enlarged: boolean;
    ontoggle: () => void;
  }
  const { part, detail, heading, task, source, runner, isImage, quantity, range, picture, tool, line, ...rest }: Props =
    $props();
  const { workbench } = useServices();

  let size = $state.raw<PlotSize>();
  let latest: object | undefined;
  let attempt = $state(0);
  let progress = $state.raw<Progress>({ title: 'Computing' });
  let drawn = $state.raw<DrawnPattern & { task: PatternTask }>();
  let ended = $state.raw<{ request: object; error?: string; wasCancelled?: boolean }>();

  const ready = $derived(task instanceof Error ? undefined : task);
  const look = $derived({ title: heading, quantity, range, picture });
  /** The page makes its tasks afresh for any change, and most leave this one as it was. */
  const wanted = $derived(JSON.stringify([ready, look, size, attempt]));
  const request = $derived({ wanted, source });
  const isWaiting = $derived(Boolean($workbench.busy ?? $workbench.error));
  const outcome = $derived(ended?.request === request ? ended : undefined);
  const error = $derived(task instanceof Error ? messageOf(task) : outcome?.error);
  const busy = $derived(!error && !outcome && !$workbench.error);
  const isCurrent = $derived(!isWaiting && !error && outcome !== undefined && !outcome.wasCancelled);

  $effect(() => {
    const asked = request;
    if (isWaiting) return runner.cancel(part);
    untrack(() => (ready && size ? void run(asked, ready, size) : runner.cancel(part)));
  });
  onDestroy(() => runner.cancel(part));

  async function run(asked: object, running: PatternTask, pixels: PlotSize): Promise<void> {
    const shape = { ...look, ...pixels };
    latest = asked;
    progress = { title: 'Computing' };
    try {
      const answer = await runner.run(part, (api, stop) =>
        api.drawPattern(
          running,
          shape,
          reportTo((next) => (progress = next)),
          stop,
        ),
      );
      if (!answer) return;
      drawn = { ...answer, task: running };
      if (asked === latest) ended = { request: asked };
    } catch (failure) {
      if (asked === latest) ended = { request: asked, error: problemOf(failure, running) };
    }
  }

  function cancel(): void {
    runner.cancel(part);
    ended = { request, wasCancelled: true };
  }

  const panel = $derived(error || (drawn?.panel.kind === 'raster') !== isImage ? undefined : drawn?.panel);
  const plot = $derived(panel && plotOf(panel));
  const dashed = $derived(panel?.kind === 'chart' && !panel.polar ? panel.series.at(1)?.name : undefined);
  const flipped = ([low, high]: Span): Span => (picture ? [-high, -low] : [low, high]);
  const window = $derived.by((): Window | undefined => {
    const [x, y] = (ready ?? drawn?.task)?.view ?? [];
    if (!plot) return undefined;
    if (part === 'beam') return plot.view;
    if (isImage) return { x, y: flipped(y) };
    return { x: part === 'radial' ? [Math.log10(x[0]), Math.log10(x[1])] : x, y: plot.view.y };
  });
  /** Far from 0, a panel counts from a round frequency nearby. */
  const view = $derived.by((): Window | undefined => {
    if (!window || !drawn) return undefined;
    const spans = [window.x, isImage ? flipped(window.y) : window.y];
    const [x, y] = drawn.origin.map((origin, axis): Span => [spans[axis][0] - origin, spans[axis][1] - origin]);
    return { x, y };
  });

  function zoom(next: Window | undefined): void {
    if (!next) return rest.onzoom(undefined);
    const { x, y } = next;
    rest.onzoom(isImage ? [x, flipped(y)] : part === 'radial' ? [[10 ** x[0], 10 ** x[1]]] : [x]);
  }

  const actions: PlotActions = $derived({
    zoom,
    tool,
    line,
    inspect: (target, shown) => runner.run(`inspect ${part}`, (api) => api.inspectPattern(part, target, shown)),
  });
  const remark = $derived(
    !drawn || error
      ? undefined
      : drawn.figures
        ? remarkOnBeam(drawn.figures, panel?.kind === 'chart' && panel.series.length > 1)
        : remarkOn(ready ?? drawn.task, isCurrent && drawn.isLost),
  );
  const figure = $derived.by((): FigureSource | undefined => {
    const [shown, shape] = [ready, look];
    if (!shown || !isCurrent) return undefined;
    return {
      name: part,
      describe: async (pixels) =>
        (await runner.run(`figure ${part}`, (api) => api.patternFigure(shown, { ...shape, ...pixels }))) ?? [],
    };
  });
</script>

<PlotPanel
  title={PART_NAMES[part]}
  kind={isImage ? 'plane' : 'graph'}
  {detail}
  {plot}
  {view}
  {window}
  {actions}
  {figure}
  {busy}
  outdated={!error && Boolean($workbench.error ?? outcome?.wasCancelled)}
  isZoomed={rest.isZoomed}
  enlarged={rest.enlarged}
  ontoggle={rest.ontoggle}
  onresize={(next) => rest.onresize((size = next))}
>
  {#if error}<p class="problem" role="alert">{error}</p>{/if}
  {#snippet footer()}
    <div class="row foot">
      {#if outcome?.wasCancelled}
        <p class="grow faint">Cancelled.</p>
        <button onclick={() => attempt++}>Run again</button>
      {:else}
        {@const text = remark ? `${remark.text}${dashed && !remark.isWarning ? ` Dashed: ${dashed}.` : ''}` : ''}
        <p class="grow faint" class:warning={remark?.isWarning} title={text}>{text}</p>
        {#if busy && !isWaiting}
          <Busy {progress} {cancel} />
        {:else if remark?.zoomFactor && window}
          {@const { zoomFactor } = remark}
          <button onclick={() => zoom(zoomWindow(window, [0.5, 0.5], zoomFactor, isImage))}>Zoom to resolve</button>
        {/if}
      {/if}
    </div>
  {/snippet}
</PlotPanel>

<style>
  /* Its height is fixed, since a change would resize the plot and so compute it again. */
  .foot {
    flex: none;
    height: 32px;
    padding: 0 6px 2px 10px;
  }
  .foot p {
    max-height: 30px;
    overflow: hidden;
    line-height: 15px;
  }
  .foot button {
    flex: none;
    padding-block: 1px;
  }
  .warning {
    color: var(--danger);
  }
  .problem {
    margin: 12px;
  }
</style>
