<script lang="ts">
  import { releasedAs, hasPlan } from '../../core/shop/planning/shop-plan.js';
  import { app } from '../state/app.svelte.js';
  import Banner from '../ui/banner.svelte';
  import OutboxStatus from './outbox-status.svelte';

  /** What to know before a stored revision goes out, or else the current plan. */
  const { revision }: { revision?: number } = $props();
  const { release, issued } = $derived(app.workspace);
  const isDraft = $derived(hasPlan(app.shop) && releasedAs(app.shop) === undefined);
</script>

{#if revision !== undefined}
  {#if release && release.revision > revision}
    <Banner tone="warn">Revision {release.revision} has replaced this one. Do not give it to the floor.</Banner>
  {:else if release && release.lastEntry < issued.entry}
    <Banner tone="neutral">This is the plan as it was released, without what has been recorded since.</Banner>
  {/if}
  <OutboxStatus {revision} />
{:else if app.staleCauses.length > 0}
  <Banner tone="warn">
    This plan is out of date: its data has changed since it was made. Plan again before it goes to the floor.
  </Banner>
{:else if isDraft}
  <Banner tone="neutral">This plan is a draft. Releasing it gives it a revision number.</Banner>
{/if}
