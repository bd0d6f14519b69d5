<script lang="ts">
  import type { ExportedPart } from '../../worker/transform/session.ts';
  import Choice from '../controls/Choice.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { useServices } from '../services.ts';

  const { close }: { close: () => void } = $props();
  const { workbench, helper, files } = useServices();
  const PARTS: [ExportedPart, string][] = [
    ['spectrum', 'Spectrum'],
    ['filtered-spectrum', 'Filtered spectrum'],
    ['signal', 'Signal'],
    ['reconstruction', 'Reconstruction'],
    ['error', 'Error'],
  ];

  let part = $state<ExportedPart>(workbench.state().document.direction === 'forward' ? 'spectrum' : 'signal');
  let extension = $state('.csv');
  let writable = $state.raw<readonly string[]>(['.csv']);
  void helper.run('formats', (api) => api.formats()).then((formats) => (writable = formats?.writable ?? writable));

  /** Why this format cannot hold these data, if it cannot. */
  let obstacle = $state<string>();
  $effect(() => {
    const asked = [part, extension] as const;
    let isCurrent = true;
    if (!$workbench.busy)
      void workbench.runner
        .run('export check', async (api) => ({ found: await api.exportObstacle(...asked) }))
        .then(
          (answer) => isCurrent && answer && (obstacle = answer.found),
          // The export itself reports a worker that has failed.
          () => undefined,
        );
    return () => void (isCurrent = false);
  });

  function confirm(): void {
    void files.exportData(part, extension);
    close();
  }
</script>

<Dialog title="Export data" {close} confirm={{ label: 'Export', disabled: obstacle !== undefined, action: confirm }}>
  <div class="row">
    <Choice label="Data" options={PARTS} value={part} onchoose={(chosen) => (part = chosen)} />
    <Choice
      label="Format"
      options={writable.map((known) => [known, known] as const)}
      value={extension}
      onchoose={(chosen) => (extension = chosen)}
    />
  </div>
  {#if obstacle}<p class="problem" role="alert">{obstacle}</p>{/if}
  <p class="faint">
    Every format but npy, PNG and WAV holds the coordinates too. For a figure, use the arrow at the top of its panel.
  </p>
</Dialog>
