<script lang="ts">
  import type { SvelteSet } from 'svelte/reactivity';
  import { keptNames } from '../../core/shop/orders/kept-columns.js';
  import type { OrderData } from '../../core/shop/orders/order.js';
  import { wordsIn } from '../../core/shop/orders/search.js';
  import { deferralCounts } from '../../core/shop/planning/shop-plan.js';
  import { lotPlaces } from '../plan/plan-focus.svelte.js';
  import { openHistory } from '../record/open-history.js';
  import { app } from '../state/app.svelte.js';
  import { sortRows, type Column } from '../ui/column.js';
  import Grid from '../ui/grid.svelte';
  import PickMany from '../ui/pick-many.svelte';
  import { keptColumns, lotColumns } from './lot-columns.js';
  import { lotFilter } from './lot-filter.svelte.js';
  import type { LotRow } from './lot-row.js';
  import LotStatus from './lot-status.svelte';

  const { rows, ticked, allColumns }: { rows: readonly LotRow[]; ticked: SvelteSet<string>; allColumns: boolean } =
    $props();

  const places = $derived(lotPlaces());
  const deferrals = $derived(deferralCounts(app.shop));
  const { usual, further } = $derived(lotColumns());
  const own: Column<LotRow>[] = $derived([
    { label: 'Select', widthPx: 30, cell: tick, header: tickAll },
    { label: 'Lot', widthPx: 110, grows: true, cell: id, sortKey: ({ lot }) => lot.id },
    {
      label: 'Status',
      widthPx: 270,
      grows: true,
      cell: status,
      sortKey: (row) => `${row.status} ${places.get(row.lot.id)?.kind}`,
    },
    ...usual,
    {
      label: 'Hot',
      widthPx: 48,
      cell: hot,
      hint: 'A hot lot costs more to defer or finish late',
      sortKey: ({ lot }) => -(lot.urgency ?? 0),
    },
    { label: 'Must run', widthPx: 76, cell: mustRun, sortKey: ({ lot }) => Number(!lot.mustRun) },
    ...(allColumns ? [{ label: 'Ovens', widthPx: 120, cell: ovens }, ...further] : []),
  ]);
  const kept = $derived(keptColumns(keptNames(app.shop.lots), own));
  /** A kept column in which the search finds something comes into view, after the lot. */
  const found = $derived.by(() => {
    const words = wordsIn(lotFilter.search);
    const isFound = (text: string): boolean => words.some((word) => text.toLowerCase().includes(word));
    return words.length > 0 ? kept.filter(({ text }) => rows.slice(0, 100).some((row) => isFound(text!(row)))) : [];
  });
  const columns = $derived([...own.toSpliced(2, 0, ...found), ...kept.filter((column) => !found.includes(column))]);
  const sorted = $derived(sortRows(rows, columns, lotFilter.sort));
  const tickedCount = $derived(ticked.size > 0 ? rows.filter(({ lot }) => ticked.has(lot.id)).length : 0);
  let lastTicked: string | undefined;

  function setTicked(some: readonly LotRow[], on: boolean): void {
    for (const { lot } of some) ticked[on ? 'add' : 'delete'](lot.id);
  }

  function onTick(row: LotRow, event: MouseEvent): void {
    const at = sorted.indexOf(row);
    const anchor = event.shiftKey ? sorted.findIndex(({ lot }) => lot.id === lastTicked) : -1;
    setTicked(
      anchor < 0 ? [row] : sorted.slice(Math.min(at, anchor), Math.max(at, anchor) + 1),
      !ticked.has(row.lot.id),
    );
    lastTicked = row.lot.id;
  }

  const edit = ({ lot }: LotRow, change: OrderData): Promise<string> =>
    app.act({ type: 'edit-lots', ids: [lot.id], change });
</script>

{#snippet tickAll()}
  <input
    type="checkbox"
    aria-label="Select all shown"
    checked={tickedCount === rows.length}
    indeterminate={tickedCount > 0 && tickedCount < rows.length}
    onclick={() => setTicked(rows, tickedCount < rows.length)}
  />
{/snippet}
{#snippet tick(row: LotRow)}
  <input
    type="checkbox"
    aria-label="Select {row.lot.id}"
    checked={ticked.has(row.lot.id)}
    onclick={(event) => onTick(row, event)}
  />
{/snippet}
{#snippet id({ lot }: LotRow)}<button class="link clip" title="History of {lot.id}" onclick={() => openHistory(lot.id)}>
    <strong>{lot.id}</strong>
  </button>{/snippet}
{#snippet status(row: LotRow)}<LotStatus
    {row}
    place={places.get(row.lot.id)}
    deferrals={deferrals.get(row.lot.id)}
  />{/snippet}
{#snippet flag(row: LotRow, label: string, on: boolean, change: OrderData)}
  <input
    type="checkbox"
    aria-label="{label}: {row.lot.id}"
    disabled={row.lot.stage !== 'waiting'}
    bind:checked={() => on, () => edit(row, change)}
  />
{/snippet}
{#snippet hot(row: LotRow)}
  {@render flag(row, 'Hot', !!row.lot.urgency, { urgency: row.lot.urgency ? undefined : 1 })}
{/snippet}
{#snippet mustRun(row: LotRow)}
  {@render flag(row, 'Must run', !!row.lot.mustRun, { mustRun: !row.lot.mustRun || undefined })}
{/snippet}
{#snippet ovens(row: LotRow)}
  <PickMany
    label="Ovens of {row.lot.id}"
    options={app.plant.ovens.map((oven) => oven.id)}
    chosen={row.lot.ovens}
    disabled={row.lot.stage !== 'waiting'}
    onchange={(chosen) => edit(row, { ovens: chosen })}
  />
{/snippet}

<Grid
  label="Lots"
  rows={sorted}
  {columns}
  keyOf={({ lot }) => lot.id}
  nameOf={({ lot }) => lot.id}
  isSelected={({ lot }) => ticked.has(lot.id)}
  bind:sort={lotFilter.sort}
/>

<style>
  input {
    margin-left: 9px;
  }
  strong {
    padding-left: 9px;
  }
</style>
