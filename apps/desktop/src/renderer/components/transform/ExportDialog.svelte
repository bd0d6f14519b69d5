<script lang="ts">
  import type { ExportedPart } from '../../worker/session.ts';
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

  function confirm(): void {
    void files.exportData(part, extension);
    close();
  }
</script>

<Dialog title="Export data" {close} confirm={{ label: 'Export', action: confirm }}>
  <div class="row">
    <Choice label="Data" options={PARTS} value={part} onchoose={(chosen) => (part = chosen)} />
    <Choice
      label="Format"
      options={writable.map((known) => [known, known] as const)}
      value={extension}
      onchoose={(chosen) => (extension = chosen)}
    />
  </div>
  <p class="faint">
    Every format but npy, PNG and WAV holds the coordinates too. For a plot, use the arrow at the top of its panel.
  </p>
</Dialog>
