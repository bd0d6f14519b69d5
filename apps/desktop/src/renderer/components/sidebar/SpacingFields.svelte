<script lang="ts">
  import { SPACING } from '../../model/explanations.ts';
  import { textField } from '../../model/field.ts';
  import { spacingField, withoutUnit } from '../../model/import/spacing.ts';
  import { formatNumber } from '../../model/messages.ts';
  import { dimensionOf } from '../../model/system/choice.ts';
  import TypedField from '../controls/TypedField.svelte';
  import { useServices } from '../services.ts';
  import Explained from './Explained.svelte';

  const { workbench } = useServices();
  const { document, busy, error } = $derived($workbench);
  const summary = $derived($workbench.summary ?? $workbench.points);
  const dimension = $derived(
    ((document.ownGrid || document.fractal) && summary?.dimension) || dimensionOf(document.system),
  );
  const placeholder = $derived(document.source.kind === 'file' ? 'the file’s' : 'none');
  const isUnitUnused = $derived(document.unit !== undefined && !busy && !error && summary?.unit !== document.unit);

  const field = $derived({
    print: ({ spacing }: Pick<typeof document, 'spacing' | 'unit'>) => spacingField(dimension).print(spacing ?? []),
    parse(typed: string) {
      const { text, unit } = withoutUnit(typed, document.unit);
      return { spacing: spacingField(dimension).parse(text), unit };
    },
  });
</script>

<Explained about={document.ownGrid ? SPACING.grid : SPACING.lattice}>
  <div class="row">
    <TypedField
      label="Spacing"
      {placeholder}
      width={80}
      {field}
      value={document.spacing ? { spacing: document.spacing } : null}
      onchange={(typed) => workbench.edit(typed ?? { spacing: undefined })}
    />
    <TypedField
      label="Unit"
      {placeholder}
      width={80}
      field={textField}
      value={document.unit ?? null}
      onchange={(unit) => workbench.edit({ unit: unit ?? undefined })}
    />
  </div>
</Explained>
{#if document.spacing && !error && $workbench.summary?.smallestGap !== undefined}
  <p class="faint">Lattice step. Smallest gap: {formatNumber($workbench.summary.smallestGap)} {summary?.unit}</p>
{/if}
{#if isUnitUnused}<p class="problem" role="status">The unit has no effect until you give a spacing.</p>{/if}

<style>
  .row {
    flex-wrap: wrap;
  }
</style>
