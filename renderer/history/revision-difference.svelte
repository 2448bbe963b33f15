<script lang="ts">
  import { lotChanges } from '../../core/shop/release/compare.js';
  import type { Revision } from '../../core/shop/release/release.js';
  import { PlanView } from '../plan/plan-view.svelte.js';
  import { summaryOf } from '../plan/review/change-words.js';
  import Comparison from '../plan/review/comparison.svelte';

  const { older, newer }: { older: Revision; newer: Revision } = $props();

  const before = new PlanView(() => ({ shop: older.shop, now: older.at }));
  const after = new PlanView(() => ({ shop: newer.shop, now: newer.at }));
  const changes = $derived(lotChanges(before.sheet, after.sheet));
</script>

<div class="row">
  <h1>From revision {older.number} to {newer.number}</h1>
  <p class="muted clip">{summaryOf(changes)}</p>
</div>
<Comparison
  {before}
  {after}
  {changes}
  costs={[before.sheet.cost, after.sheet.cost]}
  labels={[`Revision ${older.number}`, `Revision ${newer.number}`]}
/>

<style>
  div {
    align-items: baseline;
    padding-left: var(--space-1);
  }
</style>
