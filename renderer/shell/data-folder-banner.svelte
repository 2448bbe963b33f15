<script lang="ts">
  import type { DataFolderState } from '../../core/contract/data-folder.js';
  import { request } from '../state/bridge.js';
  import { dialogs } from '../state/dialogs.svelte.js';
  import Banner from '../ui/banner.svelte';
  import Button from '../ui/button.svelte';
  import DataFolderDialog from './data-folder-dialog.svelte';

  let folder = $state.raw<DataFolderState>();

  async function load(): Promise<void> {
    folder = await request('data-folder:state', undefined);
  }

  const dismiss = (): Promise<void> => request('data-folder:dismiss', undefined).then(load);

  void load();
</script>

{#if folder?.isOnNetworkShare}
  <Banner tone="warn">
    The data is on a network share, where a dropped connection can damage it: {folder.path}
    {#snippet actions()}
      <Button small onclick={() => dialogs.open(DataFolderDialog, {})}>Move it to this PC…</Button>
    {/snippet}
  </Banner>
{:else if folder?.ownFloor}
  <Banner tone="warn">
    This is the floor that every login of this PC shares. Check that it has the lots that you loaded. The floor that you
    kept by yourself is untouched, in {folder.ownFloor}
    {#snippet actions()}<Button small onclick={dismiss}>Understood</Button>{/snippet}
  </Banner>
{:else if folder?.offersSharing}
  <Banner tone="neutral">
    Do other shifts sign in to this PC under their own names? Share the data, or each will keep a floor of its own.
    {#snippet actions()}
      <Button small onclick={() => request('data-folder:share', undefined)}>Share with every login…</Button>
      <Button small kind="quiet" onclick={dismiss}>Only this login</Button>
    {/snippet}
  </Banner>
{/if}
