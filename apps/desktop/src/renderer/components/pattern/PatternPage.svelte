<script lang="ts">
  import type { Span } from '@fractal-fft/plot/parts';
  import { onDestroy } from 'svelte';
  import { createWorkerRunner } from '../../model/connect.ts';
  import { titleOf } from '../../model/document.ts';
  import {
    beamTask,
    cutTask,
    farFieldIn,
    frameOf,
    patternTask,
    polarTask,
    radialTask,
    setupOf,
    type PatternPart,
    type PatternSetup,
  } from '../../model/pattern/jobs.ts';
  import { settingsIn, type PatternSettings } from '../../model/pattern/settings.ts';
  import type { ShownPatterns } from '../../model/pattern/shown.ts';
  import type { Pair, PlotSize, Zoom } from '../../model/view/settings.ts';
  import type { Geometry } from '../../worker/pattern/geometry.ts';
  import { asMaps, POINT_LIST } from '../../model/system/fractal.ts';
  import type { PointsSummary } from '../../worker/pattern/points.ts';
  import ElementsPanel from './ElementsPanel.svelte';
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

  const { document, busy, error } = $derived($workbench);
  const summary = $derived($workbench.summary ?? $workbench.points);
  const hasMeasure = $derived(document.fractal !== POINT_LIST.name);
  const chosen = $derived($workbench.view.pattern);
  const stored: PatternSettings = $derived(hasMeasure ? chosen : { ...chosen, subject: 'signal' });
  let known = $state.raw<{ document: typeof document; summary: Summary | PointsSummary; geometry: Geometry }>();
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

  function attempt<Made>(make: (given: PatternSetup) => Made | undefined): Made | Error | undefined {
    try {
      return setup && known?.summary === summary ? make(setup) : undefined;
    } catch (failure) {
      return failure as Error;
    }
  }
  /** A far field that cannot be is the pattern's to report. */
  const unlessWrong = <Made,>(made: Made | Error): Made | undefined => (made instanceof Error ? undefined : made);
  const farField = $derived(unlessWrong(attempt(farFieldIn)));
  const beam = $derived(farField && attempt(beamTask));
  const tasks = $derived({
    beam: unlessWrong(beam),
    polar: unlessWrong(attempt(polarTask)),
    pattern: attempt((given) => patternSize && patternTask(given, patternSize)),
    cut: attempt((given) => (cut && cutSize ? cutTask(given, cut, cutSpan, cutSize) : undefined)),
    radial: attempt((given) => (settings.showsRadial ? radialTask(given) : undefined)),
  });
  const runnerOf = (part: PatternPart): typeof radialRunner =>
    part === 'radial' && hasMeasure ? radialRunner : workbench.runner;

  export const shown = (): ShownPatterns => ({ setup: isSettled ? setup : undefined, tasks, runnerOf });

  const grid = $derived($workbench.summary?.grid);
  const extent = $derived(grid?.join('×') ?? (hasMeasure ? `depth ${summary?.depth}` : `${summary?.size} points`));
  const ownWeights = $derived.by(() => {
    if (document.fractal) return [asMaps(document.fractal)?.maps.map(({ weight = 1 }) => weight) ?? []];
    return document.ownGrid ? [] : document.system.levels.map(({ digits }) => digits.map(() => 1));
  });
  /** The Transform page fills each point's cell, which here would look like an element. */
  const showsElements = $derived(
    Boolean($workbench.points ?? (dimension <= 2 && farField?.element)) || (dimension === 2 && !grid && !picture),
  );
  const where = $derived(
    { q: '', u: ', over directions', θ: ', over directions', X: `, on a screen at ${settings.screen}` }[
      farField?.coordinate ?? 'q'
    ],
  );
  const measure = $derived(
    !hasMeasure ? 'the signal' : settings.subject === 'limit' ? 'the limit measure' : 'the measure',
  );
  const subject = $derived(settings.subject === 'signal' ? 'the signal' : measure);
  const signalDetail = $derived.by(() => {
    if (settings.subject === 'limit' && known?.geometry.spacing) return 'the limit takes no values or spacing from it';
    if (settings.subject !== 'signal') return 'the measure uses only its points';
    if (dimension > 2) return showsElements ? 'its first two axes' : '';
    return farField?.element ? `${settings.elementShape}s of ${settings.elementSize}` : 'as points';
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
    if (
      (enlarged === 'cut' && !cut) ||
      (enlarged === 'radial' && !settings.showsRadial) ||
      (enlarged === 'beam' && !beam)
    )
      enlarged = undefined;
  });
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && (isDrawing = false)} />

<PatternBar {settings} {dimension} {change} {ownWeights} {hasMeasure} bind:isDrawing />
<DocumentProblem />
<div
  class="page"
  class:stacked={dimension === 1}
  class:crowded={[cut, settings.showsRadial, beam].filter(Boolean).length > 1 && !enlarged}
>
  {#if enlarged !== 'pattern'}
    <div class="beside" class:alone={enlarged}>
      {#if isShown('signal') && showsElements}
        <ElementsPanel
          detail={signalDetail}
          {dimension}
          {picture}
          source={summary}
          element={farField?.element}
          {...toggling('signal')}
        />
      {:else if isShown('signal')}
        <ResultPanel
          panel="signal"
          title="Signal"
          detail={signalDetail}
          zoom={signalZoom}
          onzoom={(zoom) => (signalZoom = zoom)}
          {...toggling('signal')}
        />
      {/if}
      {#if beam && isShown('beam')}
        <PatternPanel
          part="beam"
          detail="of isotropic elements"
          heading={headingOf('Beam')}
          task={beam}
          source={summary}
          runner={runnerOf('beam')}
          isImage={false}
          isZoomed={false}
          onzoom={() => undefined}
          onresize={() => undefined}
          {...toggling('beam')}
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
          range={settings.range}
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
          source={hasMeasure ? undefined : summary}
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
        detail={isDrawing ? 'drag to cut' : `of ${subject}${where}${dimension > 2 ? ', in a plane through 0' : ''}`}
        heading={headingOf(`Pattern of ${subject}`)}
        task={tasks.pattern}
        source={summary}
        runner={runnerOf('pattern')}
        isImage={dimension > 1}
        quantity={settings.quantity ?? undefined}
        range={settings.range}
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
