<script lang="ts">
  import { ClockAlert } from '../ui/icons.js';
  import { missesDueIfLeftOut } from '../../core/shop/planning/advice/reasons.js';
  import { counted } from '../../core/shop/common/format.js';
  import Badge from '../ui/badge.svelte';
  import type { PlanView } from './plan-view.svelte.js';

  const { view, lot }: { view: PlanView; lot: string } = $props();
  const deferrals = $derived(view.deferrals.get(lot) ?? 0);
</script>

{#if view.places.get(lot)?.kind === 'unplaced'}<Badge tone="bad">Unplaced</Badge>{/if}
{#if deferrals > 0}
  <Badge tone={deferrals > 2 ? 'warn' : 'neutral'} title="Deferred in {counted(deferrals, 'release')}">
    Deferred {deferrals}×
  </Badge>
{/if}
{#if !view.changing && missesDueIfLeftOut(view.floor, lot)}
  <Badge
    tone="warn"
    icon={ClockAlert}
    title="If it waits until this plan leaves an oven free, it finishes after its due date."
  >
    Will miss due date
  </Badge>
{/if}
