<script lang="ts">
  interface Props {
    label: string;
    /** What the present state means. */
    hint: string;
    checked: boolean;
    disabled?: boolean;
    onchange: (checked: boolean) => void;
  }
  const { label, hint, checked, disabled = false, onchange }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label class="row">
    <input
      type="checkbox"
      aria-describedby={id}
      {checked}
      {disabled}
      onchange={(event) => onchange(event.currentTarget.checked)}
    />{label}
  </label>
  <p {id} class="faint">{hint}</p>
</div>

<style>
  p {
    font-size: 11px;
  }
</style>
