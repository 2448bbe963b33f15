<script lang="ts">
  import type { SheetLot } from '../../core/shop/release/sheet.js';
  import Button from '../ui/button.svelte';
  import type { Drag } from './drag.svelte.js';
  import LeftOutBadges from './left-out-badges.svelte';
  import { lotCommands } from './lot-commands.js';
  import type { PlanView } from './plan-view.svelte.js';
  import RecipeChip from './recipe-chip.svelte';

  const { view, drag, lot }: { view: PlanView; drag: Drag; lot: SheetLot } = $props();

  let reason = $state('');
  const [command] = $derived(lotCommands(view, lot.id));

  // Pricing a lot tries it everywhere, so each row waits for a moment when the window has nothing else to do.
  $effect(() => {
    const { id } = lot;
    if (view.changing || !view.floor) return void (reason = '');
    const callback = requestIdleCallback(() => (reason = view.words.leftOut(view.whyLeftOut(id))), { timeout: 1000 });
    return () => cancelIdleCallback(callback);
  });
</script>

<button
  class="grow"
  onclick={() => view.selectLot(lot.id)}
  onpointerdown={(event) => drag.press(event, { lot: lot.id })}
>
  <span class="row">
    <strong class="clip">{lot.id}</strong>
    <RecipeChip {view} recipe={lot.recipe} />
    <LeftOutBadges {view} lot={lot.id} />
  </span>
  <span class="muted small clip reason" title={reason}>{reason}</span>
</button>
{#if command}<Button small aria-label="{command.label} {lot.id}" onclick={command.run}>{command.label}</Button>{/if}

<style>
  button {
    height: 100%;
    overflow: hidden;
    touch-action: none;
  }
  .row {
    gap: 6px;
  }
  .reason {
    display: block;
    min-height: 1lh;
  }
</style>
