<script lang="ts">
  import { counted } from '../../../core/shop/common/format.js';
  import type { PinChange } from '../../../core/shop/planning/shop-plan.js';
  import { app } from '../../state/app.svelte.js';
  import Banner from '../../ui/banner.svelte';
  import Button from '../../ui/button.svelte';
  import Dialog from '../../ui/dialog.svelte';

  const { changes }: { changes: readonly PinChange[] } = $props();
  let listed = $state(false);

  function words({ was, oven, loadAt, movedTo, cause }: PinChange): string {
    const fate =
      movedTo === undefined
        ? 'is planned afresh'
        : movedTo === loadAt
          ? 'stays'
          : `moves to ${app.format.dayTime(movedTo)}`;
    return `The ${was} batch in ${oven} at ${app.format.dayTime(loadAt)} ${fate}. ${cause}`;
  }
</script>

{#if changes[0]}
  <Banner tone="warn">
    {words(changes[0])}
    {#snippet actions()}
      {#if changes.length > 1}<Button small onclick={() => (listed = true)}>{changes.length - 1} more</Button>{/if}
    {/snippet}
  </Banner>
{/if}
{#if listed}
  <Dialog
    title="{counted(changes.length, 'fixed batch', 'fixed batches')} could not stay"
    widthPx={640}
    onclose={() => (listed = false)}
  >
    {#each changes as change (change)}<p>{words(change)}</p>{/each}
  </Dialog>
{/if}
