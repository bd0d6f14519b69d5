<script lang="ts">
  import type { Span } from '@fractal-fft/plot/parts';
  import { onDestroy } from 'svelte';
  import { createWorkerRunner } from '../../model/connect.ts';
  import { titleOf } from '../../model/document.ts';
  import {
    cutTask,
    frameOf,
    patternTask,
    radialTask,
    setupOf,
    type PatternPart,
    type PatternSetup,
    type PatternTask,
  } from '../../model/pattern/jobs.ts';
  import { settingsIn, type PatternSettings } from '../../model/pattern/settings.ts';
  import type { ShownPatterns } from '../../model/pattern/shown.ts';
  import type { Pair, PlotSize, Zoom } from '../../model/view/settings.ts';
  import type { Geometry } from '../../worker/pattern/geometry.ts';
  import type { Summary } from '../../worker/transform/session.ts';
  import ResultPanel from '../plot/ResultPanel.svelte';
  import { useServices } from '../services.ts';
  import DocumentProblem from '../shell/DocumentProblem.svelte';
  import PatternBar from './PatternBar.svelte';
  import PatternPanel from './PatternPanel.svelte';

  const { workbench } = useServices();
  /** A radial curve can take long and needs no signal, so it must not hold up a zoom. */
  const radialRunner = createWorkerRunner();
  onDestroy(radialRunner.restart);

  const { summary, document, busy, error } = $derived($workbench);
  const stored = $derived($workbench.view.pattern);
  let known = $state.raw<{ document: typeof document; summary: Summary; geometry: Geometry }>();
  const isSettled = $derived(!busy && !error);
  $effect(() => {
    if (!summary || !isSettled) return;
    const asked = { document, summary };
    void workbench.runner
      .run('geometry', (api) => api.patternGeometry())
      .then(
        (geometry) => geometry && workbench.state().document === asked.document && (known = { ...asked, geometry }),
        () => undefined,
      );
  });

  const settings = $derived(known ? settingsIn(stored, frameOf(stored, known.geometry)) : stored);
  const setup = $derived(known && setupOf(known.document, known.summary, known.geometry, settings));
  const dimension = $derived(known?.summary.dimension ?? summary?.dimension ?? 1);
  const picture = $derived(dimension === 2 && known?.summary.medium === 'image' && $workbench.view.picture);
  const cut = $derived(dimension > 1 ? settings.cut : null);
  const change = (next: Partial<PatternSettings>): void => workbench.setView({ pattern: { ...settings, ...next } });

  let enlarged = $state<PatternPart | 'signal'>();
  let isDrawing = $state(false);
  let signalZoom = $state.raw<Zoom>();
  let cutZoom = $state.raw<{ cut: unknown; span: Span }>();
  let patternSize = $state.raw<PlotSize>();
  let cutSize = $state.raw<PlotSize>();
  const cutSpan = $derived(cutZoom?.cut === cut ? cutZoom?.span : undefined);

  function attempt(make: (given: PatternSetup) => PatternTask | undefined): PatternTask | Error | undefined {
    try {
      return setup && known?.summary === summary ? make(setup) : undefined;
    } catch (failure) {
      return failure as Error;
    }
  }
  const tasks = $derived({
    pattern: attempt((given) => patternSize && patternTask(given, patternSize)),
    cut: attempt((given) => (cut && cutSize ? cutTask(given, cut, cutSpan, cutSize) : undefined)),
    radial: attempt((given) => (settings.showsRadial ? radialTask(given) : undefined)),
  });
  const runnerOf = (part: PatternPart): typeof radialRunner => (part === 'radial' ? radialRunner : workbench.runner);

  export const shown = (): ShownPatterns => ({ setup: isSettled ? setup : undefined, tasks, runnerOf });

  const extent = $derived(summary?.grid?.toReversed().join(' × ') ?? `depth ${summary?.depth}`);
  const measure = $derived(settings.subject === 'limit' ? 'the limit measure' : 'the measure');
  const subject = $derived(settings.subject === 'signal' ? 'the signal' : measure);
  const signalDetail = $derived.by(() => {
    if (settings.subject === 'limit' && known?.geometry.spacing) return 'the limit takes no values or spacing from it';
    return settings.subject === 'signal' ? '' : 'the measure uses only its points';
  });
  const headingOf = (name: string): string =>
    `${name}: ${titleOf(document)}${settings.subject === 'limit' ? '' : `, ${extent}`}`;
  const onScreen = ([across, up]: Pair): Pair => [across, picture ? -up : up];

  function drawCut(from: Pair, to: Pair): void {
    change({ cut: [onScreen(from), onScreen(to)] });
    isDrawing = false;
  }

  const isShown = (name: typeof enlarged): boolean => (enlarged ?? name) === name;
  const toggling = (name: typeof enlarged): { enlarged: boolean; ontoggle: () => void } => ({
    enlarged: enlarged === name,
    ontoggle: () => (enlarged = enlarged ? undefined : name),
  });
  $effect(() => {
    if ((enlarged === 'cut' && !cut) || (enlarged === 'radial' && !settings.showsRadial)) enlarged = undefined;
  });
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && (isDrawing = false)} />

<PatternBar
  {settings}
  {dimension}
  {change}
  digitCounts={document.ownGrid ? [] : document.system.levels.map(({ digits }) => digits.length)}
  bind:isDrawing
/>
<DocumentProblem />
<div class="page" class:stacked={dimension === 1} class:crowded={cut && settings.showsRadial && !enlarged}>
  {#if enlarged !== 'pattern'}
    <div class="beside" class:alone={enlarged}>
      {#if isShown('signal')}
        <ResultPanel
          panel="signal"
          title="Signal"
          detail={signalDetail}
          zoom={signalZoom}
          onzoom={(zoom) => (signalZoom = zoom)}
          {...toggling('signal')}
        />
      {/if}
      {#if cut && isShown('cut')}
        <PatternPanel
          part="cut"
          detail="from the dot on the pattern"
          heading={headingOf(`Cut through the pattern of ${subject}`)}
          task={tasks.cut}
          source={summary}
          runner={runnerOf('cut')}
          isImage={false}
          quantity={settings.quantity ?? 'decibels'}
          isZoomed={Boolean(cutSpan)}
          onzoom={(view) => (cutZoom = view && { cut, span: view[0] })}
          onresize={(size) => (cutSize = size)}
          {...toggling('cut')}
        />
      {/if}
      {#if settings.showsRadial && isShown('radial')}
        <PatternPanel
          part="radial"
          detail="of {measure}"
          heading={headingOf(`Radial intensity of ${measure}`)}
          task={tasks.radial}
          runner={runnerOf('radial')}
          isImage={false}
          isZoomed={settings.radii !== null}
          onzoom={(view) => change({ radii: view?.[0] ?? null })}
          onresize={() => undefined}
          {...toggling('radial')}
        />
      {/if}
    </div>
  {/if}
  {#if isShown('pattern')}
    <div class="main">
      <PatternPanel
        part="pattern"
        detail={isDrawing ? 'drag to cut' : `of ${subject}${dimension > 2 ? ', in a plane through 0' : ''}`}
        heading={headingOf(`Pattern of ${subject}`)}
        task={tasks.pattern}
        source={summary}
        runner={runnerOf('pattern')}
        isImage={dimension > 1}
        quantity={settings.quantity ?? undefined}
        {picture}
        tool={isDrawing && dimension > 1 ? { shape: 'line', draw: drawCut } : undefined}
        line={cut ? [onScreen(cut[0]), onScreen(cut[1])] : undefined}
        isZoomed={settings.window !== null}
        onzoom={(view) => change({ window: view ?? null })}
        onresize={(size) => (patternSize = size)}
        {...toggling('pattern')}
      />
    </div>
  {/if}
</div>

<style>
  .page {
    display: flex;
    flex: 1;
    gap: 8px;
    min-height: 0;
  }
  .beside,
  .main {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-rows: minmax(0, 1fr);
    gap: 8px;
    min-width: 0;
    min-height: 0;
  }
  .beside {
    flex: 2;
  }
  .main {
    flex: 3;
  }
  .stacked {
    flex-direction: column;
  }
  .stacked .beside {
    grid-auto-flow: column;
  }
  /* Three plots in one column would be too low to read. */
  @media (width >= 1000px) and (height < 950px) {
    .crowded .beside {
      flex: 4;
      grid-template-columns: minmax(0, 4fr) minmax(0, 5fr);
    }
    .crowded .beside > :global(:first-child) {
      grid-row: span 2;
    }
  }
  @media (width < 1000px) {
    .page:not(:has(.alone)):has(.beside) {
      flex: none;
      flex-direction: column-reverse;
    }
    .page:has(.beside) .main {
      flex: none;
      height: 380px;
    }
    .page .beside:not(.alone) {
      flex: none;
      grid-auto-flow: row;
      grid-auto-rows: 280px;
    }
  }
</style>
