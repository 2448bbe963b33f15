<script lang="ts">
  import { Saving } from '../export/saving.svelte.js';
  import { request } from '../state/bridge.js';
  import Banner from '../ui/banner.svelte';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const moving = new Saving();
  const loading = request('data-folder:state', undefined);
</script>

{#await loading then folder}
  <Dialog title="Data folder" description="It holds the database, its backups and the logs." widthPx={620} {onclose}>
    <p class="path">{folder.path}</p>
    <p>
      {folder.isShared
        ? 'Every login of this PC opens this folder, one at a time.'
        : 'Other logins of this PC do not open this folder by themselves.'}
    </p>
    {#if folder.isOnNetworkShare}
      <Banner tone="warn">It is on a network share. Move it to a disk of this PC, and back up to the share.</Banner>
    {/if}
    {#if moving.failure}<Banner tone="bad">{moving.failure}</Banner>{/if}
    {#snippet footer()}
      {#if folder.sharedPath}
        <Button disabled={moving.isBusy} onclick={() => moving.attempt(() => request('data-folder:share', undefined))}>
          Share with every login…
        </Button>
      {/if}
      <Button disabled={moving.isBusy} onclick={() => moving.attempt(() => request('data-folder:move', undefined))}>
        Move…
      </Button>
      <Button kind="primary" onclick={onclose}>Done</Button>
    {/snippet}
  </Dialog>
{/await}

<style>
  .path {
    padding: var(--space-2);
    border-radius: var(--radius);
    background: var(--sunken);
    overflow-wrap: anywhere;
    user-select: text;
  }
</style>
