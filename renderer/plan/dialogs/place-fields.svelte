<script lang="ts">
  import type { Instant } from '../../../core/shop/time/instant.js';
  import Labelled from '../../ui/labelled.svelte';
  import TimeField from '../../ui/time-field.svelte';
  import type { PlanView } from '../plan-view.svelte.js';

  let {
    view,
    oven = $bindable(),
    at = $bindable(),
    orLater = $bindable(),
  }: { view: PlanView; oven: string; at: Instant | undefined; orLater: boolean } = $props();
</script>

<div class="row">
  <Labelled label="Oven">
    <select bind:value={oven}>
      {#each view.sheet.ovens as { id } (id)}<option>{id}</option>{/each}
    </select>
  </Labelled>
  <Labelled label="Load at"><TimeField bind:value={at} required /></Labelled>
</div>
<label class="row"><input type="checkbox" bind:checked={orLater} />Or the first possible time after that</label>
