<script lang="ts" generics="Value">
  interface Props {
    label: string;
    options: readonly (readonly [value: Value, text: string])[];
    value: Value;
    onchoose: (value: Value) => void;

    /** Leaves the label to screen readers. */
    bare?: boolean;
  }
  const { label, options, value, onchoose, bare = false }: Props = $props();
</script>

<label class={bare ? 'row' : 'field grow'}>
  {#if !bare}<span class="faint">{label}</span>{/if}
  <select
    aria-label={label}
    value={options.findIndex(([known]) => known === value)}
    onchange={(event) => onchoose(options[event.currentTarget.selectedIndex][0])}
  >
    {#each options as [, text], place (place)}<option value={place}>{text}</option>{/each}
  </select>
</label>
