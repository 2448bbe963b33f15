<script lang="ts">
  import { Printer } from '../ui/icons.js';
  import { untrack } from 'svelte';
  import type { ExportSettings } from '../../core/exchange/export/settings.js';
  import { request } from '../state/bridge.js';
  import { notices } from '../state/notices.svelte.js';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import ExportOptions from './export-options.svelte';
  import OutboxStatus from './outbox-status.svelte';
  import PlanStanding from './plan-standing.svelte';
  import SaveFailure from './save-failure.svelte';
  import { Saving } from './saving.svelte.js';

  interface Props {
    revision?: number;
    remembered: ExportSettings;
    onprint: () => void;
    onclose: () => void;
  }

  const { revision, remembered, onprint, onclose }: Props = $props();
  const saving = new Saving();
  let settings = $state.raw(untrack(() => remembered));

  const save = (again: boolean): Promise<void> =>
    saving.attempt(async () => {
      const path = await request('export:save', { revision, settings, again });
      if (path === undefined) return;
      notices.inform(`Saved ${path}`);
      onclose();
    });
</script>

<Dialog
  title={revision === undefined ? 'Export plan' : `Export revision ${revision}`}
  description="A row for each lot, with its oven, batch and times. The settings are remembered."
  widthPx={620}
  {onclose}
>
  {#if revision === undefined}<PlanStanding />{:else}<OutboxStatus {revision} />{/if}
  <ExportOptions bind:settings />
  {#if saving.failure}<SaveFailure message={saving.failure} onsave={save} />{/if}
  {#snippet footer()}
    <Button icon={Printer} onclick={onprint}>Print…</Button>
    <span class="grow"></span>
    <Button onclick={onclose}>{revision === undefined ? 'Cancel' : 'Done'}</Button>
    <Button kind="primary" disabled={saving.isBusy} onclick={() => save(false)}>Save file…</Button>
  {/snippet}
</Dialog>
