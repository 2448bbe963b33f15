<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import { counted } from '../../core/shop/common/format.js';
  import { currentJobId } from '../../core/shop/floor/jobs.js';
  import { stepWords } from '../../core/shop/floor/lot.js';
  import { keptNames } from '../../core/shop/orders/kept-columns.js';
  import type { OrderData } from '../../core/shop/orders/order.js';
  import { wordsIn } from '../../core/shop/orders/search.js';
  import { deferralCounts } from '../../core/shop/planning/shop-plan.js';
  import { describeSteps } from '../../core/shop/plant/steps.js';
  import { lotPlaces } from '../plan/plan-focus.svelte.js';
  import { openHistory } from '../record/open-history.js';
  import { app } from '../state/app.svelte.js';
  import { sortRows, type Column } from '../ui/column.js';
  import Grid from '../ui/grid.svelte';
  import { ChevronDown } from '../ui/icons.js';
  import PickMany from '../ui/pick-many.svelte';
  import { editSteps } from './edit-steps.js';
  import { keptColumns, lotColumns } from './lot-columns.js';
  import { lotFilter } from './lot-filter.svelte.js';
  import { isEditable, type LotRow } from './lot-row.js';
  import LotStatus from './lot-status.svelte';
  import type { WholeLots } from './whole-lots.js';
  import WholeStatus from './whole-status.svelte';

  interface Props {
    /** Sub-lots, and not the lots that they were split from. */
    rows: readonly LotRow[];
    wholes: WholeLots;
    ticked: SvelteSet<string>;
    allColumns: boolean;
  }

  const { rows, wholes, ticked, allColumns }: Props = $props();

  const places = $derived(lotPlaces());
  const deferrals = $derived(deferralCounts(app.shop));
  const hasSteps = $derived(app.shop.lots.some(({ jobs }) => jobs));
  const { usual, further } = $derived(lotColumns());
  const own: Column<LotRow>[] = $derived([
    { label: 'Select', widthPx: 30, cell: tick, header: tickAll },
    { label: 'Lot', widthPx: 110, grows: true, cell: id, sortKey: ({ lot }) => lot.id },
    {
      label: 'Status',
      widthPx: hasSteps ? 220 : 270,
      grows: true,
      cell: status,
      sortKey: (row) => `${row.status} ${places.get(currentJobId(row.lot))?.kind}`,
    },
    ...(hasSteps ? [{ label: 'Step', widthPx: 58, cell: step, sortKey: ({ lot }: LotRow) => lot.step?.place }] : []),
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
  const opened = new SvelteSet<string>();
  const shown = $derived(new Set(rows));
  /** The rows that a line stands for. */
  const under = (row: LotRow): readonly LotRow[] => wholes.partsOf(row)?.filter((part) => shown.has(part)) ?? [row];
  const lines = $derived(sortRows(wholes.lines(rows), columns, lotFilter.sort));
  const sorted = $derived(
    opened.size === 0
      ? lines
      : lines.flatMap((row) =>
          row.status === 'split' && opened.has(row.lot.id)
            ? [row, ...sortRows(under(row), columns, lotFilter.sort)]
            : row,
        ),
  );
  const isTicked = (row: LotRow): boolean => under(row).every(({ lot }) => ticked.has(lot.id));
  const tickedCount = $derived(ticked.size > 0 ? rows.filter(({ lot }) => ticked.has(lot.id)).length : 0);
  let lastTicked: string | undefined;

  function setTicked(some: readonly LotRow[], on: boolean): void {
    for (const { lot } of some.flatMap(under)) ticked[on ? 'add' : 'delete'](lot.id);
  }

  function onTick(row: LotRow, event: MouseEvent): void {
    const at = sorted.indexOf(row);
    const anchor = event.shiftKey ? sorted.findIndex(({ lot }) => lot.id === lastTicked) : -1;
    setTicked(anchor < 0 ? [row] : sorted.slice(Math.min(at, anchor), Math.max(at, anchor) + 1), !isTicked(row));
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
    checked={isTicked(row)}
    onclick={(event) => onTick(row, event)}
  />
{/snippet}
{#snippet id(row: LotRow)}
  {@const { id } = row.lot}
  {#if row.status === 'split'}
    <button
      class="opener"
      aria-label="Parts of {id}"
      aria-expanded={opened.has(id)}
      onclick={() => opened.delete(id) || opened.add(id)}
    >
      <ChevronDown size={14} />
    </button>
  {/if}
  <button class="link clip" class:part={wholes.isPart(row)} title="History of {id}" onclick={() => openHistory(id)}>
    <strong>{id}</strong>
  </button>
{/snippet}
{#snippet status(row: LotRow)}
  {@const parts = wholes.partsOf(row)}
  {#if parts}
    <WholeStatus whole={row} {parts} {places} />
  {:else}
    <LotStatus {row} place={places.get(currentJobId(row.lot))} deferrals={deferrals.get(currentJobId(row.lot))} />
  {/if}
{/snippet}
{#snippet step({ lot }: LotRow)}
  {#if lot.step}
    <button
      class="link step"
      title={describeSteps(lot.steps!)}
      aria-label="Steps of {lot.id}: {stepWords(lot) ?? 'one'}"
      onclick={() => (isEditable(lot) ? editSteps(lot) : openHistory(lot.id))}
    >
      {lot.stage === 'split' ? counted(lot.step.of, 'step') : `${lot.step.place} of ${lot.step.of}`}
    </button>
  {/if}
{/snippet}
{#snippet flag(row: LotRow, label: string, on: boolean, change: OrderData)}
  <input
    type="checkbox"
    aria-label="{label}: {row.lot.id}"
    disabled={!isEditable(row.lot)}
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
    disabled={!isEditable(row.lot)}
    onchange={(chosen) => edit(row, { ovens: chosen })}
  />
{/snippet}

<Grid
  label="Lots"
  rows={sorted}
  {columns}
  keyOf={({ lot }) => lot.id}
  nameOf={({ lot }) => lot.id}
  isSelected={isTicked}
  bind:sort={lotFilter.sort}
/>

<style>
  input,
  .step {
    margin-left: 9px;
  }
  .opener {
    display: flex;
    margin-right: -9px;
    padding: var(--space-1);
  }
  .opener[aria-expanded='false'] {
    rotate: -90deg;
  }
  .part {
    margin-left: 26px;
  }
  strong {
    padding-left: 9px;
  }
</style>
