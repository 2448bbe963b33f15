<script lang="ts">
  import { counted } from '../../core/shop/common/format.js';
  import Button from '../ui/button.svelte';
  import ProblemRow from './problem-row.svelte';
  import type { TableProps } from './view-props.js';

  const { session, preview }: TableProps = $props();
  const { cells, skippedRows } = $derived(session.choices.corrections);
</script>

<div class="row">
  <p class="grow muted">
    {#if preview.issueCount === 0}
      Every cell can be read.
    {:else}
      Type what a cell should say, or skip its row. The file itself is not changed.
      {#if preview.issueCount > preview.issues.length}The first {preview.issues.length} problems are shown.{/if}
    {/if}
  </p>
  {#if cells.length + skippedRows.length > 0}
    <span>{counted(cells.length, 'cell')} mended, {counted(skippedRows.length, 'row')} skipped</span>
    <Button small onclick={() => session.undoCorrections()}>Undo these</Button>
  {/if}
  {#if preview.badRows.length > 1}
    <Button small onclick={() => session.skip(preview.badRows)}>
      Skip all {counted(preview.badRows.length, 'row')}
    </Button>
  {/if}
</div>
{#if preview.issueCount > 0}
  <table>
    <thead>
      <tr>
        <th class="number">Row</th><th>{session.words.labels.id}</th><th>Column</th><th>Problem</th><th>Should be</th>
      </tr>
    </thead>
    <tbody>
      {#each preview.issues as issue (`${issue.row} ${issue.column} ${issue.reason}`)}
        <ProblemRow
          {session}
          {issue}
          column={issue.column === undefined ? undefined : preview.mapping.columns[issue.column]}
        />
      {/each}
    </tbody>
  </table>
{/if}

<style>
  div {
    min-height: 44px;
    padding: var(--space-2);
  }
</style>
