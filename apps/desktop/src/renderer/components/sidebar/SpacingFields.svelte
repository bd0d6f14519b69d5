<script lang="ts">
  import { SPACING } from '../../model/explanations.ts';
  import { spacingField, unitField } from '../../model/spacing.ts';
  import { dimensionOf } from '../../model/system.ts';
  import TypedField from '../pattern/TypedField.svelte';
  import { useServices } from '../services.ts';
  import Explained from './Explained.svelte';

  const { workbench } = useServices();
  const { document, summary } = $derived($workbench);
  const dimension = $derived((document.ownGrid && summary?.dimension) || dimensionOf(document.system));
  const placeholder = $derived(document.source.kind === 'file' ? 'the file’s' : 'none');
</script>

<Explained about={SPACING}>
  <div class="row">
    <TypedField
      label="Spacing"
      {placeholder}
      width={80}
      field={spacingField(dimension)}
      value={document.spacing ?? null}
      onchange={(spacing) => workbench.edit({ spacing: spacing ?? undefined })}
    />
    <TypedField
      label="Unit"
      {placeholder}
      width={80}
      field={unitField}
      value={document.unit ?? null}
      onchange={(unit) => workbench.edit({ unit: unit ?? undefined })}
    />
  </div>
</Explained>

<style>
  .row {
    flex-wrap: wrap;
  }
</style>
