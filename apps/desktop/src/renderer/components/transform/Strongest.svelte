<script lang="ts">
  import { unitWords } from '@fractal-fft/plot/parts';
  import { formatNumber } from '../../model/messages.ts';
  import { frequencyUnit, withUnit } from '../../model/view/units.ts';
  import type { Coefficient } from '../../worker/transform/strongest.ts';
  import { useServices } from '../services.ts';

  const { chosen }: { chosen: number | undefined } = $props();
  /** Below this share of the strongest, a coefficient is only rounding. */
  const ROUNDING = 1e-12;
  const { workbench } = useServices();
  const listed = $derived(($workbench.error ? undefined : $workbench.summary?.strongest) ?? []);
  const strongest = $derived(listed.filter(({ magnitude }) => magnitude >= ROUNDING * listed[0].magnitude));
  const physical = $derived($workbench.summary?.terms.physical);
  const unit = $derived($workbench.summary?.unit);

  function nameOf({ frequency, isPair }: Coefficient): string {
    const text = frequency.replaceAll('-', '−');
    return isPair ? `±${text.includes(',') ? `(${text})` : text}` : text;
  }

  function onkeydown(event: KeyboardEvent, place: number): void {
    const next = strongest[place + ({ ArrowDown: 1, ArrowUp: -1 }[event.key] ?? NaN)];
    if (!next) return;
    event.preventDefault();
    workbench.setView({ chosen: next.index });
    (event.target as Element).closest('tbody')?.querySelectorAll('button')[strongest.indexOf(next)].focus();
  }
</script>

<section class="card" aria-label="Strongest coefficients">
  <h2>
    Strongest {$workbench.summary?.grid ? 'peaks' : 'coefficients'} <span class="faint">click one to see its wave</span>
  </h2>
  <div class="scroller">
    <table>
      <thead>
        <tr>
          <th>{physical ? withUnit('Frequency', frequencyUnit(unit)) : 'Frequency t'}</th>{#if physical}<th>
              {withUnit('Period', unitWords(unit).length)}
            </th>{/if}<th>Magnitude</th><th>Phase</th>
        </tr>
      </thead>
      <tbody>
        {#each strongest as coefficient, place (coefficient.index)}
          {@const { index, period, magnitude, phase, isPair } = coefficient}
          {@const isTabStop =
            place ===
            Math.max(
              0,
              strongest.findIndex((row) => row.index === chosen),
            )}
          <tr class:chosen={index === chosen}>
            <td>
              <button
                title={nameOf(coefficient) +
                  (isPair ? ': a mirror pair, each of this magnitude, with opposite phases' : '')}
                tabindex={isTabStop ? 0 : -1}
                aria-current={index === chosen}
                onclick={() => workbench.setView({ chosen: index === chosen ? null : index })}
                onkeydown={(event) => onkeydown(event, place)}
              >
                {nameOf(coefficient)}
              </button>
            </td>
            {#if physical}<td>{period === Infinity ? '∞' : formatNumber(period)}</td>{/if}
            <td>{formatNumber(magnitude, 5)}</td>
            <td>{(Math.round(phase * 1000) / 1000 + 0).toFixed(3).replace('-', '−')}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</section>

<style>
  h2 {
    padding: 7px 10px 3px;
  }
  h2 span {
    font-size: 11px;
    font-weight: normal;
  }
  .scroller {
    overflow: auto;
    font-size: 12px;
  }
  th,
  td {
    padding-inline: 4px;
  }
  tr > :last-child {
    padding-right: 8px;
  }
  th {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--paper);
    white-space: normal;
  }
  th:first-child {
    padding-left: 10px;
    text-align: left;
  }
  tbody tr {
    position: relative;
  }
  tbody tr:hover {
    background: var(--field);
  }
  tbody tr.chosen {
    background: var(--wash);
  }
  button {
    display: block;
    width: 100%;
    padding: 1px 0 1px 6px;
    border: 0;
    background: none;
    color: inherit;
    text-align: left;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  /* The whole row can be clicked. */
  button::after {
    content: '';
    position: absolute;
    inset: 0;
  }
</style>
