<script lang="ts">
  import { figuresOf } from '../../../core/shop/release/compare.js';
  import { SHOP_LIMITS } from '../../../core/shop/common/fields.js';
  import { counted } from '../../../core/shop/common/format.js';
  import { sheetOf } from '../../../core/shop/release/to-sheet.js';
  import type { PlannedShop } from '../../../core/shop/planning/shop-plan.js';
  import { exporting } from '../../export/exporting.svelte.js';
  import InitialsField from '../../shell/initials-field.svelte';
  import { app } from '../../state/app.svelte.js';
  import { request } from '../../state/bridge.js';
  import type { DialogProps } from '../../state/dialogs.svelte.js';
  import Banner from '../../ui/banner.svelte';
  import FormDialog from '../../ui/form-dialog.svelte';
  import Labelled from '../../ui/labelled.svelte';
  import AlertBanner from '../attention/alert-banner.svelte';
  import { releaseCheck } from './release-check.js';

  const { onclose }: DialogProps = $props();

  let note = $state('');
  let initials = $state(app.preferences.initials ?? '');
  const sheet = $derived(sheetOf(app.shop as PlannedShop, app.now));
  const figures = $derived(figuresOf(sheet));
  const check = $derived(releaseCheck(sheet));

  async function release(prints: boolean): Promise<void> {
    if (initials !== app.preferences.initials) await app.prefer({ initials });
    const { number } = await request('revision:release', {
      initials,
      note: note.trim(),
      version: app.version,
      shownAt: app.now,
    });
    void exporting.released(number, { prints });
  }
</script>

<FormDialog
  title="Release the plan"
  description="It becomes a numbered revision, kept for good with its inputs."
  widthPx={620}
  submitLabel="Release and print"
  onsubmit={() => release(true)}
  other={{ label: 'Release', run: () => release(false) }}
  {onclose}
>
  <div class="signature">
    <InitialsField bind:initials />
    <Labelled label="Note" hint="For the next shift. It is printed with the plan.">
      <textarea bind:value={note} rows="1" maxlength={SHOP_LIMITS.noteLength}></textarea>
    </Labelled>
  </div>
  <p>
    {counted(figures.planned, 'lot')} in {counted(figures.batches, 'batch', 'batches')}. {figures.late} late,
    {figures.atRisk} at risk, {figures.deferred}
    {sheet.sendsOut ? 'to send out' : 'postponed'}.
    {#if sheet.revision}Nothing has moved since revision {sheet.revision}.{/if}
  </p>
  <section class="stack" aria-label="Check before release">
    {#each check as alert (alert.title)}
      <AlertBanner {alert} onleave={onclose} />
    {:else}
      <Banner tone="good">Nothing is guessed, no lot runs past a limit, and a crew is in for every unload.</Banner>
    {/each}
  </section>
</FormDialog>

<style>
  .signature {
    display: grid;
    grid-template-columns: 110px 1fr;
    gap: var(--space-2);
  }
  textarea {
    min-height: var(--control);
  }
  section {
    flex: none;
    gap: var(--space-1);
  }
</style>
