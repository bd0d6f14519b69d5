<script lang="ts">
  import { lengthField, steerField, type PatternSettings } from '../../model/pattern/settings.ts';
  import Choice from '../controls/Choice.svelte';
  import TypedField from '../controls/TypedField.svelte';

  const { settings, change }: { settings: PatternSettings; change: (change: Partial<PatternSettings>) => void } =
    $props();
  const SHAPES: [PatternSettings['elementShape'], string][] = [
    ['square', 'Square'],
    ['disc', 'Disc'],
  ];
</script>

<TypedField
  label="Element size"
  hint="The side or the diameter of each hole or antenna, such as 20um. Leave it empty for points."
  placeholder="Points"
  width={70}
  field={lengthField}
  value={settings.elementSize}
  onchange={(elementSize) => change({ elementSize })}
/>
{#if settings.elementSize !== null}
  <div class="row">
    <Choice
      label="Shape"
      options={SHAPES}
      value={settings.elementShape}
      onchoose={(elementShape) => change({ elementShape })}
    />
  </div>
{/if}
<TypedField
  label="Wavelength"
  hint="Such as 632.8nm, or a bare number in the unit of the points. The pattern is then shown over directions."
  placeholder="None"
  width={70}
  field={lengthField}
  value={settings.wavelength}
  onchange={(wavelength) => change({ wavelength })}
/>
{#if settings.wavelength !== null}
  <TypedField
    label="Steer to (°)"
    hint="θ from broadside, or θ and the azimuth φ, as in 30, 45."
    placeholder="0"
    width={64}
    field={steerField}
    value={settings.steer}
    onchange={(steer) => change({ steer })}
  />
  <TypedField
    label="Screen at"
    hint="Its distance, such as 1m. The pattern is then shown in lengths on the screen."
    placeholder="None"
    width={60}
    field={lengthField}
    value={settings.screen}
    onchange={(screen) => change({ screen })}
  />
{/if}
