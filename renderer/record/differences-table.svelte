<script lang="ts">
  import { counted } from '../../core/shop/common/format.js';
  import type { ShownDifference } from '../../core/shop/reconcile/difference.js';
  import { isAccepted, type Verdicts } from '../../core/shop/reconcile/reconcile.js';
  import Badge from '../ui/badge.svelte';

  interface Props {
    differences: readonly ShownDifference[];
    verdicts: Verdicts;
    onchange: (verdicts: Verdicts) => void;
  }

  const { differences, verdicts, onchange }: Props = $props();

  const MOST_SHOWN = 200;
  const RANKS = { doubtful: 0, 'by-hand': 1, plain: 2 };
  const shown = $derived(differences.toSorted((a, b) => RANKS[a.kind] - RANKS[b.kind]).slice(0, MOST_SHOWN));
</script>

{#if differences.length === 0}
  <p class="muted">The list and the record agree on what is running and what is finished.</p>
{:else}
  <table aria-label="Differences">
    <thead>
      <tr><th>Accept</th><th>Lots</th><th>The list says</th><th>The record says</th><th>What follows</th></tr>
    </thead>
    <tbody>
      {#each shown as difference (difference.key)}
        {@const { key, kind, lots, listSays, recordSays, outcome, warnings = [] } = difference}
        <tr>
          <td>
            {#if kind === 'by-hand'}
              <Badge tone="warn">By hand</Badge>
            {:else}
              <label class="row">
                <input
                  type="checkbox"
                  aria-label="Accept for {lots}"
                  bind:checked={() => isAccepted(difference, verdicts), (on) => onchange({ ...verdicts, [key]: on })}
                />
                {#if kind === 'doubtful'}<Badge tone="warn">Check</Badge>{/if}
              </label>
            {/if}
          </td>
          <td><strong>{lots}</strong></td>
          <td>{listSays}</td>
          <td>{recordSays}</td>
          <td>
            {outcome}
            {#if warnings.length > 0}<span class="warn">{warnings.join(' ')}</span>{/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if differences.length > shown.length}
    <p class="muted">
      And {counted(differences.length - shown.length, 'more difference')}, of which the plain ones are accepted.
    </p>
  {/if}
{/if}

<style>
  td {
    padding-block: 6px;
    vertical-align: top;
    overflow-wrap: anywhere;
  }
  th:first-child {
    width: 92px;
  }
  th:last-child {
    width: 32%;
  }
  p {
    padding: var(--space-2);
  }
</style>
