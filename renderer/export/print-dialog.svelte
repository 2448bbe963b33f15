<script lang="ts">
  import { FileDown } from '../ui/icons.js';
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
    /** Prints as soon as the printer is known. */
    atOnce: boolean;
    onexport: () => void;
    onclose: () => void;
  }

  const { revision, remembered, atOnce, onexport, onclose }: Props = $props();
  const SENT = 'The pages were sent to the printer.';
  const saving = new Saving();
  // Apart, so that a printer that never answers does not bar the way to a PDF.
  const printing = new Saving();
  const settings = $state({ ...untrack(() => remembered) });
  const isOff = $derived(
    saving.isBusy || (!settings.dispatchList && !settings.timeline && settings.loadSheets === 'none'),
  );
  let printer = $state.raw<PrinterChoice>();
  const status = $derived(saving.isBusy ? 'Laying out the pages…' : printing.isBusy ? 'Waiting for the printer…' : '');

  let saved = $state<string>();
  let isSent = $state(false);

  const save = (again: boolean): Promise<void> =>
    saving.attempt(async () => {
      printing.failure = '';
      saved = undefined;
      saved = await request('print:save', { revision, settings: { ...settings }, again });
    });

  const print = (): Promise<void> =>
    printing.attempt(async () => {
      saving.failure = '';
      [saved, isSent] = [undefined, false];
      if (!(await request('print:send', { revision, settings: { ...settings } }))) return;
      // After a release, the dialog still has to tell of the outbox and offer the file.
      isSent = true;
      if (atOnce) return;
      notices.inform(SENT);
      onclose();
    });

  const hasPrinter = $derived(printer !== undefined);
  $effect(() => {
    if (atOnce && hasPrinter) void untrack(print);
  });
</script>

<Dialog title={revision === undefined ? 'Print plan' : `Print revision ${revision}`} widthPx={620} {onclose}>
  <PlanStanding {revision} />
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
        <option value="shift">Still to be loaded in this shift</option>
        <option value="to-load">All that are still to be loaded</option>
        <option value="running">In the ovens, with their real times</option>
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
  {:else if saved || isSent}
    <Banner tone="good">{saved ? `Saved ${saved}` : SENT}</Banner>
  {/if}
  {#snippet footer()}
    <Button icon={FileDown} onclick={onexport}>Export…</Button>
    <p class="grow muted small" role="status">{status}</p>
    <Button kind={isSent ? 'primary' : 'plain'} onclick={onclose}>
      {saved || isSent || revision !== undefined ? 'Done' : 'Cancel'}
    </Button>
    <Button disabled={isOff} onclick={() => save(false)}>Save as PDF…</Button>
    <Button kind={isSent ? 'plain' : 'primary'} disabled={isOff || printing.isBusy || !printer} onclick={print}>
      {isSent ? 'Print again' : 'Print'}{printer?.kind === 'ask' ? '…' : ''}
    </Button>
  {/snippet}
</Dialog>
