<script lang="ts">
  import { STUDY_NAMES, type ShownStudies, type StudyKind } from '../../model/view/shown-studies.ts';
  import Choice from '../controls/Choice.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { useServices } from '../services.ts';

  const { studies, close }: { studies: ShownStudies; close: () => void } = $props();
  const { files, exportFigure } = useServices();
  const KINDS = Object.entries(STUDY_NAMES) as [StudyKind, string][];

  let kind = $state<StudyKind>('conditioning');
  let asFigure = $state(false);
  const result = $derived(studies[kind]);

  function confirm(): void {
    if (!result) return;
    const { panels, table } = result;
    if (asFigure) exportFigure({ name: kind, describe: () => Promise.resolve(panels) });
    else void files.exportText(`${kind}.csv`, table);
    close();
  }
</script>

<Dialog
  title="Export a study"
  {close}
  confirm={{ label: asFigure ? 'Continue' : 'Export', disabled: !result, action: confirm }}
>
  <div class="row">
    <Choice label="Data" options={KINDS} value={kind} onchoose={(chosen) => (kind = chosen)} />
    <Choice
      label="Format"
      options={[
        [false, '.csv'],
        [true, 'Figure'],
      ] as const}
      value={asFigure}
      onchoose={(chosen) => (asFigure = chosen)}
    />
  </div>
  <p class="faint">
    {result
      ? 'CSV holds the numbers at each depth, and a figure all of the study’s charts. For one alone, use its arrow.'
      : 'This study has no result yet. Its card says why.'}
  </p>
</Dialog>
