<script lang="ts">
  import { depthWithin, presetOf } from '../../model/system/choice.ts';
  import type { StudySettings } from '../../model/view/settings.ts';
  import type { Study, StudyResult } from '../../worker/studies.ts';
  import { useServices } from '../services.ts';
  import Fold from '../sidebar/Fold.svelte';
  import StudyCard from './StudyCard.svelte';

  const FIRST_POINTS = 2 ** 12;

  const { onresult }: { onresult: (kind: Study['kind'], result?: StudyResult) => void } = $props();
  const { workbench } = useServices();
  const system = $derived($workbench.document.system);
  const name = $derived(
    (presetOf(system)?.name ?? 'your system') + ($workbench.document.ownGrid ? ', not the file’s grid' : ''),
  );
  const settings = $derived($workbench.view.studies);
  const { base, alphabet, frequencyAlphabet, uncertaintyDepth: depth } = $derived(settings);
  const normDepth = $derived(settings.normDepth ?? Math.max(2, depthWithin(system, FIRST_POINTS)));
  const countDepth = $derived(settings.countDepth ?? Math.max(2, depthWithin(system, 16 * FIRST_POINTS)));
  const set = (change: Partial<StudySettings>): void => workbench.setView({ studies: { ...settings, ...change } });
  const lettersOf = (text: string): number[] =>
    text
      .split(/[\s,]+/)
      .filter(Boolean)
      .map(Number);
</script>

{#snippet wholeNumber(label: string, value: number, name: keyof StudySettings)}
  <label class="row">
    <span class="faint">{label}</span><input
      type="number"
      min="1"
      {value}
      onchange={(event) =>
        set({
          [name]: Math.min(Number.MAX_SAFE_INTEGER, Math.max(1, Math.round(event.currentTarget.valueAsNumber) || 1)),
        })}
    />
  </label>
{/snippet}

{#snippet letters(label: string, name: 'alphabet' | 'frequencyAlphabet', placeholder?: string)}
  <label class="row">
    <span class="faint">{label}</span><input
      type="text"
      {placeholder}
      value={settings[name]}
      onchange={(event) => set({ [name]: event.currentTarget.value })}
    />
  </label>
{/snippet}

<div class="studies">
  <StudyCard
    {onresult}
    title="Norm and condition number of {name}"
    study={{ kind: 'conditioning', system, depth: normDepth }}
  >
    {@render wholeNumber('Up to depth', normDepth, 'normDepth')}
  </StudyCard>
  <StudyCard {onresult} title="Operations on {name}" study={{ kind: 'operations', system, depth: countDepth }}>
    {@render wholeNumber('Up to depth', countDepth, 'countDepth')}
  </StudyCard>
  <StudyCard
    {onresult}
    title="Fractal uncertainty principle"
    study={{
      kind: 'uncertainty',
      base,
      alphabet: lettersOf(alphabet),
      frequencyAlphabet: frequencyAlphabet.trim() ? lettersOf(frequencyAlphabet) : undefined,
      depth,
    }}
  >
    {@render wholeNumber('Base', base, 'base')}
    {@render letters('Alphabet', 'alphabet')}
    {@render letters('Frequency alphabet', 'frequencyAlphabet', 'same')}
    {@render wholeNumber('Up to depth', depth, 'uncertaintyDepth')}
  </StudyCard>
</div>
<Fold title="How to read these">
  <p>
    <strong>Condition number.</strong> The most by which the inverse can magnify a relative error. It is 1 at every depth
    for a Hadamard system or a tight frame.
  </p>
  <p>
    <strong>Operations.</strong> Counted in the kernels as they run. A level curve means that the cost is a constant times
    the number of values that the stages make, which is N·Kᴺ with as many frequencies as points.
  </p>
  <p>
    <strong>Uncertainty.</strong> r<sub>N</sub> is the norm of the unitary DFT restricted to a discrete Cantor set on each
    side. Each depth gives a lower bound on the exponent β of its decay.
  </p>
</Fold>

<style>
  .studies {
    display: grid;
    flex: 1;
    grid-template: repeat(2, minmax(0, 1fr)) / minmax(0, 2fr) minmax(0, 1fr);
    gap: 8px;
    min-height: 0;
  }
  label {
    flex: none;
    gap: 4px;
  }
  input {
    width: 50px;
    padding-block: 2px;
  }
  input[type='text'] {
    width: 70px;
  }
  strong {
    font-weight: 600;
  }
  @media (width >= 1000px) {
    .studies > :global(:last-child) {
      grid-column: span 2;
    }
  }
  @media (width < 1000px) {
    .studies {
      flex: none;
      grid-template: none / minmax(0, 1fr);
    }
  }
</style>
