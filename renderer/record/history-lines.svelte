<script lang="ts">
  import { Eraser, Pencil } from '../ui/icons.js';
  import { isCorrectable, isStrikable } from '../../core/shop/actions/corrections.js';
  import { duration } from '../../core/shop/common/format.js';
  import { describeLine, type HistoryLine } from '../../core/shop/floor/history.js';
  import { describeVoiding, signatureOf } from '../../core/shop/record/words.js';
  import { app } from '../state/app.svelte.js';
  import Button from '../ui/button.svelte';
  import { correctEntry, strikeOut } from './run-commands.js';

  /** `aside` runs a command that opens a dialog of its own. */
  const { lines, aside }: { lines: readonly HistoryLine[]; aside: (run: () => unknown) => void } = $props();
  const { format } = $derived(app);
</script>

<table aria-label="History">
  <thead>
    <tr>
      <th>When</th><th>What</th><th class="number">At temperature</th><th>By</th><th>Entered</th><th>
        <span class="visually-hidden">Corrections</span>
      </th>
    </tr>
  </thead>
  <tbody>
    {#each lines as { entry, voidedBy, servedMinutes, step } (entry.number)}
      {@const what = describeLine({ entry, step }, format)}
      <tr class:muted={voidedBy}>
        <td><time>{format.full(entry.at)}</time></td>
        <td class="what">
          {#if voidedBy}<s>{what}</s>{:else}{what}{/if}
          {#if entry.reason}<p class="muted small">{entry.reason}</p>{/if}
          {#if voidedBy}<p class="small">{describeVoiding(voidedBy, format)}</p>{/if}
        </td>
        <td class="number">{servedMinutes ? duration(servedMinutes) : ''}</td>
        <td>{signatureOf(entry)}</td>
        <td class="muted"><time>{format.dayTime(entry.enteredAt)}</time></td>
        <td class="tools number">
          {#if !voidedBy && isCorrectable(entry)}
            <Button
              small
              kind="quiet"
              icon={Pencil}
              label="Correct: {what}"
              onclick={() => aside(() => correctEntry(entry))}
            />
          {/if}
          {#if !voidedBy && isStrikable(entry)}
            <Button
              small
              kind="quiet"
              icon={Eraser}
              label="Strike out: {what}"
              onclick={() => aside(() => strikeOut(entry))}
            />
          {/if}
        </td>
      </tr>
    {:else}
      <tr><td colspan="6" class="muted">Nothing has happened to it yet.</td></tr>
    {/each}
  </tbody>
</table>

<style>
  td {
    padding-block: 6px;
    vertical-align: top;
    white-space: nowrap;
  }
  th {
    white-space: nowrap;
  }
  .what {
    width: 100%;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .tools {
    padding: 2px 0;
  }
</style>
