<script lang="ts">
  import { onDestroy, tick, untrack } from 'svelte';
  import type { ImportPreview } from '../../core/exchange/preview/preview.js';
  import { counted, figure } from '../../core/shop/common/format.js';
  import { isAccepted } from '../../core/shop/reconcile/reconcile.js';
  import { app } from '../state/app.svelte.js';
  import { messageOf, request } from '../state/bridge.js';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import ChangeList from './change-list.svelte';
  import DeviceTable from './device-table.svelte';
  import FloorDifferences from './floor-differences.svelte';
  import { ImportSession } from './import-session.svelte.js';
  import PreviewPage, { type PreviewTab } from './preview-page.svelte';
  import { tellImported } from './tell-imported.js';

  interface Props {
    name: string;
    isPartial: boolean;
    onclose: () => void;
  }

  const { name, isPartial, onclose }: Props = $props();
  const session = new ImportSession();
  const preview = $derived(session.preview);
  const skipped = $derived(session.choices.corrections.skippedRows.length);
  let tab = $state('');
  let removesGone = $state(untrack(() => !isPartial));
  let initials = $state(untrack(() => app.preferences.initials ?? ''));
  let isImporting = $state(false);
  let outcome = $state.raw<{ tone: 'good' | 'bad'; message: string }>();
  const importId = $props.id();

  const tabsOf = ({ unknownDevices, lotsWithoutHours, differences }: ImportPreview): PreviewTab[] => [
    {
      value: 'devices',
      label: 'New devices',
      count: unknownDevices.length,
      tone: lotsWithoutHours > 0 ? 'warn' : 'neutral',
    },
    { value: 'changes', label: 'Changes' },
    {
      value: 'floor',
      label: 'List and record',
      count: differences.length,
      tone: differences.some(({ kind }) => kind !== 'plain') ? 'warn' : 'neutral',
    },
  ];

  /** What most needs the operator's eye. */
  function firstTab({
    questions,
    issueCount,
    lotsWithoutHours,
    isRemembered,
    changes,
    differences,
  }: ImportPreview): string {
    if (questions.length > 0) return 'rows';
    if (issueCount > 0) return 'problems';
    if (lotsWithoutHours > 0) return 'devices';
    if (differences.length > 0 && changes.reopened.count === 0) return 'floor';
    const changed = changes.changed.count + changes.reopened.count + changes.gone.count + changes.scrapped.count;
    return isRemembered || changed > 0 ? 'changes' : 'rows';
  }

  async function read(): Promise<void> {
    await session.refresh();
    if (tab !== '' || !preview) return;
    tab = firstTab(preview);
    await tick();
    // With nothing to settle or to check, Enter imports.
    document
      .querySelector<HTMLElement>(
        session.canImport && preview.warnings.length === 0
          ? `#${importId}`
          : '[role=dialog] [role=tab][aria-selected=true]',
      )
      ?.focus();
  }

  $effect(() => {
    void app.version;
    untrack(() => isImporting || read());
  });
  onDestroy(() => void request('import:close', undefined));

  function summaryOf({ changes, unchanged, differences }: ImportPreview, accepting = 'to record'): string {
    const accepted = differences.filter((difference) => isAccepted(difference, session.choices.verdicts ?? {})).length;
    const counts = {
      new: changes.new.count,
      changed: changes.changed.count + changes.reopened.count,
      unchanged,
      gone: changes.gone.count,
      scrapped: changes.scrapped.count,
      [accepting]: accepted,
      'to settle': differences.length - accepted,
      'not taken': changes.passed.count,
      skipped,
    };
    const parts = Object.entries(counts).filter(([, count]) => count > 0);
    return parts.map(([what, count]) => `${figure(count)} ${what}`).join(' · ') || 'No lots';
  }

  async function commit(): Promise<void> {
    isImporting = true;
    // Leaving a field for this button has just made one more choice.
    await session.settled();
    try {
      if (!session.canImport) return;
      const signed = initials.trim() || undefined;
      if (signed !== app.preferences.initials && signed) await app.prefer({ initials: signed });
      const before = app.version;
      await request('import:commit', { removesGone, initials: signed });
      tellImported(name, 'lots', before, summaryOf(preview!, 'recorded'));
      onclose();
    } catch (error) {
      outcome = { tone: 'bad', message: messageOf(error) };
    } finally {
      isImporting = false;
    }
  }

  async function saveMapping(): Promise<void> {
    await session.settled();
    try {
      const saved = await request('import:save-mapping', undefined);
      if (saved) outcome = { tone: 'good', message: `Saved ${saved}. The command line takes it with --mapping.` };
    } catch (error) {
      outcome = { tone: 'bad', message: messageOf(error) };
    }
  }
</script>

<Dialog title="Import {name}" widthPx={preview || session.isReading ? 1240 : 520} {onclose}>
  <PreviewPage
    {session}
    bind:tab
    moreTabs={preview ? tabsOf(preview) : []}
    {outcome}
    onafresh={() => session.startAfresh()}
  >
    {#if tab === 'devices'}
      <DeviceTable {session} preview={preview!} />
    {:else if tab === 'floor'}
      <FloorDifferences {session} preview={preview!} />
    {:else}
      <ChangeList changes={preview!.changes} noun="lot" />
    {/if}
  </PreviewPage>

  {#snippet footer()}
    {#if preview}
      <Button kind="quiet" onclick={saveMapping}>Save mapping…</Button>
      <p class="grow number" role="status">
        {#if preview.issueCount > 0}
          <span class="bad">Mend or skip {counted(preview.badRows.length, 'row')}</span> ·
        {:else if preview.lotsWithoutHours > 0}
          <span class="warn">{counted(preview.lotsWithoutHours, 'lot lacks', 'lots lack')} a device with hours</span> ·
        {/if}
        {summaryOf(preview)}
      </p>
      {#if preview.changes.gone.count > 0}
        <label class="row gone">
          <input type="checkbox" bind:checked={removesGone} />
          Remove the {counted(preview.changes.gone.count, 'lot')} gone from the list
        </label>
      {/if}
      {#if preview.needsInitials}
        <label class="row gone">
          Your initials <input bind:value={initials} size="4" maxlength="12" spellcheck="false" />
        </label>
      {/if}
    {/if}
    <Button onclick={onclose}>Cancel</Button>
    <Button id={importId} kind="primary" disabled={!session.canImport || isImporting} onclick={commit}>Import</Button>
  {/snippet}
</Dialog>

<style>
  .gone {
    margin-inline: var(--space-2);
  }
</style>
