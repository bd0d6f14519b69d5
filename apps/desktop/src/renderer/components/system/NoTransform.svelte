<script lang="ts">
  import { NO_TRANSFORM } from '../../model/system/fractal.ts';
  import { useServices } from '../services.ts';

  const { run } = useServices();
</script>

<div>
  <p>{NO_TRANSFORM}</p>
  <button class="primary" onclick={() => run('patternPage')}>Show the pattern</button>
</div>

<style>
  div {
    display: grid;
    justify-items: center;
    gap: 12px;
    max-width: 440px;
    margin: auto;
    text-align: center;
  }
</style>
