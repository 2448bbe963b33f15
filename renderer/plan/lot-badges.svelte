<script lang="ts">
  import { ClockAlert, Pause, Truck, Zap } from '../ui/icons.js';
  import { counted } from '../../core/shop/common/format.js';
  import Badge from '../ui/badge.svelte';
  import type { PlanView } from './plan-view.svelte.js';

  /** All that sets a lot apart in a plan. */
  const { view, lot }: { view: PlanView; lot: string } = $props();
  const kind = $derived(view.places.get(lot)?.kind);
  const deferrals = $derived(view.deferrals.get(lot) ?? 0);
  const timeliness = $derived(view.timeliness.get(lot));
</script>

{#if kind === 'unplaced'}
  <Badge tone="bad">Unplaced</Badge>
{:else if kind === 'deferred' && view.sheet.sendsOut}
  <Badge tone="info" icon={Truck}>To send out</Badge>
{:else if kind === 'deferred'}
  <Badge tone="warn" title={deferrals > 0 ? `Postponed in ${counted(deferrals, 'release')}` : undefined}>
    Postponed{deferrals > 0 ? ` ${deferrals}×` : ''}
  </Badge>
{/if}
{#if timeliness}
  <Badge tone={timeliness === 'late' ? 'bad' : 'warn'} icon={ClockAlert}>
    {timeliness === 'late' ? 'Late' : 'At risk'}
  </Badge>
{/if}
{#if view.jobs.get(lot)?.urgency}<Badge tone="accent" icon={Zap}>Hot</Badge>{/if}
{#if view.jobs.get(lot)?.held}<Badge icon={Pause}>Held</Badge>{/if}
