<script lang="ts">
  import { someOf } from '../../core/shop/common/format.js';
  import { describeStake } from '../../core/shop/planning/stakes.js';
  import { describeCause } from '../../core/shop/planning/staleness.js';
  import { app } from '../state/app.svelte.js';
  import Banner from '../ui/banner.svelte';

  const { stakes = [] } = $derived(app.shop);
</script>

{#if app.staleCauses.length > 0}
  <Banner tone="warn">
    <strong>This plan is out of date:</strong>
    {someOf(app.staleCauses.map(describeCause), 4)}. Plan again to bring it up to date.
  </Banner>
{:else if stakes.length > 0}
  <Banner><strong>Worth planning again:</strong> {someOf(stakes.map(describeStake), 3)}.</Banner>
{/if}
