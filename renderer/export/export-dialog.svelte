<script lang="ts">
  import { Printer } from '../ui/icons.js';
  import { untrack } from 'svelte';
  import type { ExportSettings } from '../../core/exchange/export/settings.js';
  import { request } from '../state/bridge.js';
  import Banner from '../ui/banner.svelte';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import ExportOptions from './export-options.svelte';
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
  let saved = $state<string>();

  const save = (again: boolean): Promise<void> =>
    saving.attempt(async () => {
      saved = undefined;
      saved = await request('export:save', { revision, settings, again });
    });
</script>

<Dialog
  title={revision === undefined ? 'Export plan' : `Export revision ${revision}`}
  description="A row for each lot, with its oven, batch and times. The settings are remembered."
  widthPx={620}
  {onclose}
>
  <PlanStanding {revision} />
  <ExportOptions bind:settings />
  {#if saving.failure}<SaveFailure message={saving.failure} onsave={save} />{/if}
  {#if saved}<Banner tone="good">Saved {saved}</Banner>{/if}
  {#snippet footer()}
    <Button icon={Printer} onclick={onprint}>Print…</Button>
    <span class="grow"></span>
    <Button onclick={onclose}>{revision === undefined && !saved ? 'Cancel' : 'Done'}</Button>
    <Button kind="primary" disabled={saving.isBusy} onclick={() => save(false)}>Save file…</Button>
  {/snippet}
</Dialog>
