<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import type { Study, StudyResult } from '../../worker/studies.ts';
  import Busy from '../controls/Busy.svelte';
  import { useTask } from '../task.svelte.ts';
  import StudyChart from './StudyChart.svelte';

  interface Props {
    title: string;
    study: Study;
    /** Told of the result for the current settings, or that there is none. */
    onresult: (kind: Study['kind'], result?: StudyResult) => void;
    children: Snippet;
  }
  const { title, study, onresult, children }: Props = $props();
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
</script>

<section class="card" aria-label={title} aria-busy={task.busy !== undefined}>
  <div class="row head">
    <h2 class="grow clipped" {title}>{title}</h2>
    {@render children()}
  </div>
  <div class="charts" class:outdated={task.busy || wasCancelled}>
    {#each task.result?.panels ?? [] as panel, place (place)}
      <StudyChart {panel} name="{study.kind}-{place + 1}" disabled={Boolean(task.busy) || wasCancelled} />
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
  .finding {
    min-height: 34px;
  }
  @media (width < 1000px) {
    .charts {
      flex: none;
      flex-wrap: wrap;
      min-height: 320px;
    }
  }
</style>
