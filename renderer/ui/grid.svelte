<script lang="ts" generics="Row">
  import { ArrowDown, ArrowUp } from './icons.js';
  import type { Column, Sort } from './column.js';
  import Field from './field.svelte';
  import { virtualRows } from './virtual-rows.svelte.js';

  /** A table of any length that is edited in place. It shows `rows` as given: sorting is its owner's to do. */
  interface Props {
    label: string;
    rows: readonly Row[];
    columns: readonly Column<Row>[];
    keyOf: (row: Row, at: number) => string | number;
    /** Names a row to a screen reader and in messages. */
    nameOf: (row: Row) => string;
    isSelected?: (row: Row) => boolean;
    /** Outlines the cells that can be filled in. */
    marksEmpty?: boolean;
    sort?: Sort;
  }

  let { label, rows, columns, keyOf, nameOf, isSelected, marksEmpty = false, sort = $bindable() }: Props = $props();

  const ROW_PX = 32;
  let scroller = $state<HTMLElement>();
  const view = virtualRows(
    () => scroller,
    () => rows.length,
    () => ROW_PX,
  );
  const shown = $derived(view.shown.map((at) => ({ at, row: rows[at]! })));
  const tracks = $derived(
    columns.map(({ widthPx, grows }) => (grows ? `minmax(${widthPx}px, ${widthPx}fr)` : `${widthPx}px`)),
  );

  export function scrollToEnd(): void {
    scroller?.scrollTo({ top: scroller.scrollHeight });
  }

  function moveByArrow(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const input = event.target;
    if (!step || !(input instanceof HTMLInputElement) || (input.list && input.dataset.typing)) return;
    const rowIndex = Number(input.closest('[role=row]')?.ariaRowIndex) + step;
    const columnIndex = input.closest('[aria-colindex]')?.ariaColIndex;
    scroller
      ?.querySelector<HTMLElement>(`[aria-rowindex="${rowIndex}"] [aria-colindex="${columnIndex}"] input`)
      ?.focus();
    event.preventDefault();
  }
</script>

<div class="scroller" class:marked={marksEmpty} bind:this={scroller} onkeydown={moveByArrow} role="presentation">
  <div
    role="table"
    aria-label={label}
    aria-rowcount={rows.length + 1}
    style:--tracks={tracks.join(' ')}
    style:--row="{ROW_PX}px"
    style:min-width="{columns.reduce((sum, { widthPx }) => sum + widthPx, 8)}px"
    style:height="{(rows.length + 1) * ROW_PX}px"
  >
    <div role="row" class="head" aria-rowindex={1}>
      {#each columns as column, columnAt (column.label)}
        {@const order = sort?.label === column.label ? (sort.descending ? 'descending' : 'ascending') : undefined}
        <div
          role="columnheader"
          aria-colindex={columnAt + 1}
          aria-sort={order}
          title={column.hint}
          class:number={column.numeric ?? column.editor?.codec.numeric}
        >
          {#if column.header}
            {@render column.header()}
          {:else if column.sortKey}
            <button onclick={() => (sort = { label: column.label, descending: order === 'ascending' })}>
              {column.label}
              {#if order === 'ascending'}<ArrowUp size={12} />{:else if order}<ArrowDown size={12} />{/if}
            </button>
          {:else}
            <span class:visually-hidden={column.hideLabel}>{column.label}</span>
          {/if}
        </div>
      {/each}
    </div>
    {#each shown as { at, row } (keyOf(row, at))}
      <div role="row" aria-rowindex={at + 2} class:selected={isSelected?.(row)} style:top="{(at + 1) * ROW_PX}px">
        {#each columns as { label, editor, text, numeric, cell }, columnAt (label)}
          <div role="cell" aria-colindex={columnAt + 1}>
            {#if editor}
              <Field
                aria-label="{label} of {nameOf(row)}"
                codec={editor.codec}
                value={editor.value(row)}
                placeholder={editor.fallback?.(row) || (marksEmpty ? ' ' : undefined)}
                required={editor.required}
                readonly={editor.locked?.(row)}
                list={editor.list}
                oncommit={(value) => editor.commit(row, value)}
              />
            {:else if text}
              <span class="text clip grow" class:number={numeric} title={text(row)}>{text(row)}</span>
            {:else}
              {@render cell?.(row)}
            {/if}
          </div>
        {/each}
      </div>
    {/each}
  </div>
</div>

<style>
  .scroller {
    flex: 1 1 auto;
    min-height: 0;
    overflow: auto;
    scroll-padding-top: 32px;
  }
  [role='table'] {
    position: relative;
  }
  [role='row'] {
    position: absolute;
    inset-inline: 0;
    display: grid;
    grid-template-columns: var(--tracks);
    height: var(--row);
    padding-inline: var(--space-1);
    border-bottom: 1px solid var(--line);
  }
  [role='row'] > div {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    min-width: 0;
  }
  .head {
    position: sticky;
    z-index: 1;
    top: 0;
    background: var(--surface);
    color: var(--muted);
    font-size: var(--text-small);
    white-space: nowrap;
  }
  .head .number {
    justify-content: flex-end;
  }
  .head span,
  .head button {
    display: flex;
    align-items: center;
    gap: 2px;
    padding: var(--space-1) 9px;
  }
  .text {
    padding-inline: 9px;
  }
  .selected {
    background: var(--selected);
  }
  [role='cell'] :global(input[type='text']) {
    width: 100%;
    text-overflow: ellipsis;
  }
  [role='cell'] :global(input[type='text']:not(:focus, [aria-invalid='true'], :hover:read-write)) {
    border-color: transparent;
    background: none;
  }
  /* An empty cell has nothing else to show that it takes a value. */
  .marked
    [role='cell']
    :global(input[type='text']:placeholder-shown:read-write:not(:focus, :hover, [aria-invalid='true'])) {
    border-color: var(--line-strong);
    border-style: dashed;
  }
  .marked [role='cell'] {
    padding-inline: 2px;
    --control: 24px;
  }
  [role='cell'] :global(input::placeholder) {
    font-style: italic;
  }
  [role='cell'] :global(input:not(:focus)::-webkit-calendar-picker-indicator) {
    display: none !important;
  }
</style>
