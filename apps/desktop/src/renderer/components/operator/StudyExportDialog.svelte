<script lang="ts">
  import { STUDY_NAMES, type ShownStudies, type StudyKind } from '../../model/shown-studies.ts';
  import Choice from '../controls/Choice.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { useServices } from '../services.ts';

  const { studies, close }: { studies: ShownStudies; close: () => void } = $props();
  const { files } = useServices();
  const KINDS = Object.entries(STUDY_NAMES) as [StudyKind, string][];

  let kind = $state<StudyKind>('conditioning');
  let extension = $state<'.csv' | '.svg'>('.csv');
  const result = $derived(studies[kind]);

  function confirm(): void {
    if (result) void files.exportText(kind + extension, extension === '.csv' ? result.table : result.figure);
    close();
  }
</script>

<Dialog title="Export a study" {close} confirm={{ label: 'Export', disabled: !result, action: confirm }}>
  <div class="row">
    <Choice label="Data" options={KINDS} value={kind} onchoose={(chosen) => (kind = chosen)} />
    <Choice
      label="Format"
      options={(['.csv', '.svg'] as const).map((known) => [known, known] as const)}
      value={extension}
      onchoose={(chosen) => (extension = chosen)}
    />
  </div>
  <p class="faint">
    {result
      ? 'CSV holds the numbers at each depth, and SVG the charts on white. For PNG, use the button on a chart.'
      : 'This study has no result yet. Its card says why.'}
  </p>
</Dialog>
