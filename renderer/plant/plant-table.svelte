<script lang="ts" generics="Row">
  import { Plus, Trash2 } from '../ui/icons.js';
  import { tick, type Snippet } from 'svelte';
  import type { PlantTable } from '../../core/exchange/plant-table/tables.js';
  import Button from '../ui/button.svelte';
  import type { Column } from '../ui/column.js';
  import Empty from '../ui/empty.svelte';
  import Grid from '../ui/grid.svelte';
  import Panel from '../ui/panel.svelte';
  import ImportTable from './import-table.svelte';

  interface Props {
    title: string;
    detail: string;
    /** One row, as in "Add oven". */
    noun: string;
    /** What it means to have none. */
    emptyHint: string;
    rows: readonly Row[];
    columns: readonly Column<Row>[];
    nameOf: (row: Row) => string;
    onadd: () => Promise<unknown>;
    onremove: (row: Row) => unknown;
    tools?: Snippet;
    /** The table can come from a spreadsheet. */
    importsAs?: PlantTable;
  }

  const { title, detail, noun, emptyHint, rows, columns, nameOf, onadd, onremove, tools, importsAs }: Props = $props();
  let grid = $state<ReturnType<typeof Grid<Row>>>();

  async function add(): Promise<void> {
    await onadd();
    await tick();
    grid?.scrollToEnd();
  }
</script>

{#snippet remove(row: Row)}
  <Button small kind="quiet" icon={Trash2} label="Remove {nameOf(row)}" onclick={() => onremove(row)} />
{/snippet}

<Panel {title} {detail} style="flex: 0 1 auto; min-height: {Math.min(4, rows.length + 1) * 32 + 38}px">
  {#snippet actions()}
    {@render tools?.()}
    {#if importsAs}<ImportTable table={importsAs} />{/if}
    <Button small icon={Plus} onclick={add}>Add {noun}</Button>
  {/snippet}
  {#if rows.length === 0}
    <Empty
      title="No {title.toLowerCase()}"
      hint={importsAs ? `${emptyHint} You can paste rows from a spreadsheet here.` : emptyHint}
    />
  {:else}
    <Grid
      marksEmpty
      bind:this={grid}
      label={title}
      {rows}
      {nameOf}
      keyOf={(_, at) => at}
      columns={[...columns, { label: 'Remove', hideLabel: true, widthPx: 30, cell: remove }]}
    />
  {/if}
</Panel>
