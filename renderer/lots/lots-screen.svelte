<script lang="ts">
  import { Columns3, FileUp, Layers, Plus, SearchX } from '../ui/icons.js';
  import { SvelteSet } from 'svelte/reactivity';
  import { figure } from '../../core/shop/common/format.js';
  import { importing } from '../import/importing.svelte.js';
  import NameSuggestions from '../plant/name-suggestions.svelte';
  import { app } from '../state/app.svelte.js';
  import { dialogs } from '../state/dialogs.svelte.js';
  import Button from '../ui/button.svelte';
  import Empty from '../ui/empty.svelte';
  import Panel from '../ui/panel.svelte';
  import AddLotDialog from './add-lot-dialog.svelte';
  import EarlierLots from './earlier-lots.svelte';
  import LargeLots from './large-lots.svelte';
  import { lotFilter, RARE_FILTERS, STATUS_FILTERS, type StatusFilter } from './lot-filter.svelte.js';
  import { lotRowMaker } from './lot-row.js';
  import LotTable from './lot-table.svelte';
  import SelectionBar from './selection-bar.svelte';
  import { WholeLots } from './whole-lots.js';

  const ticked = new SvelteSet<string>();
  let allColumns = $state(false);

  const lots = $derived(app.shop.lots);
  const rowOf = $derived(lotRowMaker(app.plant));
  const all = $derived(lots.map(rowOf));
  const wholes = $derived(new WholeLots(all));
  const rows = $derived(lotFilter.apply(all));
  /** Only what is in view is acted on: a ticked lot that the filter hides is left alone. */
  const selected = $derived(ticked.size > 0 ? rows.filter(({ lot }) => ticked.has(lot.id)) : []);
  const filters = $derived(
    Object.entries(STATUS_FILTERS)
      .map(([status, [label, passes]]) => ({
        status: status as StatusFilter,
        label,
        count: wholes.lines(all.filter(passes)).length,
      }))
      .filter(({ status, count }) => !RARE_FILTERS.includes(status) || count > 0 || lotFilter.status === status),
  );

  const addLot = (): Promise<void> => dialogs.open(AddLotDialog, {});
</script>

<header class="row">
  <h1>Lots</h1>
  <div class="row grow" role="group" aria-label="Show">
    {#each filters as { status, label, count } (status)}
      <Button kind="quiet" aria-pressed={lotFilter.status === status} onclick={() => (lotFilter.status = status)}>
        {label}
        <span class={['figure', status === 'attention' || status === 'late' ? 'bad' : 'muted']}>{figure(count)}</span>
      </Button>
    {/each}
  </div>
  <input
    type="search"
    aria-label="Search lots"
    placeholder="Search lots, devices, recipes"
    size="22"
    bind:value={lotFilter.search}
  />
  <Button icon={Columns3} aria-pressed={allColumns} onclick={() => (allColumns = !allColumns)}>More columns</Button>
  <Button kind="primary" icon={Plus} onclick={addLot}>Add lot</Button>
</header>
<Panel
  title={selected.length > 0 ? `${figure(selected.length)} selected` : `${figure(wholes.lines(rows).length)} shown`}
  aria-label="Lot list"
  detail={selected.length > 0
    ? undefined
    : 'Click a lot for its history, or a cell to edit it. Values in italics come from the device or the plant.'}
  style="flex: 1"
>
  {#snippet actions()}
    {#if selected.length > 0}<SelectionBar rows={selected} onclear={() => ticked.clear()} />{:else}<LargeLots />{/if}
  {/snippet}
  {#if lots.length === 0}
    <Empty
      icon={Layers}
      title="No lots yet"
      hint="Import the list that your MES exports, paste rows from a spreadsheet, or add a lot by hand."
    >
      <Button icon={FileUp} onclick={() => importing.choose()}>Import a lot list</Button>
    </Empty>
  {:else if rows.length === 0}
    <Empty icon={SearchX} title="No lot matches" hint="Try another search or filter." />
  {:else}
    <LotTable {rows} {wholes} {ticked} {allColumns} />
  {/if}
</Panel>
<EarlierLots search={lotFilter.search} />
<NameSuggestions />

<style>
  h1 {
    margin-inline: var(--space-1) var(--space-3);
  }
  header {
    flex-wrap: wrap;
  }
  [role='group'] {
    flex: auto;
    flex-wrap: wrap;
    gap: 2px;
  }
</style>
