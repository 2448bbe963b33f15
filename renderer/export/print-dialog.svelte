<script lang="ts">
  import { untrack } from 'svelte';
  import type { PrinterChoice } from '../../core/contract/printers.js';
  import type { PrintSettings } from '../../core/exchange/print/settings.js';
  import { request } from '../state/bridge.js';
  import { notices } from '../state/notices.svelte.js';
  import Banner from '../ui/banner.svelte';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import Labelled from '../ui/labelled.svelte';
  import PlanStanding from './plan-standing.svelte';
  import PrinterField from './printer-field.svelte';
  import SaveFailure from './save-failure.svelte';
  import { Saving } from './saving.svelte.js';

  interface Props {
    revision?: number;
    remembered: PrintSettings;
    onclose: () => void;
  }

  const { revision, remembered, onclose }: Props = $props();
  const saving = new Saving();
  // Apart, so that a printer that never answers does not bar the way to a PDF.
  const printing = new Saving();
  const settings = $state({ ...untrack(() => remembered) });
  const isOff = $derived(
    saving.isBusy || (!settings.dispatchList && !settings.timeline && settings.loadSheets === 'none'),
  );
  let printer = $state.raw<PrinterChoice>();
  const status = $derived(saving.isBusy ? 'Laying out the pages…' : printing.isBusy ? 'Waiting for the printer…' : '');

  function finish(message: string): void {
    notices.inform(message);
    onclose();
  }

  const save = (again: boolean): Promise<void> =>
    saving.attempt(async () => {
      printing.failure = '';
      const path = await request('print:save', { revision, settings: { ...settings }, again });
      if (path !== undefined) finish(`Saved ${path}`);
    });

  const print = (): Promise<void> =>
    printing.attempt(async () => {
      saving.failure = '';
      if (await request('print:send', { revision, settings: { ...settings } }))
        finish('The pages were sent to the printer.');
    });
</script>

<Dialog title={revision === undefined ? 'Print plan' : `Print revision ${revision}`} widthPx={560} {onclose}>
  {#if revision === undefined}<PlanStanding />{/if}
  <label class="row">
    <input type="checkbox" bind:checked={settings.dispatchList} />
    Dispatch list <span class="muted">the shift's loads and unloads, in order</span>
  </label>
  <label class="row">
    <input type="checkbox" bind:checked={settings.timeline} />
    Timeline <span class="muted">every oven, over the whole plan</span>
  </label>
  <div class="row">
    <Labelled label="Load sheets, with barcodes">
      <select bind:value={settings.loadSheets}>
        <option value="shift">For this shift's batches</option>
        <option value="all">For every batch</option>
        <option value="none">None</option>
      </select>
    </Labelled>
    <Labelled label="Paper">
      <select bind:value={settings.paper}><option>A4</option><option>Letter</option></select>
    </Labelled>
  </div>
  <PrinterField paper={settings.paper} bind:chosen={printer} />
  {#if saving.failure}
    <SaveFailure message={saving.failure} onsave={save} />
  {:else if printing.failure}
    <Banner tone="bad">{printing.failure}</Banner>
  {/if}
  {#snippet footer()}
    <p class="grow muted" role="status">{status}</p>
    <Button onclick={onclose}>Cancel</Button>
    <Button disabled={isOff} onclick={() => save(false)}>Save as PDF…</Button>
    <Button kind="primary" disabled={isOff || printing.isBusy || !printer} onclick={print}>
      {printer?.kind === 'ask' ? 'Print…' : 'Print'}
    </Button>
  {/snippet}
</Dialog>
