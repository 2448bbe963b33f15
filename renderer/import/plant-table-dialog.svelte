<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { PlantTablePreview } from '../../core/exchange/plant-table/preview-plant-table.js';
  import { PLANT_TABLES, withRows, type PlantField, type PlantTable } from '../../core/exchange/plant-table/tables.js';
  import type { TableChoices } from '../../core/exchange/preview/preview.js';
  import { counted, figure } from '../../core/shop/common/format.js';
  import { app } from '../state/app.svelte.js';
  import { messageOf, request } from '../state/bridge.js';
  import type { DialogProps } from '../state/dialogs.svelte.js';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import ChangeList from './change-list.svelte';
  import PreviewPage from './preview-page.svelte';
  import { NO_CORRECTIONS, TableSession } from './table-session.svelte.js';
  import { tellImported } from './tell-imported.js';

  const { name, table, onclose }: DialogProps & { name: string; table: PlantTable } = $props();

  const session = new TableSession<TableChoices<PlantField>, PlantTablePreview>(
    untrack(() => PLANT_TABLES[table]),
    { mapping: {}, corrections: NO_CORRECTIONS },
    (choices) => request('import:preview-plant', { table, choices }),
  );
  const preview = $derived(session.preview);
  let tab = $state('');
  let isImporting = $state(false);
  let failure = $state('');

  async function read(): Promise<void> {
    await session.refresh();
    if (tab === '' && preview) tab = preview.issueCount > 0 && preview.questions.length === 0 ? 'problems' : 'rows';
  }

  $effect(() => {
    void app.version;
    untrack(() => isImporting || read());
  });
  onDestroy(() => void request('import:close', undefined));

  const summaryOf = ({ changes, unchanged }: PlantTablePreview): string =>
    `${figure(changes.new.count)} new · ${figure(changes.changed.count)} changed · ${figure(unchanged)} unchanged`;

  async function commit(): Promise<void> {
    isImporting = true;
    await session.settled();
    try {
      if (!session.canImport || !preview) return;
      const { put } = preview;
      const before = app.version;
      if (put.length > 0) await app.editPlant((plant) => ({ [table]: withRows(plant[table], put) }));
      tellImported(name, table, before, summaryOf(preview));
      onclose();
    } catch (error) {
      failure = messageOf(error);
    } finally {
      isImporting = false;
    }
  }
</script>

<Dialog title="Import {table} from {name}" widthPx={preview || session.isReading ? 1240 : 520} {onclose}>
  <PreviewPage
    {session}
    bind:tab
    moreTabs={[{ value: 'changes', label: 'Changes' }]}
    outcome={failure ? { tone: 'bad', message: failure } : undefined}
  >
    <ChangeList changes={preview!.changes} noun={session.words.noun} />
  </PreviewPage>

  {#snippet footer()}
    {#if preview}
      <p class="grow number" role="status">
        {#if preview.issueCount > 0}<span class="bad">Mend or skip {counted(preview.badRows.length, 'row')}</span> ·{/if}
        {summaryOf(preview)}
      </p>
    {/if}
    <Button onclick={onclose}>Cancel</Button>
    <Button kind="primary" disabled={!session.canImport || isImporting} onclick={commit}>Import</Button>
  {/snippet}
</Dialog>
