<script lang="ts">
  import { counted, someOf } from '../../core/shop/common/format.js';
  import { statusOf } from '../../core/shop/floor/lot.js';
  import { describeStake } from '../../core/shop/planning/stakes.js';
  import { describeCause } from '../../core/shop/planning/staleness.js';
  import { lotResolver } from '../../core/shop/orders/resolve-lot.js';
  import { lotFilter } from '../lots/lot-filter.svelte.js';
  import RecordBanners from '../record/record-banners.svelte';
  import { app } from '../state/app.svelte.js';
  import Banner from '../ui/banner.svelte';
  import Button from '../ui/button.svelte';

  const { lots, stakes = [] } = $derived(app.shop);
  const incomplete = $derived.by(() => {
    const resolve = lotResolver(app.plant);
    return lots.filter((lot) => statusOf(lot) === 'waiting' && !resolve(lot).ok).map(({ id }) => id);
  });

  function showIncomplete(): void {
    lotFilter.status = 'attention';
    app.screen = 'lots';
  }
</script>

{#if app.staleCauses.length > 0}
  <Banner tone="warn">
    <strong>This plan is out of date:</strong>
    {someOf(app.staleCauses.map(describeCause), 4)}. Plan again to bring it up to date.
  </Banner>
{:else if stakes.length > 0}
  <Banner><strong>Worth planning again:</strong> {someOf(stakes.map(describeStake), 3)}.</Banner>
{/if}
<RecordBanners />
{#if incomplete.length > 0}
  <Banner tone="warn">
    <strong>Not planned, for lack of burn-in hours:</strong>
    {incomplete.length > 3 ? counted(incomplete.length, 'lot') : someOf(incomplete)}.
    {#snippet actions()}<Button small onclick={showIncomplete}>Show them</Button>{/snippet}
  </Banner>
{/if}
