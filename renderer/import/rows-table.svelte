<script lang="ts">
  import { CircleAlert } from '../ui/icons.js';
  import { counted } from '../../core/shop/common/format.js';
  import ColumnChoice from './column-choice.svelte';
  import type { TableProps } from './view-props.js';

  const { session, preview }: TableProps = $props();
  const columns = $derived(preview.mapping.columns);
</script>

<table>
  <thead>
    <tr>
      <th class="number">Row</th>
      {#each columns as column, index (index)}
        <th>
          <ColumnChoice
            {column}
            words={session.words}
            isAsked={preview.questions.some((question) => question.column === column.name)}
            onchange={(change) => session.setColumn(index, change)}
          />
        </th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each preview.rows as { number, cells, isSkipped, isBad } (number)}
      <tr class={{ skipped: isSkipped }}>
        <th scope="row" class={['number', isBad ? 'bad' : 'muted']}>
          {#if isBad}<CircleAlert size={12} aria-label="Has a problem" />{/if}
          {number}
        </th>
        {#each cells as { text, meaning, issue }, index (index)}
          <td class={['clip', { faulty: issue, muted: columns[index]?.field === 'ignore' }]} title={issue ?? text}>
            {#if meaning === undefined || meaning === text}
              {text || (issue ? 'empty' : '')}
              {#if issue}<span class="visually-hidden">{issue}</span>{/if}
            {:else}
              {meaning} <span class="muted small">{text}</span>
            {/if}
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>
{#if preview.rowCount > preview.rows.length}
  <p class="muted">And {counted(preview.rowCount - preview.rows.length, 'more row')}, all of them read and checked.</p>
{/if}

<style>
  thead th {
    padding-block: var(--space-2);
    vertical-align: bottom;
  }
  th:first-child {
    width: 1%;
    white-space: nowrap;
  }
  td {
    max-width: 300px;
  }
  td span {
    margin-left: var(--space-1);
  }
  .faulty {
    position: relative;
    background: var(--bad-soft);
    color: var(--bad);
    text-decoration: underline wavy;
    text-underline-offset: 3px;
  }
  .skipped td {
    color: var(--muted);
    text-decoration: line-through;
  }
  p {
    padding: var(--space-2);
  }
</style>
