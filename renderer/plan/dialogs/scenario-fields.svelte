<script lang="ts">
  import LotFields from '../../lots/lot-fields.svelte';
  import { app } from '../../state/app.svelte.js';
  import { boardTypeNames } from '../../state/names.js';
  import { slotsCodec, stockCodec } from '../../ui/codecs.js';
  import Field from '../../ui/field.svelte';
  import Labelled from '../../ui/labelled.svelte';
  import TimeField from '../../ui/time-field.svelte';
  import { runHitBy, type Scenario } from './scenario.js';

  let { scenario = $bindable() }: { scenario: Scenario } = $props();

  const stockOf = (board: string): number | undefined => app.plant.boards.find(({ id }) => id === board)?.count;
</script>

{#if scenario.kind === 'oven-down'}
  {@const run = runHitBy(scenario, app.shop, app.now)}
  <div class="row">
    <Labelled label="Oven">
      <select bind:value={scenario.oven} required>
        {#each app.plant.ovens as { id } (id)}<option>{id}</option>{/each}
      </select>
    </Labelled>
    <Labelled label="From"><TimeField bind:value={scenario.from} required /></Labelled>
    <Labelled label="Until"><TimeField bind:value={scenario.to} required /></Labelled>
  </div>
  {#if run}
    <label class="row">
      <input type="checkbox" bind:checked={scenario.aborts} />{run.id} is in it: abort the run, and resume its lots
    </label>
  {/if}
{:else if scenario.kind === 'boards'}
  <div class="row">
    <Labelled label="Board type">
      <select bind:value={scenario.board} required>
        {#each boardTypeNames(app.shop) as board (board)}<option>{board}</option>{/each}
      </select>
    </Labelled>
    <Labelled label="Boards in stock" hint="Now {stockOf(scenario.board) ?? 'unlimited'}">
      <Field codec={stockCodec} bind:value={scenario.count} required />
    </Labelled>
  </div>
{:else if scenario.kind === 'rush-lot'}
  <LotFields bind:id={scenario.id} bind:data={scenario.data} />
{:else}
  <Labelled label="Slots" hint="It takes every recipe, with the handling and ramp time of the first oven.">
    <Field codec={slotsCodec} bind:value={scenario.slots} required />
  </Labelled>
{/if}
