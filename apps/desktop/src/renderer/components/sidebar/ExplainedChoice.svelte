<script lang="ts" generics="Value">
  import type { Explanation } from '../../model/explanations.ts';
  import Choice from '../controls/Choice.svelte';
  import Explained from './Explained.svelte';

  interface Props extends Explanation<Value> {
    label: string;
    value: Value;
    onchoose: (value: Value) => void;
    bare?: boolean;
  }
  const { about, options, ...choice }: Props = $props();
</script>

<Explained {about} {options}>
  <Choice options={options.map(([value, text]) => [value, text] as const)} {...choice} />
</Explained>
