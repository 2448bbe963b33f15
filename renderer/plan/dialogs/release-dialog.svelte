<script lang="ts">
  import { figuresOf } from '../../../core/shop/release/compare.js';
  import { SHOP_LIMITS } from '../../../core/shop/common/fields.js';
  import { counted } from '../../../core/shop/common/format.js';
  import { sheetOf } from '../../../core/shop/release/to-sheet.js';
  import type { PlannedShop } from '../../../core/shop/planning/shop-plan.js';
  import { exporting } from '../../export/exporting.svelte.js';
  import { app } from '../../state/app.svelte.js';
  import { request } from '../../state/bridge.js';
  import type { DialogProps } from '../../state/dialogs.svelte.js';
  import Banner from '../../ui/banner.svelte';
  import Labelled from '../../ui/labelled.svelte';
  import { batchStatus } from '../batch-status.js';
  import RecordDialog from '../../record/record-dialog.svelte';

  const { onclose }: DialogProps = $props();

  let note = $state('');
  const sheet = $derived(sheetOf(app.shop as PlannedShop, app.now));
  const figures = $derived(figuresOf(sheet));
  const overdue = $derived(sheet.batches.filter((batch) => batchStatus(batch, app.now).overdue).length);

  async function release(initials: string): Promise<void> {
    const { number } = await request('revision:release', {
      initials,
      note: note.trim(),
      version: app.version,
      shownAt: app.now,
    });
    void exporting.open(number);
  }
</script>

<RecordDialog
  title="Release the plan"
  description="It becomes a numbered revision, kept for good with its inputs, and is then exported."
  submitLabel="Release"
  onsubmit={release}
  {onclose}
>
  <p>
    {counted(figures.planned, 'lot')} in {counted(figures.batches, 'batch', 'batches')}, finishing {app.format.dayTime(
      sheet.finishAt,
    )}.
    {counted(figures.deferred, 'lot')} deferred, {figures.late} late.
  </p>
  {#if sheet.revision}<Banner>Nothing has moved since revision {sheet.revision}.</Banner>{/if}
  {#if figures.unplaced > 0}<Banner tone="warn">
      {counted(figures.unplaced, 'must-run lot has', 'must-run lots have')} no place in it.
    </Banner>{/if}
  {#if overdue > 0}<Banner tone="warn">
      {counted(overdue, 'load or unload is', 'loads or unloads are')} overdue. Record them, or plan again.
    </Banner>{/if}
  <Labelled label="Note"><textarea bind:value={note} rows="2" maxlength={SHOP_LIMITS.noteLength}></textarea></Labelled>
</RecordDialog>
