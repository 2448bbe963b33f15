<script lang="ts">
  import { MousePointerClick, X } from '../../ui/icons.js';
  import Button from '../../ui/button.svelte';
  import Empty from '../../ui/empty.svelte';
  import Panel from '../../ui/panel.svelte';
  import type { Drag } from '../drag.svelte.js';
  import type { PlanView } from '../plan-view.svelte.js';
  import BatchDetail from './batch-detail.svelte';
  import LotDetail from './lot-detail.svelte';
  import OvenDetail from './oven-detail.svelte';

  const { view, drag }: { view: PlanView; drag: Drag } = $props();
  const { selection } = $derived(view);

  const lot = $derived(selection?.kind === 'lot' && view.places.has(selection.id) ? selection.id : undefined);
  const oven = $derived(
    selection?.kind === 'oven' ? view.sheet.ovens.find(({ id }) => id === selection.id) : undefined,
  );
  const upNext = $derived(view.sheet.batches.find(({ state }) => state === 'planned'));
  const batch = $derived(view.selectedBatch ?? upNext);
  const kind = $derived(lot ? 'Lot' : oven ? 'Oven' : view.selectedBatch ? 'Batch' : batch && 'Next to load');
</script>

<Panel title={kind ?? 'Details'} aria-label="Details" style="grid-area: inspector">
  {#snippet actions()}
    {#if selection}<Button
        small
        kind="quiet"
        icon={X}
        label="Clear the selection"
        onclick={() => (view.selection = undefined)}
      />{/if}
  {/snippet}
  {#if kind}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must take the focus, for the arrow keys) -->
    <div class="stack" tabindex="0" role="group" aria-label={kind}>
      {#if lot}
        <LotDetail {view} id={lot} />
      {:else if oven}
        <OvenDetail {view} {oven} />
      {:else if batch}
        <BatchDetail {view} {drag} {batch} />
      {/if}
    </div>
  {:else}
    <Empty icon={MousePointerClick} title="Nothing selected" hint="Click a batch, a lot or an oven." />
  {/if}
</Panel>

<style>
  div {
    flex: 1;
    padding: var(--space-3);
    overflow: auto;
    overflow-wrap: anywhere;
    outline-offset: -2px;
  }
  div > :global(*) {
    flex: none;
  }
  div > :global(:has(> h3)) {
    flex-wrap: wrap;
    gap: 6px;
  }
  div :global(h3) {
    font-size: var(--text-large);
  }
</style>
