<script lang="ts">
  import { messageOf } from '../../model/messages.ts';
  import { PART_NAMES, type PatternPart } from '../../model/pattern/jobs.ts';
  import type { ShownPatterns } from '../../model/pattern/shown.ts';
  import Choice from '../controls/Choice.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { useServices } from '../services.ts';

  const { shown, close }: { shown: ShownPatterns; close: () => void } = $props();
  const { helper, files } = useServices();

  let part = $state<PatternPart>('pattern');
  let chosen = $state('.csv');
  let writable = $state.raw<readonly string[]>(['.csv']);
  void helper.run('formats', (api) => api.formats()).then((formats) => (writable = formats?.writable ?? writable));

  const parts = $derived(
    (Object.entries(PART_NAMES) as [PatternPart, string][]).filter(
      ([known]) => known === 'pattern' || shown.tasks[known],
    ),
  );
  /** Until the workbench has settled, the tasks are those of an earlier document. */
  const task = $derived(shown.setup && shown.tasks[part]);
  const ready = $derived(task instanceof Error ? undefined : task);
  // A sound cannot hold frequencies, and only a plane makes a picture.
  const extensions = $derived(
    writable.filter((known) => known !== '.wav' && (known !== '.png' || ready?.view.length === 2)),
  );
  const extension = $derived(extensions.includes(chosen) ? chosen : '.csv');

  function confirm(): void {
    const [asked, name, runner] = [ready, part + extension, shown.runnerOf(part)];
    if (asked)
      void files.exportWritten(name, () => runner.run(`export ${name}`, (api) => api.exportPattern(asked, name)));
    close();
  }
</script>

<Dialog title="Export data" {close} confirm={{ label: 'Export', disabled: !ready, action: confirm }}>
  <div class="row">
    <Choice label="Data" options={parts} value={part} onchoose={(next) => (part = next)} />
    <Choice
      label="Format"
      options={extensions.map((known) => [known, known] as const)}
      value={extension}
      onchoose={(next) => (chosen = next)}
    />
  </div>
  {#if task instanceof Error}
    <p class="problem" role="alert">{messageOf(task)}</p>
  {:else if !task}
    <p class="faint">This panel has no result yet.</p>
  {:else if part === 'beam'}
    <p class="faint">The beam’s figures as one row, in degrees and decibels.</p>
  {:else if part === 'polar'}
    <p class="faint">
      The field of isotropic elements and its decibels, from θ = −90° to 90°, at the steering’s φ or else at φ = 0.
    </p>
  {:else if extension === '.png'}
    <p class="faint">The decibels in grey, with a pixel for each sample and the second coordinate running down.</p>
  {:else}
    <p class="faint">
      The {part === 'radial' ? 'intensities' : 'complex values'} behind the panel, and in every format but npy their frequencies.
      For a plot, use the arrow at the top of its panel.
    </p>
  {/if}
</Dialog>
