<!-- A setting that is typed. Empty is null, and text that cannot be read stays in the field until it is mended. -->
<script lang="ts" generics="Value">
  import type { Field } from '../../model/field.ts';
  import { messageOf } from '../../model/messages.ts';

  interface Props {
    label: string;
    hint?: string;
    placeholder: string;
    /** In pixels, before it grows. */
    width: number;
    field: Field<Value>;
    value: Value | null;
    onchange: (value: Value | null) => void;
  }
  const { label, hint, placeholder, width, field, value, onchange }: Props = $props();
  const id = $props.id();
  const printed = $derived(value === null ? '' : field.print(value));
  // Both give way when the setting changes by other means.
  let text = $derived(printed);
  let problem = $derived((void printed, ''));

  function apply(): void {
    try {
      // A setting has more digits than its field shows.
      if (text !== printed) onchange(text.trim() === '' ? null : field.parse(text.trim()));
      problem = '';
    } catch (error) {
      problem = `${label}: ${messageOf(error)}`;
    }
  }
</script>

<label class="field" style:flex="{width} 1 {width}px" style:max-width="{2.5 * width}px" title={hint}>
  <span>{label}</span>
  <input
    type="text"
    spellcheck="false"
    aria-invalid={problem !== ''}
    aria-describedby={problem ? id : undefined}
    {placeholder}
    bind:value={text}
    onchange={apply}
  />
</label>
{#if problem}<p {id} class="problem" role="alert">{problem}</p>{/if}

<style>
  [aria-invalid='true'] {
    border-color: var(--danger);
  }
  p {
    flex-basis: 100%;
    order: 1;
  }
</style>
