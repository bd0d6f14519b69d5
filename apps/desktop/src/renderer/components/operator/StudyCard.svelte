<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { inkOf, svgToPng } from '../../canvas/paint.ts';
  import type { Study, StudyResult } from '../../worker/studies.ts';
  import Busy from '../controls/Busy.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import { useServices } from '../services.ts';
  import { useTask } from '../task.svelte.ts';

  const PICTURE_SCALE = 4;

  interface Props {
    title: string;
    study: Study;
    /** Told of the result for the current settings, or that there is none. */
    onresult: (kind: Study['kind'], result?: StudyResult) => void;
    children: Snippet;
  }
  const { title, study, onresult, children }: Props = $props();
  const { files } = useServices();
  const task = useTask<StudyResult>();
  let wasCancelled = $state(false);

  function start(asked: Study): void {
    task.cancel();
    wasCancelled = false;
    task.start((api, report) => api.runStudy(asked, report));
  }

  $effect(() => {
    const asked = study;
    untrack(() => start(asked));
  });

  $effect(() => {
    const result = task.busy || wasCancelled ? undefined : task.result;
    untrack(() => onresult(study.kind, result));
  });

  const show = (svg: string) => (holder: HTMLElement) =>
    holder.replaceChildren(new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement);
</script>

<section class="card" aria-label={title} aria-busy={task.busy !== undefined}>
  <div class="row head">
    <h2 class="grow clipped" {title}>{title}</h2>
    {@render children()}
  </div>
  <div class="charts" class:outdated={task.busy || wasCancelled}>
    {#each task.result?.charts ?? [] as svg, place (place)}
      <div class="chart">
        <div class="picture" {@attach show(svg)}></div>
        <IconButton
          icon="picture"
          label="Export as PNG"
          onclick={() =>
            files.exportPicture(`${study.kind}-${place + 1}`, () => svgToPng(svg, inkOf(document.body), PICTURE_SCALE))}
        />
      </div>
    {/each}
  </div>
  <div class="row finding">
    {#if task.busy}
      <Busy
        progress={task.busy}
        cancel={() => {
          task.cancel();
          wasCancelled = true;
        }}
      />
    {:else if wasCancelled}
      <p class="faint">Cancelled.</p>
      <button onclick={() => start(study)}>Run again</button>
    {:else}
      <p class={task.error ? 'problem' : 'faint'}>{task.error ?? task.result?.finding}</p>
    {/if}
  </div>
</section>

<style>
  section {
    padding: 6px 10px;
  }
  .head {
    flex-wrap: wrap;
  }
  h2 {
    flex-basis: 180px;
  }
  .charts {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .outdated {
    opacity: 0.35;
  }
  .chart {
    position: relative;
    display: flex;
    flex: 1;
    align-items: start;
    justify-content: end;
    padding-top: 2px;
  }
  .chart > :global(button) {
    position: relative;
  }
  .picture,
  .picture :global(svg) {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    font-family: inherit;
    font-size: 14px;
  }
  .finding {
    min-height: 34px;
  }
  @media (width < 1000px) {
    .charts {
      flex: none;
      flex-wrap: wrap;
      min-height: 320px;
    }
    .chart {
      flex-basis: 340px;
      height: 320px;
    }
  }
</style>
