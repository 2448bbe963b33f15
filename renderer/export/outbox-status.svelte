<script lang="ts">
  import { request } from '../state/bridge.js';
  import Banner from '../ui/banner.svelte';
  import Button from '../ui/button.svelte';
  import { handOff } from './hand-off.svelte.js';

  const { revision }: { revision: number } = $props();
  const delivery = $derived(handOff.state.delivery?.revision === revision ? handOff.state.delivery : undefined);
</script>

{#if delivery?.state === 'writing'}
  <Banner tone="neutral">Writing revision {revision} to the outbox…</Banner>
{:else if delivery?.state === 'written'}
  <Banner tone="good">Written to the outbox: {delivery.file}</Banner>
{:else if delivery?.state === 'failed'}
  <Banner tone="bad">
    Revision {revision} is not in the outbox. {delivery.message}
    {#snippet actions()}
      <Button small onclick={() => request('hand-off:deliver', revision)}>Try again</Button>
    {/snippet}
  </Banner>
{/if}
