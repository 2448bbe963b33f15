<script lang="ts">
  import type { ColumnMapping } from '../../core/exchange/lot-list/mapping.js';
  import type { PreviewIssue } from '../../core/exchange/preview/preview.js';
  import { figure } from '../../core/shop/common/format.js';
  import Button from '../ui/button.svelte';
  import type { TableSession } from './table-session.svelte.js';

  interface Props {
    session: TableSession;
    issue: PreviewIssue;
    column?: ColumnMapping<string>;
  }

  const { session, issue, column }: Props = $props();
  let typed = $state<string>();
  const text = $derived(typed ?? issue.text);
  // A rule for empty cells would go on guessing in tomorrow's list.
  const hasAlike = $derived(issue.alike > 1 && issue.text !== '' && column?.field !== 'id');

  function mend(event: SubmitEvent): void {
    event.preventDefault();
    session.mend(issue, text);
  }
</script>

<tr>
  <th scope="row" class="number">{issue.row}</th>
  <td class="clip name">{issue.lot}</td>
  <td class="clip name">{column?.name}</td>
  <td class="reason">{issue.reason}</td>
  <td>
    <form class="row" onsubmit={mend}>
      {#if column}
        <input
          aria-label="{column.name} in row {issue.row}"
          maxlength="2000"
          bind:value={() => text, (value) => (typed = value)}
        />
        <Button small type="submit" disabled={text === issue.text}>Mend</Button>
      {/if}
      {#if hasAlike}
        <Button
          small
          disabled={text === issue.text}
          title="Also in later lists with these columns"
          onclick={() => session.mendAlike(issue, text)}
        >
          Mend all {figure(issue.alike)}
        </Button>
      {/if}
      <span class="grow"></span>
      <Button small aria-label="Skip row {issue.row}" onclick={() => session.skip([issue.row])}>Skip row</Button>
    </form>
  </td>
</tr>

<style>
  .name {
    max-width: 180px;
  }
  .reason {
    width: 45%;
    overflow-wrap: anywhere;
  }
  input {
    --control: 24px;
    width: 150px;
  }
</style>
